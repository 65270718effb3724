import { Emitter } from '@shared/platform/events';
import { EMPTY_LOOKUP } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import type { Property, PropertySet } from '@shared/platform/properties';
import { LIMITS } from '../limits';
import { unescapeAttribute, unescapeText } from '../syntax/escape';
import { fieldText, indexAt, type Kind, nodeAt, type Syntax } from '../syntax/tree';
import type { Change, Editing } from './change';
import { KINDS } from './kinds';
import { type NodeProperty, propertiesOf, setProperty } from './properties';

export const VIEWS = { grouped: 'Grouped by Kind', linear: 'Linear', data: 'Data Only' } as const;
export type View = keyof typeof VIEWS;

/** Makes a change to the document, once the tree is up to date. */
export type Apply = (make: (editing: Editing) => Change) => Promise<void>;

/** A folder holds some of its owner's children: a kind of declaration, or a range of a long list. */
interface Entry {
  syntax: Syntax;
  folder?: { label: string; members: Syntax[] };
}

const DATA: Kind[] = ['element', 'attribute', 'text', 'cdata', 'reference', 'unreadable'];
const GROUPS = Object.values(KINDS).flatMap(({ group }) => group ?? []);
const PREVIEW = 160;

const keyOf = ({ syntax, folder }: Entry, start = syntax.start): string => `${syntax.kind} ${syntax.parent ? start : ''} ${folder?.label ?? ''}`;

function inRanges(syntax: Syntax, members: Syntax[], label: string): Entry[] {
  if (members.length <= LIMITS.childrenShown) return members.map((member) => ({ syntax: member }));
  let size = 100;
  while (members.length > size * LIMITS.childrenShown) size *= 100;
  const first = Number(/(\d+)…$/.exec(label)?.[1] ?? 1);
  return Array.from({ length: Math.ceil(members.length / size) }, (_, index) =>
    ({ syntax, folder: { label: `${label} ${first + index * size}…`, members: members.slice(index * size, (index + 1) * size) } }));
}

function entriesOf({ syntax, folder }: Entry, view: View): Entry[] {
  if (folder) return inRanges(syntax, folder.members, folder.label);
  const all = syntax.kind === 'xmlDeclaration' ? [] : syntax.attributes.concat(syntax.children);
  const holdsDeclarations = KINDS[syntax.kind].holds?.includes('elementDeclaration');
  if (view === 'data') {
    const isInDtd = holdsDeclarations || syntax.kind === 'attributeList';
    return inRanges(syntax, all.filter(({ kind }) =>
      (isInDtd ? !['comment', 'instruction', 'xmlDeclaration'].includes(kind) : DATA.includes(kind))), '');
  }
  if (view === 'linear' || !holdsDeclarations) return inRanges(syntax, all, '');
  return [...GROUPS, 'Other'].map((label) =>
    ({ syntax, folder: { label, members: all.filter(({ kind }) => (KINDS[kind].group ?? 'Other') === label) } }))
    .filter((entry) => entry.folder.members.length > 0);
}

function caption(text: string, node: Syntax): { label: string; detail: string } {
  const part = (start: number, end: number): string => text.slice(start, Math.min(end, start + PREVIEW)).replace(/\s+/g, ' ').trim();
  const inner = (of: Syntax): string => part(of.innerStart, of.innerEnd);
  const { kind, name, fields, children: [only, second] } = node;
  if (kind === 'element') {
    const attributes = part(node.attributes[0]?.start ?? 0, node.attributes.at(-1)?.end ?? 0);
    return { label: name, detail: only?.kind === 'text' && !second ? unescapeText(inner(only)) : unescapeText(attributes) };
  }
  if (kind === 'attribute') return { label: name, detail: unescapeAttribute(inner(node)) };
  if (kind === 'text') return { label: unescapeText(inner(node)), detail: '' };
  if (kind === 'cdata' || kind === 'comment' || kind === 'unreadable') return { label: inner(node) || `(empty ${kind})`, detail: '' };
  if (kind === 'instruction' || kind === 'xmlDeclaration') return { label: `?${name}`, detail: inner(node) };
  if (kind === 'reference' || kind === 'parameterReference') return { label: part(node.start, node.end), detail: '' };
  if (kind === 'doctype') return { label: `DOCTYPE ${name}`, detail: fieldText(text, node, 'systemId') ?? '' };
  if (kind === 'attributeList') return { label: name, detail: node.children.slice(0, 20).map((child) => child.name).join(', ') };
  const rest = kind === 'section' ? '' : part(fields.name?.end ?? 0, kind === 'attributeDeclaration' ? node.end : node.innerEnd);
  return { label: (fields.parameter ? '% ' : '') + name, detail: rest };
}

let itemsMade = 0;

/** One row of the tree, in the editor and the sidebar alike. It stays the same object while the document is edited around it. */
export class OutlineItem implements Node {
  readonly name = String(++itemsMade);
  readonly lookup = EMPTY_LOOKUP;
  readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  /** Its children, once they have been asked for. */
  known: OutlineItem[] | undefined;
  isGone = false;

  constructor(readonly outline: Outline, public entry: Entry, public parent: OutlineItem | undefined) {}

