import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import iconv from 'iconv-lite';
import { findJdk, jdkTool } from '@shared/java/jdk';
import { beanery, BIN, ROOT, scratch } from '../../../test/harness/support';
import { schema, XSI } from './support';

const SAMPLE = path.join(ROOT, 'samples/xml-inventory');

function inFolder(content) {
  const cwd = scratch(content);
  return {
    cwd, xml: (...args) => beanery(['xml', ...args], { cwd }), read: (name, encoding = 'utf8') => fs.readFileSync(path.join(cwd, name), encoding),
  };
}

describe('beanery xml', () => {
  it('checks every file of a folder, whatever the others are like', () => {
    const { xml } = inFolder({ 'in/bad.xml': '<a>\n<b></a>', 'in/good.XML': '<a/>', 'in/latin.xml': Buffer.from('<a>é</a>', 'latin1') });
    const { status, json } = xml('check', 'in', 'gone.xml', '--json');
    assert.deepEqual(json().map(({ file, ok, problems: [first], error }) => [file, ok, first && `${first.line}:${first.column}`, Boolean(error)]), [
      ['in/bad.xml', false, '2:2', false], [
        'in/good.XML', true, undefined, false,
      ], ['in/latin.xml', false, '1:4', false], ['gone.xml', false, undefined, true]]);
    assert.deepEqual([status, xml('check', 'in/good.XML').status], [2, 0]);
    const text = xml('check', 'in/bad.xml');
    assert.deepEqual([text.status, text.stdout], [1, 'in/bad.xml:2:2: The element <b> has no end tag. Add </b>.\n']);
  });

  it('reads each declared or marked encoding, and keeps it when it writes', () => {
    const cases = [['windows-1252', '€é'], ['Shift_JIS', '部品'], ['KOI8-R', 'да'], [
      'UTF-16', '€😀', 'utf-16be',
    ], ['UTF-32', '€😀', 'utf-32le'], ['UTF-8', '€', 'utf-8']];
    const bytes = ([name, word, marked], doctype = '') =>
      iconv.encode(`<?xml version="1.0" encoding="${name}"?>\r\n${doctype}<a>${word}</a>`, marked ?? name, { addBOM: marked !== undefined });
    const { xml, read } = inFolder(Object.fromEntries(cases.map((each, index) => [`${index}.xml`, bytes(each)])));
    assert.equal(xml('infer', '.', '--to', 'dtd', '--out', 'a.dtd', '--attach').status, 0);
    assert.deepEqual(cases.map((_, index) => read(`${index}.xml`, null)), cases.map((each) => bytes(each, '<!DOCTYPE a SYSTEM "a.dtd">\r\n')));
    assert.equal(xml('validate', '.').status, 0);
    assert.equal(xml('xpath', '/a', '.', '--values').stdout, cases.map(([, word]) => `${word}\n`).join(''));
    assert.match(xml('infer', '.', '--to', 'dtd', '--out', 'a.dtd').stderr, /a\.dtd:1:1: The file exists/);
  });

  it('downloads a schema only with --fetch, and then has it in the cache', async () => {
    const asked = [];
    const files = { '/s/main.xsd': schema('<xs:include schemaLocation="part.xsd"/>'), '/s/part.xsd': schema('<xs:element name="n" type="xs:int"/>') };
    const server = http.createServer((request, response) => asked.push(request.url) && response.end(files[request.url]));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const cwd = scratch({ 'n.xml': `<n ${XSI} xsi:noNamespaceSchemaLocation="http://127.0.0.1:${server.address().port}/s/main.xsd">x</n>` });
    const validate = (...flags) => new Promise((resolve) =>
      execFile(process.execPath, [BIN, 'xml', 'validate', 'n.xml', ...flags], {
        cwd, env: { ...process.env, XDG_CACHE_HOME: cwd },
      }, (_, stdout) => resolve(stdout)));
    try {
      assert.match(await validate(), /has not been downloaded/);
      assert.deepEqual(asked, []);
      assert.match(await validate('--fetch'), /'x' is not a valid value/);
      assert.match(await validate(), /'x' is not a valid value/);
      assert.deepEqual(asked, Object.keys(files));
    } finally {
      server.close();
    }
  });

  it('transforms with the style sheet that the document names, and ends one that never would', () => {
    const { xml, cwd } = inFolder(SAMPLE);
    assert.match(xml('xslt', 'inventory.xml', '--param', 'title=A&B').stdout, /<h1>A&amp;B<\/h1>[^]*Spoke &amp; Sprocket[^]*151\.00/);
    fs.writeFileSync(path.join(cwd, 'loop.xsl'),
      '<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform"><template match="/" name="a"><call-template name="a"/></template></stylesheet>');
    assert.match(xml('xslt', 'inventory.xml', 'loop.xsl').stderr, /^loop\.xsl:1:\d+: Templates call each other more than 3000 deep/);
  });

  it('never puts a result in the place of its input, by whatever name', () => {
    const { xml, cwd } = inFolder(SAMPLE);
    fs.symlinkSync('inventory.xml', path.join(cwd, 'link.html'));
    for (const out of ['link.html', 'report.xsl']) assert.match(xml('xslt', 'inventory.xml', '--out', out).stderr, /would replace its own input/);
  });

  it("writes documentation whose links all lead somewhere, with the DTD's comments as text, and a style sheet", () => {
    const { xml, read, cwd } = inFolder(SAMPLE);
    fs.appendFileSync(path.join(cwd, 'inventory.dtd'), '<!-- <script> & */ -->\n<!ELEMENT x:odd.one ANY>');
    assert.deepEqual([xml('docs', 'inventory.dtd').status, xml('css', 'inventory.dtd').status, xml('check', 'inventory.xhtml').status], [0, 0, 0]);
    assert.equal(xml(
      'xpath', 'concat(count(//_:a) > 20, count(//_:a[not(substring(@href, 2) = //@id)]), count(//_:script))', 'inventory.xhtml',
    ).stdout, 'true00\n');
    assert.equal(xml(
      'xpath', '//*[@id = "element-price"]/_:p | //*[@id = "element-price"]//_:a', 'inventory.xhtml', '--values',
    ).stdout, 'For one piece, in euros.\npart\n');
    assert.match(read('inventory.css'), /warning \{[^}]*display: inline;[^]*\/\* <script> & \* \/ \*\/\nodd\\\.one \{/);
  });

  it("generates Java that compiles and reads a document, and never overwrites the user's code", () => {
    const { xml, read, cwd } = inFolder(SAMPLE);
    const generate = (kind) => xml(kind, 'inventory.dtd', '--out', 'src', '--package', 'shop', '--json').json()[0].generated.map(({ state }) => state);
    assert.deepEqual([...generate('sax'), ...generate('dom')], ['created', 'created', 'created', 'created']);
    const stub = 'src/shop/InventoryHandlerImpl.java';
    const filledIn = read(stub).replace(/(handleName.*\{)/, '$1 System.out.println(text);')
      .replace(/(startPart.*\{)/, '$1 System.out.print(attributes.getValue("condition") + " ");')
      .replace(/(textInNote.*\{)/, '$1 System.out.println(text.trim());');
    fs.writeFileSync(path.join(cwd, stub), filledIn);
    fs.appendFileSync(path.join(
      cwd, 'inventory.dtd',
    ), '<!-- C:\\users */ @x <b> -->\n<!ELEMENT größe EMPTY> <!ELEMENT part-no ANY> <!ELEMENT part_no ANY> <!ELEMENT class (#PCDATA)>');
    assert.deepEqual([...generate('sax'), ...generate('dom')], ['updated', 'kept', 'updated', 'updated']);
    assert.equal(read(stub), filledIn);

    fs.writeFileSync(path.join(cwd, 'src/shop/Main.java'), `package shop; public class Main { public static void main(String[] args) throws Exception {
      InventoryParser.parse(new java.io.File("inventory.xml"), new InventoryHandlerImpl());
      new InventoryScanner() { @Override protected void visitSupplier(org.w3c.dom.Element e) { System.out.println(e.getTextContent()); } }.scan(new java.io.File("inventory.xml"));
    } }`);
    const jdk = findJdk({ tool: 'javac' });
    const sources = fs.readdirSync(path.join(cwd, 'src/shop')).map((name) => `src/shop/${name}`);
    execFileSync(jdkTool(jdk, 'javac'), ['-Xlint:all', '-Xdoclint:all,-missing', '-Werror', '-encoding', 'US-ASCII', '-d', '.', ...sources], { cwd });
    assert.deepEqual(execFileSync(jdkTool(jdk, 'java'), ['-cp', '.', 'shop.Main'], { cwd, encoding: 'utf8' }).trim().split(/\r?\n/), [
      'new Chain, 11-speed', 'new Cassette, 11 to 32 teeth', 'Needs a long cage.', 'refurbished Front wheel, 28 inches',
      'Northern Cycle Parts', 'Spoke & Sprocket',
    ]);
  });
});
