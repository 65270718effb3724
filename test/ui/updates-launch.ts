import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import AdmZip from 'adm-zip';
import { ensureCodeServer } from '../../scripts/lib/code-server-install.mjs';
import { workbenchUrl } from '../../scripts/lib/code-server.mjs';
import { eventually, scratch } from '../harness/support';
import { openPage, userOf } from '../harness/workbench';

const EDITOR = `#!/bin/sh
exec "$TEST_NODE" "$TEST_SERVER" --config "$HOME/config.yaml" --bind-addr 127.0.0.1:0 --disable-telemetry --disable-update-check --disable-proxy \\
  --disable-workspace-trust --session-socket "$HOME/session.sock" "$@"
`;

/** Unpacks a suite's ZIP for a new user, runs its Linux launcher with code-server as the editor, and opens `folder`. */
export async function launchSuite(zip, launcher, folder) {
  const password = randomBytes(12).toString('hex');
  const home = scratch({ editor: EDITOR, 'config.yaml': `auth: password\npassword: "${password}"\n` });
  fs.chmodSync(path.join(home, 'editor'), 0o755);
  new AdmZip(zip).extractAllTo(path.join(home, 'My Programs'), false, true);
  const env = {
    PATH: process.env.PATH, HOME: home, XDG_DATA_HOME: path.join(home, 'data'), EXTENSIONS_GALLERY: '{}',
    BEANERY_EDITOR: path.join(home, 'editor'), TEST_NODE: process.execPath, TEST_SERVER: ensureCodeServer(),
  };
  const child = spawn(path.join(home, 'My Programs', launcher), { env, stdio: ['ignore', 'pipe', 'pipe'], detached: true });
  const ended = once(child, 'exit');
  const stop = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, 'SIGKILL');
  process.once('exit', stop);
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
  const address = () => /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log)?.[1];
  await eventually('the launcher to start the editor', () => address() ?? child.exitCode !== null, 150_000);
  if (!address()) throw new Error(`The launcher failed:\n${log}`);
  const { browser, page } = await openPage({ url: address(), password }, workbenchUrl(address(), folder));
  return {
    ...userOf(page),
    home,
    async close() {
      await browser.close();
      stop();
      await ended;
    },
  };
}
