import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Row, TableShape, Value } from '@shared/platform/data';
import { Emitter } from '@shared/platform/events';
import { readText } from '@shared/text/files';
import { messageOf, UserError } from '@shared/text/problems';
import { onDisk, replaceFile } from '@shared/text/replace-file';
import { LIMITS } from './limits';

const FORMAT_VERSION = 1;

/** A table's unsaved changes, with the columns and rows as they were read, so that Save still notices what others have done since. */
export interface Draft {
  shape: TableShape;
  /** A new row has nothing `saved`. */
  rows: { name: string; saved?: Row; edits: [column: string, value: Value][]; isDeleted: boolean }[];
}

export interface DraftPlace {
  /** The path of its layer entry. */
  connection: string;
  schema?: string;
  table: string;
}

/** Where one table keeps its draft. */
export interface DraftSlot {
  read(): Draft | undefined;
  /** `current` is asked once for all changes that are made together. Without it, the draft is dropped. */
  keep(current: (() => Draft) | undefined): void;
}

export const digestOf = (...parts: unknown[]): string => createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);

const nameOf = ({ connection, schema, table }: DraftPlace): string => `${digestOf(connection, schema, table)}.json`;

const isValue = (value: unknown): boolean => value === null || ['string', 'boolean'].includes(typeof value)
  || ['number', 'base64', 'digest'].some((field) => typeof (value as Record<string, unknown> | undefined)?.[field] === 'string');

/** Throws where a list is none. */
function isSound({ connection, table, shape: { columns, keys }, rows }: DraftPlace & Draft): boolean {
  const names = new Set(columns.map(({ name }) => name));
  return [connection, table, ...names].every((text) => typeof text === 'string') && keys.every((key) => key.columns.every((name) => typeof name === 'string'))
    && rows.every(({ saved, edits }) => (saved === undefined || (saved.length === columns.length && saved.every(isValue)))
      && edits.every(([column, value]) => names.has(column) && isValue(value)));
}

function readDraft(file: string): DraftPlace & Draft {
  const { text } = readText(file, LIMITS.draftBytes);
  let advice = 'The file is damaged, and was left as it is.';
  try {
    const stored = JSON.parse(text) as DraftPlace & Draft & { version: number };
    if (stored.version === FORMAT_VERSION && isSound(stored)) return stored;
    if (stored.version > FORMAT_VERSION) advice = 'Update Beanery Data to read them.';
  } catch {
    // The advice holds.
  }
  throw new UserError(`Unsaved changes to a table could not be read. ${advice}`, file);
}

/** VS Code lets no extension hold up a window that is closing. So unsaved changes go to disk as they are made, a file for each table. */
export class Drafts {
  private readonly kept = new Map<string, { place: DraftPlace; current: () => Draft }>();
  private readonly unwritten = new Set<string>();
  private readonly changed = new Emitter();
  /** Fires when a table has come to have a draft, or has none any more. */
  readonly onDidChange = this.changed.event;

  constructor(private readonly folder: string, private readonly report: (error: unknown) => void) {
    for (const name of fs.existsSync(folder) ? fs.readdirSync(folder).filter((each) => each.endsWith('.json')) : []) {
      try {
        const { connection, schema, table, shape, rows } = readDraft(path.join(folder, name));
        this.kept.set(name, { place: { connection, schema, table }, current: () => ({ shape, rows }) });
      } catch (error) {
        report(error);
      }
    }
  }

  slotOf(place: DraftPlace): DraftSlot {
    const name = nameOf(place);
    return { read: () => this.kept.get(name)?.current(), keep: (current) => this.keep(name, current && { place, current }) };
  }

  tablesOf(connection: string): string[] {
    return [...this.kept.values()].filter(({ place }) => place.connection === connection).map(({ place }) => place.table);
  }

  discard(connection: string): void {
    for (const [name, { place }] of this.kept) if (place.connection === connection) this.keep(name, undefined);
  }

  /** Writes now what would be written in a moment. */
  flush(): void {
    for (const name of this.unwritten) {
      this.unwritten.delete(name);
      try {
        this.write(name);
      } catch (error) {
        this.report(new UserError(`Save your changes before the window closes, since they could not be kept on disk. ${messageOf(error)}`));
      }
    }
  }

  private keep(name: string, draft: { place: DraftPlace; current: () => Draft } | undefined): void {
    const before = this.kept.size;
    if (draft) this.kept.set(name, draft);
    else if (!this.kept.delete(name)) return;
    if (this.unwritten.size === 0) setImmediate(() => this.flush());
    this.unwritten.add(name);
    if (this.kept.size !== before) this.changed.fire();
  }

  private write(name: string): void {
    const [file, draft] = [path.join(this.folder, name), this.kept.get(name)];
    if (!draft) return onDisk(file, () => fs.rmSync(file, { force: true }));
    const bytes = Buffer.from(`${JSON.stringify({ version: FORMAT_VERSION, ...draft.place, ...draft.current() })}\n`);
    if (bytes.length > LIMITS.draftBytes) throw new UserError(`The limit for those of one table is ${LIMITS.draftBytes >> 20} MiB.`);
    // The rows may be for no one else's eyes.
    onDisk(file, () => fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 }));
    replaceFile(file, bytes);
  }
}
