import assert from 'node:assert/strict';
import fs from 'node:fs';
import fc from 'fast-check';
import { tokenize } from '@shared/java/tokens';
import { applyEdits } from '@shared/text/edits';
import { damaged } from '../../../test/harness/damage';
import { killCommandAtEachWrite } from '../../../test/harness/kill';
import { fixture } from '../../../test/harness/support';
import { checkSource } from '../src/model/checks/check';
import { draftOf } from '../src/model/comment/draft';
import { parseComment } from '../src/model/comment/parse';
import { renderDraft } from '../src/model/comment/render';
import { correctSource } from '../src/model/correct/correct';
import { below } from '../src/model/docs/doc-files';
import { isIndexEntry } from '../src/model/docs/index-reader';
import { BUILT_IN_READERS } from '../src/model/docs/mount';
import { loadDocPage } from '../src/model/docs/page';
import { MessageReader } from '../src/model/generate/output';
import { LIMITS } from '../src/model/limits';
import { search, SEARCH_ORDERS } from '../src/model/search/search';
import { SearchIndex } from '../src/model/search/search-index';
import { sourceReader } from './sources';

const OPTIONS = { access: 'private', customTags: [], ignore: [], addComments: true };
const COMMENT_SCRAPS = ['{@link ', '{@code', '{@return', '@param', '\n@throws ', '<!--', '<b>', '</ul>', '<constructor>', '&#x110000;', '&', '`', '\n///', '\\u002a'];
const codeOf = (text) => tokenize(text).filter(({ kind }) => kind !== 'comment').map((token) => token.text);

describe('damaged input to the Javadoc tools', () => {
  let read;
  before(async () => (read = await sourceReader()));

  it('gives findings inside the source, a preview, and corrections that change no code', () => {
    const samples = ['Tags', 'Markup', 'Inheriting'].map((name) => fs.readFileSync(fixture(`javadoc/faults/shop/${name}.java`), 'utf8'));
    fc.assert(fc.property(fc.oneof(...samples.map((text) => damaged(text, COMMENT_SCRAPS))), (text) => {
      const source = read(text);
      for (const { subject: { comment }, findings } of checkSource(source, OPTIONS)) {
        assert.ok(findings.every(({ start, end }) => 0 <= start && start <= end && end <= text.length));
        if (comment) assert.match(renderDraft(draftOf(comment), comment.markdown), /^<div/);
      }
      assert.deepEqual(codeOf(applyEdits(text, correctSource(source, OPTIONS).flatMap(({ edits }) => edits))), codeOf(text));
    }), { seed: 12, numRuns: 200 });
  });

  it('reads markup of any depth, and refuses a comment past the limit at its place', () => {
    const deep = parseComment(`/** ${'{@link A '.repeat(20_000)}${'}'.repeat(20_000)}\n@since 1 */`);
    assert.deepEqual([deep.description.markup.length, deep.tags.length], [1, 1]);
    assert.throws(() => checkSource(read(`\n/** ${'x'.repeat(LIMITS.comment)} */ class A {}`), OPTIONS), /A\.java:2:1: This comment has more than/);
  });

  it('gives entries that can be searched from any index, or names the damaged file', () => {
    const lines = (items) => `index = [\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n];`;
    const docs = {
      'package-search-index.js': lines([{ l: 'cafe.bar', m: 'cafe' }, { l: 'All', u: 'all.html' }]),
      'type-search-index.js': lines([{ p: 'cafe.bar', l: 'Mill', k: '10' }, { p: 'cafe.bar', l: 'Mill.Burr' }]),
      'member-search-index.js': lines([{ p: 'cafe.bar', c: 'Mill', l: 'grindFinely(int)', u: 'grindFinely(int)' }]),
      'tag-search-index.js': lines([{ l: 'grinding', h: 'class cafe.bar.Mill', u: 'a.html#b' }]),
      'index-all.html': `<html lang="ja"><meta charset="UTF-8">\n<dt><a href="cafe/bar/Mill.html#grind-int-">grind(int)</a></dt>
        <dt><a href="./cafe/bar/Mill.html" title="interface in cafe.bar">Mill</a></dt>\n<dt><a href="cafe/package-summary.html">cafe</a></dt>\n`,
      'allclasses-frame.html': '<a href="cafe/Cup.html" title="enum in cafe">Cup</a>\n<meta http-equiv="Refresh" content="0;index-all.html">\n',
    };
    const scraps = ['x","p":7,"y":"', 'x","c":null,"y":"', 'x","k":"constructor', 'x","h":{},"y":"', '../', '%', 'utf-7', 'iso-2022-jp', '(', '_'];
    const change = fc.oneof(...Object.entries(docs).map(([name, text]) => damaged(text, scraps).map((result) => [name, result])));
    fc.assert(fc.property(change, fc.constantFrom(...SEARCH_ORDERS), ([name, text], order) => {
      const changed = new Map(Object.entries({ ...docs, [name]: text }));
      const files = below({ has: (each) => changed.has(each), read: (each) => changed.has(each) ? Buffer.from(changed.get(each)) : undefined, list: () => [] }, '');
      for (const reader of Object.values(BUILT_IN_READERS)) {
        let entries;
        try {
          entries = reader.read(files) ?? [];
        } catch (error) {
          assert.ok(error.message.startsWith(`${name} is damaged`), error.stack);
          continue;
        }
        assert.ok(entries.every(isIndexEntry));
        for (const query of ['M', 'gF', 'Mill.g', 'cafe']) search([{ index: new SearchIndex(entries) }], query, order);
      }
      assert.equal(typeof loadDocPage(files, { file: 'index-all.html', anchor: '' }).html, 'string');
    }), { seed: 12, numRuns: 400 });
  });

  it("gives places that an editor can show from any of javadoc's output", () => {
    const output = 'src/A.java:3: error: bad use\n * <b\n   ^\n  symbol: class B\njavadoc: warning - none\n1 error\n';
    fc.assert(fc.property(damaged(output, [':', '0']), (text) => {
      const reader = new MessageReader('.');
      for (const line of text.split('\n')) reader.read(line);
      return reader.messages.every(({ line, column }) => line >= 0 && column >= 1);
    }), { seed: 12, numRuns: 200 });
  });
});

describe('javadoc fix, killed midway', () => {
  it('leaves each source its old or its new self', () => {
    killCommandAtEachWrite({ 'A.java': 'public class A {}\n', 'B.java': Buffer.from('// Größe\r\npublic class B {}\r\n', 'latin1') }, ['javadoc', 'fix', '.']);
  });
});
