import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { applyEdits } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { attachDtd } from '../src/model/edit/attach';
import { guard, textMarkup } from '../src/model/edit/change';
import { format } from '../src/model/edit/format';
import { NEW_NODES, newPiece } from '../src/model/edit/new-nodes';
import { Outline } from '../src/model/edit/outline';
import { propertiesOf, setProperty } from '../src/model/edit/properties';
import { insert, move, pieceOf, readPiece, remove, targetFor } from '../src/model/edit/structure';
import { JOBS } from '../src/model/jobs/jobs';
import { parse } from '../src/model/syntax/parse';
import { descendants, nodeAt } from '../src/model/syntax/tree';
import { project } from './support';

const { errors, inputOf } = project();
const editingOf = (text, form = 'document', canHold = () => true) => ({ ...parse(text, form), canHold });
const nodesOf = ({ root }) => [...descendants(root)].flatMap((node) => [node, ...(node.kind === 'xmlDeclaration' ? [] : node.attributes)]).slice(1);
const faultsOf = async (text) => (await errors(text, 'well-formed')).map((message) => ({ message }));

const space = fc.constantFrom('', '', ' ', '\n  ', '\r\n\t');
const { element } = fc.letrec((tie) => ({
  content: fc.oneof({ maxDepth: 3 }, fc.constantFrom(
    'word', 'a &amp; b', '&e;', '<![CDATA[<x>]]>', '<!-- note -->', '<?go far?>', 'é😀&#33;',
  ), tie('element'), tie('element')),
  element: fc.tuple(fc.constantFrom('a', 'b', 'p:c'), fc.subarray([
    ' x="1"', "\n y = 'it&apos;s &e;'", ' p:z=""',
  ]), fc.array(fc.tuple(space, tie('content')), { maxLength: 4 }), space)
    .map(([name, attributes, content, gap]) =>
      `<${name}${attributes.join('')}${content.length === 0 && gap ? `${gap}/>` : `>${content.flat().join('')}${gap}</${name} >`}`),
}));
const SUBSET = [


      '<!ELEMENT a (b | c)*>', '<!ATTLIST a x CDATA #IMPLIED\n  y (i | j) "i">', '<!NOTATION n SYSTEM "n">', '<!-- about -->', '<!ENTITY u PUBLIC "p" "u.bin" NDATA n>',
    
  
];
const documents = fc.tuple(
  fc.constantFrom('', "<?xml version='1.0'?>\n"), fc.subarray(SUBSET), space, fc.array(element, { minLength: 1, maxLength: 3 }),
)
  .map(([head, subset, gap, elements]) =>
    `${head}<!DOCTYPE r [${gap}<!ENTITY e "E">${subset.map((each) => gap + each).join('')}]>\n<r xmlns:p="urn:p">${gap}${elements.join(gap)}</r>\n`);
const values = fc.oneof(
  fc.constantFrom('n', 'other', 'e', 'p:n', '(a, b)'), fc.string({ unit: fc.constantFrom(...'ab <>&"\'-]?%;\né😀\u0001'), maxLength: 6 }),
);

/** Runs `verify` on every edit that is let through. Each of those must be well-formed to a second parser too. */
async function forAcceptedEdits(make, verify) {
  let accepted = 0;
  await fc.assert(fc.asyncProperty(documents, fc.nat(), fc.nat(), values, values, async (text, pick, choice, value, second) => {
    const editing = editingOf(text);
    const nodes = nodesOf(editing);
    const given = { editing, nodes, node: nodes[pick % nodes.length], of: (list) => list[choice % list.length], choice, value, second };
    let change;
    try {
      change = make(given);
      if (!change) return;
      await guard(editing, change, faultsOf);
    } catch (error) {
      if (error instanceof UserError) return;
      throw error;
    }
    accepted++;
    const after = applyEdits(text, change.edits);
    const parser = new SaxesParser({ xmlns: true });
    parser.ENTITIES = new Proxy({}, { get: () => '' });
    // saxes loses its way in a DTD's processing instruction that has a question mark in it.
    parser.write(after.replace(/(?<=<!DOCTYPE[^]*)<\?[^]*?\?>(?=[^]*<r xmlns)/g, '')).close();
    verify({ ...given, text, after, change });
  }), { seed: 9, numRuns: 500 });
  assert.ok(accepted > 120, `only ${accepted} edits were let through`);
}

