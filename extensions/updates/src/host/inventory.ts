import * as vscode from 'vscode';
import { anyEvent, type Event } from '@shared/platform/events';
import type { CentreStore } from '../model/centres/store';
import { currentPlatform, type Editor } from '../model/editor';
import { entriesOf, type Entry, type Section } from '../model/listing';
import type { Offer } from '../model/module';
import { Stock } from '../model/plan/stock';
import type { InstalledExtensions } from './installed';

/** What the centres offer, set against what this window has. */
export class Inventory {
  readonly editor: Editor = { version: vscode.version, platform: currentPlatform() };
  readonly onDidChange: Event<void>;

  constructor(readonly store: CentreStore, readonly installed: InstalledExtensions) {
    this.onDidChange = anyEvent(store.onDidChange, installed.onDidChange);
  }

  get offers(): Offer[] {
    return this.store.states.flatMap(({ offers }) => offers);
  }

  entries(section?: Section): Entry[] {
    return entriesOf(this.store.states, this.installed.all, this.editor).filter((entry) => !section || entry.section === section);
  }

  /** For a plan, so from the profile as it is at this moment. */
  stock(files: readonly Offer[]): Stock {
    this.installed.refresh();
    return new Stock([...files, ...this.offers], this.installed.all, this.editor);
  }
}
