import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { withCredentialsOf } from '@shared/net/address';
import { charsetOf } from '@shared/net/body';
import { get } from '@shared/net/get';
import { declaredXmlEncoding, type DecodedText, decodeText } from '@shared/text/encoding';
import { messageOf, UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { displayOf, isFileUrl } from '../location';
import type { Offer } from '../module';
import { certainText } from '../text';
import { type Catalog, readCatalog } from './read';

export interface Centre {
  name: string;
  /** Of its catalog. */
  url: string;
}

export interface CatalogSource {
  text: string;
  /** Where it came from after redirects, without a password. */
  base: string;
}

export interface CentreContent {
  offers: Offer[];
  problems: Catalog['problems'];
}

const TOO_LARGE = `The catalog is larger than the limit of ${LIMITS.catalogBytes / 2 ** 20} MiB`;

/** Never blocks, because a shared folder that is out of reach can take minutes to fail. */
async function readFromFolder(url: string): Promise<Buffer> {
  const file = fileURLToPath(url);
  try {
    if ((await fs.promises.stat(file)).size > LIMITS.catalogBytes) throw new Error(`${TOO_LARGE}.`);
    return await fs.promises.readFile(file);
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new UserError(isAbsent ? 'There is no catalog here. Check the path, or write one with "beanery updates catalog".' : messageOf(error), file);
  }
}

function unzipped(bytes: Buffer, url: string): Buffer {
  try {
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes, { maxOutputLength: LIMITS.catalogBytes }) : bytes;
  } catch {
    throw new UserError(`${TOO_LARGE}, or its compression is damaged.`, displayOf(url));
  }
}

/** Servers often give every file one charset, so theirs counts only where the catalog cannot be read without it. */
function decoded(bytes: Buffer, contentType = ''): DecodedText {
  const own = decodeText(bytes, declaredXmlEncoding(bytes));
  return own.encoding.guessed ? decodeText(bytes, charsetOf(contentType)) : own;
}

export async function fetchCatalog(url: string, signal?: AbortSignal): Promise<CatalogSource> {
  const options = {
    maxBytes: LIMITS.catalogBytes, timeoutMs: LIMITS.catalogMs, idleMs: LIMITS.idleMs, signal, headers: { 'cache-control': 'no-cache' },
  };
  const answer = isFileUrl(url) ? { url, body: await readFromFolder(url), headers: undefined } : await get(url, options);
  return { text: certainText(decoded(unzipped(answer.body, url), answer.headers?.['content-type']), displayOf(url)), base: answer.url };
}

/** A name and password in the centre's address also go to its files, if those are on the same server. */
export function contentOf({ name, url }: Centre, { text, base }: CatalogSource): CentreContent {
  const { releases, problems } = readCatalog(text, base);
  return { offers: releases.map((release) => ({ ...release, distribution: withCredentialsOf(url, release.distribution), centre: name })), problems };
}

export const loadCentre = async (centre: Centre, signal?: AbortSignal): Promise<CentreContent> =>
  contentOf(centre, await fetchCatalog(centre.url, signal));