const squeezed = (text) => text.replace(/\s+/g, '');
const keepsOutside = (before, after, { start, end }) =>
  assert.ok(after.startsWith(before.slice(0, start)) && after.slice(start).endsWith(before.slice(end)), `${before}\nbecame\n${after}`);

describe('any tree edit', () => {
  it('of a property changes only that node, and reads back as it was typed', () => forAcceptedEdits(({ editing, node, of, value }) => {
    const property = of(propertiesOf(editing, node).filter(({ edit }) => edit));
    return property && { edits: setProperty(editing, node, property.name, value), property };
  }, ({ text, after, node, value, change: { property } }) => {
    keepsOutside(text, after, node);
    if (node.kind === 'element' && property.name === 'name') assert.ok(after.includes(text.slice(node.start + 1 + node.name.length, node.innerEnd)));
    if (!['attribute', 'cdata'].includes(node.kind) || property.name !== 'value') return;
    const edited = editingOf(after);
    assert.equal(propertiesOf(edited, nodeAt(edited.root, node.start)).find(({ name }) => name === 'value').value, value);
  }));

  it('that deletes takes the node and at most the white space beside it', () =>
    forAcceptedEdits(({ editing, node }) => remove(editing, node), ({ text, after, node }) => {
      const [before, rest] = [text.slice(0, node.start), text.slice(node.end)];
      assert.ok([before + rest, before.trimEnd() + rest, before + rest.trimStart()].includes(after));
      if (node.kind !== 'attribute' && node.parent.children.some(({ kind }) => kind === 'text')) assert.equal(after, before + rest);
    }));

  it('that adds changes one place within the parent, and selects what it added', () => forAcceptedEdits(({ editing, node, of, value, second }) => {
    const kind = of(Object.keys(NEW_NODES).filter((each) => targetFor(node, each)));
    const [target, piece] = [targetFor(node, kind), newPiece(editing, kind, [value, second])];
    return { ...insert(editing, target, piece), piece, parent: target.where === 'inside' ? target.node : target.node.parent };
  }, ({ text, after, change: { edits: [edit, ...more], select, piece, parent } }) => {
    assert.deepEqual(more, []);
    keepsOutside(text, after, parent);
    assert.match(text.slice(edit.start, edit.end), /^\s*(\/>)?$/);
    assert.ok(squeezed(after.slice(select)).startsWith(squeezed(piece.markup)));
  }));

  it('that moves loses nothing and leaves what is outside both parents alone', () => forAcceptedEdits(({ editing, node, nodes, of, choice }) => {
    const target = { node: of(nodes), where: ['before', 'after', 'inside'][choice % 3] };
    return { ...move(editing, node, target), parent: target.where === 'inside' ? target.node : target.node.parent };
  }, ({ text, after, node, change: { select, parent } }) => {
    keepsOutside(text, after, { start: Math.min(parent.start, node.parent.start), end: Math.max(parent.end, node.parent.end) });
    assert.ok(squeezed(after.slice(select)).startsWith(squeezed(text.slice(node.start, node.end))));
    const others = (tree) => nodesOf(tree).filter(({ kind }) => kind !== 'text').map(({ kind, name }) => kind + name).sort();
    assert.deepEqual(others(parse(after)), others(parse(text)));
  }));
});

