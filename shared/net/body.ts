import type { IncomingMessage } from 'node:http';
import { pipeline, Readable, type Transform } from 'node:stream';
import zlib from 'node:zlib';
import { HttpError } from './errors';
import { LIMITS } from './limits';

export const ACCEPTED_ENCODINGS = 'gzip, deflate, br';

export const charsetOf = (contentType: string): string | undefined => /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1];

type Decompressor = (firstByte: number) => Transform;

const DECOMPRESSORS = new Map<string, Decompressor>([
  ['gzip', () => zlib.createGunzip()],
  ['x-gzip', () => zlib.createGunzip()],
  ['br', () => zlib.createBrotliDecompress()],
  // Servers send this both with and without the zlib header.
  ['deflate', (firstByte) => ((firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw())],
  ['zstd', () => {
    throw new HttpError('network', 'The server compressed its answer with zstd, which was not asked for and cannot be read.');
  }],
]);

async function* decompressed(source: AsyncGenerator<Buffer>, decompressor: Decompressor): AsyncGenerator<Buffer> {
  const first = await source.next();
  if (first.done) return;
  async function* whole(start: Buffer): AsyncGenerator<Buffer> {
    yield start;
    yield* source;
  }
  yield* pipeline(Readable.from(whole(first.value), { objectMode: false }), decompressor(first.value[0] ?? 0), () => undefined) as AsyncIterable<Buffer>;
}

/** The decompressed body. `onChunk` hears the size of each piece as it came over the wire. */
export function bodyOf(response: IncomingMessage, onChunk: (bytes: number) => void): AsyncGenerator<Buffer> {
  async function* wire(): AsyncGenerator<Buffer> {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      onChunk(chunk.length);
      yield chunk;
    }
  }
  // The codings stand in the order in which they were applied. Any other name, such as "utf-8", is a server's slip and means none.
  const codings = (response.headers['content-encoding'] ?? '').toLowerCase().split(',').flatMap((name) => DECOMPRESSORS.get(name.trim()) ?? []);
  if (codings.length > LIMITS.codings) throw new HttpError('network', `The server compressed its answer more than ${LIMITS.codings} times over.`);
  return codings.reduceRight((source, decompressor) => decompressed(source, decompressor), wire());
}
