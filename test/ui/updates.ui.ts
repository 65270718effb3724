import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { addVsix, serveFolder } from '../../extensions/updates/test/support';
import { beanery, eventually, ROOT, scratch } from '../harness/support';
import { launchSuite } from './updates-launch';

const SUMMARY = 'Greets <img src=x> [you](command:workbench.action.quit)';

function addGreeter(folder, version) {
  const main = `const vscode = require('vscode');
    exports.activate = () => vscode.commands.registerCommand('t.greet', () =>
      vscode.window.showInformationMessage(vscode.extensions.getExtension('t.words').exports.word + ' from ${version}'));`;
  return addVsix(folder, 'greeter', version, {
    displayName: 'Greeter', description: SUMMARY, license: 'MIT', main: 'main.js', extensionDependencies: ['t.words'],
    contributes: { commands: [{ command: 't.greet', title: 'Greet the Tester' }] },
  }, { 'main.js': main, 'LICENSE.txt': 'Greet as you <b>like</b>.' });
}

// One window, which the sample suite's launcher starts. Each step works on what the one before has left.
describe('the sample suite and its Update Center, as a user meets them', () => {
  const centre = scratch();
  const publish = () => assert.equal(beanery(['updates', 'catalog', centre]).status, 0);
  let server, user, page, profile, hasFailed;

  const installed = () => JSON.parse(fs.readFileSync(path.join(profile, 'extensions/extensions.json'), 'utf8'))
    .map(({ identifier, version }) => `${identifier.id} ${version}`).sort();
  const ours = () => installed().filter((each) => each.startsWith('t.'));
  const row = (text) => page.locator('.sidebar .monaco-list-row', { hasText: text }).first();
  const shown = (text) => page.locator('.notification-list-item', { hasText: text }).first().waitFor();
  const pageWith = (text) => user.webview(`main:has-text(${JSON.stringify(text)})`);

  /** Repeats an action that may come too early, until its effect shows. */
  const until = (what, act, effect) => eventually(what, async () => {
    if (!await effect()) await act();
    return eventually(what, effect, 5000);
  });
  const isShowing = async (text) => {
    for (const frame of page.frames().filter((each) => each.parentFrame()?.parentFrame())) {
      const hasText = await frame.locator('main').getByText(text).first().isVisible().catch(() => false);
      if (hasText && await (await frame.parentFrame().frameElement()).isVisible()) return frame;
    }
    return undefined;
  };
  const press = (frame, name, text) =>
    until(`"${text}" after ${name}`, () => frame.getByRole('button', { name, exact: true }).click({ timeout: 3000 }), () => isShowing(text));
  const openDetails = (name, text) =>
    until(`the details of ${name}`, () => row(name).click({ timeout: 3000, position: { x: 100, y: 10 } }), () => isShowing(text));
  const confirm = (name) => {
    const dialog = page.locator('.monaco-dialog-box');
    return until(`the dialog to close`, () => dialog.getByRole('button', { name }).click({ timeout: 3000 }), async () => !await dialog.isVisible());
  };
  const accept = async (plan, outcome) => {
    await eventually('the licence to be accepted', () => plan.getByRole('checkbox').check({ timeout: 3000 }).then(() => true));
    return press(plan, 'Install', outcome);
  };

  before(async () => {
    addVsix(centre, 'words', '1.0.0', {
      displayName: 'Words', main: 'main.js', activationEvents: [],
    }, { 'main.js': "exports.activate = () => ({ word: 'Hello' });" });
    addGreeter(centre, '1.0.0');
    publish();
    server = await serveFolder(centre);
    const [built] = beanery(['suite', 'build', path.join(ROOT, 'samples/updates-morning-paper'), '--out', scratch(), '--json']).json();
    assert.equal(built.error, undefined);
    const folder = scratch({ '.vscode/settings.json': JSON.stringify({ 'beanery.updates.centres': [{ name: 'Team Tools', url: server.origin }] }) });
    user = await launchSuite(built.zip, 'morning-paper/morning-paper.sh', folder);
    ({ page } = user);
    profile = path.join(user.home, process.platform === 'darwin' ? 'Library/Application Support' : 'data', 'example.morning-paper');
  });
  after(() => Promise.all([user?.close(), server?.close()]));
  beforeEach(() => assert.ok(!hasFailed, 'An earlier step failed.'));
  afterEach(async function () {
    hasFailed = this.currentTest.state === 'failed';
    if (hasFailed) await user.screenshot(`updates ${this.currentTest.title}`);
  });

  it('starts as a branded feed reader, with nothing else installed', async () => {
    const welcome = await pageWith('Fill the paper');
    await eventually('the splash image', () => welcome.locator('.splash').evaluate((image) => image.naturalWidth === 720));
    await eventually('the title', async () => (await page.title()).endsWith('Morning Paper'));
    await row('Front Page').waitFor();
    await row('Starred').waitFor();
    assert.equal(await page.locator('.sidebar .monaco-list-row .label-name', { hasText: /^Unread$/ }).count(), 0);
    assert.deepEqual(installed().map((each) => each.split(' ')[0]), [
      'beanery.beanery-core', 'beanery.beanery-feeds', 'beanery.beanery-updates', 'example.front-page', 'example.morning-paper',
    ]);
    await user.screenshot('updates suite');
    await until(
      'an entry', () => welcome.getByText('Read the Next Entry').click({ timeout: 3000 }), () => isShowing(/your own VS Code|One file, suite\.json/),
    );
  });

  it("asks before it contacts a workspace's centre", async () => {
    await user.command('Open the Update Center');
    // The tree draws only the rows that fit.
    const feeds = page.locator('.sidebar .pane-header[aria-label^="Feeds"]');
    await until(
      'room for the tree', () => feeds.locator('.title').click({ timeout: 3000 }), async () => await feeds.getAttribute('aria-expanded') === 'false',
    );
    const details = await openDetails('Team Tools', 'needs your consent');
    await until('the question', () => details.getByRole('button', { name: 'Allow…' }).click({ timeout: 3000 }), () =>
      page.locator('.monaco-dialog-box').isVisible());
    assert.deepEqual(server.requests, []);
    await confirm('Allow');
    await row('Greeter').waitFor();
  });

  it('shows a plan with its licence, installs the dependency first, and runs the command', async () => {
    const details = await openDetails('Greeter', SUMMARY);
    const plan = await press(details, 'Install…', 'Install 2 extensions');
    assert.deepEqual(await plan.locator('tbody td:first-child').allTextContents(), ['Words (t.words)', 'Greeter (t.greeter)']);
    assert.equal(await plan.locator('.verbatim').textContent(), 'Greet as you <b>like</b>.');
    assert.equal(await plan.getByRole('button', { name: 'Install' }).isEnabled(), false);
    assert.deepEqual(server.requests.filter(({ url }) => url.endsWith('.vsix')), []);
    await accept(plan, 'Installed: Words 1.0.0, Greeter 1.0.0.');
    await user.command('Greet the Tester');
    await shown('Hello from 1.0.0');
  });

  it('refuses a newer version whose file was tampered with, and updates once it is whole', async () => {
    const bytes = fs.readFileSync(addGreeter(centre, '1.1.0'));
    publish();
    server.routes['/t.greeter-1.1.0.vsix'] = Buffer.from(bytes).fill(1, 90, 91);
    await user.command('Beanery Updates: Check for Updates');
    await shown('1 update available: Greeter 1.1.0');
    await user.command('Beanery Updates: Update All');
    const refused = await accept(await pageWith('1.0.0 → 1.1.0'), "SHA-256 digest is not the catalog's");
    assert.deepEqual(ours(), ['t.greeter 1.0.0', 't.words 1.0.0']);

    delete server.routes['/t.greeter-1.1.0.vsix'];
    const done = await accept(await press(refused, 'Check and Plan Again', 'Install 1 extension'), 'Installed: Greeter 1.1.0.');
    let hasReloaded = false;
    page.once('load', () => (hasReloaded = true));
    await until('the reload', () => done.getByRole('button', { name: 'Reload Window' }).click({ timeout: 3000 }), () => hasReloaded);
    await user.command('Greet the Tester');
    await shown('Hello from 1.1.0');
  });

  it('names what depends on an extension before uninstalling it', async () => {
    const list = page.locator('.quick-input-widget');
    const choose = async () => {
      await user.command('Beanery Updates: Uninstall');
      await list.locator('.monaco-list-row', { hasText: 't.words' }).click({ timeout: 5000 });
      await list.locator('.quick-input-count', { hasText: '1 Selected' }).waitFor({ timeout: 3000 });
      await list.getByRole('button', { name: 'OK' }).click({ timeout: 3000 });
    };
    await until('the question', choose, () => page.locator('.monaco-dialog-box').isVisible());
    assert.match(await page.locator('.monaco-dialog-box').innerText(), /Greeter depends on Words, and is uninstalled too\./);
    await confirm('Uninstall 2 Extensions');
    await shown('Uninstalled: Greeter 1.1.0, Words 1.0.0.');
    assert.deepEqual(ours(), []);
  });
});
