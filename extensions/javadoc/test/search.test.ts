import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import AdmZip from 'adm-zip';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { mavenJar } from '../../../test/harness/java';
import { javaFilesIn, runTool } from '../../../test/harness/jdks';
import { beanery, ROOT, scratch } from '../../../test/harness/support';
import { openDocFiles } from '../src/model/docs/doc-files';
import { resolveLink } from '../src/model/docs/links';
import { openMount } from '../src/model/docs/mount';
import { DocServer } from '../src/model/docs/server';
import { search, SEARCH_ORDERS } from '../src/model/search/search';
import { SearchIndex } from '../src/model/search/search-index';
import { queriesAt } from '../src/model/search/word-at-cursor';
import { sourceReader } from './sources';

const SOURCES = {
  'module-info.java': 'module cafe { exports cafe.bar; }',
  'cafe/bar/Grinder.java':
    'package cafe.bar; public class Grinder { public static final int MAX_GRAMS = 1; public void grindFinely(int[] g, String... s) {} ' +
    'public void 挽く() {} public interface Burr {} }',
};

function generate(version, ...options) {
  const [sources, docs] = [scratch(SOURCES), scratch()];
  const { status, output } = runTool(version, 'javadoc', [
    ...options,
    '-quiet',
    '-Xdoclint:none',
    '-encoding',
    'UTF-8',
    '-d',
    docs,
    ...javaFilesIn(sources),
  ]);
  assert.equal(status, 0, output);
  return docs;
}

const find = (query, docs) => beanery(['javadoc', 'search', query, '--docs', docs, '--json']).json();
const brief = (entries) => entries.map(({ name, kind, container }) => `${kind} ${container} ${name}`);

function assertLeadsSomewhere(files, url) {
  const { file, anchor } = resolveLink('', url);
  assert.ok(files.readText(file)?.includes(anchor && `id="${anchor.replace('<init>', '&lt;init&gt;')}"`), url);
}

