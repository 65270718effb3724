import fs from 'node:fs';
import { chromium } from 'playwright-core';
import { node, onPath } from '../../scripts/lib/processes.mjs';
import { installSystemPackages } from '../../scripts/lib/system-packages.mjs';

const installed = () => process.env.BEANERY_BROWSER ?? ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean);

function ensureBrowser() {
  if (!installed()) installSystemPackages(['chromium', 'fonts-dejavu-core', 'fonts-liberation']);
  if (installed()) return installed();
  if (!fs.existsSync(chromium.executablePath())) node(['node_modules/playwright-core/cli.js', 'install', 'chromium']);
  return chromium.executablePath();
}

export function launchBrowser() {
  return chromium.launch({
    executablePath: ensureBrowser(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-gpu', '--disable-sync'],
  });
}