  /** What it shows. For a folder, that is what holds the folder's members. */
  get syntax(): Syntax {
    if (this.isGone) throw new Error('That node is no longer in the document.');
    return this.entry.syntax;
  }

  get isFolder(): boolean {
    return this.entry.folder !== undefined;
  }

  get kind(): string {
    return this.isFolder ? 'folder' : this.entry.syntax.kind;
  }

  get displayName(): string {
    const { syntax, folder } = this.entry;
    if (!folder) return syntax.parent ? caption(this.outline.editing.text, syntax).label : this.outline.title;
    const first = /(\d+)…$/.exec(folder.label)?.[1];
    return first ? `${first} to ${Number(first) + folder.members.length - 1}` : folder.label;
  }

  get description(): string {
    const { syntax, folder } = this.entry;
    if (folder) return GROUPS.includes(folder.label) ? String(folder.members.length) : '';
    return syntax.parent ? caption(this.outline.editing.text, syntax).detail : '';
  }

  get tooltip(): string {
    return this.isFolder ? '' : KINDS[this.entry.syntax.kind].label;
  }

  get icon(): string {
    return this.isFolder ? 'folder' : KINDS[this.entry.syntax.kind].icon;
  }

  get expanded(): boolean {
    return !this.parent || (!this.parent.parent && (this.kind === 'element' || GROUPS.includes(this.entry.folder?.label ?? '')));
  }

  get children(): (() => OutlineItem[]) | undefined {
    const { syntax } = this.entry;
    if (syntax.parent && (syntax.kind === 'xmlDeclaration' || syntax.children.length + syntax.attributes.length === 0)) return undefined;
    return () =>
      (this.known ??= entriesOf(this.entry, this.outline.view).map((entry) => this.outline.register(new OutlineItem(this.outline, entry, this))));
  }

  get properties(): NodeProperty[] {
    return this.isFolder || this.isGone ? [] : propertiesOf(this.outline.editing, this.syntax);
  }

  readonly propertySets = (): PropertySet[] => {
    if (this.properties.length === 0) return [];
    const shown = ({ name, label, value, description, editor, edit }: NodeProperty): Property =>
      ({ name, displayName: label, value, description, editor, set: edit && ((next) => this.set(name, next)) });
    const own = { name: 'node', displayName: this.tooltip, properties: this.properties.map(shown) };
    const attributes = (this.kind === 'element' ? this.syntax.attributes.slice(0, LIMITS.childrenShown) : []).map((attribute): Property => ({
      name: attribute.name,
      value: propertiesOf(this.outline.editing, attribute).find(({ name }) => name === 'value')?.value ?? '',
      set: (value) => this.outline.apply((editing) =>
        ({ edits: this.syntax.attributes.filter(({ name }) => name === attribute.name).flatMap((now) => setProperty(editing, now, 'value', value)) })),
    }));
    return attributes.length > 0 ? [own, { name: 'attributes', displayName: 'Attributes', properties: attributes }] : [own];
  };

  set(property: string, value: string): Promise<void> {
    return this.outline.apply((editing) => ({ edits: setProperty(editing, this.syntax, property, value) }));
  }
}

/** The items of one document. They are made as they are shown. */
export class Outline {
  readonly root: OutlineItem;
  private items = new Map<string, OutlineItem>();

  constructor(readonly title: string, public editing: Editing, public view: View, readonly apply: Apply) {
    this.root = this.register(new OutlineItem(this, { syntax: editing.root }, undefined));
  }

  register(item: OutlineItem): OutlineItem {
    this.items.set(item.name, item);
    return item;
  }

  item(name: string): OutlineItem | undefined {
    return this.items.get(name);
  }

  /** Binds the items to a newer tree. `moved` gives the new offset of an old one, or -1. */
  update(editing: Editing, moved: (offset: number) => number = (offset) => offset): void {
    const old = [...this.items.values()];
    const reusable = new Map(old.map((item) => [keyOf(item.entry, moved(item.entry.syntax.start)), item]));
    this.editing = editing;
    this.items = new Map();
    const bind = (item: OutlineItem, entry: Entry, parent?: OutlineItem): OutlineItem => {
      Object.assign(this.register(item), { entry, parent });
      item.known &&= entriesOf(entry, this.view).map((child) => bind(reusable.get(keyOf(child)) ?? new OutlineItem(this, child, item), child, item));
      return item;
    };
    bind(this.root, { syntax: editing.root });
    for (const item of old) item.isGone = !this.items.has(item.name);
  }

  /** The innermost item of the present view that holds `offset`. */
  itemAt(offset: number): OutlineItem {
    const chain = new Set<Syntax>();
    for (let node: Syntax | undefined = nodeAt(this.editing.root, offset); node; node = node.parent) chain.add(node);
    const leadsThere = ({ entry: { syntax, folder } }: OutlineItem): boolean =>
      chain.has(folder ? folder.members[indexAt(folder.members, offset)] as Syntax : syntax);
    const descend = (item: OutlineItem): OutlineItem => {
      const next = item.children?.().find(leadsThere);
      return next ? descend(next) : item;
    };
    return descend(this.root);
  }
}
