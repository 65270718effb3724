import { LIMITS } from '../limits';

/** Keeps what was made of files, and drops the oldest once their texts pass the limit. */
export class TextCache<Entry extends { text: string }> {
  private readonly entries = new Map<string, Entry>();
  private size = 0;

  get(file: string): Entry | undefined {
    return this.entries.get(file);
  }

  set(file: string, entry: Entry): void {
    this.size += entry.text.length - (this.entries.get(file)?.text.length ?? 0);
    this.entries.set(file, entry);
    for (const [oldest, { text }] of this.entries) {
      if (this.size <= LIMITS.keptText) break;
      this.entries.delete(oldest);
      this.size -= text.length;
    }
  }

  clear(): void {
    this.entries.clear();
    this.size = 0;
  }
}
