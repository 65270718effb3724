import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually, ROOT, scratch } from '../harness/support';
import { openWorkbench } from '../harness/workbench';

describe('the debugger in VS Code, in a folder with no configuration', () => {
  let user, page, folder;
  const see = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  const variable = (text) => see('.debug-variables .monaco-list-row', text);
  const goToLine = async (line) => {
    await page.locator('.editor-instance .view-lines').click();
    await page.keyboard.press('Control+g');
    await page.locator('.quick-input-widget input').fill(`:${line}`);
    await page.keyboard.press('Enter');
  };

  before(async () => {
    folder = scratch(path.join(ROOT, 'samples/debug-orders'));
    user = await openWorkbench({ members: ['debug'], folder, settings: { 'terminal.integrated.gpuAcceleration': 'off' } });
    page = user.page;
    await user.open('Orders.java');
  });
  afterEach(function () {
    return user?.screenshot(`debug ${this.currentTest.title}`);
  });
  after(() => user?.close());

  it('starts on F5, stops, steps and shows a variable', async () => {
    await see('.codelens-decoration', /Run.*Debug/);
    await goToLine(16);
    await page.keyboard.press('F9');
    await page.keyboard.press('F5');
    await see('.debug-call-stack .monaco-list-row', /Orders.total\(orders=ArrayList@\d+, discount=10\)/);
    await page.keyboard.press('F10');
    await variable(/price\s*=\s*390/);
    await see('.editor-instance .view-line', /price\s=\s390/);
    await page.locator('.editor-instance .view-line', { hasText: 'order.cups()' }).getByText('price', { exact: true }).first().hover();
    await see('.debug-hover-widget', '390');
    assert.deepEqual(fs.readdirSync(folder), ['src']);
  });

  it('shows values in hexadecimal, and the threads by group', async () => {
    await user.command('Toggle Hexadecimal');
    await variable(/price\s*=\s*0x186/);
    await user.command('Toggle Hexadecimal');
    await page.locator('.pane-header', { hasText: 'Java Threads' }).click();
    await see('.customview-tree .monaco-list-row', /main\s*suspended/);
  });

  it('completes and evaluates in the console', async () => {
    await user.command('Debug Console: Focus on Debug Console View');
    await page.keyboard.type('orders.stre', { delay: 100 });
    await see('.suggest-widget .monaco-list-row', 'stream()');
    await page.keyboard.press('Tab');
    await page.keyboard.insertText('().map(Order::drink).toList()');
    await page.keyboard.press('Enter');
    await see('.repl .evaluation-result', '[latte, espresso]');
  });

  it('replaces the running code on save, and finishes in the terminal', async () => {
    await user.command('Remove All Breakpoints');
    await goToLine(14);
    await page.keyboard.press('End');
    await page.keyboard.type(' discount = 50;');
    await page.keyboard.press('Control+s');
    await eventually('the method to start again', async () => !(await page.locator('.debug-variables').innerText()).includes('price'));
    await variable(/discount\s*=\s*10/);
    await page.keyboard.press('F5');
    await user.command('Terminal: Focus on Terminal View');
    await see('.terminal .xterm-rows', /To\spay:\s7[.,]65\s€/);
    await page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  });

  it('asks which main class to start, and puts compile errors in Problems', async () => {
    fs.writeFileSync(path.join(folder, 'src/Broken.java'), 'public class Broken { public static void main(String[] a) { missing(); } }');
    await user.command('View: Close All Editors');
    await user.command('Debug Java Program');
    await see('.quick-input-widget .monaco-list-row', 'Orders.java');
    await page.locator('.quick-input-widget .monaco-list-row', { hasText: 'Broken' }).click();
    await see('.markers-panel .monaco-list-row', /cannot find symbol/);
    await see('.notification-toast', /does not compile/);
    assert.equal(await page.locator('.monaco-dialog-box').count(), 0);
  });
});