describe('the index of generated docs', () => {
  const EXPECTED = [
    'class cafe.bar Grinder', 'constructor cafe.bar.Grinder Grinder()', 'field cafe.bar.Grinder MAX_GRAMS', 'interface cafe.bar Grinder.Burr',
    'method cafe.bar.Grinder grindFinely(int[], String...)', 'method cafe.bar.Grinder 挽く()',
  ];
  async function assertIndexed(docs) {
    const { entries, files, root } = await openMount(docs);
    assert.deepEqual(brief(entries.filter(({ kind }) => kind !== 'package' && kind !== 'module')).sort(), EXPECTED);
    assert.ok(entries.some(({ kind, name }) => kind === 'package' && name === 'cafe.bar'));
    for (const { url } of entries) assertLeadsSomewhere(files, root + url);
  }

  for (const version of [17, 25]) {
    it(`is read as JDK ${version} writes it, from a folder and from a ZIP with an api/ root`, async () => {
      const docs = generate(version, '-docencoding', 'UTF-8');
      await assertIndexed(docs);
      const zip = new AdmZip();
      zip.addLocalFolder(docs, 'docs/api');
      const archive = path.join(scratch({ 'docs.ZIP': zip.toBuffer() }), 'docs.ZIP');
      await assertIndexed(archive);
      assert.equal(find('gF', archive)[0].url, 'docs/api/cafe/cafe/bar/Grinder.html#grindFinely(int[],java.lang.String...)');
    });
  }

  it('is read in Japanese and Shift_JIS, also from the split index pages alone', async () => {
    const docs = generate(17, '-locale', 'ja', '-docencoding', 'Shift_JIS', '-splitindex');
    await assertIndexed(docs);
    fs.rmSync(path.join(docs, 'type-search-index.js'));
    await assertIndexed(docs);
  });

  it('is read in the form of JDK 8: dashed anchors, and Japanese in an encoding that the page does not name', () => {
    const page = '<html lang="ja"><body><dl><dt><span class="memberNameLink"><a href="../p/Mill.html#挽く-int:A-">挽く(int[])</a></span> - クラス p.'
      + '<a href="../p/Mill.html" title="p内のインタフェース">Mill</a>のメソッド</dt><dd><a href="../p/Other.html">x</a></dd>'
      + '<dt><a href="../p/Mill.html" title="p内のインタフェース"><span>Mill</span></a> - <a href="../p/package-summary.html">p</a>のインタフェース</dt></dl>';
    for (const encoding of ['euc-jp', 'shift_jis', 'utf8']) {
      const docs = scratch({ 'api/index-files/index-1.html': iconv.encode(page, encoding) });
      assert.deepEqual(find('挽', docs), [{ name: '挽く(int[])', kind: 'method', container: 'p.Mill', url: 'api/p/Mill.html#挽く-int:A-', docs }]);
      assert.deepEqual(brief(find('ｍｉｌｌ', docs)), ['interface p Mill']);
    }
  });

  it('is read in the form of JDK 11, which may name modules that have no folder', () => {
    const docs = scratch({
      'package-search-index.js': 'packageSearchIndex = [{"l":"All Packages","url":"allpackages-index.html"},{"m":"mod","l":"p"}]',
      'type-search-index.js': 'typeSearchIndex = [{"l":"All Classes","url":"allclasses-index.html"},{"p":"p","l":"Alley"}]',
      'member-search-index.js': 'memberSearchIndex = [{"p":"p","c":"Alley","l":"all(String)","url":"all(java.lang.String)"}]',
    });
    assert.deepEqual(find('all', docs).map(({ url }) => url), ['p/Alley.html#all(java.lang.String)', 'p/Alley.html']);
  });

  it('is read from published JARs that JDK 8 and JDK 11 made', () => {
    const published = [
      ['org.apache.commons:commons-lang3:3.8.1', 'StrUt.isBl', 'org/apache/commons/lang3/StringUtils.html#isBlank-java.lang.CharSequence-'],
      ['com.google.code.gson:gson:2.10.1', 'sPP', 'com.google.gson/com/google/gson/GsonBuilder.html#setPrettyPrinting()'],
    ];
    for (const [coordinates, query, url] of published) {
      assert.deepEqual(find(query, mavenJar(`${coordinates}:jar:javadoc`)).map((entry) => entry.url), [url]);
    }
  });

  it('says what was looked for in what is no Javadoc, or is broken', () => {
    const folder = scratch({ 'empty/a.txt': '', 'broken.jar': 'PK\x03\x04 cut short', 'cut/type-search-index.js': 'typeSearchIndex = [{"l":' });
    for (const [name, cause] of [
      ['empty', /no Javadoc here/],
      ['broken.jar', /damaged/],
      ['cut', /type-search-index\.js is damaged/],
      ['gone', /no such file/],
    ]) {
      const { status, stderr } = beanery(['javadoc', 'search', 'x', '--docs', path.join(folder, name)]);
      assert.equal(status, 2);
      assert.match(stderr, cause);
      assert.match(stderr, /Looked for type-search-index\.js, index-all\.html/);
    }
  });
});

