import assert from 'node:assert/strict';
import { JOBS } from '../src/model/jobs/jobs';
import { project, schema, XSI } from './support';

const { inputOf, uri } = project({
  'parts.dtd': `<!ENTITY % more SYSTEM "more.mod"> %more;
<!-- One part. -->
<!ELEMENT part (name, (price | gift), note*)>
<!ATTLIST part %common; state (new | used) "new" like IDREF #IMPLIED>`,
  'more.mod': '<!ENTITY % common "id ID #REQUIRED"> <!ENTITY shop "S"> <!ELEMENT parts (part*)> <!ELEMENT gift EMPTY>',
  'order.xsd': schema(`<xs:include schemaLocation="base.xsd"/>
<xs:element name="order"><xs:complexType><xs:complexContent><xs:extension base="o:Base">
<xs:sequence><xs:element ref="o:payment"/></xs:sequence><xs:attribute name="rush" type="xs:boolean"/></xs:extension></xs:complexContent></xs:complexType></xs:element>
<xs:element name="payment" abstract="true"/> <xs:element name="card" substitutionGroup="o:payment"/>`, 'xmlns:o="urn:o" targetNamespace="urn:o"'),
  'base.xsd': schema(`<xs:complexType name="Base"><xs:sequence>
<xs:element name="size" type="Size"><xs:annotation><xs:documentation>How large.</xs:documentation></xs:annotation></xs:element></xs:sequence></xs:complexType>
<xs:simpleType name="Size"><xs:restriction base="xs:string"><xs:enumeration value="S"/><xs:enumeration value="L"/></xs:restriction></xs:simpleType>`),
});
const byDtd = (content) => `<!DOCTYPE parts SYSTEM "parts.dtd"><parts>${content}</parts>`;
const byXsd = (rest) => `<o:order xmlns:o="urn:o" ${XSI} xsi:schemaLocation="urn:o order.xsd"${rest}</o:order>`;
const atCursor = (text, name) => ({ ...inputOf(text.replace('¦', ''), name), offset: text.indexOf('¦') });

describe('completion in XML', () => {
  for (const [what, text, snippets] of [
    ['an element with its required attributes', byDtd('<¦'), ['part id="$1">$0</part>']],
    ['only the elements that may come next', byDtd('<part><name/><g¦</part>'), ['price>$0</price>', 'gift/>$0']],
    ['only the name in a tag that is complete', byDtd('<p¦ id="a"></p>'), ['part']],
    ['elements where no tag is begun', byDtd('<part><name/><gift/> ¦ </part>'), ['<note>$0</note>']],
    ['the attributes that are missing', byDtd('<part state="new" ¦>x</part>'), ['id="$1"', 'like="$1"']],
    ['attributes in a tag that is not closed yet', byDtd('<part id="a" like="a" ¦\n'), ['state="$1"']],
    ['the values of an attribute', byDtd('<part state="¦"/>'), ['new', 'used']],
    ["the document's ids", byDtd('<part id="a"/><part id="b" like="¦"/>'), ['a', 'b']],
    ['entities', byDtd('&¦'), ['shop;', 'lt;', 'gt;', 'amp;', 'quot;', 'apos;']],
    ['the end tag', byDtd('<part><name>x</¦</part>'), ['name>']],
    ['nothing in a comment', byDtd('<!-- <¦ -->'), []],
    ["a base type's unqualified elements", byXsd('><¦'), ['size>$0</size>']],
    ['the members of a substitution group', byXsd('><size/><¦'), ['o:card>$0</o:card>']],
    ["an element's values", byXsd('><size>¦</size>'), ['S', 'L']],
    ['booleans', byXsd(' rush="¦">'), ['true', 'false']],
  ]) it(`offers ${what}`, () => assert.deepEqual(JOBS.completions(atCursor(text)).map(({ snippet }) => snippet), snippets));
});

describe('going to a declaration', () => {
  for (const [what, text, file, line, documentation] of [
    ['an element', byDtd('<pa¦rt/>'), 'parts.dtd', 3, 'One part.'],
    ['an attribute', byDtd('<part st¦ate="new"/>'), 'parts.dtd', 4],
    ['an entity in a module', byDtd('&sh¦op;'), 'more.mod', 1],
    ['the DTD itself', byDtd('').replace('parts.dtd', 'pa¦rts.dtd'), 'parts.dtd', 1],
    ['a local element of an included schema', byXsd('><size>S</si¦ze>'), 'base.xsd', 2, 'How large.'],
  ]) {
    it(`finds ${what}`, () => {
      const found = JOBS.declaration(atCursor(text));
      assert.deepEqual([found.uri, found.start.line, found.documentation], [uri(file), line, documentation]);
    });
  }

  it('works within a DTD', () =>
    assert.equal(JOBS.declaration(atCursor('<!ELEMENT a (b¦)>\n<!ELEMENT b EMPTY>'.replace('b¦', '¦b'), 'x.dtd')).start.line, 2));
});
