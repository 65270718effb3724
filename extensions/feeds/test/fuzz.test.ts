import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { UserError } from '@shared/text/problems';
import { damaged } from '../../../test/harness/damage';
import { fixture, scratch } from '../../../test/harness/support';
import { LIMITS } from '../src/model/limits';
import { readOpml, writeOpml } from '../src/model/opml';
import { parseDate } from '../src/model/parse/dates';
import { articleOf } from '../src/model/reading/article';
import { sanitize } from '../src/model/reading/sanitize';
import { searchEntries } from '../src/model/reading/search';
import { nextRefresh } from '../src/model/refresh/schedule';
import { mergeEntries } from '../src/model/store/merge';
import { whenText } from '../src/model/time-text';
import { open, parse, rss } from './support';

const MARKUP = ['>', '&', ']]>', '<![CDATA[', '<!--', '<item>', '<a:b c=', '&#xD800;', '//[', '[]', '{}', '1e999', '-'];
const FEEDS = {
  Atom: fs.readFileSync(fixture('feeds/blog.atom'), 'utf8'),
  RSS: `<!DOCTYPE rss [<!ENTITY e "x">]>\n${rss(
    '\n<title>A &e;</title>\n<guid isPermaLink="true">/a</guid>\n<pubDate>Tue, 05 Mar 2024 14:07:00 GMT</pubDate>\n<author>a@a.invalid (Ann)</author>\n',
    '\n<description><![CDATA[<img src="a.png"><iframe src="b"></iframe>]]></description>\n<enclosure url="a.mp3" length="12" type="audio/mpeg"/>\n',
  )}`,
  JSON: JSON.stringify({
    version: 'https://jsonfeed.org/version/1.1', title: 'J', authors: [{ name: 'Ann' }],
    items: [{
      id: 1, url: 'a', content_html: '<a href=b>c</a>', date_published: '2024-03-05T14:07:00Z', tags: ['t'], attachments: [{ url: 'd', size_in_bytes: 5 }],
    }],
  }, null, 1),
};

const refusal = (error) => assert.ok(error instanceof UserError, error.stack);
const holds = (arbitrary, check, numRuns = 60) => fc.assert(fc.asyncProperty(arbitrary, async (value) => {
  try {
    await check(value);
  } catch (error) {
    refusal(error);
  }
}), { seed: 12, numRuns });

describe('feeds: damaged input gives a result or a plain refusal', () => {
  for (const [format, text] of Object.entries(FEEDS)) {
    it(`in ${format}, from reading to showing`, () => holds(damaged(text, MARKUP), async (input) => {
      const { entries } = await parse(input, { address: 'https://a.invalid/feed' });
      for (const { body } of entries) assert.doesNotMatch(sanitize(body.html, body.base, []), /<(script|iframe|form)/);
      const stored = mergeEntries([], entries, 'batch', 0).entries;
      for (const { published, updated } of stored) [published, updated].forEach(whenText);
      assert.equal(mergeEntries(stored, entries, 'next', 0).added, 0);
    }));
  }

  it('in a date', () => {
    const dates = ['Tue, 05 Mar 2024 14:07:00 +0100\n', '2024-03-05T14:07:00.5Z\n', '5. 3. 2024 2:07 pm Europe/Berlin\n'];
    return holds(fc.oneof(...dates.map((date) => damaged(date, ['0', '24', '9999', 'mar']))), (input) => whenText(parseDate(input.trim())), 300);
  });

  it('in OPML, and what is read comes back from an export', () => {
    const text = writeOpml([
      { name: 'Java', children: [{ name: 'A', url: 'https://a.invalid/rss', site: 'https://a.invalid/' }] }, { name: 'B', url: 'https://b.invalid/' },
    ]);
    const addresses = (outlines) => outlines.flatMap(({ url, children }) => url ?? addresses(children));
    return holds(damaged(text, MARKUP), (input) => {
      const { outlines } = readOpml(Buffer.from(input), 'feeds.opml');
      assert.deepEqual(addresses(readOpml(Buffer.from(writeOpml(outlines)), 'feeds.opml').outlines), addresses(outlines));
    });
  });

  it("in the store's own files", () => {
    const files = ['feeds', 'feeds-login'].map((name) => scratch(fixture('stored/v1', name))).flatMap((folder) =>
      fs.readdirSync(folder, { recursive: true }).filter((name) => /\.(json|log)$/.test(name)).sort().map((name) => [folder, path.join(folder, name)]));
    const values = fc.constantFrom('null', '1', '1e99', '"x"', '[]', '{}', '[null]');
    const damages = files.map(([folder, file]) => {
      const text = fs.readFileSync(file, 'utf8');
      const retyped = fc.tuple(fc.constantFrom(...[...text.matchAll(/(?<=[:,] ?)("[^"]*"|\d+|\[\])(?!:)/g)]), values)
        .map(([{ 0: old, index }, value]) => text.slice(0, index) + value + text.slice(index + old.length));
      return fc.oneof(damaged(text), retyped).map((input) => ({ folder, file, text, input }));
    });
    return holds(fc.oneof(...damages), async ({ folder, file, text, input }) => {
      fs.writeFileSync(file, input);
      try {
        const { store, library } = open(folder);
        writeOpml(library.outlines());
        for (const each of library.feeds()) whenText(nextRefresh(each, store.feed(each.id).status, 60, Date.UTC(2027, 0)));
        for (const ref of await searchEntries(library.stored(), 'e')) articleOf(ref, 'News');
      } finally {
        fs.writeFileSync(file, text);
      }
    }, 120);
  });

  it('past the limits of elements and outlines', async () => {
    await assert.rejects(parse(rss('<a/>'.repeat(LIMITS.tags))), /more than 1,000,000 elements/);
    await assert.rejects(parse(`{"items": ${'['.repeat(LIMITS.tags)}`), /more than 1,000,000 objects/);
    assert.throws(() => readOpml(Buffer.from('<outline/>'.repeat(LIMITS.outlines + 1)), 'feeds.opml'), /more than 10,000 feeds and folders/);
  });
});
