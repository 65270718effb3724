import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ensureProgram } from '../../scripts/lib/system-packages.mjs';
import { alternate, median, milliseconds } from '../harness/measure';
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

export async function measure() {
  const xmllint = ensureProgram('xmllint', ['libxml2-utils']);
  const cwd = scratch({
    'parts.dtd': DTD, 'parts.xsd': XSD, 'peak.cjs': "process.on('exit', () => console.error(process.resourceUsage().maxRSS));",
    ...Object.fromEntries(Object.keys(HEADS).flatMap((kind) => [2, 20].map((size) => [`${kind}-${size}.xml`, inventory(kind, size)]))),
  });
  const run = (program, ...args) => {
    const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
    if (status !== 0) throw new Error(`${program} did not accept the document: ${stdout}${stderr}`);
    return stderr;
  };
  const time = (file) => () => milliseconds(() => run(process.execPath, BIN, 'xml', 'validate', file));
  const peak = (file) =>
    median([1, 2, 3].map(() => Number(run(process.execPath, '--require', path.join(cwd, 'peak.cjs'), BIN, 'xml', 'validate', file)) / 1024));
  const rows = [];
  for (const [kind, options] of [['dtd', ['--valid']], ['xsd', ['--schema', 'parts.xsd']]]) {
    const [small, large, by] = [`${kind}-2.xml`, `${kind}-20.xml`, kind.toUpperCase()];
    const baseline = () => milliseconds(() => run(xmllint, '--noout', ...options, large));
    rows.push(
      { name: `validate 20 MB by ${by}`, ...await alternate(9, time(large), baseline), unit: 'ms', against: `xmllint ${options[0]}`, atMost: 1.3 },
      { name: `time, 20 MB by ${by}`, ...await alternate(3, time(large), time(small)), unit: 'ms', against: 'the same for 2 MB', atMost: 10 },
      { name: `memory, 20 MB by ${by}`, ours: peak(large), baseline: peak(small), unit: 'MiB', against: 'the same for 2 MB', atMost: 10 },
    );
  }
  return rows;
}
