import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { scratch } from '../../../test/harness/support';
import { canDropBlanks } from '../src/model/check/blanks';
import { check } from '../src/model/check/check';
import { relativeReference } from '../src/model/input/paths';
import { Resources } from '../src/model/input/resources';
import { catalog, project, schema, XSI } from './support';

const PARTS = '<!ELEMENT parts (part*)> <!ELEMENT part (name)> <!ATTLIST part id ID #REQUIRED state (new | used) "new"> <!ELEMENT name (#PCDATA)>';
const places = (errors) => errors.map((error) => error.split(' ')[0]);

describe('checking XML', () => {
  it('lists every fault of a broken document once, each at its place', async () => {
    const errors = await project().errors('<a>\n<c>A & B <d></c>\n<e a="1" a="2"/>\n<p:q/>\n<!-- a -- b -->\n<f></g>\n</a>', 'well-formed');
    assert.deepEqual(places(errors), ['2:6', '2:11', '3:10', '4:2', '5:8', '6:4']);
    assert.match(errors[1], /<d> has no end tag/);
  });

  it('puts a DTD error on the start tag or the attribute that it concerns', async () => {
    const text = '<!DOCTYPE parts SYSTEM "parts.dtd">\n<parts>\n  <part id="a" state="odd">\n  </part>\n  <part>\n<name>😀</name></part>\n</parts>';
    const errors = await project({ 'parts.dtd': PARTS }).errors(text);
    assert.deepEqual(places(errors), ['3:4', '3:16', '5:4']);
    assert.match(errors[2], /<part> needs the attribute id/);
  });

  it('puts a schema error at its place, also past line 65,535 and on one long line', async () => {
    const { errors } = project({
      'list.xsd': schema(`<xs:element name="list"><xs:complexType><xs:sequence>
        <xs:element name="n" type="xs:int" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>`),
    });
    const head = `<list ${XSI} xsi:noNamespaceSchemaLocation="list.xsd">\n`;
    assert.deepEqual(places(await errors(`${head}${'<n>1</n>\n'.repeat(70_000)}<n>1</n><n>x</n><n odd="1">2</n></list>`)), ['70002:10', '70002:20']);
  });

  it('reads a modular DTD with conditional sections from a folder with spaces, and shows its faults at the reference', async () => {
    const main = '<!ENTITY % on "INCLUDE"> <![%on;[ <!ENTITY % more SYSTEM "parts é.mod"> %more; ]]>';
    const text = '<!DOCTYPE parts SYSTEM "my dtds/main.dtd"><parts/>';
    assert.deepEqual(await project({ 'my dtds/main.dtd': main, 'my dtds/parts é.mod': PARTS }).errors(text), []);
    const { uri, access } = project({ 'my dtds/main.dtd': main, 'my dtds/parts é.mod': `${PARTS}\n<!ELEMENT x (a,|b)>` });
    const [first] = (await check({ uri: uri('a.xml'), content: text, level: 'valid', access })).findings;
    assert.deepEqual([first.column, first.origin.uri, first.origin.line], [25, uri('my dtds/parts é.mod'), 2]);
  });

  it('reports a missing DTD and still finds the other errors, however many elements it would have declared', async () => {
    const errors = await project().errors(`<!DOCTYPE a SYSTEM "gone.dtd" [<!ELEMENT a ANY>]>\n<a>${'<b/>'.repeat(300)}\n<c x="1" x="2"/></a>`);
    assert.deepEqual(places(errors), ['1:21', '3:10']);
    assert.match(errors[0], /gone\.dtd cannot be read/);
  });

  it('validates by the schema alone where the document type only declares entities', async () => {
    const { errors } = project({ 'n.xsd': schema('<xs:element name="n" type="xs:int"/>') });
    const text = (value) => `<!DOCTYPE n [<!ENTITY v "${value}">]><n ${XSI} xsi:noNamespaceSchemaLocation="n.xsd">&v;</n>`;
    assert.deepEqual(await errors(text('7')), []);
    assert.match((await errors(text('seven'))).join(), /'seven' is not a valid value/);
  });

  it('counts blank text towards a value, whatever follows it', async () => {
    const { errors } = project({
      'n.xsd': schema('<xs:element name="n"><xs:simpleType><xs:restriction base="xs:string"><xs:length value="2"/></xs:restriction></xs:simpleType></xs:element>'),
    });
    for (const content of ['  ', ' <!--c-->x', ' <![CDATA[x]]>', ' <?p?>x', ' \r\n', ' &amp;', '&amp; ']) {
      assert.deepEqual(await errors(`<n ${XSI} xsi:noNamespaceSchemaLocation="n.xsd">${content}</n>`), [], content);
    }
  });

  it('gives the same verdict whether or not it leaves out blank text', async () => {
    const { errors } = project({
      'n.xsd': schema(`<xs:element name="n"><xs:simpleType><xs:restriction base="xs:string"><xs:length value="99"/></xs:restriction>
        </xs:simpleType></xs:element> <xs:element name="list"/>`),
    });
    const filler = fc.array(fc.constantFrom(' ', '\r\n', '\r', 'x/>', '<!--</a>-->', '<![CDATA[<!--]]>', '<?p <b/>?>', '&amp;'), { maxLength: 4 })
      .map((parts) => parts.join(''));
    await fc.assert(fc.asyncProperty(filler, filler, filler, async (before, value, after) => {
      const text = `<list ${XSI} xsi:noNamespaceSchemaLocation="n.xsd">${before}<n>${value}</n>${after}</list>`;
      // Each message has the value's length. With a document type, all text is kept.
      const [dropped, kept] = [await errors(`\n${text}`), await errors(`<!DOCTYPE list []>\n${text}`)];
      assert.deepEqual([dropped.length, dropped], [1, kept]);
    }), { seed: 9, numRuns: 150 });
    assert.ok(canDropBlanks(Buffer.from('<?xml version="1.0"?>\n<a>\n<!-- a -->\n<b><![CDATA[ ]]></b>\n<c/>\n<!-- b --> <?c?>\n</a>\n<!-- d -->\n')));
  });

  it('finds the same places with each kind of line end', async () => {
    for (const end of ['\n', '\r\n', '\r']) {
      assert.deepEqual(places(await project().errors(['<a>', '<b/>', '<e a="1" a="2"/>', '</a>'].join(end), 'well-formed')), ['3:10']);
    }
  });

  it('reads a DTD with a percent sign in its name', async () => {
    assert.deepEqual(await project({ '100%.dtd': PARTS }).errors('<!DOCTYPE parts SYSTEM "100%.dtd"><parts/>'), []);
  });

  it('holds a document without a grammar to nothing while typing, but cannot call it valid', async () => {
    assert.deepEqual(await project().errors('<a/>', 'if-declared'), []);
    assert.match((await project().errors('<a/>')).join(), /names no DTD and no schema/);
    assert.match((await project().errors('<!DOCTYPE a []><a/>')).join(), /declares no element <a>/);
  });

  it('checks a DTD and a schema on their own', async () => {
    const { errors, uri } = project();
    assert.deepEqual(await errors(PARTS, 'valid', { uri: uri('p.dtd') }), []);
    assert.match((await errors('<!ELEMENT a ((b, c) | (b, d))>', 'valid', { uri: uri('p.dtd') })).join(), /^1:11 .*ambiguous/);
    assert.match((await errors(schema('\n<xs:element name="a" type="Nowhere"/>'), 'valid', { uri: uri('p.xsd') })).join(), /^2:22 .*Nowhere/);
  });

  it('refuses entity expansion and nesting past the limits', async () => {
    const entities = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`).join('');
    assert.match((await project()
      .errors(`<!DOCTYPE a [<!ENTITY e0 "ha">${entities}]>\n<a>&e12;</a>`, 'well-formed')).join(), /^2:4 Entities expand to more than/);
    const nested = (depth) => project().errors('<a>'.repeat(depth) + '</a>'.repeat(depth), 'well-formed');
    assert.deepEqual(await nested(256), []);
    assert.match((await nested(50_000)).join(), /more than 256 deep/);
  });

  it('reads no file outside the allowed folders, by a path, an address or a link', async () => {
    const outside = path.join(scratch({ 'other.ent': 'text' }), 'other.ent');
    const { errors, folder } = project();
    fs.symlinkSync(outside, path.join(folder, 'link.ent'));
    for (const id of [outside, `file://${outside}`, path.relative(folder, outside), 'link.ent']) {
      assert.match((await errors(`<!DOCTYPE a [<!ELEMENT a ANY><!ENTITY x SYSTEM "${id}">]><a>&x;</a>`)).join(), /is outside the working folder/, id);
    }
  });
});

