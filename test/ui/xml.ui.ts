import assert from 'node:assert/strict';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { cachedFile, defaultCacheFolder } from '../../extensions/xml/src/model/input/downloads';
import { writeVsix } from '../../scripts/lib/vsix.mjs';
import { eventually, fixture, ROOT, scratch } from '../harness/support';
import { openWorkbench } from '../harness/workbench';

const INVENTORY = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE parts SYSTEM "parts.dtd">
<parts>
  <part sku="N-2">
    <name>Nut</name>
  </part>
  <part sku="B-1">
    <name>Bolt &amp; washer</name>
  </part>
</parts>
`;

describe('the XML tools in VS Code', () => {
  const folder = scratch(path.join(ROOT, 'samples/xml-inventory'));
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  let user, page, tree;

  const row = (text) => tree.locator('.row', { hasText: text });
  const selected = (text) => tree.locator('.row[aria-selected]', { hasText: text }).waitFor();
  const toast = (text) => page.locator('.notification-toast', { hasText: text });
  const choose = (label) => page.locator('.quick-input-widget .monaco-list-row', { hasText: label }).first().click();
  async function answer(prompt, text) {
    const widget = page.locator('.quick-input-widget');
    await widget.getByText(prompt).or(widget.getByPlaceholder(prompt)).first().waitFor();
    await widget.locator('input').fill(text);
    await page.keyboard.press('Enter');
  }
  async function typeInRow(text) {
    await tree.locator('.inline-editor textarea').fill(text);
    await page.keyboard.press('Enter');
  }
  async function saved(name, expected) {
    await user.command('File: Save All');
    await eventually(`${name} to be saved`, () => assert.equal(read(name), expected) ?? true);
  }

  before(async () => {
    const stages = await writeVsix(fixture('xml', 'stages'), path.join(scratch(), 'stages.vsix'));
    user = await openWorkbench({ members: ['xml'], folder, vsixFiles: [stages], settings: { 'window.dialogStyle': 'custom' } });
    ({ page } = user);
  });
  afterEach(async function () {
    await user.screenshot(`xml-${this.currentTest.title}`);
  });
  after(() => user?.close());

  it('builds a parts inventory in the tree editor', async () => {
    await user.command('Beanery XML: New XML File');
    await choose('Well-Formed XML');
    await answer('Name of the new file', 'parts');
    await page.locator('.view-line', { hasText: '</parts>' }).waitFor();
    await page.locator('.activitybar [aria-label^="Beanery"]').first().click();
    await user.command('Beanery XML: Open Tree Editor to the Side');
    tree = await user.webview('.rows');

    await tree.locator('.row.element').click();
    await tree.getByRole('button', { name: 'Element' }).click();
    await answer('Name of the element', 'part');
    await selected(/^part$/);
    await tree.getByRole('button', { name: 'Attribute' }).click();
    await answer('Name of the attribute', 'sku');
    await answer('Its value', 'B-1');
    await selected('sku');
    await row(/^partsku/).click();
    await page.keyboard.press('e');
    await answer('Name of the element', 'title');
    await selected('title');
    await row('title').click();
    await page.keyboard.press('F2');
    await typeInRow('not a name');
    await tree.locator('.refusal', { hasText: 'is not an XML name' }).waitFor();
    await typeInRow('name');
    await selected(/^name$/);
    await page.keyboard.press('Enter');
    await typeInRow('Bolt & washer');
    await selected('Bolt & washer');

    await row(/^partsku/).click();
    await page.keyboard.press('Control+c');
    await row(/^parts$/).click();
    await page.keyboard.press('Control+v');
    await row(/^partsku/).nth(1).locator('.twistie').click();
    await row(/^nameBolt/).nth(1).locator('.detail').dblclick();
    await typeInRow('Nut');
    await row(/^nameNut/).waitFor();
    await row(/^skuB-1/).nth(1).click();
    const properties = await user.webview('.sheet');
    await properties.getByLabel('Value', { exact: true }).fill('N-2');
    await page.keyboard.press('Enter');
    await row('sku="N-2"').dragTo(row('sku="B-1"'), { targetPosition: { x: 80, y: 2 } });
    await eventually('the nut to come first', async () => (await row(/^partsku/).first().textContent()).includes('N-2'));
    await saved('parts.xml', INVENTORY.replace(/<!DOCTYPE.*\n/, ''));
  });

  it('undoes a gesture in one step, and the tree, the sidebar and the text follow each other', async () => {
    await row('sku="N-2"').click();
    await page.keyboard.press('Delete');
    await row('N-2').first().waitFor({ state: 'detached' });
    await page.keyboard.press('Control+z');
    await row('sku="N-2"').waitFor();
    await page.locator('.view-line', { hasText: 'Nut' }).getByText('Nut').click();
    await selected('Nut');
    await page.locator('.sidebar .monaco-list-row.selected', { hasText: 'Nut' }).waitFor();
    await page.locator('.sidebar .monaco-list-row', { hasText: 'sku="B-1"' }).click();
    await selected('sku="B-1"');
    await page.locator('.statusbar', { hasText: 'Ln 6, Col 3' }).waitFor();
  });

  it('generates its DTD, validates it and opens its documentation', async () => {
    await user.command('Beanery XML: Generate DTD');
    await choose('Generate and Attach');
    await page.locator('.tab.active', { hasText: 'parts.dtd' }).waitFor();
    await saved('parts.xml', INVENTORY);
    assert.match(read('parts.dtd'), /<!ELEMENT parts \(part\+\)>[^]*sku CDATA #REQUIRED/);
    await page.locator('.tab', { hasText: 'parts.xml' }).last().click();
    await user.command('Beanery XML: Validate XML');
    await toast('parts.xml is valid.').waitFor();

    await row(/^skuB-1/).click();
    await page.keyboard.press('Delete');
    await tree.locator('.problems', { hasText: '<part> needs the attribute sku' }).waitFor();
    await user.screenshot('xml-invalid');
    await page.keyboard.press('Control+z');
    await tree.locator('.problems').waitFor({ state: 'hidden' });

    await user.command('Beanery XML: Generate Documentation');
    const documentation = await user.webview('#element-part');
    await documentation.locator('#element-part a', { hasText: 'name' }).click();
    await documentation.locator('#element-name', { hasText: 'Used in' }).waitFor();
    assert.match(read('parts.xhtml'), /<section id="element-part">/);
  });

  it('links XPath results to the text, previews a transformation that follows edits, and suggests the next element', async () => {
    await user.command('View: Close All Editor Groups');
    await user.open('inventory.xml');
    await page.locator('.view-line', { hasText: '<inventory>' }).waitFor();
    await user.command('Beanery XML: Preview XSLT');
    const result = (await user.webview('iframe[title=Result]')).frameLocator('iframe');
    await result.getByText('348.60').waitFor();
    await user.command('Beanery XML: Evaluate XPath');
    await answer('XPath 1.0', '//part[@stock > 5]/price/text()');
    // The view is still opening, and a click on a row that then moves is lost.
    await eventually('the match to be selected', async () => {
      await page.locator('.sidebar .monaco-list-row', { hasText: '/inventory/part[1]/price' }).click({ timeout: 3000 });
      await page.locator('.statusbar', { hasText: '(5 selected)' }).waitFor({ timeout: 3000 });
      return true;
    });
    await page.keyboard.type('10');
    await eventually('the preview to follow', async () =>
      (await user.webview('iframe[title=Result]')).frameLocator('iframe').getByText('140.00').isVisible());
    await page.keyboard.press('End');
    await page.keyboard.type('<');
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'note' }).waitFor();
    await page.keyboard.press('Escape');
    await user.command('File: Revert File');
  });

  it("runs another extension's stages by name, with progress that can be cancelled", async () => {
    const use = async (stage, name) => {
      await user.command('Beanery XML: Choose Inference Stages');
      await choose(stage);
      await choose(name);
      await eventually('the setting', () => read('.vscode/settings.json').includes(`"${name}"`));
    };
    await use('exporter', 'counts');
    await use('simplifier', 'endless');
    await user.command('Beanery XML: Infer Schema');
    await toast('Thinking it over').getByRole('button', { name: 'Cancel' }).click();
    await use('simplifier', 'ordered');
    assert.equal(fs.existsSync(path.join(folder, 'inventory.txt')), false);
    await user.command('Beanery XML: Draw Inferred Rules');
    await choose('After Exporting');
    await (await user.webview('svg #rule-0')).locator('pre', { hasText: 'part 3' }).waitFor();
  });

  it('downloads a DTD only once the user agrees', async () => {
    let requests = 0;
    const server = http.createServer((_, response) => response.end(`<!ELEMENT a EMPTY><!-- ${++requests} -->`));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${server.address().port}/${path.basename(folder)}.dtd`;
    try {
      fs.writeFileSync(path.join(folder, 'remote.xml'), `<!DOCTYPE a SYSTEM "${url}"><a/>`);
      await user.open('remote.xml');
      await page.locator('.squiggly-warning').first().waitFor();
      for (const [button, outcome, count] of [['Cancel', 'has not been downloaded', 0], ['Download', 'remote.xml is valid.', 1]]) {
        await user.command('Beanery XML: Validate XML');
        await page.locator('.monaco-dialog-box').getByRole('button', { name: button }).click();
        await toast(outcome).waitFor();
        assert.equal(requests, count);
      }
    } finally {
      server.close();
      fs.rmSync(cachedFile(defaultCacheFolder(), url), { force: true });
    }
  });
});
