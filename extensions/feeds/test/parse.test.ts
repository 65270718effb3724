import assert from 'node:assert/strict';
import fs from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { UserError } from '@shared/text/problems';
import { fixture } from '../../../test/harness/support';
import { parseDate } from '../src/model/parse/dates';
import { readAsItIs } from '../src/model/parse/elements';
import { readRepaired } from '../src/model/parse/repair';
import { feedOf } from '../src/model/parse/xml-feed';
import { atom, parse, rss } from './support';

const entry = async (content, more) => (await parse(content, more)).entries[0];
const titles = async (content, more) => (await parse(content, more)).entries.map(({ title }) => title);

describe('reading feeds', () => {
  it('reads every format', async () => {
    const item = '<title>One</title><link>https://a.invalid/1</link>';
    const rdf = (namespace) => `<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="${namespace}">
      <channel><title>News</title><items><r:Seq><r:li/></r:Seq></items></channel><image><title>Logo</title></image><item>${item}</item></r:RDF>`;
    const prefixed = (attributes) => `<a:feed ${attributes}><a:title>News</a:title><a:entry><a:title>One</a:title><a:link href="https://a.invalid/1"/></a:entry></a:feed>`;
    const documents = {
      'RSS 0.90': rdf('http://my.netscape.com/rdf/simple/0.9/'), 'RSS 0.91': rss(item).replace('2.0', '0.91'), 'RSS 1.0': rdf('http://purl.org/rss/1.0/'),
      'RSS 2.0': rss(item), RSS: rss(item).replace(' version="2.0"', '').replace(/(?<=<\/?)\w+/g, (name) => name.toUpperCase()),
      'Atom 0.3': prefixed('xmlns:a="http://purl.org/atom/ns#"'), 'Atom 1.0': prefixed('xmlns:a="http://www.w3.org/2005/Atom"'),
      'JSON Feed 1.1': JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', title: 'News', items: [null, { title: 'One', url: 'https://a.invalid/1' }] }),
    };
    for (const [format, content] of Object.entries(documents)) {
      const feed = await parse(content);
      assert.deepEqual([feed.format, feed.title, feed.entries.map(({ title, link }) => [title, link])], [format, 'News', [['One', 'https://a.invalid/1']]]);
    }
  });

  it('finds the character set by mark, header or declaration, and overrules a wrong one', async () => {
    const declared = (name, title) => `<?xml version="1.0" encoding="${name}"?>${rss(`<title>${title}</title>`)}`;
    const cases = [
      ['Привет', iconv.encode(declared('windows-1251', 'Привет'), 'windows-1251')],
      ['Привет', iconv.encode(declared('windows-1251', 'Привет'), 'koi8-r'), 'text/xml; charset="KOI8-R"'],
      ['Привет', iconv.encode(declared('windows-1251', 'Привет'), 'windows-1251'), 'text/xml; charset=utf-8'],
      ['日本語', iconv.encode(declared('Shift_JIS', '日本語'), 'shift_jis')],
      ['日本', Buffer.from(declared('ISO-2022-JP', '\x1b$BF|K\\\x1b(B'))],
      ['“€”', iconv.encode(declared('ISO-8859-1', '“€”'), 'windows-1252')],
      ['café', Buffer.from(declared('ISO-8859-1', 'café'))],
      ['café’s', Buffer.from(declared('UTF-8', 'caf\xc3\xa9\x92s'), 'latin1')],
      ...['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].flatMap((name) =>
        [true, false].map((addBOM) => ['é😀', iconv.encode(declared('UTF-16', 'é😀'), name, { addBOM })])),
    ];
    for (const [title, bytes, contentType] of cases) assert.deepEqual(await titles(bytes, { contentType }), [title]);
  });

  it('gives titles as plain text, and keeps what only looks like markup', async () => {
    const cases = [
      [rss, '<title>Vec&lt;T&gt; and the &lt;b&gt; element</title>', 'Vec<T> and the <b> element'],
      [rss, '<title>List<String>, 1 < 2 & more</title>', 'List<String>, 1 < 2 & more'],
      [rss, '<title><![CDATA[<b>It&#8217;s</b>\n here]]></title>', 'It’s here'],
      [rss, '<title>A &amp;amp; B&nbsp;&#146;</title>', 'A & B\u00a0’'],
      [atom, '<title>&lt;b&gt;x&lt;/b&gt; &amp;amp;</title>', '<b>x</b> &amp;'],
      [atom, '<title type="html">&lt;em&gt;A&lt;/em&gt; &amp;lt;b&amp;gt;</title>', 'A <b>'],
      [atom, '<title type="xhtml"><h:div xmlns:h="http://www.w3.org/1999/xhtml">A <h:b>b</h:b> c</h:div></title>', 'A b c'],
      [atom, `<title mode="base64" type="text/html">${btoa('<i>Old</i>')}</title>`, 'Old'],
      [atom, '<source><title>Other</title></source><title>Own</title>', 'Own'],
      [(title) => JSON.stringify({ title: 'J', items: [{ title }] }), 'Fixed\0\0', 'Fixed'],
    ];
    for (const [wrap, content, title] of cases) assert.deepEqual(await titles(wrap(content)), [title]);
  });

  it('keeps XHTML in its order, decodes base64, and escapes text', async () => {
    const html = async (content) => (await entry(atom(content))).body.html;
    assert.equal(await html('<content type="xhtml"><div>a <b>b</b> c<br/><a id="x"/><![CDATA[<d>]]></div></content>'), '<div>a <b>b</b> c<br/><a id="x"></a>&lt;d&gt;</div>');
    assert.equal(await html(`<content mode="base64" type="text/html">${Buffer.from('<p>é</p>').toString('base64')}</content>`), '<p>é</p>');
    assert.equal(await html('<content>a &lt;b&gt;\n\nc</content>'), '<p>a &lt;b&gt;</p><p>c</p>');
    assert.equal(await html('<content type="html"/><summary type="html"><![CDATA[<p>]]]]><![CDATA[></p>]]></summary>'), '<p>]]></p>');
  });

  it('resolves links through xml:base, the address, or what a file says of itself', async () => {
    const nested = '<feed xml:base="/a/"><entry xml:base="b/"><link href="c"/><content type="html" xml:base="../d/">x</content></entry></feed>';
    const { link, body } = await entry(nested, { address: 'https://h.invalid/feed' });
    assert.deepEqual([link, body.base], ['https://h.invalid/a/b/c', 'https://h.invalid/a/d/']);
    assert.equal((await entry(rss('<link>p?a=1&copy=2</link>'), { address: 'https://h.invalid/x/rss' })).link, 'https://h.invalid/x/p?a=1&copy=2');
    assert.equal((await entry(rss('<link>/p</link>').replace('<item>', '<link>https://site.invalid/</link><item>'))).link, 'https://site.invalid/p');
    assert.equal((await entry(atom('<link rel="replies" href="x:1"/><link type="application/pdf" href="x:2"/><link href="x:3"/>'))).link, 'x:3');
  });

  it('takes a guid for the link only where it is one', async () => {
    const feed = await parse(rss('<guid>https://a.invalid/1</guid>', '<guid isPermaLink="false">https://a.invalid/2</guid>', '<guid>007</guid>'), { address: 'https://a.invalid/' });
    assert.deepEqual(feed.entries.map(({ id, link }) => [id, link]), [['https://a.invalid/1', 'https://a.invalid/1'], ['https://a.invalid/2', undefined], ['007', undefined]]);
    assert.equal((await entry('{"title": "J", "items": [{"id": 12345678901234567891}]}')).id, '12345678901234567891');
  });

  it('reads authors, categories and enclosures under any prefix', async () => {
    const { author, body } = await entry(rss(`<x:creator xmlns:x="http://purl.org/dc/elements/1.1/">Ann</x:creator><category>Java</category>
      <enclosure url="https://a.invalid/a.mp3" length="12" type="audio/mpeg"><media:group><media:content url="https://a.invalid/a.mp3"/>
      <media:description>On air</media:description></media:group>`));
    assert.deepEqual([author, body.categories, body.html], ['Ann', ['Java'], '<p>On air</p>']);
    assert.deepEqual(body.enclosures, [{ url: 'https://a.invalid/a.mp3', type: 'audio/mpeg', bytes: 12, title: undefined }]);
  });

  it('keeps a fault inside the entry that has it', async () => {
    const faults = [
      '<pubDate>someday</pubDate>', '<description>Q & A &unknown; &#0; \x0b</description>', '<description><p>open<br></description>', '</b></description>',
      '<description><![CDATA[never ended</description>', '<description>never closed', '<link href="never closed/>', '<atom:link/><guid/><enclosure/>', '<!-- open',
    ];
    for (const fault of faults) {
      const feed = rss('<title>A</title>', `<title>B</title>${fault}`, '<title><![CDATA[C]]></title><description>d</description>');
      assert.deepEqual(await titles(feed), ['A', 'B', 'C'], fault);
    }
    assert.deepEqual(await titles(rss('<title>A</title>', '<title>B</title>').replace('</item>', '')), ['A', 'B']);
    assert.deepEqual(await titles(`\n<br /><b>Warning</b>: no cache<br />${rss('<title>A</title>')}<!-- 0.2 s --><p>`), ['A']);
    assert.deepEqual(await titles('{"title": "J", "items": [{"title": "A",}, {"title": "B" "id": 2}, {"title": "C"}'), ['A', 'B', 'C']);
    const { entries, problems } = await parse(atom('<title>A</title><published>soon</published><updated>2024-01-02T00:00:00Z</updated>'));
    assert.deepEqual([entries[0].published, entries[0].updated, problems], [undefined, Date.UTC(2024, 0, 2), ['"soon" is no date, or could be either of two.']]);
  });

  it('reads a feed that is cut anywhere as far as it goes, with no half id', async () => {
    const whole = fs.readFileSync(fixture('feeds/blog.atom'), 'utf8');
    const ids = (await parse(whole)).entries.map(({ id }) => id);
    for (let end = whole.indexOf('<title>'); end < whole.indexOf('</feed>'); end += 3) {
      const { entries, problems } = await parse(whole.slice(0, end));
      assert.deepEqual(entries.map(({ id }) => id), ids.slice(0, whole.slice(0, end).split('</id>').length - 1), `cut at ${end}`);
      assert.match(problems.join(), /breaks off/);
    }
  });

  it('gives a feed or a plain refusal, whatever is spliced into one', async () => {
    const whole = fs.readFileSync(fixture('feeds/blog.atom'), 'utf8');
    const junk = fc.constantFrom('<', '>', '&', '"', ']]>', '<![CDATA[', '<!--', '</entry>', '<entry>', '<a:b c=', '&#xD800;', '&#1;', '\uffff', '</feed>');
    await fc.assert(fc.asyncProperty(fc.array(fc.tuple(fc.nat(whole.length), fc.nat(30), junk), { maxLength: 6 }), async (edits) => {
      const text = edits.reduce((each, [at, length, put]) => each.slice(0, at) + put + each.slice(at + length), whole);
      await parse(text).catch((error) => assert.ok(error instanceof UserError, error.stack));
    }), { seed: 7, numRuns: 400 });
  });

  it('reads a sound feed the same with and without repair', async () => {
    const text = fc.array(fc.constantFrom('a', ' ', '\n', 'é', '&amp;', '&lt;b&gt;', '&#233;', '&nbsp;', '<![CDATA[<i>&]]>', '<!-- c -->', '/p', '2024-01-02')).map((parts) => parts.join(''));
    const names = ['title', 'link', 'guid', 'id', 'description', 'content', 'pubDate', 'updated', 'category', 'author', 'dc:creator', 'enclosure', 'unknown'];
    const field = fc.tuple(fc.constantFrom(...names), fc.constantFrom('', ' type="html"', ' href=" x?a&amp;b "', ' isPermaLink="false"', ' URL="u"', ' xml:base="f/"'), text)
      .map(([name, attributes, content]) => `<${name}${attributes}>${content}</${name}>`);
    const items = fc.array(fc.array(field, { minLength: 1 }).map((fields) => fields.join('')), { maxLength: 3 });
    await fc.assert(fc.asyncProperty(fc.constantFrom(rss, atom), items, fc.subarray(['rss', 'channel', 'item', 'feed', 'entry']), async (wrap, each, based) => {
      const document = based.reduce((text, name) => text.replace(`<${name}`, `$& xml:base="${name}/"`), wrap(...each));
      const address = 'https://a.invalid/feed';
      assert.deepEqual(feedOf(await readAsItIs(document, address), address, []), feedOf(readRepaired(document, address, []), address, []));
    }), { seed: 3, numRuns: 200 });
  });

  it("expands a DOCTYPE's entities once and within a limit, and reads no file", async () => {
    const doctype = (declarations, title) => `<!DOCTYPE rss [${declarations}]>${rss(`<title>${title}</title>`)}`;
    assert.deepEqual(await titles(doctype('<!ENTITY a "A"><!ENTITY b "&a;&a;"><!ENTITY f SYSTEM "blog.atom">', '&a; &b; &f;')), ['A &a;&a; &f;']);
    await assert.rejects(parse(doctype(`<!ENTITY a "${'x'.repeat(10_000)}">`, '&a;'.repeat(200))), /entities add more than/);
  });

  it('says what something is that is no feed', async () => {
    await assert.rejects(parse('<!DOCTYPE html><html><body><pre><feed/></pre>'), /a web page, not a feed/);
    await assert.rejects(parse('<opml><body/></opml>'), /OPML list/);
    await assert.rejects(parse(' '), /empty/);
    await assert.rejects(parse('{"message": "Not Found"}'), /neither RSS/);
    await assert.rejects(parse('{"items": ['), /JSON is broken/);
  });
});

