import fs from 'node:fs';
import path from 'node:path';
import { startCodeServer, workbenchUrl } from '../../scripts/lib/code-server.mjs';
import { memberFolder, vsixOf } from '../../scripts/lib/project.mjs';
import { launchBrowser } from './browser';
import { eventually, ROOT, scratch } from './support';

/** How a workbench looked when it was closed, which is all there is to see of a failure before the first test. */
export const LAST_SCREENSHOT = 'last';

/** Signs in to a running code-server and opens `address`. The page can reach loopback only. */
export async function openPage({ url, password }, address, scale = 1) {
  const browser = await launchBrowser();
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, deviceScaleFactor: scale, permissions: ['clipboard-read', 'clipboard-write'] });
  await context.route((target) => /^https?:$/.test(target.protocol) && target.hostname !== '127.0.0.1' && !target.hostname.endsWith('.vscode-resource.vscode-cdn.net'), (route) => route.abort());
  await context.request.post(`${url}/login`, { form: { password }, maxRedirects: 0 });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  await page.goto(address);
  return { browser, page };
}

/** What a user does in any VS Code window. */
export function userOf(page) {
  const pick = async (keys, text, label) => {
    const widget = page.locator('.quick-input-widget');
    // What extensions contribute arrives late, and an open list does not refresh: so ask again until it is there.
    await eventually(`"${label}" to be offered`, async () => {
      await page.keyboard.press(keys);
      await widget.locator('input').fill(text, { timeout: 3000 });
      try {
        await widget.locator('.monaco-list-row', { hasText: label }).first().click({ timeout: 4000 });
      } catch (error) {
        await page.keyboard.press('Escape');
        throw error;
      }
      return true;
    }, 90_000);
  };
  return {
    page,
    /** Runs a command by its title in the palette. */
    command: (title) => pick('F1', `>${title}`, title),
    /** Opens a file by its name, in its default editor. */
    open: (name) => eventually(`${name} to open`, async () => {
      // Results that arrive late can move another file under the click.
      await pick('F1', name, path.basename(name));
      await page.locator('.editor-group-container.active .tab.active', { hasText: path.basename(name) }).waitFor({ timeout: 15_000 });
      return true;
    }, 120_000),
    /** The frame of the visible webview that shows `selector`. */
    webview: (selector) => eventually(`a webview with ${selector}`, async () => {
      for (const frame of page.frames().filter((each) => each.parentFrame()?.parentFrame())) {
        const shown = await frame.locator(selector).first().isVisible().catch(() => false);
        if (shown && await (await frame.parentFrame().frameElement()).isVisible()) return frame;
      }
      return undefined;
    }),
    /** Saves a picture under test-results/. */
    async screenshot(name) {
      fs.mkdirSync(path.join(ROOT, 'test-results'), { recursive: true });
      await page.screenshot({ path: path.join(ROOT, 'test-results', `${name.replace(/[^\w-]+/g, '-').slice(0, 100)}.png`) });
    },
  };
}

/** Installs the members' VSIX files, with core, in a new profile of a real VS Code and opens `folder` in it. */
export async function openWorkbench({ members, folder, settings = {}, askForTrust = false, scale = 1, vsixFiles = [] }) {
  const own = ['core', ...members].map((member) => vsixOf(memberFolder(member)));
  const server = await startCodeServer({ profile: scratch(), vsixFiles: [...own, ...vsixFiles], settings, askForTrust });
  const { browser, page } = await openPage(server, workbenchUrl(server.url, folder), scale);
  // Core's icon shows once the extensions are registered. A file opened before that would open as text.
  await page.locator('.activitybar [aria-label^="Beanery"]').first().waitFor({ timeout: 120_000 });
  const user = userOf(page);
  return {
    ...user,
    async close() {
      await user.screenshot(LAST_SCREENSHOT).catch(() => undefined);
      await browser.close();
      await server.stop();
    },
  };
}
