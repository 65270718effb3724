import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { applyEdits } from '@shared/text/edits';
import { attachDtd } from '../src/model/edit/attach';
import { drawRules } from '../src/model/infer/draw';
import { dtdExporter } from '../src/model/infer/export-dtd';
import { xsdExporter } from '../src/model/infer/export-xsd';
import { combine } from '../src/model/infer/read';
import { SIMPLIFIERS } from '../src/model/infer/simplify';
import { runStages } from '../src/model/infer/stages';
import { JOBS } from '../src/model/jobs/jobs';
import { project, XSI } from './support';

const { errors, inputOf, folder, uri } = project({
  'old.dtd': '<!ENTITY far "&near;&#38;#60;"> <!ENTITY near "100&#37;"> <!ATTLIST r kind CDATA "plain">',
});
const context = { signal: new AbortController().signal, progress() {} };
const stagesFor = (texts, exporter, simplifier = 'ordered') => ({
  reader: { read: async (_, { namespaces }) => combine(await Promise.all(texts.map((text) => JOBS.observe({ ...inputOf(text), namespaces })))) },
  simplifier: { simplify: SIMPLIFIERS[simplifier] },
  exporter,
});

/** Infers a schema, and gives its text and a function that validates against it. */
async function inferred(kind, texts, { single = false, simplifier } = {}) {
  const { files } = await runStages(stagesFor(texts, kind === 'dtd' ? dtdExporter : xsdExporter, simplifier), [], { name: 'new', single }, context);
  for (const { name, text } of files) fs.writeFileSync(path.join(folder, name), text);
  const errorsIn = (text) =>
    (kind === 'dtd' ? errors(applyEdits(text, attachDtd(text, 'new.dtd'))) : errors(text, 'valid', { schema: uri('new.xsd') }));
  return { text: files[0].text, files, errorsIn };
}

const value = fc.constantFrom(


      '', ' ', '1', '-20', ' 3 ', '007', '1.5', '1e3', 'true', 'false', ' true', '2024-02-29', '2023-02-29', '2024-01-01T10:00:00Z', '23:59:59', 'x', '9'.repeat(30),
    
  
);
const attributes = fc.dictionary(fc.constantFrom('id', 'n', 'p:k', 'q:k', 'xml:lang'), value, { maxKeys: 2, noNullPrototype: true })
  .map((all) => Object.entries(all).map(([name, each]) => ` ${name}="${each}"`).join(''));
const { element } = fc.letrec((tie) => ({
  content: fc.oneof({ maxDepth: 3 },
    fc.oneof(value, fc.constantFrom('<!--c-->', '<![CDATA[ ]]>', '&none;', '&#32;')), fc.array(tie('element'), { maxLength: 6 })
      .map((all) => all.join('\n')),
    fc.array(fc.oneof(tie('element'), fc.constantFrom('t', '<![CDATA[]]>', '<?p?>')), { maxLength: 3 }).map((all) => all.join(''))),
  element: fc.oneof({ arbitrary: fc.constantFrom('<a xsi:nil="true"/>', '<d xmlns="urn:d"><a/></d>', '<e xsi:type="xs:int">1</e>'), weight: 1 },
    { arbitrary: fc.tuple(fc.constantFrom(...'abcde', 'p:a', 'q:f'), attributes, tie('content'))
      .map(([name, own, content]) => `<${name}${own}>${content}</${name}>`), weight: 12 }),
}));
const NAMESPACES = `xmlns:p="urn:p" xmlns:q="urn:q" xmlns:xs="http://www.w3.org/2001/XMLSchema" ${XSI}`;
const wild = fc.tuple(fc.constantFrom('', 'xmlns="urn:main"'), fc.array(fc.array(element, { maxLength: 5 }), { minLength: 1, maxLength: 3 }))
  .map(([main, all]) => all.map((elements) => `<!DOCTYPE r [<!ENTITY none "">]><r ${main} ${NAMESPACES}>${elements.join('')}</r>`));
const listed = (lists) => lists.map((names) => `<r>${[...names].map((name) => `<${name}/>`).join('')}</r>`);
const lists = fc.array(fc.array(fc.constantFrom(...'abcdef'), { maxLength: 6 }), { minLength: 1, maxLength: 4 }).map(listed);

