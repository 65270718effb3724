import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import * as vscode from 'vscode';
import { connectToPlatform } from '@shared/host/platform';
import { NODE } from '@shared/platform/node';
import { label, layout } from '../../extensions/forms/test/form-builder';
import { generated } from '../../extensions/forms/test/support';
import { eventually, ROOT } from '../harness/support';

const run = vscode.commands.executeCommand;
const { formText, javaText } = generated({ layout: layout('Flow'), children: [label('note', 'Old'), label('word', 'Привет')] }).texts;

describe('forms in VS Code', () => {
  let opened = 0;

  async function openForm(javaBytes = javaText, files = {}) {
    const folder = path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, `forms-${++opened}`);
    for (const [name, bytes] of Object.entries({ 'demo/Demo.form': formText, 'demo/Demo.java': javaBytes, ...files })) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), bytes);
    }
    const [form, java] = ['form', 'java'].map((ending) => vscode.Uri.file(path.join(folder, `demo/Demo.${ending}`)));
    await run('vscode.open', form);
    const { selection } = await connectToPlatform();
    await eventually('the designer to select its form', () => selection.context.get('beanery.forms.component')?.form === form.toString());
    const document = (uri) => vscode.workspace.openTextDocument(uri);
    return { form, java, selection, document, set: (...args) => run('beanery.forms.setProperty', form, ...args), text: async (uri) => (await document(uri)).getText() };
  }

  afterEach(async () => {
    await vscode.workspace.saveAll();
    await run('workbench.action.closeAllEditors');
  });

  it('opens in the designer by default, and changes no byte', async () => {
    const { form, java, document } = await openForm();
    assert.equal(vscode.window.tabGroups.activeTabGroup.activeTab.input.viewType, 'beanery.forms.designer');
    assert.deepEqual([(await document(form)).isDirty, (await document(java)).isDirty], [false, false]);
    await run('workbench.action.files.save');
    assert.deepEqual([form, java].map(({ fsPath }) => fs.readFileSync(fsPath, 'utf8')), [formText, javaText]);
  });

  it('saves the Java with the form, in its own encoding and line ends', async () => {
    const encode = (text) => iconv.encode(text.replaceAll('\n', '\r\n'), 'windows-1251');
    const { form, java, document, set } = await openForm(encode(javaText), { 'nbproject/project.properties': 'source.encoding=windows-1251' });
    await set('note', 'text', 'Мир 中');
    await (await document(form)).save();
    await eventually('the Java to be saved', async () => !(await document(java)).isDirty);
    assert.deepEqual(fs.readFileSync(java.fsPath), encode(javaText.replace('Old', 'Мир \\u4e2d')));
  });

  it('takes the Java along when the form is reverted', async () => {
    const { java, set, text } = await openForm();
    await set('note', 'text', 'New');
    assert.ok((await text(java)).includes('"New"'));
    await run('workbench.action.files.revert');
    await eventually('the Java to follow', async () => (await text(java)) === javaText);
  });

  it('takes the Java along when only the form can be undone', async () => {
    const { form, java, set, text } = await openForm();
    await set('note', 'text', 'New');
    const typed = new vscode.WorkspaceEdit();
    typed.insert(java, new vscode.Position(0, 0), '// mine\n');
    await vscode.workspace.applyEdit(typed);
    await eventually('the designer to have read that', async () => (await run('beanery.forms.setProperty', form, 'note', 'text', 'New'), true));
    await run('undo');
    await eventually('the Java to follow', async () => (await text(java)) === `// mine\n${javaText}`);
    assert.equal(await text(form), formText);
  });

  it('changes neither file when one is read-only', async () => {
    const { form, java, set, text } = await openForm();
    fs.chmodSync(java.fsPath, 0o444);
    await set('note', 'text', 'New');
    assert.deepEqual([await text(form), await text(java)], [formText, javaText]);
  });

  it('warns of typing in the generated code, with a fix that takes it into the form', async () => {
    const { form, java, text } = await openForm();
    const editor = await vscode.window.showTextDocument(java);
    const start = editor.document.positionAt(javaText.indexOf('Old'));
    await editor.edit((edit) => edit.insert(start, 'B'));
    const [{ range, severity }] = await eventually('a diagnostic', () => vscode.languages.getDiagnostics(java).length > 0 && vscode.languages.getDiagnostics(java));
    assert.deepEqual([range.start.line, severity], [start.line, vscode.DiagnosticSeverity.Warning]);
    const [fix] = await eventually('its fixes', async () => {
      const fixes = await run('vscode.executeCodeActionProvider', java, range);
      return fixes.length > 0 && fixes;
    });
    await vscode.workspace.applyEdit(fix.edit);
    assert.equal(await text(form), formText.replace('Old', 'BOld'));
    await eventually('the diagnostic to go', () => vscode.languages.getDiagnostics(java).length === 0);
  });

  it('repairs markers that are missing', async () => {
    const { java, text } = await openForm(javaText.replace(/\/\/GEN-\S+/g, ''));
    await run('beanery.forms.repairMarkers', java);
    assert.equal(await text(java), javaText);
  });

  it('takes the form along when its class moves', async () => {
    const { form, java } = await openForm();
    const move = new vscode.WorkspaceEdit();
    move.renameFile(java, vscode.Uri.joinPath(java, '../../other/Moved.java'));
    await vscode.workspace.applyEdit(move);
    await eventually('the form to follow', () => fs.existsSync(path.join(form.fsPath, '../../other/Moved.form')) && !fs.existsSync(form.fsPath));
  });

  it("makes a new form from the user's own template", async () => {
    const { form, java } = await openForm();
    await run('beanery.forms.saveAsTemplate', form, { category: 'Mine', name: 'Notes' });
    await run('beanery.forms.newForm', java, { template: 'Mine/Notes', name: 'Second' });
    assert.equal(fs.readFileSync(path.join(java.fsPath, '../Second.java'), 'utf8'), javaText.replaceAll('Demo', 'Second'));
  });

  it("draws with the libraries that Maven finds, and offers a library's own properties", async () => {
    const folder = path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, 'table-booking');
    fs.cpSync(path.join(ROOT, 'samples/table-booking'), folder, { recursive: true });
    const form = vscode.Uri.file(path.join(folder, 'src/main/java/booking/BookingFrame.form'));
    await run('vscode.open', form);
    const { selection } = await connectToPlatform();
    await eventually('the calendar to be the real one', async () => {
      const [calendar] = await selection.context.get(NODE).children();
      return (await calendar.propertySets())[0].properties.some(({ name }) => name === 'decorationBordersVisible');
    }, 150_000);
  });

  it('can be edited through its nodes without a JDK', async () => {
    const settings = vscode.workspace.getConfiguration('beanery.forms');
    await settings.update('jdk', vscode.workspace.workspaceFolders[0].uri.fsPath, vscode.ConfigurationTarget.Workspace);
    try {
      const { java, selection, text } = await openForm();
      const [note] = await selection.context.get(NODE).children();
      await (await note.propertySets())[0].properties.find(({ name }) => name === 'foreground').set('#010203');
      assert.ok((await text(java)).includes('note.setForeground(new java.awt.Color(1, 2, 3));'));
    } finally {
      await settings.update('jdk', undefined, vscode.ConfigurationTarget.Workspace);
    }
  });
});
