import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { eventually, ROOT } from '../harness/support';

const run = (name, ...args) => vscode.commands.executeCommand(`beanery.javadoc.${name}`, ...args);
const folder = () => path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, 'javadoc');

function write(name, content) {
  const file = path.join(folder(), name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
  return vscode.Uri.file(file);
}

const show = async (name, content) => (await vscode.window.showTextDocument(write(name, content), { preview: false })).document;
const codesOf = (uri, source = 'Beanery Javadoc') => vscode.languages.getDiagnostics(uri).filter((each) => each.source === source).map(({ code }) => code);

describe('the Javadoc tools in VS Code', () => {
  afterEach(async () => {
    await vscode.workspace.saveAll();
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  });

  it('report findings with a quick fix, and stay quiet on a file without Javadoc', async () => {
    const bare = await show('live/Bare.java', '/** Licence. */\npackage live;\npublic enum Bare { A }');
    const document = await show('live/A.java', '/** A. */\npublic interface A {\n  /**\n   * M.\n   * @param old it\n   */\n  void m(int fresh);\n}');
    await eventually('findings', () => codesOf(document.uri).join() === 'surplus-param,missing-param');
    const fixesAt = (uri, range) => vscode.commands.executeCommand('vscode.executeCodeActionProvider', uri, range, 'quickfix');
    assert.deepEqual([codesOf(bare.uri), await fixesAt(bare.uri, new vscode.Range(0, 0, 2, 20))], [[], []]);
    const fixes = await fixesAt(document.uri, document.lineAt(4).range);
    await vscode.workspace.applyEdit(fixes.find(({ isPreferred }) => isPreferred).edit);
    assert.equal(document.lineAt(4).text, '   * @param fresh it');
    await eventually('the findings to go', () => codesOf(document.uri).length === 0);
  });

  it('correct the element at the cursor only', async () => {
    const document = await show('one/A.java', 'interface A {\n  int first();\n  int second();\n}');
    vscode.window.activeTextEditor.selection = new vscode.Selection(2, 8, 2, 8);
    await run('correctElement');
    assert.equal(document.getText(), 'interface A {\n  int first();\n  /**\n   *\n   * @return\n   */\n  int second();\n}');
  });

  it('correct a folder, keeping an encoding that VS Code would not guess', async () => {
    const text = (name, parameter) =>
      `/** Größe. */\r\npublic interface ${name} {\r\n  /**\r\n   * M.\r\n   * @param ${parameter} é\r\n   */\r\n  void m(int x);\r\n}\r\n`;
    const closed = write('all/Old.java', Buffer.from(text('Old', 'y'), 'latin1'));
    const document = await show('all/New.java', text('New', 'y'));
    await run('correct', vscode.Uri.file(path.dirname(closed.fsPath)), { addComments: true });
    await vscode.workspace.saveAll();
    assert.deepEqual([document.getText(), fs.readFileSync(closed.fsPath, 'latin1')], [text('New', 'x'), text('Old', 'x')]);
  });

  it('put the errors of javadoc in Problems, and clear them after a good run', async () => {
    fs.cpSync(path.join(ROOT, 'samples/javadoc-roastery'), path.join(folder(), 'roastery'), { recursive: true });
    const roaster = vscode.Uri.file(path.join(folder(), 'roastery/src/main/java/roastery/Roaster.java'));
    assert.equal((await run('generate', roaster, { scope: 'file' })).status, 'failed');
    assert.deepEqual(vscode.languages.getDiagnostics(roaster).filter(({ source }) => source === 'javadoc').map(({ range }) => range.start.line), [28]);
    await run('correct', roaster);
    const { status, destination } = await run('generate', roaster, { scope: 'project' });
    assert.deepEqual([status, codesOf(roaster, 'javadoc')], ['done', []]);
    assert.ok(fs.existsSync(path.join(destination, 'roastery/stock/Batch.html')));
  });
});
