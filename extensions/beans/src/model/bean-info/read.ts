import { isIdentifier } from '@shared/java/source-text';
import { type Token, tokenize } from '@shared/java/tokens';
import type { Span } from '@shared/text/edits';
import { lineEndAt, lineStartAt, placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { markersIn } from '../code/guards';
import { type BeanInfo, type Entry, FORMAT, type GroupName, GROUPS, ICON_KINDS, introspectedInfo, methodKey, NAMES, stringOf } from './info';

/** Whole lines, without the last line end. The user's code stands between a `head` and its `foot`. */
export interface Block {
  head: Span;
  foot?: Span;
}

export interface InfoFile {
  info: BeanInfo;
  /** By the name in their markers. */
  blocks: Map<string, Block>;
  /** Why a block cannot be written, by its name. */
  locked: Map<string, string>;
}

const PRIMITIVES: Record<string, string | undefined> = {
  Z: 'boolean', B: 'byte', C: 'char', S: 'short', I: 'int', J: 'long', F: 'float', D: 'double', Character: 'char', Integer: 'int',
};

/** What stands around the descriptors in any version of the format. */
const SCAFFOLD = new RegExp(`^(${[
  'try|static|catch ?\\(.*\\)|return \\w+|\\w+\\.printStackTrace\\(\\)|throw new IllegalStateException\\(e\\)',
  'private static [\\w.]+(\\[\\])? get\\wdescriptor\\(\\)',
  '(private static )?[\\w.]+(\\[\\])? \\w+=(null|new [\\w.]+\\[\\d+\\])',
].join('|')})$`);

/** What the blocks of icons and defaults hold. */
const FIELD = /^[\w. ]+ (iconName[CM](16|32)|default(Property|Event)Index)=/;

function findBlocks(text: string, file: string): Map<string, Block> {
  const blocks = new Map<string, Block>();
  const markers = markersIn(text);
  for (const name of new Set(markers.map((marker) => marker.name))) {
    const own = markers.filter((marker) => marker.name === name);
    const lines = (first: number, last = first): Span => ({
      start: lineStartAt(text, own[first]?.start ?? 0), end: lineEndAt(text, own.at(last)?.end ?? 0),
    });
    const order = own.map(({ kind }) => kind).join();
    const isUnbroken =
      markers.findLastIndex((marker) => marker.name === name) - markers.findIndex((marker) => marker.name === name) === own.length - 1;
    if (order === 'BEGIN,END' && isUnbroken) blocks.set(name, { head: lines(0, 1) });
    else if (/^FIRST,(HEADEREND,)?LAST$/.test(order) && isUnbroken) blocks.set(name, { head: lines(0, -2), foot: lines(own.length - 1) });
    else if (own.some(({ kind }) => kind !== 'HEADEREND')) {
      throw new UserError(`The //GEN markers of the ${name} block are incomplete or out of order. Restore them, for example from version control.`,
        file, placeOf(text, own[0]?.start ?? 0));
    }
  }
  return blocks;
}

/** Cuts at `separators` outside brackets. */
function split(tokens: Token[], separators: string, brackets: RegExp): Token[][] {
  const pieces: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (depth === 0 && token.kind === 'symbol' && separators.includes(token.text)) pieces.push([]);
    else pieces.at(-1)?.push(token);
    if (token.kind === 'symbol' && brackets.test(token.text)) depth += '({'.includes(token.text) ? 1 : -1;
  }
  return pieces.filter((piece) => piece.length > 0);
}

/** Without white space, except before a word that needs or usually has it. */
const compact = (tokens: Token[]): string =>
  tokens.map(({ kind, text }, at) => (kind === 'word' && (tokens[at - 1]?.kind === 'word' || tokens[at - 1]?.text === ']') ? ` ${text}` : text))
    .join('');

/** As written, on one line and without comments. */
const written = (tokens: Token[]): string =>
  tokens.map(({ text, start }, at) => (start > (tokens[at - 1]?.end ?? start) ? ` ${text}` : text)).join('');

const inBrackets = (tokens: Token[]): Token[] => tokens.slice(tokens.findIndex(({ text }) => text === '(') + 1, -1);

function methodKeyOf(call: string): string {
  const [, name = '', rest = ''] = /getMethod\s*\(\s*"([^"]*)"([^]*)/.exec(call) ?? [];
  const types = [...rest.matchAll(/([\w$.]+(?:\s*\[\s*\])*)\s*\.class|(\w+)\.TYPE|forName\s*\(\s*"(\[*)(?:L([^;"]+);|([^"]+))"/g)];
  return methodKey(name, types.map(([, literal, boxed, depth = '', element, plain = '']) =>
    literal?.replace(/\s/g, '')
      ?? (boxed ? PRIMITIVES[boxed] ?? boxed.toLowerCase() : (element ?? PRIMITIVES[plain] ?? plain) + '[]'.repeat(depth.length))));
}

