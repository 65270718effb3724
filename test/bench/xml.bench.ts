import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ensureProgram } from '../../scripts/lib/system-packages.mjs';
import { alternate, milliseconds, tenTimes } from '../harness/measure';
import { BIN, scratch } from '../harness/support';

const DTD = `<!ELEMENT inventory (part*)>
<!ELEMENT part (name, price, supplier, note?)>
<!ATTLIST part sku CDATA #REQUIRED stock CDATA #IMPLIED condition (new | used) "new">
<!ELEMENT name (#PCDATA)> <!ELEMENT price (#PCDATA)> <!ELEMENT supplier (#PCDATA)> <!ELEMENT note (#PCDATA)>`;

const XSD = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="inventory"><complexType><sequence>
<element name="part" maxOccurs="unbounded"><complexType><sequence>
<element name="name" type="string"/><element name="price" type="decimal"/>
<element name="supplier" type="string"/><element name="note" type="string" minOccurs="0"/>
</sequence><attribute name="sku" type="string" use="required"/><attribute name="stock" type="integer"/></complexType></element>
</sequence></complexType></element></schema>`;

const HEADS = {
  dtd: '<!DOCTYPE inventory SYSTEM "parts.dtd">\n<inventory>\n',
  xsd: '<inventory xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="parts.xsd">\n',
};

function inventory(kind, megabytes) {
  let text = `<?xml version="1.0" encoding="UTF-8"?>\n${HEADS[kind]}`;
  for (let index = 0; text.length < megabytes * 1e6; index++) {
    text += `  <part sku="P-${index}" stock="${index % 97}">\n    <name>Part ${index}</name>\n    <price>${index % 500}.50</price>\n`
      + `    <supplier>Supplier ${index % 13}</supplier>\n${index % 3 === 0 ? '    <note>Größe &amp; weight vary.</note>\n' : ''}  </part>\n`;
  }
  return `${text}</inventory>\n`;
}

/** As a Windows tool writes it. */
const annotated = (text) =>
  text.replace(/<note>.*<\/note>/g, '<!-- checked -->\n    <note><![CDATA[Größe & weight vary.]]></note>').replaceAll('\n', '\r\n');

export async function measure() {
  const xmllint = ensureProgram('xmllint');
  const folder = scratch({
    'parts.dtd': DTD, 'parts.xsd': XSD, 'annotated-20.xml': annotated(inventory('xsd', 18)), 'xsd-0.2.xml': inventory('xsd', 0.2),
    ...Object.fromEntries(Object.keys(HEADS).flatMap((kind) => [2, 20].map((size) => [`${kind}-${size}.xml`, inventory(kind, size)]))),
  });
  const file = (kind, size) => path.join(folder, `${kind}-${size}.xml`);
  const time = (program, ...args) => () => milliseconds(() => {
    const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: 'utf8' });
    if (status !== 0) throw new Error(`${program} did not accept the document: ${stdout}${stderr}`);
  });
  const bySchema = ['--schema', 'parts.xsd'];
  const rows = [];
  for (const [kind, by, options] of [['dtd', 'DTD', ['--valid']], ['xsd', 'XSD', bySchema], ['annotated', 'XSD, with comments, CDATA and CRLF', bySchema]]) {
    const times = await alternate(5, time(process.execPath, BIN, 'xml', 'validate', file(kind, 20)), time(xmllint, '--noout', ...options, file(kind, 20)));
    rows.push({ name: `validate 20 MB by ${by}`, ...times, unit: 'ms', against: `xmllint ${options[0]}`, atMost: 1.3 });
  }
  const grown = (name, args, kind, size) => tenTimes(name, `${size} MB`, ['xml', ...args, file(kind, size)], ['xml', ...args, file(kind, size * 10)]);
  return [
    ...rows, ...grown('validate by DTD', ['validate'], 'dtd', 2), ...grown('validate by XSD', ['validate'], 'xsd', 2),
    ...grown('infer', ['infer', '--to', 'xsd'], 'xsd', 0.2), ...grown('XPath', ['xpath', '//part[@stock < 5]/name'], 'xsd', 0.2),
    ...grown('format', ['format', '--check'], 'xsd', 0.2),
  ];
}
