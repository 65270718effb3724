import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { eventually } from '../harness/support';

const run = (name, ...args) => vscode.commands.executeCommand(`beanery.beans.${name}`, ...args);
const at = (name) => vscode.Uri.file(path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, 'beans', name));
const textOf = async (name) => (await vscode.workspace.openTextDocument(at(name))).getText();

function write(name, content) {
  fs.mkdirSync(path.dirname(at(name).fsPath), { recursive: true });
  fs.writeFileSync(at(name).fsPath, content);
  return at(name);
}

const show = async (name, content) => (await vscode.window.showTextDocument(write(name, content), { preview: false })).document;

/** The node of the active file's class, as any other extension would get it. */
async function classNode(name) {
  const { selection } = await vscode.extensions.getExtension('beanery.beanery-core').activate();
  return eventually(`the node of ${name}`, async () => {
    await run('showPatterns');
    return selection.context.all('beanery.node').find((node) => node.name === name);
  });
}

const labelsOf = (node) => node.children().map((child) => child.displayName ?? child.name);

describe('the JavaBeans tools in VS Code', () => {
  afterEach(async () => {
    await vscode.workspace.saveAll();
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  });

  it('follow typing, and offer the class to other extensions once a fix has made it a bean', async () => {
    const document = await show('live/Lamp.java', 'package live;\nclass Lamp implements java.io.Serializable {\n}\n');
    const node = await classNode('Lamp');
    assert.deepEqual([labelsOf(node), node.lookup.get('beanery.java.class')], [['It is not public.'], undefined]);
    await node.children()[0].actions()[0].run();
    const edit = new vscode.WorkspaceEdit();
    edit.insert(document.uri, new vscode.Position(2, 0), '  public int getWatts() { return 0; }\n');
    await vscode.workspace.applyEdit(edit);
    await eventually('the property', () => labelsOf(node).join() === 'watts');
    assert.deepEqual([node.lookup.get('beanery.java.class'), node.menu], [{ name: 'live.Lamp', file: document.uri.fsPath }, 'Beans/Actions/Bean']);
  });

  it('add a property as one step to undo, and keep an encoding that VS Code would not guess', async () => {
    const before = '/** Größe. */\r\npublic class Old {\r\n}\r\n';
    const uri = write('encoded/Old.java', Buffer.from(before, 'latin1'));
    await run('addProperty', uri, { name: 'unit', initialValue: '€', bound: true });
    const { document } = await vscode.window.showTextDocument(uri);
    await document.save();
    assert.match(fs.readFileSync(uri.fsPath, 'latin1'), /Größe[^]*unit = "\\u20ac";\r\n/);
    await eventually('the undo', async () => (document.getText() === before ? true : void await vscode.commands.executeCommand('undo')));
    await vscode.commands.executeCommand('redo');
    assert.match(document.getText(), /import java\.beans[^]*getUnit/);
  });

  it('make a bean, and rename and delete its patterns with its BeanInfo and its callers', async () => {
    const caller = write('all/Caller.java', 'package all;\nclass Caller {\n  String of(Dial dial) { return dial.getTitle(); }\n}\n');
    await run('newBean', caller, { name: 'Dial', kind: 'component' });
    await run('addEventSource', at('all/Dial.java'), { listener: 'TurnListener' });
    await run('editBeanInfo', at('all/Dial.java'), { gestures: [{ kind: 'default', group: 'properties', key: 'title' }] });
    await vscode.window.showTextDocument(at('all/Dial.java'));
    const node = await classNode('Dial');
    const child = (label) => eventually(label, () => node.children().find(({ displayName }) => displayName === label));
    await assert.rejects((await child('title')).rename('width'), /is taken/);
    await (await child('title')).rename('legend');
    assert.match(await textOf('all/Caller.java'), /dial\.getLegend\(\)/);
    assert.match(await textOf('all/DialBeanInfo.java'), /"legend", Dial\.class, "getLegend", "setLegend"/);
    await (await child('turn')).rename('spin');
    assert.match(await textOf('all/SpinListener.java'), /interface SpinListener/);
    await (await child('spin')).delete();
    await eventually('the event set to go', () => labelsOf(node).join() === 'legend');
  });

  it('leave a hand-written BeanInfo and a broken file as they are', async () => {
    const [info, broken] = ['public class OwnBeanInfo extends java.beans.SimpleBeanInfo {}', 'public class Broken {\n  void open() {\n}'];
    write('kept/OwnBeanInfo.java', info);
    await run('editBeanInfo', write('kept/Own.java', 'public class Own {}'), { gestures: [{ kind: 'inherit', value: true }] });
    await run('addProperty', write('kept/Broken.java', broken), { name: 'level' });
    assert.deepEqual([await textOf('kept/OwnBeanInfo.java'), await textOf('kept/Broken.java')], [info, broken]);
  });
});
