import type { IncomingMessage } from 'node:http';
import { pipeline, Readable, type Transform } from 'node:stream';
import zlib from 'node:zlib';
import { HttpError } from './errors';

export const ACCEPTED_ENCODINGS = 'gzip, deflate, br';

const DECOMPRESSORS = new Map<string, (firstByte: number) => Transform>([
  ['gzip', () => zlib.createGunzip()],
  ['x-gzip', () => zlib.createGunzip()],
  ['br', () => zlib.createBrotliDecompress()],
  // Servers send this both with and without the zlib header.
  ['deflate', (firstByte) => ((firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw())],
  ['zstd', () => {
    throw new HttpError('network', 'The server compressed its answer with zstd, which was not asked for and cannot be read.');
  }],
]);

/** The decompressed body. `onChunk` hears the size of each piece as it came over the wire. */
export async function* bodyOf(response: IncomingMessage, onChunk: (bytes: number) => void): AsyncGenerator<Buffer> {
  const wire = (response as AsyncIterable<Buffer>)[Symbol.asyncIterator]();
  const first = await wire.next();
  async function* chunks(): AsyncGenerator<Buffer> {
    for (let next = first; !next.done; next = await wire.next()) {
      onChunk(next.value.length);
      yield next.value;
    }
  }
  // Any other name, such as "utf-8", is a server's slip and means no compression.
  const decompressor = DECOMPRESSORS.get(response.headers['content-encoding']?.trim().toLowerCase() ?? '');
  if (first.done || !decompressor) yield* chunks();
  else yield* pipeline(Readable.from(chunks(), { objectMode: false }), decompressor(first.value[0] ?? 0), () => undefined) as AsyncIterable<Buffer>;
}
