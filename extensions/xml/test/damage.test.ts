// Each reader ends with a result or with a message for the user, whatever it is given.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { UserError } from '@shared/text/problems';
import { damaged } from '../../../test/harness/damage';
import { killCommandAtEachWrite } from '../../../test/harness/kill';
import { ROOT } from '../../../test/harness/support';
import { Outline } from '../src/model/edit/outline';
import { Resources } from '../src/model/input/resources';
import { decodeXml } from '../src/model/input/source';
import { JOBS } from '../src/model/jobs/jobs';
import { formOf, parse } from '../src/model/syntax/parse';
import { catalog, project, schema, XSI } from './support';

const SAMPLE = path.join(ROOT, 'samples/xml-inventory');
const [DOCUMENT, DTD, SHEET] = ['inventory.xml', 'inventory.dtd', 'report.xsl'].map((name) => fs.readFileSync(path.join(SAMPLE, name), 'utf8'));
const SCHEMA = schema(`
<xs:element name="a" type="T"/>
<xs:element name="b" substitutionGroup="a"/>
<xs:complexType name="T"><xs:group ref="G"/><xs:attributeGroup ref="A"/></xs:complexType>
<xs:group name="G"><xs:sequence><xs:element ref="a" minOccurs="0"/></xs:sequence></xs:group>
<xs:attributeGroup name="A"><xs:attribute name="n" type="S"/></xs:attributeGroup>
<xs:simpleType name="S"><xs:restriction base="xs:string"><xs:enumeration value="x"/></xs:restriction></xs:simpleType>
`);
const CATALOG = catalog(`
<group xml:base="file:///base/" prefer="public"><uri name="urn:n" uri="n.xsd"/></group>
<rewriteSystem systemIdStartString="x:/a/" rewritePrefix="short/"/>
<delegatePublic publicIdStartString="-//B//" catalog="catalog.xml"/>
<public publicId="-//A//EN" uri="inventory.dtd"/>
<nextCatalog catalog="catalog.xml"/>
`);
const SCRAPS = ['%', '%2F', '%ff', '%00', '%notes;', '&shop;', '&#0;', '&#xD800;', '&', '(', '[', '>', "'", ']]>', '<![', '<!--', ':', '//', '$', '|', '..'];

