import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { get } from '@shared/net/get';
import { replaceFile } from '@shared/text/replace-file';
import { LIMITS } from '../limits';
import { RequestQueue } from '../refresh/queue';

export interface Picture {
  type: string;
  bytes: Buffer;
}

/**
 * Fetches pictures for the reading pane, which itself may load nothing. So they go through the editor's proxy, carry no cookie
 * or referrer, and can be seen again offline. A file holds the media type, a line break and the bytes.
 */
export class ImageCache {
  private readonly queue = new RequestQueue(LIMITS.requestsAtOnce);
  private unswept = Infinity;

  constructor(private readonly folder: string, private readonly capacity: number = LIMITS.imageCacheBytes) {}

  async get(url: string, timeoutSeconds: number, signal?: AbortSignal): Promise<Picture> {
    const file = path.join(this.folder, createHash('sha256').update(url).digest('hex'));
    const kept = await fs.readFile(file).catch(() => undefined);
    if (kept) {
      await fs.utimes(file, new Date(), new Date()).catch(() => undefined);
      return { type: kept.toString('latin1', 0, kept.indexOf('\n')), bytes: kept.subarray(kept.indexOf('\n') + 1) };
    }
    const options = { maxBytes: LIMITS.imageBytes, timeoutMs: timeoutSeconds * 1000, signal, allowDowngrade: true, headers: { accept: 'image/*' } };
    const { headers, body } = await this.queue.run(url, () => get(url, options));
    const picture = { type: headers['content-type']?.split(';')[0] ?? '', bytes: body };
    if (picture.type === 'text/html') throw new Error('The server sent a page instead.');
    // A picture that cannot be kept can still be shown.
    await this.keep(file, picture).catch(() => undefined);
    return picture;
  }

  private async keep(file: string, { type, bytes }: Picture): Promise<void> {
    replaceFile(file, Buffer.concat([Buffer.from(`${type}\n`, 'latin1'), bytes]));
    this.unswept += bytes.length;
    if (this.unswept < this.capacity / 20) return;
    this.unswept = 0;
    const files = await Promise.all((await fs.readdir(this.folder)).map(async (name) => ({ name, ...await fs.stat(path.join(this.folder, name)) })));
    let total = 0;
    for (const { name, size } of files.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
      total += size;
      if (total > this.capacity) await fs.rm(path.join(this.folder, name), { force: true });
    }
  }
}
