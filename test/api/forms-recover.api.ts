import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { repositoryAt } from '../../extensions/forms/test/compare-repository';
import { label, layout } from '../../extensions/forms/test/form-builder';
import { generated } from '../../extensions/forms/test/support';
import { eventually } from '../harness/support';

const run = vscode.commands.executeCommand;
const pairWith = (text) => generated({ layout: layout('Flow'), children: [label('note', text)] });

describe('recovering and comparing forms in VS Code', () => {
  let made = 0;

  function project() {
    const repository = repositoryAt(path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, `recover-${++made}`));
    const form = repository.write(pairWith('Old'));
    return { repository, form: vscode.Uri.file(form), java: vscode.Uri.file(form.replace(/form$/, 'java')) };
  }

  async function replaceUnsaved(uri, old, text) {
    const document = await vscode.workspace.openTextDocument(uri);
    const [edit, at] = [new vscode.WorkspaceEdit(), document.getText().indexOf(old)];
    edit.replace(uri, new vscode.Range(document.positionAt(at), document.positionAt(at + old.length)), text);
    assert.ok(await vscode.workspace.applyEdit(edit));
  }

  afterEach(async () => {
    await vscode.workspace.saveAll();
    await run('workbench.action.closeAllEditors');
  });

  it('recovers from the Java as the editor has it, opens the designer, and overwrites nothing', async () => {
    const { form, java } = project();
    fs.rmSync(form.fsPath);
    await replaceUnsaved(java, '"Old"', '"Typed"');
    await run('beanery.forms.recover', java);
    const recovered = fs.readFileSync(form.fsPath, 'utf8');
    assert.match(recovered, /value="Typed"/);
    assert.equal(fs.readFileSync(java.fsPath, 'utf8'), pairWith('Old').texts.javaText);
    await eventually('the designer', () => vscode.window.tabGroups.all.some(({ tabs }) => tabs.some(({ input }) => input?.viewType === 'beanery.forms.designer')));
    await replaceUnsaved(java, '"Typed"', '"Later"');
    await run('beanery.forms.recover', java);
    assert.equal(fs.readFileSync(form.fsPath, 'utf8'), recovered);
  });

  it('compares a new, an unchanged, an unsaved, a broken and a deleted form', async () => {
    const { repository, form, java } = project();
    const summary = async (subject) => (await run('beanery.forms.compareWithHead', subject)).summary;
    assert.match(await summary(form), /new: the repository has no commit/);
    repository.commit();
    assert.equal(await summary(java), 'No component differs from HEAD.');
    fs.rmSync(form.fsPath);
    assert.equal(await summary({ resourceUri: form }), 'This form has been deleted.');
    fs.writeFileSync(form.fsPath, '<Form');
    assert.match(await summary(form), /as it is now cannot be read/);
    repository.write(pairWith('Old'));
    await replaceUnsaved(form, '"Old"', '"New"');
    const { changes } = await run('beanery.forms.compareWithHead', form);
    assert.deepEqual(changes.find(({ after }) => after === 'note').details[0], { what: 'text', before: 'Old', after: 'New' });
  });
});
