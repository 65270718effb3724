import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { connectToPlatform } from '@shared/host/platform';
import { NODE } from '@shared/platform/node';
import { eventually } from '../harness/support';

const run = (name, ...args) => vscode.commands.executeCommand(`beanery.xml.${name}`, ...args);
const messagesOf = ({ uri }) =>
  vscode.languages.getDiagnostics(uri).map(({ range, message }) => `${range.start.line + 1}:${range.start.character + 1} ${message}`).join('\n');
const shows = (document, pattern) => eventually(`${pattern} among the problems`, () => assert.match(messagesOf(document), pattern) ?? true);

describe('XML in VS Code', () => {
  const folder = () => path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, 'xml');
  const uriOf = (name) => vscode.Uri.file(path.join(folder(), name));
  async function opened(name, content) {
    fs.writeFileSync(uriOf(name).fsPath, content);
    return (await vscode.window.showTextDocument(uriOf(name), { preview: false })).document;
  }
  async function replace(document, from, to) {
    const [edit, start] = [new vscode.WorkspaceEdit(), document.getText().indexOf(from)];
    edit.replace(document.uri, new vscode.Range(document.positionAt(start), document.positionAt(start + from.length)), to);
    await vscode.workspace.applyEdit(edit);
  }

  before(() => fs.mkdirSync(folder()));
  afterEach(async () => {
    await vscode.workspace.saveAll();
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  });

  it('makes a file from each template in the layers, and those with a grammar are valid', async () => {
    const names = (await connectToPlatform()).registry.list('Templates/XML').map(({ name }) => name);
    assert.equal(names.length, 8);
    for (const [index, template] of names.entries()) {
      await run('newFile', vscode.Uri.file(folder()), { template, name: `${index} my parts` });
      const uri = uriOf(`${index} my parts${path.extname(template)}`);
      assert.ok(fs.existsSync(uri.fsPath), template);
      if (!template.endsWith('.css')) assert.deepEqual(await run(/dtd|xsd/.test(template) ? 'validate' : 'check', uri), [], template);
    }
  });

  it('validates while typing, also against a DTD that is not saved yet', async () => {
    const dtd = await opened('live.dtd', '<!ELEMENT a (b)> <!ELEMENT b EMPTY>');
    const document = await opened('live.xml', '<!DOCTYPE a SYSTEM "live.dtd">\n<a><b/></a>');
    await replace(document, '<b/>', '<b x="1"/>');
    await shows(document, /^2:7 The DTD declares no attribute x/);
    await replace(dtd, 'EMPTY>', 'EMPTY> <!ATTLIST b x CDATA #IMPLIED y CDATA #REQUIRED>');
    await shows(document, /^2:5 The element <b> needs the attribute y\.$/);
    assert.deepEqual(await run('checkDtd', document.uri), []);
  });

  it('completes, goes to a declaration and formats', async () => {
    const { uri } = await opened('help.xml', '<!DOCTYPE a [<!ELEMENT a (b)><!ELEMENT b EMPTY><!ATTLIST b size (S | L) "S">]>\n<a><b size=""/></a>');
    await run('check', uri);
    const { items } = await vscode.commands.executeCommand('vscode.executeCompletionItemProvider', uri, new vscode.Position(1, 12));
    assert.deepEqual(items.filter(({ kind }) => kind === vscode.CompletionItemKind.EnumMember).map(({ label }) => label), ['S', 'L']);
    const [{ targetRange }] = await vscode.commands.executeCommand('vscode.executeDeclarationProvider', uri, new vscode.Position(1, 4));
    assert.equal(targetRange.start.character, 39);
    await vscode.commands.executeCommand('editor.action.formatDocument');
    assert.match(vscode.window.activeTextEditor.document.getText(), /\n<a>\n +<b size=""\/>\n<\/a>\n$/);
  });

  it('keeps a declared encoding through an edit of the tree, made in the Properties view', async () => {
    const bytes = (value) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<a n="é"${value}/>`, 'latin1');
    const document = await opened('latin.xml', bytes(''));
    await run('xpath', document.uri, '/');
    await eventually('the declared encoding', () => document.getText().includes('é'));
    vscode.window.activeTextEditor.selection = new vscode.Selection(1, 1, 1, 1);
    const { selection } = await connectToPlatform();
    await eventually('the element to be selected', () => selection.context.get(NODE)?.displayName === 'a');
    await run('addAttribute', { answers: ['m', 'x'] });
    await selection.context.get(NODE).propertySets()[0].properties.find(({ name }) => name === 'value').set('ü€');
    await document.save();
    assert.deepEqual(fs.readFileSync(document.uri.fsPath), bytes(' m="ü&#8364;"'));
    await run('clearXPath');
  });

  it('mounts and edits a catalog, which then resolves a public id', async () => {
    fs.writeFileSync(uriOf('local.dtd').fsPath, '<!ELEMENT a EMPTY>');
    await run('newFile', vscode.Uri.file(folder()), { template: 'catalog.xml', name: 'catalog' });
    const document = await opened('public.xml', '<!DOCTYPE a PUBLIC "-//A//EN" "urn:nowhere"><a>x</a>');
    await shows(document, /Map it to a file in a catalog/);
    await run('mountCatalog', uriOf('catalog.xml'));
    await run('addCatalogEntry', undefined, ['public', '-//A//EN', 'local.dtd']);
    await shows(document, /declared EMPTY/);
    assert.match(fs.readFileSync(uriOf('catalog.xml').fsPath, 'utf8'), /\n {2}<public publicId="-\/\/A\/\/EN" uri="local.dtd"\/>\n<\/catalog>/);
    await run('unmountCatalog');
    assert.equal(await run('resolveId', '-//A//EN'), undefined);
  });

  it('infers a schema from a folder, and generates Java from a DTD', async () => {
    fs.mkdirSync(uriOf('orders').fsPath);
    for (const [name, content] of [['a', '<n>1</n>'], ['b', '']]) fs.writeFileSync(uriOf(`orders/${name}.xml`).fsPath, `<order>${content}</order>`);
    assert.match(fs.readFileSync((await run('generateXsd', uriOf('orders'))).fsPath, 'utf8'), /ref="n" minOccurs="0"[^]*xs:integer/);
    const dtd = await run('generateDtd', uriOf('orders'), { attach: false });
    await run('generateSaxHandler', dtd, { folder: folder(), packageName: 'shop', name: 'Order' });
    assert.match(vscode.window.activeTextEditor.document.getText(), /class OrderHandlerImpl implements OrderHandler[^]*handleN\(/);
  });
});
