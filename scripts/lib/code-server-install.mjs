import fs from 'node:fs';
import path from 'node:path';
import { cached } from './cache.mjs';
import { npm } from './processes.mjs';
import { ensureProgram } from './system-packages.mjs';

const VERSION = '4.100.3';
const RIPGREP = '@vscode/ripgrep@1.18.0';

/** Installs code-server from the npm registry alone, once, and returns its entry script. */
export function ensureCodeServer() {
  const home = cached(`code-server-${VERSION}-node${process.versions.modules}`, (staging) => {
    install(staging);
    return staging;
  });
  return path.join(home, 'node_modules/code-server/out/node/entry.js');
}

function install(folder) {
  for (const tool of ['g++', 'make', 'python3']) ensureProgram(tool);
  const editor = path.join(folder, 'node_modules/code-server/lib/vscode');
  const modules = path.join(editor, 'node_modules');
  const npmIn = (cwd, ...args) => npm(args, { cwd, env: buildEnvironment(), quiet: true });
  // The packages' install scripts download binaries from other hosts, so only the native builds are run.
  const add = (cwd, ...args) => npmIn(cwd, 'install', '--ignore-scripts', '--no-audit', '--no-fund', ...args);
  const steps = {
    'downloading code-server': () => {
      fs.writeFileSync(path.join(folder, 'package.json'), '{"private":true}');
      add(folder, `code-server@${VERSION}`, RIPGREP);
    },
    'downloading what VS Code needs': () => {
      add(editor, '--omit=dev');
      add(path.join(editor, 'extensions'), '--omit=dev');
      fs.symlinkSync('node_modules', path.join(editor, 'node_modules.asar'));
      copyRipgrep(path.join(folder, 'node_modules/@vscode'), path.join(modules, '@vscode/ripgrep/bin'));
    },
    'compiling native modules': () => {
      npmIn(folder, 'rebuild', 'argon2', '--build-from-source');
      npmIn(editor, 'rebuild', '@vscode/spdlog', 'native-watchdog');
      try {
        npmIn(editor, 'rebuild', 'node-pty');
      } catch (error) {
        // Its clean-up step fails after the binary is built.
        if (!fs.existsSync(path.join(modules, 'node-pty/build/Release/pty.node'))) throw error;
      }
    },
  };
  Object.entries(steps).forEach(([title, step], index, all) => {
    console.log(`Getting VS Code, once (${index + 1}/${all.length}): ${title}…`);
    step();
  });
}

/** Points node-gyp at the headers beside this Node, and drops what an outer `npm run` says about its own project. */
function buildEnvironment() {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(package_|config_local_prefix)/.test(name)));
  const prefix = path.dirname(path.dirname(process.execPath));
  return fs.existsSync(path.join(prefix, 'include/node/node.h')) ? { ...env, npm_config_nodedir: prefix } : env;
}

function copyRipgrep(scope, target) {
  const platformPackage = fs.readdirSync(scope).find((name) => name.startsWith('ripgrep-'));
  fs.mkdirSync(target, { recursive: true });
  fs.copyFileSync(path.join(scope, platformPackage, 'bin/rg'), path.join(target, 'rg'));
}
