import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { probe } from '../../extensions/forms/test/support';
import { writeVsix } from '../../scripts/lib/vsix.mjs';
import { openDisplay } from '../harness/java';
import { eventually, fixture, scratch } from '../harness/support';
import { openWorkbench } from '../harness/workbench';
import { allSaved, designerOf, saveUntil } from './forms-driver';

describe('making a bean and using it, in VS Code', () => {
  let workbench, designer, folder, page, keyboard;
  const read = (name) => fs.readFileSync(path.join(folder, 'src/demo', name), 'utf8');
  const choose = (text) => page.locator('.quick-input-widget .monaco-list-row', { hasText: text }).first().click();
  const panel = () => designer.frame.locator('.editor-panel');

  async function answer(title, text) {
    await page.locator('.quick-input-title', { hasText: title }).waitFor();
    await page.locator('.quick-input-widget input[type=text]').fill(text);
    await keyboard.press('Enter');
  }

  async function newForm(template, name) {
    await workbench.command('Beanery Forms: New Form');
    await choose(template);
    await page.locator('.quick-input-message', { hasText: "The class's name" }).waitFor();
    await answer('New Form', name);
    await page.locator('.tab.active', { hasText: `${name.replace(/.*\./, '')}.form` }).waitFor();
    await workbench.webview(`.path:has-text("${name.replace(/.*\./, '')}")`);
    designer = await designerOf(workbench, 'Form');
    await designer.click('Form');
  }

  async function drop(item, name, y) {
    const form = await designer.boxOf('Form');
    await designer.drag(await designer.paletteItem(item), { x: form.x + 200, y: form.y + y });
    await designer.frame.locator(`.part.selected[data-name=${name}]`).waitFor();
  }

  async function sheetOf(name, tab) {
    const sheet = await workbench.webview(`.sheet-heading b:text-is("${name}")`);
    await sheet.getByRole('tab', { name: tab }).click();
    return sheet;
  }

  /** Types at the cursor of the Java editor, and goes back to the designer. */
  async function typeJava(text) {
    await page.locator('.editor-instance .monaco-editor.focused').waitFor();
    await keyboard.insertText(text);
    await saveUntil(workbench, 'the Java to be saved', () => read('Joiner.java').includes(text));
    await keyboard.press('Shift+F7');
    designer = await designerOf(workbench, 'jLabel1');
  }

  before(async () => {
    folder = scratch({ 'src/notes.txt': '' });
    const stranger = path.join(scratch(), 'shouting.vsix');
    await writeVsix(fixture('forms/shouting'), stranger);
    workbench = await openWorkbench({ members: ['forms'], folder, vsixFiles: [stranger] });
    ({ page, page: { keyboard } } = workbench);
  });
  afterEach(function () {
    return workbench.screenshot(this.currentTest.title);
  });
  after(() => workbench?.close());

  it('makes a panel whose label joins two fields, and wires their events', async () => {
    await newForm('JPanel', 'demo.Joiner');
    await drop('Text Field', 'jTextField1', 60);
    await drop('Text Field', 'jTextField2', 110);
    await drop('Label', 'jLabel1', 160);
    const { x, y } = await designer.centreOf('jTextField1');
    await page.mouse.dblclick(x, y);
    await typeJava('setFirst(getFirst()); } public String getFirst() { return jTextField1.getText(); } '
      + 'public void setFirst(String text) { jTextField1.setText(text); jLabel1.setText(text + " " + jTextField2.getText());');

    await designer.click('jTextField2');
    await designer.setProperty('jTextField2', 'text', 'beans');
    await sheetOf('jTextField2', 'Events');
    await designer.setProperty('jTextField2', 'ActionListener.actionPerformed', 'jTextField1ActionPerformed');
    await designer.click('jLabel1');
    await saveUntil(workbench, 'the shared handler', () => read('Joiner.java').match(/jTextField1ActionPerformed\(evt\)/g).length === 2);
    assert.match(read('Joiner.java'), /^package demo;[^]*jTextField2.setText\("beans"\)/);
  });

  it('tries a border in the picture, and writes it only on OK', async () => {
    const form = await designer.boxOf('Form');
    await page.mouse.click(form.x + 20, form.y + form.height - 20);
    const before = await designer.boxOf('jTextField1');
    await (await sheetOf('Joiner', 'Properties')).getByRole('button', { name: 'Edit border', exact: true }).click();
    await panel().getByLabel('Border', { exact: true }).selectOption('Titled');
    await panel().getByLabel('Title', { exact: true }).fill('Joiner');
    await panel().locator('.added', { hasText: 'createTitledBorder("Joiner")' }).waitFor();
    await eventually('the picture to make room for the title', async () => (await designer.boxOf('jTextField1')).y > before.y);
    await workbench.screenshot('the border editor');
    await allSaved(page);
    await panel().getByRole('button', { name: 'OK' }).click();
    await panel().waitFor({ state: 'hidden' });
    await saveUntil(workbench, 'the border', () => read('Joiner.java').includes('createTitledBorder("Joiner")'));
  });

  it("offers another extension's editor, and drops what was tried on Escape", async () => {
    await designer.click('jLabel1');
    await (await sheetOf('jLabel1', 'Properties')).getByRole('button', { name: 'Edit text', exact: true }).click();
    await panel().getByLabel('Set it by').selectOption('Shouted');
    await panel().getByLabel('Words').fill('hello');
    await panel().locator('.added', { hasText: 'setText("HELLO")' }).waitFor();
    await keyboard.press('Escape');
    await panel().waitFor({ state: 'hidden' });
    await allSaved(page);
  });

  it('sets a property of several components in one step', async () => {
    await designer.click('jTextField1');
    await keyboard.down('Control');
    await designer.click('jTextField2');
    await keyboard.up('Control');
    await designer.setProperty('2 items', 'toolTipText', 'A word');
    await designer.click('jLabel1');
    await saveUntil(workbench, 'both tool tips', () => read('Joiner.java').match(/A word/g).length === 2);
    await keyboard.press('Control+z');
    await saveUntil(workbench, 'the undo', () => !read('Joiner.java').includes('A word'));
  });

  it('adds it to a new category, builds it, drops it into a frame and sets its property, which the compiled frame shows', async () => {
    await designer.frame.getByRole('button', { name: 'Add to Palette…' }).click();
    await choose('A class or form of the project');
    await choose('Joiner');
    await choose('New Category');
    await answer("The new category's name", 'Our Beans');
    await designer.frame.locator('.palette summary', { hasText: 'Our Beans' }).waitFor();
    await newForm('JFrame', 'Main');
    await drop('Joiner', 'joiner1', 100);
    await designer.frame.locator('.notice', { hasText: 'Joiner is a placeholder' }).getByRole('button', { name: 'Build the Project' }).click();
    await designer.frame.locator('.notice', { hasText: 'placeholder' }).waitFor({ state: 'detached' });
    await designer.setProperty('joiner1', 'first', 'Coffee');
    await designer.click('joiner1');
    await saveUntil(workbench, 'the property', () => read('Main.java').includes('joiner1.setFirst("Coffee");'));
    const display = await openDisplay();
    try {
      assert.equal(probe(folder, ['Main'], { display }).get('Main.joiner1.jLabel1').text, 'Coffee beans');
    } finally {
      display.close();
    }
  });
});
