import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { bean, button, cell, el, freeDesign, label, layout, menu, side, tab } from '../../extensions/forms/test/form-builder';
import { generated, probe, projectOf } from '../../extensions/forms/test/support';
import { openDisplay } from '../harness/java';
import { eventually } from '../harness/support';
import { openWorkbench } from '../harness/workbench';
import { allSaved, designerOf, saveUntil } from './forms-driver';

const empty = (...size) => freeDesign(...size.map((pref) => el('EmptySpace', { min: 0, pref, max: 32767, attributes: 0 })));
const page = (name, title, options) => bean('JPanel', name, { at: tab(title), ...options });
const LOGIN = generated({ base: 'JDialog', synthetic: { formSizePolicy: 1 }, layout: empty(400, 220) }, 'Login');
const SETTINGS = generated({
  base: 'JFrame',
  synthetic: { menuBar: 'bar', formSizePolicy: 1 },
  others: [menu('JMenuBar', 'bar', { children: [menu('JMenu', 'fileMenu', { set: { text: 'File' }, children: [menu('JMenuItem', 'quit', { set: { text: 'Quit' } })] })] })],
  layout: layout('Border'),
  children: [bean('JTabbedPane', 'tabs', {
    at: side('Center'),
    layout: layout('JTabbedPane'),
    children: [
      page('general', 'General', { layout: empty(460, 220) }),
      page('grid', 'Grid', { layout: layout('GridBag'), children: [label('first', 'First name:', { at: cell(0, 0) }), button('pick', 'Pick', { at: cell(1, 0) }), button('clear', 'Clear', { at: cell(1, 1) })] }),
    ],
  })],
}, 'Settings');

