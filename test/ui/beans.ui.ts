import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { compile } from '../harness/java';
import { eventually, fixture, ROOT, scratch } from '../harness/support';
import { openWorkbench } from '../harness/workbench';
import { designerOf, saveUntil } from './forms-driver';

const SOON = { timeout: 4000 };

// Each step works on what the one before has left.
describe('the JavaBeans tools, as a user meets them', () => {
  const folder = scratch(path.join(ROOT, 'samples/beans-gauge'));
  const file = (name) => path.join(folder, 'src/gauges', name);
  const read = (name) => fs.readFileSync(file(name), 'utf8');
  const row = (text) => page.locator('.sidebar .monaco-list-row', { hasText: text }).first();
  const offered = (text) => page.locator('.quick-input-widget .monaco-list-row', { hasText: text }).first();
  /** Repeats an action that does no harm twice until what it should bring is there. */
  const until = (what, action, result) => eventually(what, async () => {
    if (!(await result.isVisible())) await action();
    await result.waitFor(SOON);
    return true;
  });
  /** On a busy machine a new webview now and then stays blank, and is then closed and opened again. */
  const opened = (open, selector) => eventually(`a page with ${selector}`, async () => {
    await open();
    const frame = await Promise.race([user.webview(selector).catch(() => undefined), sleep(30_000, undefined, { ref: false })]);
    if (!frame) await page.locator('.editor-group-container.active .tab.active').click({ button: 'middle' });
    return frame;
  }, 120_000);
  let user, page;

  before(async () => {
    fs.cpSync(fixture('beans/dashboard'), path.dirname(file('any')), { recursive: true });
    user = await openWorkbench({ members: ['beans', 'forms'], folder });
    ({ page } = user);
    await user.open('Gauge.java');
    await page.locator('.view-line', { hasText: 'gauges' }).first().waitFor();
    await until('the patterns', () => user.command('Show Bean Patterns'), row('barColor'));
  });
  after(() => user?.close());
  afterEach(async function () {
    if (this.currentTest.state === 'failed') await user.screenshot(`beans ${this.currentTest.title}`);
  });

  it('gives a panel a bound property, after a refusal and a preview', async () => {
    const wizard = await opened(() => user.command('Beanery Beans: Add Property'), '#name');
    await wizard.locator('#name').fill('width');
    await wizard.getByText('JComponent has the method getWidth').waitFor();
    for (const [id, value] of Object.entries({ name: 'trackColor', type: 'Color', initialValue: 'WHITE' })) {
      await wizard.locator(`#${id}`).fill(value);
    }
    await until('the preview', () => wizard.locator('[name=bound]').check(SOON),
      wizard.locator('pre', { hasText: 'firePropertyChange(PROP_TRACK_COLOR' }));
    await user.screenshot('beans-add-property');
    // The page closes under the click that works.
    await until('the new pattern', () => wizard.getByRole('button', { name: 'Add' }).click(SOON).catch(() => undefined), row('trackColor'));
    await saveUntil(user, 'the property to be saved', () => read('Gauge.java').includes('private Color trackColor = Color.WHITE;'));
  });

  it('gives it a BeanInfo with an icon and three chosen properties', async () => {
    const editor = await opened(() => user.command('Beanery Beans: Edit BeanInfo'), '.tree');
    await editor.locator('.tree:focus').waitFor();
    for (const id of ['properties+', 'properties/caption']) {
      await until(`${id} to be excluded`, () => editor.locator(`[data-id="${id}"] input`).uncheck(SOON),
        editor.locator(`[data-id="${id}"].excluded`));
    }
    await until('the pictures', () => editor.locator('.icons button').first().click(SOON), offered('gauge16.png'));
    await until('the icon', () => offered('gauge16.png').click(SOON), editor.locator('img[data-icon=C16]'));
    await user.screenshot('beans-bean-info');
    await saveUntil(user, 'the BeanInfo to be saved', () => read('GaugeBeanInfo.java').includes('"/gauges/gauge16.png"'));
  });

  it('runs it, logs its events, and opens it again from a .ser file', async () => {
    const live = await opened(() => user.command('Beanery Beans: Customize Bean'), '.frame img');
    const click = () => live.locator('.frame img').click({ ...SOON, position: { x: 181, y: 40 } });
    await until('the event', click, live.locator('.event', { hasText: 'value: 40 → 75' }));
    await user.screenshot('beans-customize');
    const ok = page.locator('.quick-input-widget').getByRole('button', { name: 'OK' });
    await until('the question for a name', () => live.getByRole('button', { name: 'Save as .ser' }).click(SOON), ok);
    await eventually('the file', async () => fs.existsSync(file('Gauge.ser')) || void await ok.click(SOON));
    await user.command('View: Close All Editors');
    await eventually('the panel to close', () => live.isDetached());
    const again = await opened(() => user.open('Gauge.ser'), '.frame img');
    assert.equal(await again.locator('[data-property=value] input').inputValue(), '75');
  });

  it("offers the designer's Add to Palette on the bean", async () => {
    await user.open('Gauge.java');
    await until('the entry', () => row(/^Gauge/).click({ ...SOON, button: 'right' }), page.getByRole('menuitem', { name: 'Add to Palette' }));
    await eventually('the menu to close', async () => (await page.keyboard.press('Escape'), await page.locator('.monaco-menu').count() === 0));
  });

  it('has the designer show that icon and only those properties', async () => {
    // The designer loads what the project has built.
    for (const built of [compile([path.join(folder, 'src')]), path.join(folder, 'src')]) {
      fs.cpSync(built, path.join(folder, 'build/classes'), { recursive: true, filter: (each) => !/\.(java|form)$/.test(each) });
    }
    await user.open('Dashboard.form');
    const designer = await designerOf(user, 'roastGauge');
    const icon = await eventually('the icon in the Component Inspector', async () => {
      const style = await row('roastGauge').locator('.custom-view-tree-node-item-icon').evaluate((each) => each.style.backgroundImage, undefined, SOON);
      return /data:image[^"')]+/.exec(decodeURIComponent(style))?.[0];
    });
    const pixelsOf = (source) => designer.frame.evaluate(async (src) => {
      const image = Object.assign(new globalThis.Image(), { src });
      await image.decode();
      const context = new globalThis.OffscreenCanvas(16, 16).getContext('2d');
      context.drawImage(image, 0, 0, 16, 16);
      return context.getImageData(0, 0, 16, 16).data.join();
    }, source);
    assert.equal(await pixelsOf(icon),
      await pixelsOf(`data:image/png;base64,${fs.readFileSync(file('gauge16.png'), 'base64')}`));

    await designer.click('roastGauge');
    const sheet = await user.webview('.sheet-heading b:text-is("roastGauge")');
    const rows = sheet.locator('details:is([data-name=properties], [data-name=other], [data-name=accessibility]) .row');
    await eventually('the three properties alone', async () =>
      (await rows.evaluateAll((all) => all.map(({ dataset }) => dataset.property))).sort().join() === 'barColor,trackColor,value');
  });
});