describe('an inferred schema', () => {
  for (const kind of ['dtd', 'xsd']) {
    it(`validates all its inputs, as ${kind}`, () => fc.assert(
      fc.asyncProperty(fc.oneof(wild, lists), fc.boolean(), fc.constantFrom('ordered', 'ordered', 'any-order'), async (texts, single, simplifier) => {
        const { errorsIn, text } = await inferred(kind, texts, { single, simplifier });
        for (const each of texts) assert.deepEqual(await errorsIn(each), [], text);
      }), { seed: 9, numRuns: 300 }));

    it(`rejects an unknown element, an unknown attribute and a missing required part, as ${kind}`, () =>
      fc.assert(fc.asyncProperty(lists, async (bare) => {
        const texts = bare.map((text) => text.replace('<r>', '<r id="1"><head/>'));
        const { errorsIn } = await inferred(kind, texts);
        for (const [from, to] of [['</r>', '<strange/></r>'], ['<head/>', ''], [' id="1"', ''], [
          '<head/>', '<head odd=""/>',
        ], ['<head/>', '<head/><head/>'], ['<head/>', '<head>text</head>']]) {
          assert.notDeepEqual(await errorsIn(texts[0].replace(from, to)), [], to);
        }
      }), { seed: 9, numRuns: 40 }));
  }

  for (const [samples, model] of [
    [['abc', 'ac', 'abbc'], '(a, b*, c)'], [['abd', 'acd'], '(a, (b | c), d)'], [['habab', 'habb'], '(h, (a, b+)+)'],
    [['abcz', 'cbaz', 'z'], '((a | b | c)*, z)'], [['', 'aa'], '(a*)'],
  ]) it(`finds ${model} in ${samples.join(', ')}`, async () =>
    assert.ok((await inferred('dtd', listed(samples))).text.includes(`<!ELEMENT r ${model}>`)));

  it('keeps required children required where their order is free', async () => {
    const { errorsIn } = await inferred('xsd', listed(['abc', 'ba']));
    assert.deepEqual(await Promise.all(listed(['cab', 'bc', 'aab']).map(async (text) => (await errorsIn(text)).length)), [0, 1, 1]);
  });

  it('has the narrowest simple types', async () => {
    const { text } = await inferred('xsd', [
      '<r a="1" b="1" c="true" d="2024-02-29" e="01234"><n>2</n></r>', '<r a="2" b="2.5" c="false" d="2025-01-01" e="5"><n>x</n></r>',
    ]);
    assert.deepEqual([...text.matchAll(/name="(\w)" type="xs:(\w+)"/g)].map(([, name, type]) => `${name} ${type}`), [
      'a integer', 'b decimal', 'c boolean', 'd date', 'e string', 'n string',
    ]);
  });

  it('has a file for each namespace, which checks the elements of that namespace', async () => {
    const text = '<r xmlns="urn:r" xmlns:p="urn:p"><p:n>1</p:n></r>';
    const { files, errorsIn } = await inferred('xsd', [text]);
    assert.deepEqual(files.map(({ name }) => name), ['new.xsd', 'new-p.xsd']);
    assert.match((await errorsIn(text.replace('>1<', '>x<'))).join(), /not a valid value/);
  });

  it('goes on declaring the entities of the DTD that it replaces', async () => {
    const text = '<!DOCTYPE r SYSTEM "old.dtd"><r>&far;</r>';
    assert.deepEqual(await (await inferred('dtd', [text])).errorsIn(text), []);
    assert.equal((await JOBS.xpath({ ...inputOf(text.replace('old', 'new')), expression: 'string(.)' })).value, '100%<');
  });
});

describe('the stages of inference', () => {
  const stages = stagesFor(listed(['ab', 'abb']), dtdExporter);
  const options = { name: 'new', single: true };

  it('can be drawn: the lists that were seen after reading, and the model after simplifying', async () => {
    const boxes = async (last) => {
      const picture = drawRules((await runStages(stages, [], options, context, last)).rules);
      assert.deepEqual(await errors(picture, 'well-formed'), []);
      return [...picture.matchAll(/middle">(\w)</g)].map(([, name]) => name).join('');
    };
    assert.deepEqual([await boxes('reader'), await boxes('simplifier')], ['ababb', 'ab']);
  });

  it('report progress, and stop when cancelled', async () => {
    const [controller, said] = [new AbortController(), []];
    const progress = (message) => said.push(message) === 2 && controller.abort();
    await assert.rejects(runStages(stages, [], options, { signal: controller.signal, progress }), { name: 'AbortError' });
    assert.deepEqual(said, ['Reading', 'Simplifying']);
  });
});