describe('a search', () => {
  const entry = (kind, container, name) => ({ kind, container, name, url: '' });
  const mount = {
    index: new SearchIndex([
      entry('method', 'java.util.List', 'listIterator(int)'),
      entry('interface', 'java.util', 'List'),
      entry('class', 'java.awt', 'List'),
      entry('interface', 'java.util', 'ListIterator'),
      entry('class', 'java.lang', 'NullPointerException'),
      entry('field', 'java.lang.Long', 'MAX_VALUE'),
      entry('interface', 'java.util', 'Map.Entry'),
      entry('method', 'java.util.Map.Entry', 'getKey()'),
      entry('package', 'java.base', 'java.util'),
      entry('method', 'java.util.List', 'listIterator()'),
    ]),
  };
  const names = (query, order = 'relevance') => search([mount], query, order).hits.map((hit) => hit.entry.name);

  it('matches by prefix in any case, by camel case, and with a class, package or parameters', () => {
    const expected = {
      nullp: 'NullPointerException',
      NPE: 'NullPointerException',
      NuPoEx: 'NullPointerException',
      M_V: 'MAX_VALUE',
      Entry: 'Map.Entry',
      'Map.En': 'Map.Entry',
      'Entry#gK': 'getKey()',
      'java.ut': 'java.util',
      'java.awt.List': 'List',
      'listIterator(i': 'listIterator(int)',
    };
    for (const [query, name] of Object.entries(expected)) assert.deepEqual(names(query), [name], query);
    for (const query of ['', 'NuEx', 'ointer', 'Set.listIterator', '[(*', 'A[B']) assert.deepEqual(names(query), [], query);
  });

  it('sorts by kind and by package', () => {
    const sorted = (order, field) => search([mount], 'list', order).hits.map((hit) => hit.entry[field]);
    assert.deepEqual(sorted('kind', 'kind'), ['class', 'interface', 'interface', 'method', 'method']);
    assert.deepEqual(sorted('package', 'container').slice(0, 2), ['java.awt', 'java.util']);
  });

  it('gives with a limit the start of what it gives without', () => {
    const name = fc.array(fc.constantFrom('a', 'b', 'A', 'B'), { minLength: 1, maxLength: 4 }).map((letters) => letters.join(''));
    const entries = fc.array(
      fc.tuple(fc.constantFrom('class', 'field', 'tag'), fc.constantFrom('p', 'q'), name).map((fields) => entry(...fields)),
      { maxLength: 40, size: 'max' },
    );
    fc.assert(fc.property(entries, entries, name, fc.constantFrom(...SEARCH_ORDERS), (one, two, query, order) => {
      const mounts = [one, two].map((each) => ({ index: new SearchIndex(each) }));
      const [all, some] = [search(mounts, query, order), search(mounts, query, order, 3)];
      assert.deepEqual([some.hits.map((hit) => hit.entry), some.more], [all.hits.slice(0, 3).map((hit) => hit.entry), all.hits.length > 3]);
    }), { seed: 8, numRuns: 300 });
  });

  it('for the word at the cursor knows its type', async () => {
    const text = fs.readFileSync(path.join(ROOT, 'samples/javadoc-roastery/src/main/java/roastery/Roaster.java'), 'utf8');
    const source = (await sourceReader())(text);
    assert.equal(queriesAt(source, text.indexOf('List<Batch>') + 2)[0], 'java.util.List');
    assert.equal(queriesAt(source, text.indexOf('write(batch'))[0], 'java.io.Writer.write');
  });
});

describe('a mount', () => {
  const folder = scratch({ 'docs/p/a.html': '<p>page', 'secret.txt': 'outside' });
  fs.symlinkSync(path.join(folder, 'secret.txt'), path.join(folder, 'docs/link.txt'));
  const files = openDocFiles(path.join(folder, 'docs'));

  it('gives no file from outside, by path or by link', () => {
    for (const name of ['../secret.txt', 'p/../../secret.txt', 'link.txt', path.join(folder, 'secret.txt')]) {
      assert.equal(files.read(name), undefined, name);
    }
    for (const href of ['../../secret.txt', '%2e%2e/%2e%2e/secret.txt', '/secret.txt', 'file:///secret.txt', 'command:x', '..\\..\\x']) {
      assert.equal(resolveLink('p/a.html', href), undefined, href);
    }
    assert.deepEqual(resolveLink('p/a.html', '../q/B.html?is-external=true#%3Cinit%3E()'), { file: 'q/B.html', anchor: '<init>()' });
  });

  it('keeps its UTF-8 beside a stray byte', () => {
    const files = openDocFiles(scratch({ 'a.html': Buffer.concat([Buffer.from('Größe '), Buffer.of(0xe9)]), 'b.html': Buffer.from('Größe', 'latin1') }));
    assert.deepEqual([files.readText('a.html'), files.readText('b.html')], ['Größe \ufffd', 'Größe']);
  });

  it('is served to a browser with scripts forbidden, and only under its own path', async () => {
    const server = new DocServer();
    try {
      const top = await server.serve(files);
      const page = await fetch(`${top}p/a.html`);
      assert.equal(await page.text(), '<p>page');
      assert.match(page.headers.get('content-security-policy'), /^default-src 'none';(?!.*script)/);
      for (const address of [`${top}..%2fsecret.txt`, `${top}link.txt`, new URL('/guess/p/a.html', top)]) assert.equal((await fetch(address)).status, 404);
      const statusOf = async (address, method) => (await fetch(top + address, { method })).status;
      assert.deepEqual([await statusOf('p/a.html', 'HEAD'), await statusOf('p/a.html', 'POST'), await statusOf('%ff', 'GET')], [200, 405, 400]);
      server.withdraw(files);
      assert.equal((await fetch(`${top}p/a.html`)).status, 404);
    } finally {
      server.dispose();
    }
  });
});
