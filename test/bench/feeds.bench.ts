import path from 'node:path';
import Parser from 'rss-parser';
import { readOpml } from '../../extensions/feeds/src/model/opml';
import { parseFeed } from '../../extensions/feeds/src/model/parse/parse';
import { Store } from '../../extensions/feeds/src/model/store/store';
import { open } from '../../extensions/feeds/test/support';
import { alternate, milliseconds, tenTimes } from '../harness/measure';
import { scratch } from '../harness/support';

const PARAGRAPH = '<p>Größe and <em>weight</em> vary, so <a href="/notes?a=1&amp;b=2">the notes</a> give both for each batch that the drum has seen.</p>\n';
const escaped = (html) => html.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index, new Date(1.7e12 - index * 1e7))).join('\n');
const item = (index, date, text) => `<item><title>Batch ${index} &amp; its curve</title><link>https://log.invalid/${index}</link>
  <guid isPermaLink="false">batch-${index}</guid><pubDate>${date.toUTCString()}</pubDate><category>Roasts</category>${text}</item>`;
const entry = (index, date, content) => `<entry><title>Batch ${index}</title><link href="https://log.invalid/${index}"/><id>urn:batch:${index}</id>
  <updated>${date.toISOString()}</updated><author><name>Beanery</name></author>${content}</entry>`;
const rss = (items) => `<rss version="2.0" xmlns:content="http://purl.org/rss/1.0/modules/content/"><channel><title>Log</title>${items}</channel></rss>`;
const atom = (entries) => `<feed xmlns="http://www.w3.org/2005/Atom"><title>Log</title>${entries}</feed>`;

const articles = (count) => rss(repeat(count, (index, date) => item(index, date, `<content:encoded><![CDATA[${PARAGRAPH.repeat(40)}]]></content:encoded>`)));

const HEADLINES = rss(repeat(3000, (index, date) => item(index, date, '<description>One line about it.</description>')));
const FEEDS = {
  'RSS, 300 articles': articles(300),
  'RSS, 3,000 headlines': HEADLINES,
  'the same with xml:base': HEADLINES.replace('<channel>', '<channel xml:base="https://log.invalid/">'),
  'Atom, 300 in HTML': atom(repeat(300, (index, date) => entry(index, date, `<content type="html">${escaped(PARAGRAPH.repeat(40))}</content>`))),
  'Atom, 300 in XHTML': atom(repeat(300, (index, date) => entry(index, date, `<content type="xhtml"><div>${PARAGRAPH.repeat(40)}</div></content>`))),
};

/** Gives a measurement of marking one further entry read, in a feed of that size whose second half is read already. */
async function marking(size) {
  const store = new Store(scratch());
  const { id } = await store.changeSubscriptions((all) => all.addFeed({ url: 'https://log.invalid/' }));
  const entries = Array.from({ length: size }, (_, index) => ({ id: `${index}`, title: `Batch ${index}`, body: { html: 'Text', enclosures: [], categories: [] } }));
  await store.changeFeed(id, (feed) => feed.update(entries, 0, Date.now()));
  const keys = store.feed(id).entries.map(({ key }) => key);
  await store.mark(id, 'read', keys.splice(size / 2), true);
  return async () => {
    const before = store.feed(id).unread;
    const time = await milliseconds(() => store.mark(id, 'read', [keys.pop()], true));
    if (store.feed(id).unread !== before - 1) throw new Error('The entry was not marked.');
    return time * 1000;
  };
}

/** Gives a measurement of importing that many feeds, ten to a folder, and of counting each folder's unread entries as the tree does. */
function importing(count) {
  const feeds = (folder) => repeat(10, (index) => `<outline text="Log ${index}" xmlUrl="https://log.invalid/${folder}/${index}"/>`);
  const bytes = Buffer.from(`<opml><body>${repeat(count / 10, (index) => `<outline text="Folder ${index}">${feeds(index)}</outline>`)}</body></opml>`);
  return () => {
    const { library } = open();
    return milliseconds(async () => {
      const { added } = await library.addOutlines(readOpml(bytes, 'feeds.opml').outlines);
      for (const { id } of library.childrenOf(undefined)) library.unread(id);
      if (added.length !== count) throw new Error('Not all feeds were imported.');
    });
  };
}

export async function measure() {
  const rows = [];
  for (const [name, text] of Object.entries(FEEDS)) {
    const bytes = Buffer.from(text);
    const [ours, bare] = [() => parseFeed({ bytes }), () => new Parser().parseString(bytes.toString())];
    if ((await ours()).entries.length !== (await bare()).items.length) throw new Error(`The two parsers disagree on ${name}.`);
    const times = await alternate(15, () => milliseconds(ours), () => milliseconds(bare));
    rows.push({ name: `parse ${name}`, ...times, unit: 'ms', against: 'bare rss-parser', atMost: 1.5 });
  }
  // The second fault shows only once rss-parser has read the whole feed, which is then read again.
  for (const [fault, written, atMost] of [['a bare &', '&', 1.5], ['a stray tag', '<b>']]) {
    const text = HEADLINES.replace('Batch 2999 &amp;', `Batch 2999 ${written}`);
    const bytes = Buffer.from(text);
    const times = await alternate(15, () => milliseconds(() => parseFeed({ bytes })), () => milliseconds(() => new Parser().parseString(HEADLINES)));
    rows.push({ name: `parse 3,000 headlines, ${fault} in the last`, ...times, unit: 'ms', against: 'bare rss-parser on the sound feed', atMost });
  }
  const folder = scratch({ 'usual.xml': articles(100), 'large.xml': articles(1000) });
  rows.push(...tenTimes('`feed read`', '100 articles', ...['usual.xml', 'large.xml'].map((name) => ['feed', 'read', path.join(folder, name)])));
  const imports = await alternate(7, importing(3000), importing(300));
  rows.push({ name: 'import and count 3,000 feeds', ...imports, unit: 'ms', against: 'the same for 300', atMost: 10 });
  const times = await alternate(401, await marking(100_000), await marking(1000));
  return [...rows, { name: 'mark one read among 100,000', ...times, unit: 'µs', against: 'the same among 1,000', atMost: 2 }];
}
