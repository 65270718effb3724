import fs from 'node:fs';
import path from 'node:path';
import { Emitter } from '@shared/platform/events';
import { messageOf } from '@shared/text/problems';
import { replaceFile } from '@shared/text/replace-file';
import { type CatalogSource, type CentreContent, contentOf, fetchCatalog } from '../catalog/fetch';
import { sha256Of } from '../vsix/read';
import type { RegisteredCentre } from './registered';

export interface CentreState extends CentreContent {
  centre: RegisteredCentre;
  /** When its catalog was last read. */
  checkedAt?: number;
  /** The last check's failure. What the centre offered before stays. */
  failure?: { message: string; at: number };
  isChecking?: boolean;
}

interface Cached extends CatalogSource {
  version: 1;
  checkedAt: number;
}

const HOUR = 3_600_000;

/** `hours` of 0 means never. A centre that failed is tried again within the hour. */
export function isDue({ centre, checkedAt = 0, failure, isChecking }: CentreState, hours: number, now: number): boolean {
  if (centre.status !== 'on' || isChecking || !(hours > 0)) return false;
  // A time in the future means that the clock was put back.
  return Math.abs(now - (failure?.at ?? checkedAt)) >= (failure ? Math.min(hours, 1) : hours) * HOUR;
}

/** What each centre offers, kept in a folder between sessions. */
export class CentreStore {
  private byUrl = new Map<string, CentreState>();
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;

  constructor(private readonly folder: string) {}

  get states(): CentreState[] {
    return [...this.byUrl.values()];
  }

  register(centres: readonly RegisteredCentre[]): void {
    this.byUrl = new Map(centres.map((centre) => {
      const known = this.byUrl.get(centre.url);
      return [centre.url, known && JSON.stringify(known.centre) === JSON.stringify(centre) ? known : this.restored(centre)];
    }));
    this.changed.fire();
  }

  /** Reads the centres side by side, and shows each as it arrives. Never rejects. */
  async check(states: readonly CentreState[], signal?: AbortSignal): Promise<void> {
    await Promise.all(states.filter(({ centre }) => centre.status === 'on').map(async (state) => {
      state.isChecking = true;
      this.changed.fire();
      try {
        const cached: Cached = { version: 1, checkedAt: Date.now(), ...await fetchCatalog(state.centre.url, signal) };
        Object.assign(state, contentOf(state.centre, cached), { checkedAt: cached.checkedAt, failure: undefined });
        this.keep(state.centre, cached);
      } catch (error) {
        if (!signal?.aborted) state.failure = { message: messageOf(error), at: Date.now() };
      }
      state.isChecking = false;
      this.changed.fire();
    }));
  }

  private fileOf({ url }: RegisteredCentre): string {
    return path.join(this.folder, `${sha256Of(url).slice(0, 24)}.json`);
  }

  private keep(centre: RegisteredCentre, cached: Cached): void {
    try {
      replaceFile(this.fileOf(centre), JSON.stringify(cached));
    } catch {
      // Without its copy, the catalog is fetched again in the next session.
    }
  }

  private restored(centre: RegisteredCentre): CentreState {
    try {
      const cached = centre.status === 'on' ? JSON.parse(fs.readFileSync(this.fileOf(centre), 'utf8')) as Cached : undefined;
      if (cached?.version === 1) return { centre, checkedAt: cached.checkedAt, ...contentOf(centre, cached) };
    } catch {
      // A copy that is missing or damaged makes the centre due.
    }
    return { centre, offers: [], problems: [] };
  }
}
