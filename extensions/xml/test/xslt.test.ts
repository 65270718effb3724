import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ensureProgram } from '../../../scripts/lib/system-packages.mjs';
import { fixture, scratch } from '../../../test/harness/support';
import { JOBS } from '../src/model/jobs/jobs';
import { escapeAttribute } from '../src/model/syntax/escape';
import { project } from './support';

const sheet = (body) => `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:x="urn:x" xmlns:d="urn:d"
  xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="x d exsl">${body}</xsl:stylesheet>`;
const atRoot = (body, top = '') => sheet(`${top}<xsl:template match="/"><out>${body}</out></xsl:template>`);
const each = (select, body) => `<xsl:for-each select="${escapeAttribute(select)}">${body}</xsl:for-each>`;
const value = (select) => `<v><xsl:value-of select="${escapeAttribute(select)}"/></v>`;

const { folder, input, inputOf } = project({
  'library.xml': fs.readFileSync(fixture('xml', 'library.xml')),
  'codes.xml': '<codes><code year="1999">old</code></codes>',
  'sub/base.xsl': sheet(
    '<xsl:variable name="who" select="\'base\'"/><xsl:template match="title" priority="9"><base><xsl:value-of select="$who"/></base></xsl:template>',
  ),
  'sub/more.xsl': sheet('<xsl:template match="price"><more/></xsl:template>'),
});
const transformed = (text, parameters = {}) => JOBS.xslt({ ...input('library.xml'), sheet: inputOf(text, 'sheet.xsl').source, parameters });

const PATHS = [
  '//book[2]/following::*', '//part[2]/preceding::title', '//title/ancestor::*[2]', '(//title)[last()]', '//part[last()]/title', '//price/preceding-sibling::node()[1]',
  '//@*', '//x:*/@x:k/..', 'id(//@like)', 'id("b3 b1")', '//*[lang("en")]/title', '/node()', '//comment() | //processing-instruction("shelf")', '//book[@year = 1999][2]',
  '//book[price > 8 and not(@lent = "yes")]', '//d:note/text()', '//book[position() mod 2 = 1]/*[1]', '//title[. = //part/title]', '/library/descendant-or-self::*[by]',
];
const VALUES = [
  'count(//*) * 2 - -1', '7 div 2', '-7 mod 2', '1 div 0', '0 div 0', 'sum(//@year)', 'round(-2.5)', 'floor(-0.5)', 'number(" 12 ")', 'number("x")', '2*3 div 4',
  'substring("12345", 1.5, 2.6)', 'substring("12345", 0 div 0, 3)', 'substring(//title, 7)', 'string-length(//title)', 'translate("--aaa--", "abc-", "ABC")',
  'normalize-space(//d:note)', 'substring-after("a/b/c", "/")', 'substring-before("abc", "")', 'concat(name(//x:tag), local-name(//x:tag), namespace-uri(//d:em))',
  '//price = 7', '//price != 7', '//none = false()', '"1" = 1.0', '//@year < //price', 'true() > "0"', 'boolean("false")', 'count(//d:em/namespace::*)', '//book[2]',
  'format-number(1234567.891, "#,##0.00")', 'format-number(-0.256, "0.0%;(0.0%)")', 'format-number(5, "000")', 'system-property("xsl:version") = 1', 'function-available("key")',
];

