import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { onDisk, replaceFile } from '@shared/text/replace-file';
import { checkVersion, STORE_VERSION } from './stored-file';

export type Mark = 'read' | 'starred';
type Line = [mark: Mark, isOn: boolean, keys: string[]];

const HEADER_BYTES = 64;
const NEWLINE = 0x0a;

/** Each line has a break before it too, so that one which a kill or a full disk cut short cannot spoil the next. */
const format = (line: Line): string => `\n${JSON.stringify(line)}\n`;

function parseLine(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const isLine = (value: unknown): value is Line => Array.isArray(value) && (value[0] === 'read' || value[0] === 'starred') && Array.isArray(value[2]);

function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, position));
}

/** Which of a feed's entries are read and starred, as a log that grows at its end: one change costs the same among any number of entries. */
export class Marks {
  readonly keys: Record<Mark, Set<string>> = { read: new Set(), starred: new Set() };
  /** The first line, which is another after each rewriting. */
  private header = '';
  private offset = 0;

  constructor(private readonly file: string, private readonly onFlip: (mark: Mark, key: string, isOn: boolean) => void) {}

  /** Reads what has been added since the last call, by any process. */
  catchUp(): void {
    if (!fs.existsSync(this.file)) return;
    const descriptor = onDisk(this.file, () => fs.openSync(this.file, 'r'));
    try {
      const [header = ''] = readAt(descriptor, 0, HEADER_BYTES).toString().split('\n');
      if (header !== this.header) this.startOver(header);
      const added = readAt(descriptor, this.offset, Math.max(0, fs.fstatSync(descriptor).size - this.offset));
      const whole = added.subarray(0, added.lastIndexOf(NEWLINE) + 1);
      this.offset += whole.length;
      for (const line of whole.toString().split('\n').filter(Boolean).map(parseLine)) if (isLine(line)) this.apply(line);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** Needs the lock. */
  set(mark: Mark, keys: string[], isOn: boolean): void {
    this.catchUp();
    const changing = keys.filter((key) => this.keys[mark].has(key) !== isOn);
    if (changing.length === 0) return;
    if (!fs.existsSync(this.file)) this.rewrite(() => true);
    onDisk(this.file, () => fs.appendFileSync(this.file, format([mark, isOn, changing])));
    this.catchUp();
  }

  /** Shortens the log to the present state of the keys that `isKept`. Needs the lock. */
  rewrite(isKept: (key: string) => boolean): void {
    const header = JSON.stringify({ version: STORE_VERSION, edition: randomBytes(8).toString('hex') });
    replaceFile(this.file, header + (['read', 'starred'] as const).map((mark) => format([mark, true, [...this.keys[mark]].filter(isKept)])).join(''));
    this.catchUp();
  }

  private startOver(header: string): void {
    checkVersion((parseLine(header) as { version?: unknown } | undefined)?.version, this.file);
    for (const mark of ['read', 'starred'] as const) this.apply([mark, false, [...this.keys[mark]]]);
    [this.header, this.offset] = [header, 0];
  }

  private apply([mark, isOn, keys]: Line): void {
    const marked = this.keys[mark];
    for (const key of keys) {
      if (marked.has(key) === isOn) continue;
      if (isOn) marked.add(key);
      else marked.delete(key);
      this.onFlip(mark, key, isOn);
    }
  }
}
