import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { formatFont, parseFont } from '@shared/platform/font-text';
import { readLayer } from '@shared/platform/layers/read';
import { UserError } from '@shared/text/problems';
import { damaged } from '../../../test/harness/damage';
import { ROOT, scratch } from '../../../test/harness/support';
import { readLayerFile } from '../src/model/layers/files';
import { file, folder, stackOf } from './layers';

const RUNS = { seed: 12, numRuns: 300 };
const flat = (entries) => entries.flatMap((entry) => [entry, ...flat(entry.children)]);

describe('a layer, whatever it holds', () => {
  it('gives entries that are found by their paths, and problems', () => {
    const [stack, sample] = [stackOf({}), fs.readFileSync(path.join(ROOT, 'extensions/data/layer.xml'), 'utf8')];
    const scraps = ['&#0;', '&x;', 'a.shadow', 'Data_hidden', 'urlvalue', 'bundlevalue', '<!DOCTYPE a>', file('a.shadow', { originalFile: 'Data/a.shadow' })];
    fc.assert(fc.property(damaged(sample, scraps), (text) => {
      const layer = readLayer({ owner: 'x', uri: 'file:///layer.xml', text });
      stack.update([{ owner: 'x', file: 'x', ...layer }]);
      for (const entry of flat(stack.list(''))) assert.equal(stack.find(entry.path), entry);
    }), RUNS);
  });

  it("is, as the user's, read back as it was written, or refuses the change", () => {
    const stack = stackOf({});
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('', '\uffff', '\ud800', '\u0085', '__proto__', ' a\r\n', '&amp;', 'a_hidden'));
    fc.assert(fc.property(text, text, fc.oneof(text, fc.double(), fc.boolean()), (name, attribute, value) => {
      try {
        stack.write(`F/${name}`, { [attribute]: value });
        assert.equal(String(stack.usersOwn(`F/${name}`).attributes[attribute]), String(value));
        stack.remove('F');
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
      assert.deepEqual(stack.layers.at(-1).problems, []);
    }), { ...RUNS, numRuns: RUNS.numRuns / 5 });
  });

  it("never grows, as the user's, past what can be read", () => {
    const stack = stackOf({});
    stack.write('F/kept', { text: '<\n'.repeat(5000) });
    assert.throws(() => stack.write('F/large', { text: 'x'.repeat(5 << 20) }), /limit of 4 MiB/);
    assert.equal(stack.find('F/kept').attributes.text.length, 10_000);
  });

  it('is refused when it is too deep or in an unknown encoding, and copes with long chains and repeated names', () => {
    const at = scratch({ deep: `<filesystem>${'<folder name="a">'.repeat(50_000)}`, legacy: Buffer.from(`<filesystem>${file('ä')}</filesystem>`, 'latin1') });
    assert.match(readLayerFile('x', path.join(at, 'deep')).problems[0], /more than 100 deep/);
    assert.match(readLayerFile('x', path.join(at, 'legacy')).problems[0], /not UTF-8/);
    const many = (make) => Array.from({ length: 10_000 }, (_, index) => make(index)).join('');
    const chain = many((index) => file(`${index + 1}.shadow`, { originalFile: index === 0 ? 'G/a' : `F/${index}.shadow` }));
    const stack = stackOf({ x: folder('F', chain) + folder('G', many((index) => file('a', { [`n${index % 9}`]: index }))) });
    assert.deepEqual([stack.list('F').length, stack.find('G/a').attributes.n0], [32, 9999]);
  });
});

describe('the text of a font', () => {
  it('gives a font whose own text gives the same, or none', () => {
    const texts = fc.array(fc.constantFrom('Dialog', ' ', ' ', '-', ',', '12', '0', 'bold', 'Italic', 'plain', '\n'), { maxLength: 9 });
    fc.assert(fc.property(texts, (parts) => {
      const font = parseFont(parts.join(''));
      if (font) assert.equal(parseFont(formatFont(font)).size, font.size);
    }), RUNS);
    assert.equal(parseFont(`a${' '.repeat(100_000)}b`), undefined);
  });
});
