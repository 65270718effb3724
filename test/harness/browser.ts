import fs from 'node:fs';
import { chromium } from 'playwright-core';
import { node } from '../../scripts/lib/processes.mjs';
import { BROWSER_PACKAGES, installedBrowser, installSystemPackages } from '../../scripts/lib/system-packages.mjs';

function ensureBrowser() {
  if (!installedBrowser()) installSystemPackages(BROWSER_PACKAGES);
  if (installedBrowser()) return installedBrowser();
  if (!fs.existsSync(chromium.executablePath())) node(['node_modules/playwright-core/cli.js', 'install', 'chromium']);
  return chromium.executablePath();
}

export function launchBrowser() {
  return chromium.launch({
    executablePath: ensureBrowser(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-gpu', '--disable-sync'],
  });
}