const survives = (inputs, numRuns, readers) => fc.assert(fc.asyncProperty(inputs, fc.nat(), async (input, place) => {
  for (const read of readers) {
    try {
      await read(input, place);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
}), { seed: 12, numRuns });

describe('the XML readers, on damaged input', () => {
  const { access, folder, inputOf, uri } = project(SAMPLE);
  const withUnsaved = (name, text) => ({ ...access, unsaved: { [path.join(folder, name)]: text } });
  const unfold = (item) => [item.displayName, item.description, item.propertySets(), ...(item.children?.() ?? []).map(unfold)];
  const editorsOf = (name) => [
    (text) => JOBS.check({ uri: uri(name), content: text, level: 'valid', access }),
    (text) => unfold(new Outline(name, parse(text, formOf(name, text)), 'grouped').root),
    (text) => JOBS.format({ ...inputOf(text, name), indent: ' ' }),
    (text, place) => [JOBS.completions, JOBS.declaration].map((job) => job({ ...inputOf(text, name), offset: place % text.length })),
  ];

  it('read documents', () => survives(damaged(DOCUMENT, SCRAPS), 40, [
    ...editorsOf('inventory.xml'), (text) => JOBS.observe({ ...inputOf(text), namespaces: true }),
  ]));

  it('read DTDs', () => survives(damaged(DTD, SCRAPS), 40, [
    ...editorsOf('inventory.dtd'),
    (text, place) => JOBS.generate({ ...inputOf(text, 'inventory.dtd'), generator: ['docs', 'css', 'sax', 'dom'][place % 4], target: {} }),
  ]));

  it('read schemas', () => {
    const text = `<a ${XSI} xsi:noNamespaceSchemaLocation="a.xsd" n="x"><a/></a>`;
    return survives(damaged(SCHEMA, SCRAPS).map((each) => withUnsaved('a.xsd', each)), 40, [
      (given) => JOBS.check({ uri: uri('a.xml'), content: text, level: 'valid', access: given }),
      (given) => JOBS.completions({ ...inputOf(text), access: given, offset: text.indexOf('<a/>') }),
    ]);
  });

  it('read catalogs, and the addresses in them', () => {
    const ids = [{ publicId: '-//A//EN' }, { publicId: '-//B//EN' }, { systemId: 'x:/a/b' }, { systemId: 'urn:n' }, { systemId: '../other.dtd' }];
    const mounted = damaged(CATALOG, SCRAPS).map((text) => ({ ...withUnsaved('catalog.xml', text), catalogs: [path.join(folder, 'catalog.xml')] }));
    return survives(mounted, 60, ids.map((id) => (given) => new Resources(given).load(id, uri('a.xml'))));
  });

  it('read style sheets and XPath', async () => {
    await survives(damaged(SHEET, SCRAPS), 40, [(text) => JOBS.xslt({ ...inputOf(DOCUMENT), sheet: inputOf(text).source, parameters: {} })]);
    const expressions = damaged('sum(//part[@stock < 5 and not(id(@supplier)/text() = "a")]/following::price) div count(a | b) - 1', SCRAPS);
    await survives(expressions, 60, [(expression) => JOBS.xpath({ ...inputOf('<part stock="1"/>'), expression })]);
    await assert.rejects(JOBS.xpath({ ...inputOf('<a/>'), expression: `1${'+1'.repeat(50_000)}` }), /4000 names and signs at most/);
  });

  it('stop at text and at content models that double again and again', async () => {
    const sheet = inputOf(`<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform"><template match="/" name="a"><param name="p" select="1"/>
      <call-template name="a"><with-param name="p" select="concat($p, $p)"/></call-template></template></stylesheet>`).source;
    await assert.rejects(JOBS.xslt({ ...inputOf('<a/>'), sheet, parameters: {} }), /has grown past 48 Mi characters/);
    const group = (number, content) => `<xs:group name="g${number}"><xs:sequence>${content}</xs:sequence></xs:group>`;
    const groups = Array.from({ length: 40 }, (_, number) => group(number, `<xs:group ref="g${number + 1}"/>`.repeat(2))).join('');
    const doubling = schema(`<xs:element name="a"><xs:complexType><xs:group ref="g0"/></xs:complexType></xs:element>${groups}${group(40, '<xs:element name="b"/>')}`);
    const text = `<a ${XSI} xsi:noNamespaceSchemaLocation="a.xsd"></a>`;
    const offered = JOBS.completions({ ...inputOf(text), access: withUnsaved('a.xsd', doubling), offset: text.indexOf('</a>') });
    assert.deepEqual(offered.map(({ label }) => label), ['b']);
  });

  it('decode any bytes', () => {
    const declared = fc.constantFrom('UTF-8', 'UTF-16', 'utf7', 'hex', 'base64', 'ISO-2022-JP', 'Shift_JIS', 'constructor', 'none');
    const starts = fc.oneof(declared.map((name) => `<?xml version="1.0" encoding="${name}"?>`), fc.constantFrom('\xff\xfe', '<\0\0\0', '\0<\0?'));
    return survives(fc.tuple(starts, fc.uint8Array()), 100, [([start, rest]) => decodeXml(Buffer.concat([Buffer.from(start, 'latin1'), rest]), 'a')]);
  });
});

describe('an XML command that is killed', () => {
  it('leaves a document and its new DTD each old or new', () =>
    killCommandAtEachWrite({ 'a.xml': '<a/>' }, ['xml', 'infer', 'a.xml', '--to', 'dtd', '--out', 'a.dtd', '--attach']));
});
