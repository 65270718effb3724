import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { fixture, scratch } from '../../../test/harness/support';
import { Client, compile, endAll, jdk, listeningJvm, VERSIONS } from './client';

const CASES = Object.fromEntries(fs.readFileSync(fixture('debug/expressions/cases.txt'), 'utf8').split(/^# /m).slice(1)
  .map((section) => section.trim().split(/\r?\n/)).map(([title, ...expressions]) => [title, expressions]));

const { number: arithmetic } = fc.letrec((tie) => {
  const whole = fc.oneof(
    fc.constantFrom('b', 's', 'c', 'i', 'l'),
    fc.integer().map((n) => `(${n})`),
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((n) => `(${n}L)`),
  );
  const real = fc.oneof(
    fc.constantFrom('f', 'd'),
    fc.double({ noNaN: true, min: -1e30, max: 1e30 }).map((n) => `(${n}d)`),
    fc.integer().map((n) => `(${n / 64}f)`),
  );
  const join = (...parts) =>
    fc.tuple(...parts.map((part) => (Array.isArray(part) ? fc.constantFrom(...part) : part))).map((words) => `(${words.join(' ')})`);
  return {
    whole: fc.oneof(
      { maxDepth: 4 },
      whole,
      join(tie('whole'), ['+', '-', '*', '&', '|', '^', '<<', '>>', '>>>'], tie('whole')),
      join(['-', '~'], tie('whole')),
      join(tie('whole'), ['/', '%'], join(tie('whole'), ['| 1'])),
      join(['(byte)', '(short)', '(int)', '(long)', '0 + (char)'], tie('number')),
    ),
    number: fc.oneof(
      { maxDepth: 4 },
      real,
      tie('whole'),
      join(tie('number'), ['+', '-', '*', '/', '%'], real),
      join(tie('number'), ['+', '-', '*'], tie('number')),
      join(['(float)', '(double)', '-'], tie('number')),
      join(tie('number'), ['<', '>=', '=='], tie('number'), ['?'], tie('number'), [':'], tie('number')),
    ),
  };
});
CASES['seeded random arithmetic'] = fc.sample(arithmetic, { seed: 20, numRuns: 400 }).map((each) => `+${each}`);

for (const version of VERSIONS) {
  describe(`expressions, attached to JDK ${version}`, () => {
    let client, jvm, file, printed;

    before(async () => {
      const folder = scratch(fixture('debug/expressions'));
      file = path.join(folder, 'demo/Subject.java');
      fs.writeFileSync(
        file,
        fs.readFileSync(file, 'utf8').replace('/* EXPRESSIONS */', () =>
          Object.values(CASES)
            .flat()
            .map((each) => `show(${each});`)
            .join('\n'),
        ),
      );
      const args = ['-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8', '-cp', compile(folder, version), 'demo.Subject'];
      const lines = execFileSync(jdk(version).java, args, { encoding: 'utf8' }).split(/\r?\n/);
      printed = Object.fromEntries(Object.entries(CASES).map(([title, { length }]) => [title, lines.splice(0, length)]));
      jvm = await listeningJvm(version, args);
      client = await new Client().start({ request: 'attach', port: jvm.port, sourcePaths: [folder], evaluationTimeout: 60_000 }, (each) =>
        each.breakAt(file, 'before'),
      );
      await client.stopped();
    });
    after(endAll);

    for (const [title, expressions] of Object.entries(CASES)) {
      it(`print what the compiled code prints: ${title}`, async () => {
        const wrong = [];
        for (const [at, expression] of expressions.entries()) {
          const [ours, java] = [await client.value(expression).catch(({ message }) => message), printed[title][at]];
          if (ours !== java) wrong.push({ expression, ours, java });
        }
        assert.deepEqual(wrong, []);
      });
    }

    it('say why they fail', async () => {
      const failures = {
        'nobody + 1': /^nobody is not defined/,
        later: /^later is not in scope yet/,
        'numbers[3]': /Index 3 is out of bounds for length 3/,
        'nothing.length()': /because nothing is null/,
        'point.z': /no such field: Subject\$Point has no field z/,
        'i + * 2': /^Syntax error at column 5: expected an expression/,
        '"open': /column 1: the " is never closed/,
        '2147483648': /too large for an int/,
        'i / 0': /ArithmeticException: \/ by zero/,
        'i = "a"': /String cannot be converted to int/,
        'names.get(9)': /threw java.lang.IndexOutOfBoundsException: Index 9/,
        '(Integer) thing': /ClassCastException/,
        'text.nope()': /String has no method nope/,
        'text.charAt("a")': /has no charAt\(String\). It has charAt\(int\)/,
        'new Nowhere()': /type Nowhere is not defined/,
        'yes + 1': /does not apply to boolean and int/,
        'numbers[0] = 1L': /long cannot be converted to int/,
        'x -> x': /needs a type/,
        [`${'('.repeat(500)}1`]: /nested too deeply/,
        'digits.stream().map(x -> x + nobody).toList()': /^nobody is not defined/,
        'names.stream().map(n -> n.charAt(4)).toList()': /StringIndexOutOfBoundsException/,
      };
      for (const [expression, message] of Object.entries(failures)) await assert.rejects(client.value(expression), { message }, expression);
    });

    it('are completed in the console, without running anything', async () => {
      const labels = async (text) =>
        (await client.send('completions', { frameId: client.frame.id, text, column: text.length + 1 })).targets.map(({ label }) => label);
      assert.deepEqual(await labels('1 + nu'), ['numbers', 'null']);
      assert.deepEqual(await labels('this.sec'), ['secret']);
      assert.deepEqual(await labels('Integer.MAX_'), ['MAX_VALUE']);
      assert.deepEqual(await labels('max(1, grid[0].len'), ['length']);
      assert.deepEqual(await labels('names.remove(0).toString().isEm'), []);
      assert.deepEqual(await labels('text.trim().isEm'), ['isEmpty()']);
      assert.equal(await client.value('names.size()'), '3');
      const { targets: [{ start, length }] } = await client.send('completions', { frameId: client.frame.id, text: 'this.sec', column: 9 });
      assert.deepEqual([start, length], [6, 3]);
    });

    it('change nothing in a hover', async () => {
      const hover = (expression) => client.watch(expression, { context: 'hover' });
      for (const each of ['i = 0', 'i >>= 1', 'numbers[i++]', 'names.remove(0)']) await assert.rejects(hover(each), /A hover neither/, each);
      assert.equal((await hover('i >= numbers[0]')).result, 'true');
    });
  });

  describe(`an evaluation that never returns, on JDK ${version}`, () => {
    after(endAll);

    it('is stopped, and leaves the program unharmed', async () => {
      const folder = fixture('debug/expressions');
      const client = await new Client().start({ mainClass: 'demo.Subject', cwd: folder, javaExec: jdk(version).java, evaluationTimeout: 3000 },
        (each) => each.breakAt(path.join(folder, 'demo/Subject.java'), 'before'));
      await client.stopped();
      for (const endless of ['spin()', 'nap()', 'IntStream.iterate(0, x -> x + 1).sum()']) {
        await assert.rejects(client.value(endless), /did not return within 3 s and was stopped/, endless);
        assert.equal(await client.value('i + numbers[0]'), '45');
      }
      assert.equal(await client.finish(), 0);
      assert.match(client.output, /^still fine\s*$/);
    });
  });
}