describe('editing the tree', () => {
  const at = (editing, marker) => nodeAt(editing.root, editing.text.indexOf(marker));
  const result = (editing, { edits }) => applyEdits(editing.text, edits);

  it("indents what it adds and pastes as the document does, with the document's line ends", () => {
    const editing = editingOf('<r>\r\n\t<a>\r\n\t\t<b>two\r\n lines</b>\r\n\t</a>\r\n\t<c />\r\n</r>');
    const piece = readPiece(pieceOf(editing, at(editing, '<a>')).markup, String);
    assert.equal(result(editing, insert(editing, { node: at(editing, '<c'), where: 'inside' }, piece)),
      editing.text.replace('<c />', '<c>\r\n\t\t<a>\r\n\t\t\t<b>two\r\n lines</b>\r\n\t\t</a>\r\n\t</c>'));
  });

  it('adds no white space to running text, and pastes what is not markup as text', () => {
    const editing = editingOf('<p>\n  Hello <b/>\n</p>');
    const piece = readPiece('1 < 2 & 3', (text) => textMarkup(editing, text));
    assert.equal(result(editing, insert(editing, { node: at(editing, '<b'), where: 'inside' }, piece)), '<p>\n  Hello <b>1 &lt; 2 &amp; 3</b>\n</p>');
  });

  it('edits the declarations of a DTD', () => {
    const editing = editingOf('<!ATTLIST a  size CDATA   #IMPLIED>\n<!ENTITY x SYSTEM \'x.ent\'>\n<!ELEMENT a EMPTY>', 'dtd');
    const edits = [['size', 'default', 'a"b'], ['<!ENTITY', 'publicId', '-//X'], ['<!ELEMENT', 'value', 'b, c?']]
      .flatMap(([marker, name, value]) => setProperty(editing, at(editing, marker), name, value));
    assert.equal(applyEdits(editing.text, edits), '<!ATTLIST a  size CDATA   "a&quot;b">\n<!ENTITY x PUBLIC "-//X" "x.ent">\n<!ELEMENT a (b, c?)>');
  });

  it("writes a reference for a character that the file's encoding lacks, or refuses where none may stand", async () => {
    const editing = editingOf('<a x="1"/>', 'document', (character) => character === 'é');
    assert.equal(applyEdits(editing.text, setProperty(editing, at(editing, 'x='), 'value', 'é€')), '<a x="é&#8364;"/>');
    await assert.rejects(guard(editing, { edits: setProperty(editing, at(editing, 'x='), 'name', 'ж') }, faultsOf), /encoding has no "ж"/);
  });

  it('refuses what would break the document, but lets a broken one be edited', async () => {
    const editing = editingOf('<a x="1" y="2"><b></a>');
    await assert.rejects(guard(editing, { edits: setProperty(editing, at(editing, 'y='), 'name', 'x') }, faultsOf), /Attribute x redefined/);
    await guard(editing, { edits: setProperty(editing, at(editing, 'y='), 'name', 'z') }, faultsOf);
  });

  it('attaches a DTD and keeps the internal subset', () => {
    const attached = (text) => applyEdits(text, attachDtd(text, 'a.dtd'));
    assert.equal(attached('<?xml version="1.0" standalone="yes"?>\n<a/>'), '<?xml version="1.0" standalone="no"?>\n<!DOCTYPE a SYSTEM "a.dtd">\n<a/>');
    assert.equal(attached('<!DOCTYPE b PUBLIC "x" "y" [<!ENTITY e "">]><a/>'), '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e "">]><a/>');
  });
});