const SHEETS = {
  'location paths': atRoot(PATHS.map((select) => `<path>${each(select, value('concat(name(), "=", normalize-space())'))}</path>`).join('')),
  'functions and operators': atRoot(VALUES.map(value).join('')),
  'the identity': sheet('<xsl:template match="@*|node()"><xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy></xsl:template>'),
  'priorities, modes and built-in rules': atRoot('<xsl:apply-templates/><xsl:apply-templates select="//@year" mode="m"/>', `<xsl:strip-space elements="*"/>
    <xsl:template match="title">T</xsl:template><xsl:template match="part//part/title">PT</xsl:template><xsl:template match="x:*">X</xsl:template>
    <xsl:template match="book[2]/price | id('b3')/title" priority="2">2</xsl:template><xsl:template match="@year[. > 2000]" mode="m">new</xsl:template>`),
  'imports and includes': atRoot('<xsl:apply-templates select="//book[1]/title | //price"/>', `<xsl:import href="sub/base.xsl"/><xsl:include href="sub/more.xsl"/>
    <xsl:variable name="who" select="concat($later, '!')"/><xsl:variable name="later">main</xsl:variable><xsl:template match="title"><own><xsl:apply-imports/></own></xsl:template>`),
  'sorting and grouping by keys': atRoot(each('//book[generate-id() = generate-id(key("year", @year))]',
    `<xsl:sort select="@year" data-type="number" order="descending"/><g n="{position()}/{last()} {{x}}">${each('key("year", @year)', `<xsl:sort select="title"/>${value('title')}`)}</g>`),
  '<xsl:key name="year" match="book" use="@year"/>'),
  'numbering': atRoot(each('//title', `<n><xsl:number level="multiple" count="book|part" format="A.1.i) "/><xsl:number level="any" from="book" format="01"/>
    <xsl:number count="book" format="I"/><xsl:number value="position() * 1000" grouping-separator="," grouping-size="3"/></n>`)),
  'named templates and fragments': atRoot(`<xsl:variable name="list"><xsl:call-template name="down"/></xsl:variable><xsl:copy-of select="$list"/>${value('count(exsl:node-set($list)/i)')}`,
    `<xsl:template name="down"><xsl:param name="n" select="3"/><xsl:choose><xsl:when test="$n > 0"><i><xsl:value-of select="$n"/></i>
    <xsl:call-template name="down"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template></xsl:when><xsl:otherwise>end</xsl:otherwise></xsl:choose></xsl:template>`),
  'computed nodes': atRoot(`<xsl:element name="p:{name(*)}" namespace="urn:p" use-attribute-sets="s"><xsl:attribute name="a">2</xsl:attribute>
    <xsl:attribute name="x:b">&lt;"</xsl:attribute><xsl:comment>c</xsl:comment><xsl:processing-instruction name="go">on</xsl:processing-instruction><xsl:text> </xsl:text>
    <inner xmlns="urn:i"><xsl:element name="bare" namespace=""/></inner><xsl:text disable-output-escaping="yes">&lt;raw/></xsl:text></xsl:element>`,
  '<xsl:attribute-set name="s"><xsl:attribute name="a">1</xsl:attribute><xsl:attribute name="c">3</xsl:attribute></xsl:attribute-set>'),
  'other documents': atRoot(each('//book', value('document("codes.xml")//code[@year = current()/@year]')) + value('count(document("")//xsl:for-each)')),
};

describe('XPath and XSLT', () => {
  for (const [what, text] of Object.entries(SHEETS)) {
    it(`agree with xsltproc on ${what}`, async () => {
      fs.writeFileSync(path.join(folder, 'sheet.xsl'), text);
      const canonical = (xml) => execFileSync(ensureProgram('xmllint'), ['--c14n', '-'], { input: xml, encoding: 'utf8' });
      const theirs = execFileSync(ensureProgram('xsltproc'), ['sheet.xsl', 'library.xml'], { cwd: folder });
      assert.equal(canonical((await transformed(text)).text), canonical(theirs));
    });
  }

  it('link each match to its place, also one that an entity brings in, with a path that finds it again', async () => {
    const { matches } = await JOBS.xpath({ ...input('library.xml'), expression: '//by | //_:em | //book[2]/@year' });
    assert.deepEqual(matches.map(({ line, column, path: where }) => `${line}:${column} ${where}`),
      ['13:17 /library/book[2]/@year', '13:96 /library/book[2]/by', '14:109 /library/book[3]/_:note/_:em']);
    for (const match of matches) assert.deepEqual((await JOBS.xpath({ ...input('library.xml'), expression: match.path })).matches, [match]);
  });

  it('write HTML, text and other encodings, and take parameters', async () => {
    const page = sheet(


          '<xsl:output indent="no" encoding="US-ASCII"/><xsl:param name="p"/><xsl:template match="/"><html><br/><script>1 &lt; 2</script><p><xsl:value-of select="$p"/></p></html></xsl:template>',
        
      
    );
    assert.equal((await transformed(page, { p: 'é<' })).text, '<html><br><script>1 < 2</script><p>&#233;&lt;</p></html>\n');
    assert.equal((await transformed(atRoot('a &amp; b', '<xsl:output method="text"/>'))).text, 'a & b');
  });

  it('name the place and the cause of a fault', async () => {
    await assert.rejects(
      transformed(atRoot('\n<xsl:value-of select="//a["/>')), /sheet\.xsl:3:1: The XPath "\/\/a\[" needs a name, a path or a value at its end/,
    );
    await assert.rejects(transformed(atRoot('\n <xsl:if test="$nope"/>')), /sheet\.xsl:3:2: There is no variable \$nope/);
    await assert.rejects(transformed(sheet('<xsl:include href="sheet.xsl"/>')), /includes or imports itself/);
  });

  it('read nothing outside the allowed folders', async () => {
    const outside = path.join(scratch({ 'other.xml': '<a>private</a>' }), 'other.xml');
    const { text, messages } = await transformed(atRoot(value(`document("${outside}")`)));
    assert.doesNotMatch(text, /private/);
    assert.match(messages.join(), /is outside the working folder/);
    await assert.rejects(transformed(sheet(`<xsl:import href="${outside}"/>`)), /is outside the working folder/);
  });
});