const KEYS: Record<GroupName, (values: string[]) => string | undefined> = {
  bean: () => 'bean',
  properties: ([name]) => stringOf(name),
  events: (values) => stringOf(values[4]) ?? `add${values[2]?.replace(/\.class$/, '').replace(/^.*\./, '')}`,
  methods: ([call = '']) => methodKeyOf(call),
};

/** The entries, or the offset of a statement that no editor of this format writes. */
function readGroup(text: string, group: GroupName, head: Span): Entry[] | undefined | number {
  const [entries, indexes] = [new Map<string, Entry>(), new Map<string, number>()];
  const target = group === 'bean' ? '()' : '\\[([^\\]]+)\\]';
  const [creation, call] = [`^(?:[\\w. ]+ )?${NAMES[group].variable}${target}=new ([\\w.]+)\\(`, `^${NAMES[group].variable}${target}\\.(\\w+)\\(`];
  let isNull = false;
  for (const tokens of split(tokenize(text, head).filter(({ kind }) => kind !== 'comment'), ';{}', /[()]/)) {
    const statement = compact(tokens);
    const [, constant, index] = /^private static final int ([^=]+)=(\d+)$/.exec(statement) ?? [];
    const [, created = '', descriptor] = new RegExp(creation).exec(statement) ?? [];
    const [, called = '', method] = new RegExp(call).exec(statement) ?? [];
    const values = descriptor ? split(inBrackets(tokens), ',', /[(){}]/).map(written) : [];
    const key = descriptor && KEYS[group](values);
    if (constant) indexes.set(constant, Number(index));
    else if (key && (group === 'bean' || isIdentifier(created))) {
      entries.set(created, { key, constant: created || undefined, descriptor, arguments: values, calls: [] });
    } else if (method && entries.has(called)) entries.get(called)?.calls.push([method, written(inBrackets(tokens))]);
    else if (SCAFFOLD.test(statement)) isNull ||= statement.endsWith('=null');
    else return tokens[0]?.start ?? head.start;
  }
  return isNull && entries.size === 0
    ? undefined
    : [...entries].sort(([a], [b]) => (indexes.get(a) ?? 0) - (indexes.get(b) ?? 0)).map(([, entry]) => entry);
}

export const hasGuardedBlocks = (text: string): boolean =>
  markersIn(text).some(({ kind, name }) => kind === 'FIRST' && GROUPS.some((group) => NAMES[group].block === name));

/** Throws a `UserError` for a file that someone wrote by hand, or whose markers are damaged. */
export function readBeanInfo(text: string, file: string): InfoFile {
  if (!hasGuardedBlocks(text)) {
    throw new UserError(
      'This BeanInfo has no guarded blocks, so it was written by hand and is left as it is. Edit its source, or rename it to start a new one.', file);
  }
  const format = /^[ \t]*\/\/ .*Beanery.*, format (\d+)\b/m.exec(text)?.[1];
  if (Number(format) > FORMAT) {
    throw new UserError(`A newer Beanery wrote this BeanInfo, in format ${format}. Update Beanery Beans to edit it.`, file);
  }
  const [info, blocks, locked] = [introspectedInfo(), findBlocks(text, file), new Map<string, string>()];
  const code = (name: string): string =>
    compact(tokenize(text, blocks.get(name)?.head ?? { start: 0, end: 0 }).filter(({ kind }) => kind !== 'comment'));
  for (const group of GROUPS) {
    const { block: name } = NAMES[group];
    const block = blocks.get(name);
    const entries = block && readGroup(text, group, block.head);
    if (typeof entries === 'number') {
      locked.set(name,
        `Line ${placeOf(text, entries).line} of the guarded ${name} block was written by hand. Move it below the //GEN-HEADEREND line.`);
    } else info[group].entries = entries;
  }
  for (const name of ['Icons', 'Idx']) {
    const head = blocks.get(name)?.head;
    const [stray] = (head && split(tokenize(text, head).filter(({ kind }) => kind !== 'comment'), ';', /[()]/)
      .find((statement) => !FIELD.test(compact(statement)))) ?? [];
    if (stray) locked.set(name, `Line ${placeOf(text, stray.start).line} of the guarded ${name} block was written by hand. Move it out of the block.`);
  }
  for (const [group, constant] of [['properties', 'defaultPropertyIndex'], ['events', 'defaultEventIndex']] as const) {
    const value = new RegExp(`${constant}=([^;]+);`).exec(code('Idx'))?.[1];
    info[group].defaultKey = info[group].entries?.find((entry, index) => value === String(index) || value === entry.constant)?.key;
  }
  for (const kind of ICON_KINDS) {
    info.icons[kind] = new RegExp(`iconName${kind}=((?:"(?:[^"\\\\]|\\\\.)*"|[^;"])+);`).exec(code('Icons'))?.[1] ?? 'null';
  }
  info.inherits = code('Superclass').includes('getAdditionalBeanInfo');
  return { info, blocks, locked };
}