describe('a reference from one file to another, on Windows', () => {
  it('is relative on one drive, whatever its letter case, and an address across drives', () => {
    const references = ['C:\\work\\my dtds\\é.dtd', 'D:\\a.dtd', '\\\\server\\share\\a.dtd'].map((to) => relativeReference('c:\\work\\a.xml', to, path.win32));
    assert.deepEqual(references, ['my%20dtds/%C3%A9.dtd', 'file:///D:/a.dtd', 'file://server/share/a.dtd']);
  });
});

describe('XML catalogs', () => {
  it('are of use in spite of an entry that names no possible file', () => {
    const library = scratch({ 'catalog.xml': catalog('<uri name="odd" uri="a%2Fb/%ff/c"/><public publicId="p" uri="p.dtd"/>'), 'p.dtd': PARTS });
    const { access, uri } = project();
    assert.equal(new Resources({ ...access, catalogs: [path.join(library, 'catalog.xml')] }).load({ publicId: 'p' }, uri('a.xml')).text, PARTS);
  });

  it('resolve each kind of entry in the order that OASIS lays down', () => {
    const { access, uri } = project({
      'catalog.xml': catalog(`<public publicId="-//A//DTD  One//EN" uri="public.dtd"/> <system systemId="urn:x:one" uri="system.dtd"/>
        <rewriteSystem systemIdStartString="x:/a/" rewritePrefix="short/"/> <rewriteSystem systemIdStartString="x:/a/b/" rewritePrefix="long/"/>
        <systemSuffix systemIdSuffix="/end.dtd" uri="suffix.dtd"/> <group xml:base="base/" prefer="system"><uri name="urn:x:ns" uri="ns.xsd"/>
        <public publicId="shy" uri="shy.dtd"/></group> <delegatePublic publicIdStartString="-//B//" catalog="b.xml"/> <nextCatalog catalog="next.xml"/>`),
      'b.xml': catalog('<public publicId="-//B//One" uri="b.dtd"/>'),
      'next.xml': catalog(
        '<public publicId="-//B//Two" uri="hidden.dtd"/> <public publicId="late" uri="late.dtd"/> <nextCatalog catalog="catalog.xml"/>',
      ),
    }, ['catalog.xml']);
    for (const [id, file] of [
      [{ publicId: '-//A//DTD One//EN', systemId: 'any' }, 'public.dtd'], [{ publicId: '-//A//DTD One//EN', systemId: 'urn:x:one' }, 'system.dtd'],
      [
        { systemId: 'urn:publicid:-:A:DTD+One:EN' }, 'public.dtd',
      ], [{ systemId: 'x:/a/b/c.dtd' }, 'long/c.dtd'], [{ systemId: 'x:/z/end.dtd' }, 'suffix.dtd'],
      [{ systemId: 'urn:x:ns' }, 'base/ns.xsd'], [{ publicId: 'shy' }, 'base/shy.dtd'], [{ publicId: 'shy', systemId: 'any' }, undefined],
      [{ publicId: '-//B//One' }, 'b.dtd'], [
        { publicId: '-//B//Two' }, undefined,
      ], [{ publicId: 'late' }, 'late.dtd'], [{ publicId: 'unknown' }, undefined],
    ]) assert.equal(new Resources(access).resolve(id), file && uri(file), JSON.stringify(id));
  });

  it('lead a public id to a DTD outside the folder, whose modules are then found beside it', async () => {
    const library = scratch({
      'catalog.xml': catalog('<public publicId="-//P//EN" uri="v1/main.dtd"/>'), 'v1/main.dtd': '<!ENTITY % m SYSTEM "p.mod">%m;', 'v1/p.mod': PARTS,
    });
    const { errors, access } = project();
    const mounted = { access: { ...access, catalogs: [path.join(library, 'catalog.xml')] } };
    const text = '<!DOCTYPE parts PUBLIC "-//P//EN" "https://parts.invalid/parts.dtd"><parts><part/></parts>';
    assert.match((await errors(text)).join(), /has not been downloaded/);
    assert.match((await errors(text, 'valid', mounted)).join(), /<part> needs the attribute id/);
  });

  it('give a namespace its schema', async () => {
    const files = {
      'catalog.xml': catalog('<uri name="urn:n" uri="n.xsd"/>'), 'n.xsd': schema('<xs:element name="n" type="xs:int"/>', 'targetNamespace="urn:n"'),
    };
    assert.match((await project(files, ['catalog.xml']).errors('<n xmlns="urn:n">x</n>')).join(), /'x' is not a valid value/);
  });
});
