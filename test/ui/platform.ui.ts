import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { writeVsix } from '../../scripts/lib/vsix.mjs';
import { eventually, fixture, scratch } from '../harness/support';
import { openWorkbench } from '../harness/workbench';
import { buildStrangers } from './platform-strangers';

const BRIEFLY = { timeout: 3000 };

// Each step works on what the one before has left.
describe('the platform and the database explorer, as a user meets them', () => {
  const folder = scratch({ 'totals.sql': 'select name, price from coffee where id = 2;\n' });
  let user, page, strangers, grid;

  const pane = (title) => page.locator('.sidebar .pane', { has: page.locator('.pane-header', { hasText: title }) });
  const treeRow = (title, label) =>
    pane(title).locator('.monaco-list-row', { has: page.locator('.label-name').getByText(label, { exact: true }) }).first();
  const toast = (text) => page.locator('.notification-list-item', { hasText: text }).first();
  const quickInput = () => page.locator('.quick-input-widget input');
  const cell = (text) => grid.getByRole('gridcell', { name: text, exact: true }).first();
  /** Repeats an action that may have met a view that was still drawing, until its effect shows. */
  const until = (effect, action) => eventually(`${effect} to show`, async () => {
    if (await effect.isVisible()) return true;
    await action();
    await effect.waitFor(BRIEFLY);
    return true;
  });
  const expand = (title, label, child) => until(treeRow(title, child), async () => {
    const row = treeRow(title, label);
    if (await row.getAttribute('aria-expanded', BRIEFLY) === 'false') await row.locator('.monaco-tl-twistie').click(BRIEFLY);
  });
  const fold = (title, expanded) =>
    until(pane(title).locator(`.pane-header[aria-expanded=${expanded}]`), () => pane(title).locator('.pane-header .title').click(BRIEFLY));
  const answer = async (title, text) => {
    await page.locator('.quick-input-title', { hasText: title }).waitFor();
    await quickInput().fill(text);
    await quickInput().press('Enter');
  };
  const pickAction = async (row, title) => {
    const entry = page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first();
    await until(entry, async () => {
      await page.keyboard.press('Escape');
      await row.click(BRIEFLY);
      await page.keyboard.press('Control+.');
    });
    await entry.click();
  };
  const typeInCell = async (old, text) => {
    const field = grid.locator('.cell-editor textarea');
    await until(field, () => cell(old).dblclick(BRIEFLY));
    await field.fill(text);
    await field.press('Enter');
  };
  const menuOf = async (row, title) => {
    const entry = grid.getByRole('menuitem', { name: title, exact: true });
    await eventually(`${title} to be chosen`, async () => {
      await row.click({ button: 'right', ...BRIEFLY });
      await entry.click(BRIEFLY);
      return true;
    });
  };

  before(async () => {
    strangers = await buildStrangers();
    const vsixFiles = [strangers.guide, await writeVsix(fixture('platform/clumsy'), path.join(scratch(), 'clumsy.vsix'))];
    user = await openWorkbench({ members: ['data'], folder, vsixFiles, settings: { 'files.simpleDialog.enable': true } });
    ({ page } = user);
  });
  after(() => user?.close());
  afterEach(async function () {
    if (this.currentTest.state === 'failed') await user.screenshot(`platform ${this.currentTest.title}`);
  });

  it("runs the guide's extension, whose tree, outline, list and properties share one selection", async () => {
    await user.command('Open Shopping List');
    grid = await user.webview('[role=treegrid] [role=rowheader]');
    await until(treeRow('Shopping', 'Milk'), () => user.command('Focus on Shopping View'));
    await pickAction(treeRow('Shopping', 'Milk'), 'Rename');
    await answer('Rename Milk', 'Oat milk');
    await grid.locator('[role=row][aria-selected=true]', { hasText: 'Oat milk' }).waitFor();
    await typeInCell('1', 'many');
    await grid.getByRole('alert').getByText('is not a number').waitFor();
    await typeInCell('1', '4');
    await treeRow('Shopping', 'Beans').and(page.locator('.selected')).getByText('× 4').waitFor();
    await user.webview('[data-property=Count]');
    await menuOf(cell('4'), 'Show Price');
    await toast('Beans costs 12.').waitFor();
    await menuOf(cell('4'), 'Move Down');
    await pane('Shopping').locator('.monaco-list-row[data-index="1"]', { hasText: 'Beans' }).waitFor();
    await until(grid.getByRole('option', { name: 'Beans', selected: true }), () => grid.getByRole('button', { name: 'Icons' }).click(BRIEFLY));
    await grid.getByRole('listbox').press('End');
    await treeRow('Shopping', 'Oat milk').and(page.locator('.selected')).waitFor();
    await grid.getByRole('listbox').press('Control+s');
    await grid.getByRole('button', { name: 'Save' }).waitFor({ state: 'detached' });
    await fold('Shopping', false);
    await fold('Properties', false);
  });

  it('names the extension whose listener throws, and cancels its task', async () => {
    await user.command('Grind Forever');
    await until(toast('The grinder has stopped.'), () => toast('Grinding').getByRole('button', { name: 'Cancel' }).click(BRIEFLY));
    await grid.getByRole('option', { name: 'Filters' }).click();
    await toast('The extension beanery-tests.clumsy failed: Spilt the beans.').waitFor();
    await user.command('Clear All Notifications');
  });

  it('edits the sample database in the table and the Row view, and keeps an edit that a constraint refuses', async () => {
    await user.command('Open Sample Database');
    await treeRow('Databases', 'REVENUE').waitFor({ timeout: 90_000 });
    await until(page.locator('.tab', { hasText: 'COFFEE' }), () => treeRow('Databases', 'COFFEE').click(BRIEFLY));
    grid = await user.webview('[role=grid] [role=gridcell]');
    await typeInCell('12.00', '-1');
    const form = await user.webview('header:has-text("COFFEE: ID = 2")');
    await treeRow('Databases', 'COFFEE').getByText('1 unsaved').waitFor();
    await grid.getByRole('button', { name: 'Save' }).click();
    await grid.getByText(/your edits are kept\. The row ID = 2: Check constraint violation/).waitFor();
    await form.getByRole('textbox', { name: /^PRICE/ }).fill('12.75');
    await form.getByRole('textbox', { name: /^PRICE/ }).press('Control+s');
    await cell('12.75').and(grid.locator(':not(.modified)')).waitFor();
    await treeRow('Databases', 'COFFEE').getByText('unsaved').waitFor({ state: 'detached' });
  });

  it('runs SQL from an editor', async () => {
    await user.command('Clear All Notifications');
    await user.open('totals.sql');
    await page.locator('.view-line', { hasText: 'select' }).waitFor();
    await user.command('Run SQL Statement');
    const result = await user.webview('[role=row]:has-text("Huila12.75")');
    assert.deepEqual(await result.getByRole('columnheader').allTextContents(), ['#', 'NAME', 'PRICE']);
    await user.command('View: Close All Editors');
  });

  it('takes up the sample extension when it is installed, and loads its code only when its provider is used', async () => {
    await user.command('Install from VSIX');
    await eventually('the installation', async () => {
      if (await quickInput().isVisible()) {
        await quickInput().fill(strangers.sample, BRIEFLY);
        await quickInput().press('Enter', BRIEFLY);
      }
      await toast('Completed installing').waitFor(BRIEFLY);
      return true;
    });
    await until(treeRow('Databases', 'Brewing Notes'), () => user.command('Focus on Databases View'));
    await until(page.locator('.tab', { hasText: 'CUSTOMER' }), () => treeRow('Databases', 'CUSTOMER').click(BRIEFLY));
    grid = await user.webview('[role=gridcell]:has-text("Kyoto")');
    await until(grid.getByRole('menuitem', { name: 'Edit…' }), () => cell('Kyoto').click({ button: 'right', ...BRIEFLY }));
    assert.equal(fs.existsSync(strangers.loadedMark), false);

    await expand('Databases', 'Brewing Notes', 'recipes');
    assert.equal(fs.existsSync(strangers.loadedMark), true);
    await until(page.locator('.tab', { hasText: 'recipes' }), () => treeRow('Databases', 'recipes').click(BRIEFLY));
    grid = await user.webview('[role=gridcell]:has-text("Cold brew")');
    await menuOf(cell('Cold brew'), 'Edit…');
    await answer('method of id = 3', 'Dutch drip');
    await grid.getByRole('button', { name: 'Save' }).click();
    await cell('Dutch drip').and(grid.locator(':not(.modified)')).waitFor();
  });

  it('hides an entry in the Layers view, and reverts that', async () => {
    const connections = (count) => until(treeRow('Databases', 'Roastery (sample)').and(page.locator(`[aria-setsize="${count}"]`)),
      () => user.command('Focus on Databases View'));
    await user.command('Show Layers');
    await expand('Layers', 'Data', 'Connections');
    await expand('Layers', 'Connections', 'brewing-notes');
    await treeRow('Layers', 'brewing-notes').getByText('example.json-tables').waitFor();
    await pickAction(treeRow('Layers', 'brewing-notes'), 'Hide');
    await treeRow('Layers', 'brewing-notes').getByText('hidden by you').waitFor();
    await connections(1);
    await user.command('Show Layers');
    await pickAction(treeRow('Layers', 'brewing-notes'), 'Revert');
    await connections(2);
  });
});
