import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { ensureCodeServer } from './code-server-install.mjs';
import { node } from './processes.mjs';

const QUIET_SETTINGS = {
  'files.autoSave': 'off',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'extensions.ignoreRecommendations': true,
  'remote.autoForwardPorts': false,
  'git.openRepositoryInParentFolders': 'never',
  'telemetry.telemetryLevel': 'off',
};

/** The options that keep an editor's settings and extensions below `profile`. Writes its first settings. */
export function profileArguments(profile, settings = {}) {
  const file = path.join(profile, 'data/User/settings.json');
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (!fs.existsSync(file)) fs.writeFileSync(file, JSON.stringify({ ...QUIET_SETTINGS, ...settings }, null, 2));
  return ['--user-data-dir', path.join(profile, 'data'), '--extensions-dir', path.join(profile, 'extensions')];
}

/**
 * Starts code-server on a free loopback port behind a random password, since it gives a shell to whoever gets in.
 * Its port forwarding, by which an extension shows a page in the browser, is behind the same password.
 */
export async function startCodeServer({ profile, vsixFiles = [], settings, askForTrust = false }) {
  const password = randomBytes(12).toString('hex');
  const config = path.join(profile, 'code-server.yaml');
  const common = [ensureCodeServer(), '--config', config, ...profileArguments(profile, settings)];
  fs.writeFileSync(config, `auth: password\npassword: "${password}"\n`, { mode: 0o600 });
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VSCODE_|CODE_SERVER_|(HASHED_)?PASSWORD$|PORT$)/.test(name));
  const env = { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: '{}' };
  if (vsixFiles.length > 0) node([...common, '--force', ...vsixFiles.flatMap((file) => ['--install-extension', file])], { env, quiet: true });

  const server = spawn(process.execPath, [
    ...common, '--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check',
    '--session-socket', path.join(profile, 'session.sock'), ...(askForTrust ? [] : ['--disable-workspace-trust']),
  ], { env, stdio: ['ignore', 'pipe', 'pipe'], detached: true });
  const ended = once(server, 'exit');
  const killGroup = () => {
    try {
      process.kill(-server.pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  };
  process.once('exit', killGroup);
  let log = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        log = (log + chunk).slice(-20_000);
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log);
        if (address) resolve(address[1]);
      });
    }
    ended.then(() => reject(new Error(`code-server did not start:\n${log}`)), reject);
  });
  const stop = async () => {
    process.off('exit', killGroup);
    killGroup();
    await ended;
  };
  return { url, password, stop };
}

/** The address that opens a folder. `payload` maps workbench start-up options to files of the server. */
export function workbenchUrl(url, folder, payload = []) {
  const remote = ([option, file]) => [option, `vscode-remote://${new URL(url).host}${file}`];
  const query = `folder=${encodeURIComponent(folder).replaceAll('%2F', '/')}`;
  return `${url}/?${query}${payload.length > 0 ? `&payload=${encodeURIComponent(JSON.stringify(payload.map(remote)))}` : ''}`;
}
