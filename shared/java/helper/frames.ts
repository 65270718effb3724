/** What the helper says: a result, a failure, or which foreign class it is about to run. */
export interface Frame {
  header: { result?: unknown; error?: string; running?: string; bytes?: number };
  attachment: Buffer;
}

const MARK = '@beanery ';

/** Cuts the helper's output into frames: a marked line of JSON, then as many bytes as it announces. Other lines are the JVM's. */
export class FrameReader {
  private chunks: Buffer[] = [];
  private size = 0;
  private header: Frame['header'] | undefined;

  push(chunk: Buffer): Frame[] {
    this.chunks.push(chunk);
    this.size += chunk.length;
    const frames: Frame[] = [];
    while (this.header ? this.size >= (this.header.bytes ?? 0) : this.chunks.at(-1)?.includes('\n')) {
      const data = this.chunks.length === 1 ? this.chunks[0] as Buffer : Buffer.concat(this.chunks);
      const end = this.header ? this.header.bytes ?? 0 : data.indexOf('\n') + 1;
      if (this.header) frames.push({ header: this.header, attachment: data.subarray(0, end) });
      const line = this.header ? '' : data.toString('utf8', 0, end);
      this.header = line.startsWith(MARK) ? JSON.parse(line.slice(MARK.length)) as Frame['header'] : undefined;
      this.chunks = [data.subarray(end)];
      this.size -= end;
    }
    return frames;
  }
}
