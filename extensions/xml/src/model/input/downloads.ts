import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writeFiles } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';

/** Shared by the editor and the command line. The last part is the version of its layout. */
export const defaultCacheFolder = (): string =>
  path.join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), '.cache'), 'beanery', 'xml-schemas', 'v1');

export const isRemote = (uri: string): boolean => /^https?:\/\//i.test(uri);

export function cachedFile(cacheFolder: string, url: string): string {
  const name = path.posix.basename(url).replace(/[^\w.-]/g, '_').slice(-60);
  return path.join(cacheFolder, `${createHash('sha256').update(url).digest('hex').slice(0, 32)}-${name}`);
}

/** The only code of the XML tools that reaches the network. Callers ask the user first. */
export async function download(url: string, cacheFolder: string): Promise<void> {
  try {
    const { get } = await import('@shared/net/get');
    const { body: bytes } = await get(url, { maxBytes: LIMITS.downloadBytes, timeoutMs: LIMITS.downloadSeconds * 1000 });
    if (/^\s*<(!doctype )?html/i.test(bytes.toString('latin1', 0, 200))) throw new Error('The server sent a web page. Check the address.');
    fs.mkdirSync(cacheFolder, { recursive: true });
    writeFiles([{ file: cachedFile(cacheFolder, url), bytes }]);
  } catch (error) {
    throw new UserError(`${url} could not be downloaded. ${messageOf(error)}`);
  }
}

/** Runs a check again and again, downloading what it lacks as far as `agrees` allows. */
export async function withDownloads<T extends { remote: string[] }>(
  attempt: () => Promise<T>, agrees: (url: string) => boolean | Promise<boolean>, cacheFolder: string, onFailure: (error: unknown) => void,
): Promise<T> {
  const tried = new Set<string>();
  for (;;) {
    const result = await attempt();
    let gained = false;
    for (const url of result.remote) {
      if (tried.has(url) || tried.size >= LIMITS.downloads) continue;
      tried.add(url);
      if (await agrees(url)) await download(url, cacheFolder).then(() => (gained = true), onFailure);
    }
    if (!gained) return result;
  }
}
