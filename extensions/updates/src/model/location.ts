import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { webUrl, withoutCredentials } from '@shared/net/address';
import { UserError } from '@shared/text/problems';

export const CATALOG_NAME = 'updates.xml';

/** A drive letter is no scheme. */
const hasScheme = (text: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(text);

/** The URL of what a user typed: a web address, a `file:` URL, or a path, which may be relative to `folder`. */
export function urlOf(location: string, folder?: string): URL {
  const text = location.trim().replace(/^"(.*)"$/, '$1');
  if (hasScheme(text)) {
    if (!webUrl(text) && !(/^file:/i.test(text) && URL.canParse(text))) {
      throw new UserError(`"${withoutCredentials(text)}" is no https, http or file address.`);
    }
    return new URL(text);
  }
  const file = text.replace(/^~(?=$|[/\\])/, () => os.homedir());
  if (folder === undefined && !path.isAbsolute(file)) throw new UserError(`"${text}" is neither an address that starts with https:// nor a full path.`);
  return pathToFileURL(path.resolve(folder ?? '', file));
}

/** A centre is named by its catalog, or by the folder that holds it. */
export function catalogUrlOf(location: string, folder?: string): string {
  const url = urlOf(location, folder);
  if (!/\.xml(\.gz)?$/i.test(url.pathname)) url.pathname = `${url.pathname.replace(/\/$/, '')}/${CATALOG_NAME}`;
  return url.href;
}

export const isFileUrl = (url: string): boolean => url.startsWith('file:');

/** For people: a path, or an address without its password and query. */
export function displayOf(url: string): string {
  if (!isFileUrl(url)) return withoutCredentials(url).replace(/\?.*/, '');
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}

export function defaultNameOf(catalogUrl: string): string {
  return isFileUrl(catalogUrl) ? path.basename(path.dirname(displayOf(catalogUrl))) : new URL(catalogUrl).host;
}

/** A warning, if anyone on the way could change what comes from this address. */
export function plainHttpWarning(address: string): string | undefined {
  const url = /^\s*http:/i.test(address) ? webUrl(address) : undefined;
  if (!url || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname)) return undefined;
  return `${url.host} is reached over plain HTTP, so anyone on the way can read and change what it sends. Use https if it is offered.`;
}

/** One for each server that a centre's catalog or files come from over plain HTTP. */
export const plainHttpWarnings = (url: string, offers: readonly { distribution: string }[]): string[] =>
  [...new Set([url, ...offers.map(({ distribution }) => distribution)].flatMap((address) => plainHttpWarning(address) ?? []))];
