import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, type Place } from '@shared/text/problems';
import { loadCentre } from './catalog/fetch';
import { scanFolder } from './catalog/publish';
import { CATALOG_NAME, defaultNameOf, isFileUrl, plainHttpWarnings } from './location';
import type { Offer } from './module';

export interface Source {
  url: string;
  offers: Offer[];
  warnings: { place?: Place; message: string }[];
  /** Why nothing could be read. */
  error?: unknown;
}

async function read(url: string, signal: AbortSignal | undefined): Promise<Omit<Source, 'url'>> {
  const name = defaultNameOf(url);
  const file = isFileUrl(url) ? fileURLToPath(url) : undefined;
  if (file && path.basename(file) === CATALOG_NAME && !fs.existsSync(file)) {
    const { found, failures } = await scanFolder(path.dirname(file));
    if (found.length + failures.length > 0) {
      return {
        offers: found.map(({ release }) => ({ ...release, centre: name })), warnings: failures.map(({ error }) => ({ message: messageOf(error) })),
      };
    }
  }
  const { offers, problems } = await loadCentre({ name, url }, signal);
  return { offers, warnings: [...plainHttpWarnings(url, offers).map((message) => ({ message })), ...problems] };
}

/** Reads centres side by side, for a script or a build. There, a folder of VSIX files serves without a catalog. */
export const readSources = (urls: readonly string[], signal?: AbortSignal): Promise<Source[]> => Promise.all(urls.map((url) =>
  read(url, signal).then((content) => ({ url, ...content }), (error: unknown) => ({ url, offers: [], warnings: [], error }))));
