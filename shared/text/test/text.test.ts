import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { damaged } from '../../../test/harness/damage';
import { ROOT, scratch } from '../../../test/harness/support';
import { applyEdits, editBetween } from '../edits';
import { decodeText, encodeText } from '../encoding';
import { readBytes, writeFiles } from '../files';
import { placeOf } from '../lines';
import { escapePropertyValue, parseProperties } from '../properties';
import { parseAnyXml, parseXml } from '../xml';
import { readTags } from '../xml-tags';
import { insertChild, removeElement, setAttribute } from '../xml-edits';

describe('decoding', () => {
  it('gives any bytes back, whatever encoding is declared', () => {
    const start = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
    fc.assert(fc.property(start, fc.uint8Array(), fc.constantFrom(undefined, 'UTF-8', 'windows-1252', 'Shift_JIS', 'nonsense'), (mark, rest, declared) => {
      const bytes = Buffer.from([...mark, ...rest]);
      const { text, encoding } = decodeText(bytes, declared);
      assert.deepEqual(encodeText(text, encoding), bytes);
    }), { seed: 1, numRuns: 500 });
  });

  it('reads windows-1252 as Windows does, and says when it guessed', () => {
    assert.equal(decodeText(Buffer.from([0x80]), 'Cp1252').text, '€');
    assert.equal(decodeText(Buffer.from([0x80])).encoding.guessed, true);
  });
});

describe('text edits', () => {
  it('lead from any text to any other', () => {
    const text = fc.array(fc.constantFrom('a', '\r\n', '\n', '😀', '😁')).map((parts) => parts.join(''));
    fc.assert(fc.property(text, text, (before, after) => {
      const edit = editBetween(before, after);
      assert.equal(applyEdits(before, [edit]), after);
      assert.ok(edit.text.isWellFormed());
    }), { seed: 2 });
  });

  it('have places under every kind of line end', () => assert.deepEqual(placeOf('a\r\nb\rc\nde', 8), { line: 4, column: 2 }));
});

describe('properties files', () => {
  it('are read as Java reads them', () => {
    const entries = parseProperties('# no\n a\\ b : one \\\r\n   two\nc d\\u00e9\\n\ne\n! no\nc=last');
    assert.deepEqual([...entries].map(([key, { value }]) => [key, value]), [['a b', 'one two'], ['c', 'last'], ['e', '']]);
  });

  it('hold any value', () => {
    fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...' =:\\#\n\r\té中u0') }), fc.boolean(), (value, ascii) =>
      parseProperties(`key=${escapePropertyValue(value, ascii)}\nnext=1`).get('key').value === value), { seed: 3, numRuns: 300 });
  });
});

describe('XML', () => {
  const text = '<a>\n  <b x = \'1>\' y="2"/>\n</a>';
  const { root } = parseXml(text, 10);
  const edited = (edit) => applyEdits(text, [edit]);

  it('is edited in place', () => {
    assert.equal(edited(setAttribute(text, root.children[0], 'y', 'é\n')), text.replace('"2"', '"&#xe9;&#xa;"'));
    assert.equal(edited(setAttribute(text, root.children[0], 'x', undefined)), '<a>\n  <b y="2"/>\n</a>');
    assert.equal(edited(insertChild(text, root.children[0], 0, { name: 'c' })), text.replace('/>', '>\n    <c/>\n  </b>'));
    assert.equal(edited(removeElement(text, root.children[0])), '<a>\n</a>');
  });

  it('keeps what stands before a fault, and refuses deep nesting and entities', () => {
    const broken = parseXml('<a><b/><c></a>', 10);
    assert.deepEqual([broken.root.children[0].name, broken.problems.length], ['b', 1]);
    assert.match(parseXml('<a>'.repeat(11), 10).problems[0].message, /more than 10 deep/);
    assert.match(parseXml('<!DOCTYPE a [<!ENTITY e "x">]><a b="&e;"/>', 10).problems[0].message, /undefined entity/);
  });
});

describe('files', () => {
  it('are put back when a later write fails', () => {
    const folder = scratch({ first: 'old' });
    const files = ['first', 'first/second'].map((name) => ({ file: path.join(folder, name), bytes: Buffer.from('new') }));
    assert.throws(() => writeFiles(files), /second:1:1: A part of the path is not a folder/);
    assert.deepEqual([fs.readdirSync(folder), fs.readFileSync(files[0].file, 'utf8')], [['first'], 'old']);
  });

  it('keep their mode and their links', () => {
    const folder = scratch({ real: 'old' });
    fs.chmodSync(path.join(folder, 'real'), 0o750);
    fs.symlinkSync('real', path.join(folder, 'link'));
    writeFiles([{ file: path.join(folder, 'link'), bytes: Buffer.from('new') }]);
    assert.deepEqual([fs.readFileSync(path.join(folder, 'real'), 'utf8'), fs.statSync(path.join(folder, 'real')).mode & 0o777], ['new', 0o750]);
  });

  it('stay whole when the disk fills during the write', () => {
    const folder = scratch({ file: 'old' });
    const script = `require(${JSON.stringify(require.resolve('../files'))}).writeFiles([{ file: process.argv[1], bytes: Buffer.alloc(2 ** 23) }])`;
    const { stderr } = spawnSync('sh', ['-c', 'ulimit -f 4096; exec "$@"', 'sh', process.execPath, '--require', 'tsx/cjs', '-e', script, path.join(folder, 'file')], { encoding: 'utf8' });
    assert.match(stderr, /file too large/);
    assert.deepEqual([fs.readdirSync(folder), fs.readFileSync(path.join(folder, 'file'), 'utf8')], [['file'], 'old']);
  });

  it('are refused past a limit', () => assert.throws(() => readBytes(path.join(scratch({ big: 'x'.repeat(2 ** 20 + 1) }), 'big'), 2 ** 20), /the limit is 1 MiB/));
});

describe('the quick reader of tags', () => {
  const FORM = fs.readFileSync(path.join(ROOT, 'samples/coffee-shop/src/coffeeshop/OrderFrame.form'), 'utf8');
  const plain = ({ name, attributes, start, contentStart, end, children, parent }) =>
    ({ name, attributes: Object.entries(attributes), start, contentStart, end, parent: parent?.start, children: children.map(plain) });
  const agrees = (text) => {
    const [quick, full] = [readTags(text, 20), parseAnyXml(text, 20)];
    if (quick) assert.deepEqual({ root: plain(quick), problems: [] }, { ...full, root: plain(full.root) });
    return quick !== undefined;
  };

  it('reads a form as the full parser does', () => assert.ok(agrees(FORM) && agrees(FORM.replaceAll('\n', '\r\n'))));

  it('agrees with the full parser on whatever it accepts', () => {
    const scraps = ['&amp;', '&#xa;', '&#x0;', '&#xd800;', '&#x1f600;', '&lt', '\t', '\n', '\u0085', '\u2028', '>', "'", 'a="1" a', '<!-- - -->', '<!-- -- -->', '<a/>', ']]>', 'é'];
    const tags = fc.string({ unit: fc.constantFrom('<a>', '</a>', '<b c="', '"', '/>', '>', ' c="d"', ' ', '<?xml version="1.1"?>', ...scraps), maxLength: 8 });
    fc.assert(fc.property(fc.oneof(damaged(FORM, scraps), tags), (text) => void agrees(text)), { seed: 7, numRuns: 300 });
  });
});
