import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { writeVsix } from '../../scripts/lib/vsix.mjs';
import { eventually, fixture, ROOT, scratch } from '../harness/support';
import { openWorkbench } from '../harness/workbench';

const FOREIGN_PAGE = `<h1>Trap</h1><script>document.body.dataset.ran = 'yes'</script><img src="../../outside.png" alt="outside" onerror="document.body.dataset.ran = 'yes'">
  <img src="inside.png" alt="inside"><iframe src="../../pom.xml"></iframe><a href="../../pom.xml">out</a> <a href="javascript:document.body.dataset.ran = 'yes'">script</a>`;

// Each step works on what the one before has left.
describe('the Javadoc tools, as a user meets them', () => {
  const folder = scratch(path.join(ROOT, 'samples/javadoc-roastery'));
  const source = (name) => fs.readFileSync(path.join(folder, 'src/main/java/roastery', name), 'utf8');
  const saved = (what, name, pattern) => eventually(what, () => pattern.test(source(name)));
  let user, page;

  before(async () => {
    const picture = fs.readFileSync(path.join(ROOT, 'media/icon.png'));
    fs.cpSync(
      scratch({
        'notes/api/names.txt': 'Trap', 'notes/api/Trap.html': FOREIGN_PAGE, 'notes/api/inside.png': picture, 'outside.png': picture,
        // A project's own lists pass over bin/.
        'bin/Legacy.java': Buffer.from('/** Größe. */\ninterface Legacy {}\n', 'latin1'),
      }),
      folder,
      { recursive: true },
    );
    const vsixFiles = [await writeVsix(fixture('javadoc/reader'), path.join(scratch(), 'reader.vsix'))];
    user = await openWorkbench({ members: ['javadoc'], folder, vsixFiles, settings: { 'beanery.javadoc.mounts': ['notes'] } });
    ({ page } = user);
    await user.open('Roaster.java');
  });
  after(() => user?.close());
  afterEach(async function () {
    if (this.currentTest.state === 'failed') await user.screenshot(`javadoc ${this.currentTest.title}`);
  });

  it('offers a skeleton when /** is typed', async () => {
    await page.locator('.squiggly-warning').first().waitFor();
    await user.command('Go to Line');
    await page.keyboard.type('41:5\n');
    await page.keyboard.press('Control+Shift+Enter');
    await page.keyboard.type('/**');
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'Javadoc comment' }).waitFor();
    await page.keyboard.press('Enter');
    for (const text of ['Writes the log.', 'where to', 'if that fails']) {
      await page.keyboard.insertText(text);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Control+S');
    await saved(
      'the comment',
      'Roaster.java',
      /\n {4}\/\*\*\n {5}\* Writes the log\.\n {5}\*\n {5}\* @param out where to\n {5}\* @throws IOException if that fails\n {5}\*\/\n {4}public void/,
    );
  });

  it('filters the elements, then corrects and edits a comment', async () => {
    await user.command('Beanery Javadoc: Auto Comment the Project');
    const pane = await user.webview('.findings');
    await pane.locator('[role=listbox]:focus').waitFor();
    const rows = (expected) => eventually(expected, async () => (await pane.locator('[role=option] .name').allTextContents()).join(' ') === expected);
    await pane.locator('[data-filter=correct]').click();
    await rows('roasted roastUntil(Batch, int) Batch');
    await pane.locator('[data-filter=private]').click();
    await rows('roastUntil(Batch, int) Batch');

    await pane.getByText('roastUntil(Batch, int)').click();
    await pane.getByText('Surplus @param heat').waitFor();
    await pane.getByRole('button', { name: 'Auto Correct', exact: true }).click();
    await pane.getByLabel('Text of @return').click();
    await page.keyboard.type('the */ roasted');
    await page.keyboard.press('Control+Shift+ArrowLeft');
    await pane.getByRole('button', { name: 'Bold' }).click();
    await pane.locator('.preview b', { hasText: 'roasted' }).waitFor();
    await pane.getByRole('button', { name: 'Move up' }).nth(1).click();
    await pane.getByText('The comment is correct.').waitFor();
    await pane.getByRole('button', { name: 'Remove' }).last().click();
    await pane.getByLabel('Add a tag').selectOption('since');
    await pane.getByLabel('Text of @since').fill('2.0');
    await pane.getByRole('button', { name: 'Save' }).click();
    await saved(
      'the edits',
      'Roaster.java',
      /@param celsius +where to stop, in °C\n.*@param batch the green beans\n.*@return the \*&#47; <b>roasted<\/b>\n.*@since 2\.0\n +\*\//,
    );
    await user.screenshot('javadoc-auto-comment');

    await pane.getByRole('button', { name: 'Coverage' }).click();
    await eventually(
      'the coverage',
      async () =>
        (await pane.locator('tbody tr').allInnerTexts()).join().replace(/\s+/g, ' ').trim() === 'roastery 7 0 0 100% ,roastery.stock 0 1 0 0%',
    );
  });

  it('edits a configuration, generates the docs, mounts them and finds the method', async () => {
    await user.command('Beanery Javadoc: Edit Generation Configurations');
    const properties = await user.webview('[aria-label="Destination"]');
    await properties.getByLabel('Destination', { exact: true }).fill('site');
    await page.keyboard.press('Enter');
    await eventually('the setting', () => fs.readFileSync(path.join(folder, '.vscode/settings.json'), 'utf8').includes('"destination": "site"'));

    await user.command('Beanery Javadoc: Generate Javadoc');
    await page.locator('.quick-input-widget .monaco-list-row', { hasText: 'The project' }).filter({ hasText: 'without its tests' }).click();
    await page.locator('.notification-toast', { hasText: 'Javadoc is in site' }).getByRole('button', { name: 'Mount' }).click();
    await page.getByRole('treeitem', { name: /\bsite\b/ }).first().waitFor();

    const pane = await user.webview('.query');
    await pane.locator('.query').pressSequentially('rU');
    await pane.getByRole('option', { name: /roastUntil\(Batch, int\)/ }).click();
    await pane.locator('.sought', { hasText: 'the */ roasted' }).waitFor();
    await user.screenshot('javadoc-search');
    await pane.locator('.sought a', { hasText: 'Batch' }).first().click();
    await pane.locator('h1', { hasText: 'Batch' }).waitFor();
    await pane.getByRole('button', { name: 'Back' }).click();
    await pane.locator('h1', { hasText: 'Roaster' }).waitFor();
  });

  it('searches through a reader from another layer, whose page runs no script and reaches nothing outside', async () => {
    const pane = await user.webview('.query');
    await pane.locator('.query').fill('Trap');
    await pane.getByRole('option', { name: /Trap/ }).click();
    await eventually('the picture', () => pane.getByAltText('inside').evaluate((picture) => picture.naturalWidth > 0));
    await pane.locator('.api-page').getByText('script').click();
    await pane.locator('.api-page').getByText('out', { exact: true }).click();
    await pane.getByText('leads out of the mount').waitFor();
    assert.equal(await pane.getByAltText('outside').getAttribute('src'), null);
    assert.deepEqual(
      await pane.evaluate(() => [globalThis.document.body.dataset.ran, globalThis.document.querySelector('.api-page :is(script, iframe)')]),
      [undefined, null],
    );
  });

  it('shows the Javadoc of the word at the cursor', async () => {
    await user.open('Batch.java');
    await page.locator('.view-line span', { hasText: /^Batch$/ }).first().click();
    await page.keyboard.press('Shift+F1');
    const pane = await user.webview('.query');
    await pane.locator('h1', { hasText: 'Batch' }).waitFor();
    assert.equal(await pane.locator('.query').inputValue(), 'roastery.stock.Batch');
  });

  it('opens that page in the browser, with its style sheet and links', async () => {
    const opened = page.context().waitForEvent('page');
    await (await user.webview('.query')).getByRole('button', { name: 'Open in the browser' }).click();
    const tab = await opened;
    await tab.locator('h1', { hasText: 'Batch' }).waitFor();
    await eventually('the style sheet', async () => (await tab.locator('.top-nav').evaluate((bar) => globalThis.getComputedStyle(bar).backgroundColor)) !== 'rgba(0, 0, 0, 0)', 20_000);
    await tab.getByRole('link', { name: 'Index', exact: true }).first().click();
    await tab.getByRole('link', { name: /roastUntil/ }).first().waitFor();
    await tab.close();
  });

  it('keeps the accents of a file that the editor has decoded wrongly', async () => {
    await user.command('View: Close All Editors');
    await user.open('Legacy.java');
    await page.locator('.view-line', { hasText: 'Legacy' }).waitFor();
    await page.keyboard.press('F1');
    await page.locator('.quick-input-widget input').fill('>Beanery Javadoc: Auto Comment');
    await page.locator('.quick-input-widget .label-name', { hasText: /Auto Comment$/ }).click();
    const pane = await user.webview('.description');
    await eventually('the comment', async () => await pane.locator('.description').inputValue() === 'Größe.');
    await pane.locator('.description').fill('Größe. Höhe.');
    await pane.locator('.description').press('Control+Enter');
    await pane.getByRole('button', { name: 'Save' }).click();
    await eventually('the edit', () => fs.readFileSync(path.join(folder, 'bin/Legacy.java'), 'latin1').startsWith('/** Größe. Höhe. */'));
  });
});
