import { fileURLToPath } from 'node:url';
import { webUrl } from '@shared/net/address';
import { get, type Validators } from '@shared/net/get';
import { readBytes } from '@shared/text/files';
import { LIMITS } from '../limits';
import type { FeedDocument } from '../parse/parse';

const ACCEPT = 'application/atom+xml, application/rss+xml, application/feed+json, '
  + 'application/rdf+xml;q=0.9, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.5';

export interface RequestOptions {
  timeoutSeconds: number;
  signal?: AbortSignal;
}

export interface Download {
  /** Missing where it has not changed. */
  document?: FeedDocument;
  movedTo?: string;
  validators?: Validators;
}

/** Gets what is at a web or `file:` address, unless the server says that `known` still holds. */
export async function download(url: string, { timeoutSeconds, signal }: RequestOptions, known?: Validators): Promise<Download> {
  if (url.startsWith('file:')) return { document: { bytes: readBytes(fileURLToPath(url), LIMITS.documentBytes) } };
  const { status, headers, body, movedTo, url: final } = await get(url, {
    maxBytes: LIMITS.documentBytes,
    timeoutMs: timeoutSeconds * 1000,
    signal,
    allowDowngrade: true,
    headers: { accept: ACCEPT, 'user-agent': 'Beanery-Feeds/1 (feed reader)' },
    validators: known,
  });
  const kept = status === 304 ? known : undefined;
  const validators = { url: final, etag: headers.etag ?? kept?.etag, lastModified: headers['last-modified'] ?? kept?.lastModified };
  // HTTP no longer makes Content-Location the base. Feed parsers still do, and feeds are written for them.
  const address = webUrl(headers['content-location'] ?? '', final)?.href ?? final;
  return { document: kept ? undefined : { bytes: body, address, contentType: headers['content-type'] }, movedTo, validators };
}
