import { CHILD_TABLE } from '@shared/platform/child-table';
import type { Event } from '@shared/platform/events';
import { KeyedChildren } from '@shared/platform/keyed-children';
import { type AttributeValue, type LayerEntry, USER_LAYER } from '@shared/platform/layers/registry';
import { EMPTY_LOOKUP, fixedLookup, item } from '@shared/platform/lookup';
import type { Node, NodeAction } from '@shared/platform/node';
import { valueProperty } from '@shared/platform/object-node';
import type { Property, PropertySet } from '@shared/platform/properties';
import type { LayerStack } from './stack';

export const HIDE_COMMAND = 'beanery.core.hideEntry';
export const REVERT_COMMAND = 'beanery.core.revertEntry';

const COLUMNS = ['position', 'displayName', 'factory'].map((name) => ({ name }));

export interface LayerDesk {
  stack: LayerStack;
  openFile(file: string): unknown;
  confirm(question: string): Promise<boolean>;
}

const ownerName = (owner: string): string => (owner === USER_LAYER ? 'you' : owner);

const entryChildren = (parent: Node, keys: () => readonly LayerEntry[], desk: LayerDesk): KeyedChildren<LayerEntry, EntryNode> => new KeyedChildren({
  keys,
  id: ({ name, isFolder }) => `${isFolder} ${name}`,
  create: (entry) => new EntryNode(entry, parent, desk),
  update: (node, entry) => node.update(entry),
});

class EntryNode implements Node {
  readonly lookup = EMPTY_LOOKUP;
  readonly kind = 'layerEntry';
  readonly onDidChange: Event<void>;
  readonly children: Node['children'];
  private readonly keyed: KeyedChildren<LayerEntry, EntryNode>;
  private seen: unknown;

  constructor(private entry: LayerEntry, readonly parent: Node, private readonly desk: LayerDesk) {
    this.keyed = entryChildren(this, () => this.entry.children, desk);
    this.onDidChange = this.keyed.onDidChange;
    this.children = entry.isFolder ? this.keyed.list : undefined;
    this.seen = desk.stack.layers;
  }

  get name(): string {
    return this.entry.name;
  }

  get description(): string {
    const hider = this.desk.stack.hiderOf(this.entry.path);
    return this.isShown ? this.contributors : hider ? `hidden by ${ownerName(hider)}` : 'hidden';
  }

  get tooltip(): string {
    return `${this.entry.path}\nContributed by ${this.contributors}`;
  }

  get icon(): string {
    if (!this.isShown) return 'eye-closed';
    return this.entry.isFolder ? 'folder' : this.name.endsWith('.shadow') ? 'file-symlink-file' : this.name.endsWith('.instance') ? 'plug' : 'file';
  }

  private get isShown(): boolean {
    return this.desk.stack.find(this.entry.path) !== undefined;
  }

  private get contributors(): string {
    return (this.entry.contributors ?? []).map(ownerName).join(', ');
  }

  update(entry: LayerEntry): void {
    this.entry = entry;
    if (this.seen === this.desk.stack.layers) return;
    this.seen = this.desk.stack.layers;
    this.keyed.refresh();
  }

  readonly actions = (): NodeAction[] => {
    const { stack } = this.desk;
    const { path, owner, contributors } = this.entry;
    const own = stack.usersOwn(path);
    const afterAsking = (change: () => void) => async (): Promise<void> => {
      if (!own || (await this.desk.confirm(`Drop what your own layer holds for ${path}?`))) change();
    };
    const hide = { title: 'Hide', icon: 'eye-closed', command: HIDE_COMMAND, run: afterAsking(() => stack.remove(path)) };
    const revert = { title: 'Revert', icon: 'discard', command: REVERT_COMMAND, run: afterAsking(() => stack.revert(path)) };
    return [
      ...(this.isShown && owner !== USER_LAYER ? [hide] : []),
      ...(own || stack.hiderOf(path) === USER_LAYER ? [revert] : []),
      ...stack.layers.filter((layer) => contributors?.includes(layer.owner)).map((layer) => ({
        title: layer.owner === USER_LAYER ? 'Open Your Layer' : `Open the Layer of ${layer.owner}`,
        icon: 'go-to-file',
        run: () => this.desk.openFile(layer.file),
      })),
    ];
  };

  readonly propertySets = (): PropertySet[] => {
    const { path, url, attributes } = this.entry;
    const facts = Object.entries({ Path: path, 'Contributed by': this.contributors, ...(url && { Content: url }) });
    return [
      { name: 'Entry', properties: facts.map(([name, value]) => ({ name, value })) },
      { name: 'Attributes', properties: Object.entries(attributes).map(([name, value]) => this.attributeProperty(name, value)) },
    ];
  };

  private attributeProperty(name: string, value: AttributeValue): Property {
    const { stack } = this.desk;
    const { path, owner } = this.entry;
    if (!this.isShown) return valueProperty(name, value);
    const modified = owner !== USER_LAYER && name in (stack.usersOwn(path)?.attributes ?? {});
    const write = (next: unknown): void => stack.write(path, { [name]: next as AttributeValue | undefined });
    return { ...valueProperty(name, value, write), modified, reset: modified ? () => write(undefined) : undefined };
  }
}

/** The root of the Layers view: faulty layers, then all entries, the hidden ones too. */
export function layersRoot(desk: LayerDesk): Node {
  const faults = new KeyedChildren({
    keys: () => desk.stack.layers.filter(({ problems }) => problems.length > 0),
    id: ({ owner, problems }) => [owner, ...problems].join(),
    create: ({ owner, file, problems }): Node => ({
      name: `fault/${owner}`, displayName: owner, description: problems.join(' '), tooltip: problems.join('\n'), icon: 'warning',
      lookup: EMPTY_LOOKUP, parent: root, defaultAction: { title: 'Open the Layer', run: () => desk.openFile(file) },
    }),
  });
  const root: Node = {
    name: 'Layers',
    lookup: fixedLookup(item(CHILD_TABLE, { columns: () => COLUMNS })),
    children: async () => [...(await faults.list()), ...(await entries.list())],
    onDidChange: (listener) => entries.onDidChange(listener),
  };
  const entries = entryChildren(root, () => desk.stack.everything(), desk);
  desk.stack.onDidChange(() => [faults, entries].forEach((each) => each.refresh()));
  return root;
}