describe('dates in feeds', () => {
  it('reads the spellings that feeds use', () => {
    const spellings = {
      '2024-03-05T14:07:00.000Z': [
        'Tue, 05 Mar 2024 14:07:00 GMT', 'Tues, 5 March 24 09:07 EST', 'Fri,05 Mar 2024 15:07:00 +0100 (CET)', '5 Mar 2024 16:07:00 CEST', '05-Mar-2024 14:07:00',
        'Tue Mar  5 14:07:00 2024', 'Tue Mar 05 06:07:00 -0800 2024', 'Tue Mar 5 06:07:00 PST 2024', 'Tue Mar 05 2024 19:37:00 GMT+0530 (India Standard Time)',
        'March 5th, 2024 at 2:07 p.m.', 'Tuesday, March 5, 2024 - 14:07', '2024-03-05T14:07:00Z', '2024-03-05t15:07+01', '2024-3-5 14:7:0', '2024-03-05T09:07:00.000-05:00',
        '2024/03/05 14:07:00 UTC', '20240305T140700Z', '1709647620', '05.03.2024 15:07 Europe/Berlin', 'Di, 05 Mär 2024 15:07:00 +0100', 'mar, 05 mar 2024 14:07:00 GMT',
        '5 de marzo de 2024 14:07', 'Вт, 05 марта 2024 17:07:00 MSK', '2024年3月5日 14:07', '2024-03-05 오후 11:07:00', '2024-03-05T15:07:00+01:00[Europe/Paris]',
      ],
      '2024-01-16T00:00:00.000Z': ['2024-01-16', '16 Jan 2024', 'mar, 16 ene 2024', '1/16/2024', '16/01/2024', '20240116', 'Jan 16, 2024 12:00 AM', '2024-01-15T24:00:00Z'],
    };
    for (const [iso, texts] of Object.entries(spellings)) for (const text of texts) assert.equal(new Date(parseDate(text) ?? 0).toISOString(), iso, text);
  });

  it('guesses none that is impossible or ambiguous', () => {
    for (const text of ['', 'yesterday', '01/02/2024', '2023-02-29', '31 Apr 2024', '2024-01-01T25:00:00Z', '0001-01-01T00:00:00Z', 'Issue 12', '5 Zzz 2024']) {
      assert.equal(parseDate(text), undefined, text);
    }
  });
});
