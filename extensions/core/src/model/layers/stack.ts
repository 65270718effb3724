import { Emitter } from '@shared/platform/events';
import { findEntry, HIDDEN, mergeEntries, resolveShadows } from '@shared/platform/layers/merge';
import type { Layer } from '@shared/platform/layers/read';
import { type AttributeValue, type LayerEntry, USER_LAYER } from '@shared/platform/layers/registry';
import { userEntry, type UserLayer } from './user-layer';

export interface OwnedLayer extends Layer {
  owner: string;
  file: string;
}

const withoutHiding = (entries: readonly LayerEntry[]): LayerEntry[] =>
  entries.filter(({ name }) => !name.endsWith(HIDDEN)).map((entry) => ({ ...entry, children: withoutHiding(entry.children) }));

const without = (siblings: readonly LayerEntry[], ...names: string[]): LayerEntry[] => siblings.filter(({ name }) => !names.includes(name));

/** The extensions' layers with the user's on top, merged. */
export class LayerStack {
  layers: readonly OwnedLayer[] = [];
  private ofExtensions: readonly OwnedLayer[] = [];
  private entries: readonly LayerEntry[] = [];
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;

  constructor(private readonly user: UserLayer) {}

  /** Also reads the user's layer again. Nobody is told when nothing differs. */
  update(ofExtensions = this.ofExtensions): void {
    const layers = [...ofExtensions, { ...this.user.read(), owner: USER_LAYER, file: this.user.file }];
    if (JSON.stringify(layers) === JSON.stringify(this.layers)) return;
    this.ofExtensions = ofExtensions;
    this.layers = layers;
    this.entries = resolveShadows(mergeEntries(layers.flatMap(({ entries }) => entries)));
    this.changed.fire();
  }

  find(path: string): LayerEntry | undefined {
    return findEntry(this.entries, path);
  }

  list(path: string): readonly LayerEntry[] {
    return path === '' ? this.entries : this.find(path)?.children ?? [];
  }

  /** The tree as it would be if nothing were hidden. */
  everything(): LayerEntry[] {
    return mergeEntries(withoutHiding(this.layers.flatMap(({ entries }) => entries)));
  }

  /** The owner of the top layer that hides this very entry. */
  hiderOf(path: string): string | undefined {
    return this.layers.findLast(({ entries }) => findEntry(entries, path + HIDDEN))?.owner;
  }

  /** What the user's layer itself declares there. */
  usersOwn(path: string): LayerEntry | undefined {
    return findEntry(this.layers.at(-1)?.entries ?? [], path);
  }

  write(path: string, changes: Readonly<Record<string, AttributeValue | undefined>>): void {
    this.change(path, (siblings, name) => {
      const entry = siblings.find((each) => each.name === name) ?? userEntry(name, this.find(path)?.isFolder ?? false);
      const attributes = Object.fromEntries(Object.entries({ ...entry.attributes, ...changes })
        .filter((pair): pair is [string, AttributeValue] => pair[1] !== undefined));
      const addsNothing = Object.keys(attributes).length === 0 && entry.children.length === 0 && this.isContributed(path) && this.find(path);
      return [...without(siblings, name), ...(addsNothing ? [] : [{ ...entry, attributes }])];
    });
  }

  remove(path: string): void {
    this.change(path, (siblings, name) =>
      [...without(siblings, name, name + HIDDEN), ...(this.isContributed(path) ? [userEntry(name + HIDDEN, false)] : [])]);
  }

  revert(path: string): void {
    this.change(path, (siblings, name) => without(siblings, name, name + HIDDEN));
  }

  private isContributed(path: string): boolean {
    return findEntry(mergeEntries(this.ofExtensions.flatMap(({ entries }) => entries)), path) !== undefined;
  }

  private change(...args: Parameters<UserLayer['change']>): void {
    this.user.change(...args);
    this.update();
  }
}
