import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually, ROOT, scratch } from '../harness/support';
import { openWorkbench } from '../harness/workbench';
import { allSaved, changedLines, designerOf, saveUntil } from './forms-driver';

describe('the form designer in VS Code', () => {
  let workbench, designer, folder;
  const file = (name) => path.join(folder, 'src/coffeeshop', name);
  const read = (name) => fs.readFileSync(file(name), 'utf8');
  const original = (name) => fs.readFileSync(path.join(ROOT, 'samples/coffee-shop/src/coffeeshop', name), 'utf8');
  const restored = () => saveUntil(workbench, 'both files to be as they were', () => ['OrderFrame.form', 'OrderFrame.java'].every((name) => read(name) === original(name)));

  before(async () => {
    folder = scratch(path.join(ROOT, 'samples/coffee-shop'));
    workbench = await openWorkbench({ members: ['forms'], folder, scale: 1.5 });
    await workbench.open('OrderFrame.form');
    designer = await designerOf(workbench, 'totalLabel');
  });
  afterEach(function () {
    return workbench?.screenshot(`forms ${this.currentTest.title}`);
  });
  after(() => workbench?.close());

  it('draws the form with one pixel for each of the display\'s', async () => {
    const [pixels, shown] = await designer.frame.locator('canvas').evaluate((canvas) => [canvas.width, canvas.getBoundingClientRect().width]);
    assert.ok(Math.abs(pixels - shown * 1.5) < 1, `${pixels} pixels are shown ${shown} wide`);
  });

  it('takes keys as soon as it is opened, also for the context menu', async () => {
    const { page } = workbench;
    await page.keyboard.press('PageDown');
    await designer.frame.locator('.part.selected[data-name="titleLabel"]').waitFor();
    await page.keyboard.press('Shift+F10');
    await page.getByRole('menuitem', { name: 'Change Variable Name' }).waitFor();
    await eventually('the menu to close', async () => (await page.keyboard.press('Escape'), await page.getByRole('menu').count() === 0));
  });

  it('changes one line in each file for a label\'s text, saves both at once, and undoes both at once', async () => {
    await designer.click('totalLabel');
    const before = await designer.boxOf('totalLabel');
    await designer.setProperty('totalLabel', 'text', 'Total due:');
    await eventually('the label to grow', async () => (await designer.boxOf('totalLabel')).width > before.width);
    await workbench.page.keyboard.press('Control+s');
    await eventually('both files to be saved', () => read('OrderFrame.form').includes('Total due') && read('OrderFrame.java').includes('Total due'));
    await allSaved(workbench.page);
    assert.deepEqual(changedLines(original('OrderFrame.java'), read('OrderFrame.java')), ['- totalLabel.setText("Total:");', '+ totalLabel.setText("Total due:");']);
    assert.deepEqual(changedLines(original('OrderFrame.form'), read('OrderFrame.form')), [
      '- <Property name="text" type="java.lang.String" value="Total:"/>', '+ <Property name="text" type="java.lang.String" value="Total due:"/>']);

    await designer.click('titleLabel');
    await workbench.page.keyboard.press('Control+z');
    await eventually('the label to shrink again', async () => (await designer.boxOf('totalLabel')).width === before.width);
    await restored();
  });

  it('edits a text in place', async () => {
    await designer.click('drinkLabel', { clickCount: 2 });
    await designer.frame.locator('.in-place').fill('Coffee "à la carte":');
    await workbench.page.keyboard.press('Enter');
    await saveUntil(workbench, 'the text to reach the Java', () => read('OrderFrame.java').includes('drinkLabel.setText("Coffee \\"à la carte\\":");'));
    await workbench.page.keyboard.press('Control+z');
    await restored();
  });

  it('refuses a value that does not parse in its cell, and changes nothing', async () => {
    await designer.click('titleLabel');
    const sheet = await designer.setProperty('titleLabel', 'foreground', 'brownish');
    assert.match(await sheet.locator('.refusal').textContent(), /"brownish" is not a colour/);
    assert.equal(await workbench.page.locator('.tab.dirty').count(), 0);
  });

  it('selects in the picture what is selected in the Component Inspector', async () => {
    await workbench.page.getByRole('treeitem', { name: /cupsSpinner|JSpinner/ }).first().click();
    await designer.frame.locator('.part.selected[data-name=cupsSpinner]').waitFor();
  });

  it('shows a change on disk at once, says that the Java differs, and updates it when asked', async () => {
    fs.writeFileSync(file('OrderFrame.form'), original('OrderFrame.form').replace('value="Pay"', 'value="Pay by card"'));
    await designer.frame.getByText('OrderFrame.java differs from this form in one place').waitFor();
    await workbench.screenshot('forms drift');
    await designer.frame.getByRole('button', { name: 'Update the Java' }).click();
    await designer.frame.locator('.notice.warning').waitFor({ state: 'detached' });
    await saveUntil(workbench, 'the Java to be saved', () => read('OrderFrame.java').includes('payButton.setText("Pay by card");'));
  });

  it('changes a bundle\'s text in the bundle, and undoes that too', async () => {
    await workbench.open('CustomerPanel.form');
    designer = await designerOf(workbench, 'phoneLabel');
    await designer.click('phoneLabel');
    await designer.setProperty('phoneLabel', 'text', 'Téléphone:');
    await saveUntil(workbench, 'the bundle to be saved', () => read('Bundle.properties').includes('phoneLabel.text=T\\u00e9l\\u00e9phone:'));
    assert.equal(read('CustomerPanel.form'), original('CustomerPanel.form'));
    await designer.click('nameLabel');
    await workbench.page.keyboard.press('Control+z');
    await saveUntil(workbench, 'the bundle to be as it was', () => read('Bundle.properties') === original('Bundle.properties'));
  });

  it('switches to the source and back', async () => {
    await designer.frame.getByRole('button', { name: 'Source' }).click();
    await workbench.page.locator('.tab.active', { hasText: 'CustomerPanel.java' }).waitFor();
    await workbench.page.getByRole('button', { name: /^Show Design/ }).click();
    await workbench.page.locator('.tab.active', { hasText: 'CustomerPanel.form' }).waitFor();
  });

  it('names another tool\'s form, and offers the text editor', async () => {
    fs.writeFileSync(file('Idea.form'), '<form xmlns="http://www.intellij.com/uidesigner/form/" version="1"/>');
    await workbench.open('Idea.form');
    const frame = await workbench.webview('.notice.error >> text=IntelliJ');
    await workbench.screenshot('forms foreign');
    await frame.getByRole('button', { name: 'Open as Text' }).click();
    await workbench.page.locator('.view-line', { hasText: 'uidesigner' }).waitFor();
  });
});