describe('the XML tree', () => {
  const drawn = (item) => item.displayName + (item.children ? `(${item.children().map(drawn).join(' ')})` : '');
  const outlineOf = (text, view) => new Outline('', editingOf(text), view, undefined);

  it('has three views', () => {
    const text = '<!DOCTYPE r [<!ENTITY e "E"><!ELEMENT r ANY><!ENTITY f "F">]><r id="1"><!--note-->word</r>';
    assert.deepEqual(['grouped', 'linear', 'data'].map((view) => drawn(outlineOf(text, view).root)),
      ['(DOCTYPE r(Elements(r) Entities(e f)) r(id note word))', '(DOCTYPE r(e r f) r(id note word))', '(r(id word))']);
  });

  it('shows what can be read of a broken document', () => {
    assert.equal(drawn(outlineOf('<r><a x=1><b>t</a><c <d/></r>', 'linear').root), '(r(a(x b(t)) c d))');
  });

  it('has nested, ordered spans for any text at all', () => {
    const scraps = fc.array(fc.constantFrom(
      ...'<a|</a>|<b>|>|/>| x="|"|\'|&|&e;|<!--|-->|<![CDATA[|]]>|<?|?>|<!DOCTYPE a |[|]|<!ENTITY |<!ATTLIST a |(|%p;|<![|\n|t|='.split('|'),
    ), { maxLength: 14 });
    fc.assert(fc.property(scraps, fc.constantFrom('document', 'dtd'), (parts, form) => {
      const editing = editingOf(parts.join(''), form);
      for (const node of descendants(editing.root)) {
        node.children.reduce((previousEnd, { start, end }) => (assert.ok(previousEnd <= start && start < end && end <= node.end), end), node.start);
        propertiesOf(editing, node);
      }
    }), { seed: 9, numRuns: 5000 });
  });

  it('cuts a long list into ranges, and finds an item in them', () => {
    const outline = outlineOf(`<r>${'<a/>'.repeat(30_000)}<z/></r>`, 'linear');
    const item = outline.itemAt(outline.editing.text.indexOf('<z'));
    assert.deepEqual([item, item.parent].map(({ displayName }) => displayName), ['z', '30001 to 30001']);
    assert.equal(outline.itemAt(3 + 4 * 12_345).parent.displayName, '12301 to 12400');
    assert.equal(outline.root.children()[0].children().length, 4);
  });

  it('keeps an item through edits before it', () => {
    const outline = outlineOf('<r><a/><b/></r>', 'linear');
    const item = outline.itemAt(7);
    outline.update(editingOf('<r><n/><a/><b/></r>'), (offset) => (offset >= 3 ? offset + 4 : offset));
    assert.equal(outline.itemAt(11), item);
  });
});

describe('formatting XML', () => {
  const formatted = (text) => applyEdits(text, JOBS.format({ ...inputOf(text), indent: '  ' }));

  it('indents elements, and leaves text, preserved space and mixed content as they are', () => {
    assert.equal(formatted('<r   a="1"><p>x <b>y</b></p><p><b>y</b></p><s xml:space="preserve"><t/></s>\n\n\n<e> </e><g><h/></g></r>'),
      '<r a="1">\n  <p>x <b>y</b></p>\n  <p><b>y</b></p>\n  <s xml:space="preserve"><t/></s>\n\n  <e> </e>\n  <g>\n    <h/>\n  </g>\n</r>\n');
    assert.match(formatted('<!DOCTYPE p [<!ELEMENT p (#PCDATA | b)*>]><p><b/><b/></p>'), /<p><b\/><b\/><\/p>/);
    assert.match(formatted('<html><body><p><b>a</b><i>b</i></p></body></html>'), /\n {4}<p><b>a<\/b><i>b<\/i><\/p>/);
  });

  it('changes no text of any document, and nothing at all the second time', () => fc.assert(fc.asyncProperty(documents, async (text) => {
    const data = async (each) => (await JOBS.xpath({
      ...inputOf(each), expression: '//@* | //*[not(*) and not(comment()) and not(processing-instruction())] | //*[text()[normalize-space()]]',
    }))
      .matches.map(({ path, value }) => [path, value]);
    const once = formatted(text);
    assert.deepEqual(await data(once), await data(text));
    assert.equal(formatted(once), once);
  }), { seed: 9, numRuns: 150 }));

  it('leaves an empty value empty, though it has a comment', () => {
    const text = '<a>\n  <password><!-- none --></password>\n</a>\n';
    assert.deepEqual(format({ uri: 'file:///a.xml', text }, { indent: '  ' }), []);
  });

  it('refuses a broken document', () => {
    assert.throws(() => format({ uri: 'a.xml', text: '<a>\n<b></a>' }, { indent: ' ' }), /a\.xml:2:2: A broken document cannot be formatted/);
  });
});
