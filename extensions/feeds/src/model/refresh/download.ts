import { fileURLToPath } from 'node:url';
import { get } from '@shared/net/get';
import { readBytes } from '@shared/text/files';
import { LIMITS } from '../limits';
import { resolveLink } from '../parse/links';
import type { FeedDocument } from '../parse/parse';

const ACCEPT = 'application/atom+xml, application/rss+xml, application/feed+json, '
  + 'application/rdf+xml;q=0.9, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.5';

export interface Validators {
  etag?: string;
  lastModified?: string;
}

export interface RequestOptions {
  timeoutSeconds: number;
  signal?: AbortSignal;
}

export interface Download extends Validators {
  /** Missing where it has not changed. */
  document?: FeedDocument;
  movedTo?: string;
}

/** Gets what is at a web or `file:` address, unless the server says that `known` still holds. */
export async function download(url: string, { timeoutSeconds, signal }: RequestOptions, known: Validators = {}): Promise<Download> {
  if (url.startsWith('file:')) return { document: { bytes: readBytes(fileURLToPath(url), LIMITS.documentBytes) } };
  const { status, headers, body, movedTo, url: final } = await get(url, {
    maxBytes: LIMITS.documentBytes,
    timeoutMs: timeoutSeconds * 1000,
    signal,
    allowDowngrade: true,
    headers: { accept: ACCEPT, 'user-agent': 'Beanery-Feeds/1 (feed reader)', 'if-none-match': known.etag, 'if-modified-since': known.lastModified },
  });
  const isUnchanged = status === 304 && (known.etag ?? known.lastModified) !== undefined;
  if (isUnchanged) return { movedTo, etag: headers.etag ?? known.etag, lastModified: headers['last-modified'] ?? known.lastModified };
  const document = { bytes: body, address: resolveLink(headers['content-location'], final) ?? final, contentType: headers['content-type'] };
  return { document, movedTo, etag: headers.etag, lastModified: headers['last-modified'] };
}
