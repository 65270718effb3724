// Each reader ends with a result or with a message for the user, whatever it is given.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { UserError } from '@shared/text/problems';
import { damaged } from '../../../test/harness/damage';
import { fixture } from '../../../test/harness/support';
import { namedTarget } from '../src/control/targets';
import { parseTrigger } from '../src/control/triggers';
import { parseExpression } from '../src/expression/parser';
import { hasEffects } from '../src/expression/syntax';
import { Jdwp } from '../src/jdwp/commands';
import { Connection } from '../src/jdwp/connection';
import { readEventSet } from '../src/jdwp/events';
import { Reader, Writer } from '../src/jdwp/packet';
import { attachSettings, launchSettings } from '../src/launch/configuration';
import { callSites } from '../src/mirrors/bytecode';
import { hoveredExpression, namesUpTo } from '../src/sources/expressions-in-text';

const SIZES = { field: 8, method: 8, object: 8, type: 8, frame: 8 };
const CASES = fs.readFileSync(fixture('debug/expressions/cases.txt'), 'utf8').split('\n').filter((line) => /^[^#].*\w/.test(line));
const SCRAPS = ['(', '[', "'", '"""', '\\', '\\u', '0x', '0x.p', '1e', '09', '::', '->', '>>', 'new', '.'];
/** Small numbers and negative ones, as lengths and counts are. */
const packets = fc.array(fc.oneof(
  fc.constantFrom(0, 1, 2, 8, -1, -4, -8, 2 ** 31 - 1).map((number) => new Writer(SIZES).int(number).finish()),
  fc.constantFrom(...'\0\x01\x02\x04\x08\x14\x2a\x40\x63\x80\xaa\xab\xb6\xc0\xc4\xedILVsJ').map((byte) => Buffer.from(byte, 'latin1')),
), { maxLength: 30, size: 'max' }).map((parts) => Buffer.concat(parts));

const survives = (inputs, numRuns, read) => fc.assert(fc.asyncProperty(inputs, async (input) => {
  try {
    await read(input);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}), { seed: 12, numRuns });

describe("the debugger's readers, on damaged input", () => {
  it('read expressions, log messages and the names of places', () => {
    const texts = fc.constantFrom(...CASES).chain((text) => damaged(text, SCRAPS));
    return Promise.all([
      (text) => hasEffects(parseExpression(text)), namedTarget, (text) => parseTrigger({ logMessage: `a {${text}} ${text}` }),
    ].map((read) => survives(texts, 400, read)));
  });

  it('refuse a chain that is too long to evaluate', () => {
    for (const link of ['+1', '.a', '<a', '[0]']) assert.throws(() => parseExpression(`a${link.repeat(6000)}`), /and the limit is 2000/);
  });

  it('read source files', () => {
    const texts = damaged(fs.readFileSync(fixture('debug/shop/demo/Places.java'), 'utf8'), SCRAPS);
    return survives(fc.tuple(texts, fc.nat(2000)), 60, ([text, at]) => [hoveredExpression(text, at), namesUpTo(text, 'Places.java', at % 70)]);
  });

  it('read launch configurations', () => {
    const names = fc.constantFrom(...Object.keys({ ...launchSettings({}), ...attachSettings({ port: 1 }) }));
    const values = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.dictionary(fc.constantFrom('skipClasses', 'skipSynthetics'), fc.jsonValue()));
    return survives(fc.dictionary(names, values, { maxKeys: 3 }), 300, (given) => [launchSettings(given), attachSettings({ port: 1, ...given })]);
  });

  it('read events, and the reply to every command', () => survives(packets, 100, async (data) => {
    const jdwp = new Jdwp({ send: () => Promise.resolve(new Reader(data, SIZES)) });
    const reads = [...Object.values(jdwp).filter((each) => typeof each === 'function'), async () => readEventSet(new Reader(data, SIZES))];
    for (const { reason } of await Promise.allSettled(reads.map((read) => read()))) assert.ok(!reason || reason instanceof UserError, reason);
  }));

  it('cut a stream into packets, or close the connection', () => survives(fc.array(packets, { maxLength: 4 }), 150, async (chunks) => {
    const socket = Object.assign(new PassThrough(), { setNoDelay: () => socket, setKeepAlive: () => socket });
    const connection = new Connection(socket);
    connection.listen(readEventSet);
    for (const chunk of chunks) socket.emit('data', chunk);
    await nextTurn();
    connection.close();
    assert.match((await connection.closed).message, /not valid JDWP|was lost/);
  }));

  it("read a method's code", () =>
    survives(fc.tuple(packets, fc.nat(4), packets), 500, ([code, count, bytes]) => callSites(code, { count, bytes })));
});

describe('JDWP ids', () => {
  it('have any size up to 8 bytes', () => {
    for (let size = 1; size <= 8; size++) {
      const [sizes, id] = [{ ...SIZES, object: size }, 256n ** BigInt(size) - 2n];
      const data = new Writer(sizes).id(id).finish();
      assert.deepEqual([data.length, new Reader(data, sizes).id()], [size, id]);
    }
  });
});
