import fs from 'node:fs';
import semver from 'semver';
import { type Module, UNIVERSAL } from './module';

/** The VS Code that a plan is for. */
export interface Editor {
  version: string;
  platform: string;
}

export const PLATFORMS = [
  UNIVERSAL, 'win32-x64', 'win32-arm64', 'linux-x64', 'linux-arm64', 'linux-armhf', 'alpine-x64', 'alpine-arm64', 'darwin-x64', 'darwin-arm64', 'web',
];

/** The oldest VS Code that Beanery runs on. */
export const OLDEST_VSCODE = '1.100.0';

export function currentPlatform(): string {
  const system = process.platform === 'linux' && fs.existsSync('/etc/alpine-release') ? 'alpine' : process.platform;
  return `${system}-${process.arch === 'arm' ? 'armhf' : process.arch}`;
}

/** VS Code ignores a build date or `-insider` after a version, and counts its 1.x as compatible with `^0.x`. */
function runsOn(engine: string, version: string): boolean {
  return engine.startsWith('^0.') || semver.satisfies(version.replace(/-.*/, ''), engine.replace(/(\d)-\w+$/, '$1'));
}

/** Why the editor cannot run the module, as the rest of a sentence about it. */
export function incompatibility({ engine, platform }: Module, editor: Editor): string | undefined {
  if (platform !== UNIVERSAL && platform !== editor.platform) return `is built for ${platform}, not ${editor.platform}`;
  return runsOn(engine, editor.version) ? undefined : `needs VS Code ${engine}, not ${editor.version}`;
}