describe('building forms with the mouse in VS Code', () => {
  let workbench, designer, folder, keyboard;
  const read = (name) => fs.readFileSync(path.join(folder, 'src/demo', name), 'utf8');
  const offset = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });
  const right = ({ x, width }) => x + width;
  const selected = (name) => designer.frame.locator(`.part.selected[data-name=${name}]`).waitFor();
  const choose = (text) => workbench.page.locator('.quick-input-widget .monaco-list-row', { hasText: text }).first().click();

  /** Drags an item from the palette so that its outline's corner is near a point, as a user who watches it would. */
  async function drop(item, name, corner, text) {
    await designer.drag(await designer.paletteItem(item), corner, async () => {
      // The outline has a standard size until the JVM has measured the item.
      const { width, height } = await eventually(`the size of a ${item}`, async () => {
        await workbench.page.mouse.move(corner.x, corner.y);
        const box = await designer.frame.locator('.ghost').boundingBox();
        return (box.width !== 80 || box.height !== 24) && box;
      });
      await workbench.page.mouse.move(corner.x + width / 2, corner.y + height / 2, { steps: 2 });
    });
    await selected(name);
    if (text === undefined) return;
    const { width } = await designer.boxOf(name);
    await designer.typeInPlace(text);
    await eventually(`${name} to show its text`, async () => (await designer.boxOf(name)).width !== width);
  }

  before(async () => {
    folder = projectOf([LOGIN, SETTINGS]);
    workbench = await openWorkbench({ members: ['forms'], folder, settings: { 'beanery.forms.lookAndFeel': 'Metal', 'workbench.colorTheme': 'Default Dark Modern' } });
    ({ keyboard } = workbench.page);
  });
  afterEach(function () {
    return workbench?.screenshot(`mouse ${this.currentTest.title}`);
  });
  after(() => workbench?.close());

  it('builds a login dialog from an empty form, which compiles and runs as it was shown', async () => {
    await workbench.open('Login.form');
    designer = await designerOf(workbench, 'Form');
    await designer.click('Form');
    await workbench.webview('.sheet-heading');
    await drop('Label', 'jLabel1', offset(await designer.boxOf('Form'), 14, 55), 'Password:');
    await drop('Password Field', 'jPasswordField1', offset(await designer.boxOf('jLabel1'), (await designer.boxOf('jLabel1')).width + 14, -1));
    await drop('Text Field', 'jTextField1', offset(await designer.boxOf('jPasswordField1'), 2, -26));
    await drop('Label', 'jLabel2', { x: (await designer.boxOf('jLabel1')).x - 2, y: (await designer.boxOf('jTextField1')).y + 3 }, 'User:');
    const form = await designer.boxOf('Form');
    for (const name of ['jTextField1', 'jPasswordField1']) {
      await designer.click(name);
      const box = await designer.boxOf(name);
      await designer.drag({ x: right(box), y: box.y + box.height / 2 }, { x: right(form) - 14, y: box.y + box.height / 2 }, () => workbench.screenshot('mouse resizing'));
      await eventually(`${name} to reach the edge`, async () => right(await designer.boxOf(name)) === right(form) - 12);
    }
    await drop('Button', 'jButton1', { x: right(form) - 12 - 92, y: form.y + form.height - 38 }, 'Log in');

    await workbench.command('Change Variable Name');
    await workbench.page.locator('.quick-input-widget', { hasText: 'Its uses in your code' }).locator('input').fill('loginButton');
    await keyboard.press('Enter');
    await selected('loginButton');
    await designer.click('loginButton');
    await saveUntil(workbench, 'the dialog to be saved', () => read('Login.java').includes('loginButton.setText("Log in");'));

    const display = await openDisplay();
    const running = await Promise.resolve().then(() => probe(folder, ['Login'], { display })).finally(() => display.close());
    const origin = await designer.boxOf('Form');
    for (const name of ['jLabel1', 'jLabel2', 'jTextField1', 'jPasswordField1', 'loginButton']) {
      const shown = await designer.boxOf(name);
      assert.deepEqual(running.get(`Login.${name}`).box, { ...shown, ...offset(shown, -origin.x, -origin.y) }, name);
    }
    const [user, password, field] = ['jLabel2', 'jLabel1', 'jTextField1'].map((name) => running.get(`Login.${name}`).box);
    assert.deepEqual([user.x, password.x, field.x], [12, 12, running.get('Login.jPasswordField1').box.x]);
    assert.equal(read('Login.java').match(/Alignment.BASELINE/g).length, 2);
    assert.equal(read('Login.java').match(/addComponent\(j\w+Field1, .*Short.MAX_VALUE\)/g).length, 2);
  });

  it('cancels a drag with Escape, and undoes a move byte for byte in one step', async () => {
    const saved = [read('Login.form'), read('Login.java')];
    const [centre, box] = [await designer.centreOf('loginButton'), await designer.boxOf('loginButton')];
    await designer.drag(centre, offset(centre, -90, -30), () => keyboard.press('Escape'));
    assert.equal(await designer.frame.locator('.ghost').count(), 0);
    await designer.drag(centre, offset(centre, -150, -50), () => workbench.screenshot('mouse moving'));
    await eventually('the button to move', async () => (await designer.boxOf('loginButton')).x < box.x - 120);
    await saveUntil(workbench, 'the move to be saved', () => read('Login.java') !== saved[1] && read('Login.form') !== saved[0]);
    await keyboard.press('Control+z');
    await saveUntil(workbench, 'both files to be as they were', () => read('Login.form') === saved[0] && read('Login.java') === saved[1]);
  });

  it('selects with a rubber band, and copies with the keys', async () => {
    const form = await designer.boxOf('Form');
    await designer.drag(offset(form, 3, 3), offset(form, 200, 100));
    await designer.frame.getByText('4 components').waitFor();
    await keyboard.press('Control+c');
    await workbench.open('Settings.form');
    designer = await designerOf(workbench, 'general');
    await designer.click('general');
    await keyboard.press('Control+v');
    await selected('jPasswordField1');
  });

  it('refuses a drop while it is dragged, with the reason', async () => {
    await designer.drag(await designer.paletteItem('Menu Item'), offset(await designer.centreOf('general'), 0, 40), async () => {
      assert.match(await designer.frame.locator('.note.refused').textContent(), /menu/);
      await workbench.screenshot('mouse refused');
    });
  });

  it('opens a menu in place, and takes an item by two clicks', async () => {
    await designer.click('fileMenu');
    await designer.frame.locator('.part[data-name=quit]').waitFor();
    const [item, quit] = [await designer.paletteItem('Menu Item'), await designer.boxOf('quit')];
    await workbench.page.mouse.click(item.x, item.y);
    await workbench.page.mouse.click(quit.x + 10, quit.y + 3);
    await selected('jMenuItem1');
    await saveUntil(workbench, 'the item to come before Quit', () => /fileMenu.add\(jMenuItem1\)[^]*fileMenu.add\(quit\)/.test(read('Settings.java')));
  });

  it('turns to a tab that is clicked, and drags between the cells of a GridBag', async () => {
    await designer.click('jLabel1');
    const tabs = await designer.boxOf('tabs');
    await workbench.page.mouse.click(tabs.x + 105, tabs.y + 10);
    await designer.frame.locator('.part[data-name=clear]').waitFor();
    const target = { x: (await designer.centreOf('first')).x, y: (await designer.centreOf('clear')).y };
    await designer.drag(await designer.centreOf('clear'), target, () => workbench.screenshot('mouse gridbag'));
    await saveUntil(workbench, 'the button to change cells', () => /gridx = 0;\s+gridBagConstraints.gridy = 1;\s+grid.add\(clear/.test(read('Settings.java')));
  });

  it('moves a component into another container by dragging in the Component Inspector', async () => {
    const row = (name) => workbench.page.locator('.sidebar .monaco-list-row', { hasText: new RegExp(`^${name}`) }).first();
    await eventually('the button to change panels', async () => {
      await row('pick').dragTo(row('general'), { timeout: 5000 });
      await designer.frame.locator('.part[data-name=general]').click({ position: { x: 400, y: 200 }, force: true, timeout: 5000 }).catch(() => undefined);
      await keyboard.press('Control+s');
      return eventually('the save', () => read('Settings.java').includes('.addComponent(pick'), 5000);
    });
    await allSaved(workbench.page);
    await keyboard.press('Control+z');
    await saveUntil(workbench, 'the undo', () => read('Settings.java').includes('grid.add(pick'));
    await row('clear').click();
    await selected('clear');
  });

  it('shows a container alone, converts its layout, and goes back by the breadcrumb', async () => {
    await designer.click('first');
    await workbench.command('Design This Container');
    await designer.frame.locator('.part[data-name=tabs]').waitFor({ state: 'detached' });
    await workbench.command('Set Layout');
    await choose('Free Design');
    await saveUntil(workbench, 'the layout to change', () => read('Settings.java').includes('gridLayout.setHorizontalGroup'));
    await workbench.screenshot('mouse container');
    await designer.frame.locator('.path button').first().click();
    await designer.frame.locator('.part[data-name=tabs]').waitFor();
  });

  it('previews in another look and feel, and changes no file', async () => {
    const pixels = () => designer.frame.locator('canvas').evaluate((canvas) => canvas.toDataURL());
    const metal = await pixels();
    await designer.frame.getByRole('button', { name: 'Preview', exact: true }).click();
    await designer.frame.getByRole('combobox', { name: 'Look and feel' }).selectOption('Nimbus');
    await eventually('another picture', async () => (await pixels()) !== metal);
    assert.equal(await workbench.page.locator('.tab.dirty').count(), 0);
  });
});
