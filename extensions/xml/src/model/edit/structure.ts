import type { TextEdit } from '@shared/text/edits';
import { indentAt, lineEndOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import { normalizeLineEnds } from '../syntax/escape';
import { skipSpace, skipSpaceBack } from '../syntax/names';
import { parse } from '../syntax/parse';
import { childOfKind, isWithin, type Kind, type Syntax, type Tree } from '../syntax/tree';
import type { Change } from './change';
import { KINDS } from './kinds';
import { indentUnit, isCharacters, isInRunningText, ownIndent, reindented } from './layout';

export interface Target {
  node: Syntax;
  where: 'before' | 'after' | 'inside';
}

/** Markup to put in. Its later lines are indented as if it stood at the margin. */
export interface Piece {
  kind: Kind;
  markup: string;
}

export function canHold(parent: Syntax | undefined, kind: Kind): boolean {
  const isSingle = parent?.kind === 'document' && (kind === 'element' || kind === 'doctype' || kind === 'xmlDeclaration');
  return parent !== undefined && (KINDS[parent.kind].holds?.includes(kind) ?? false) && !(isSingle && childOfKind(parent, kind));
}

/** Where a new node goes when `node` is selected: into it, or else after it or after what holds it. */
export function targetFor(node: Syntax, kind: Kind): Target | undefined {
  if (canHold(node, kind)) return { node, where: 'inside' };
  if (!node.parent) return undefined;
  return canHold(node.parent, kind) && node.kind !== 'attribute' ? { node, where: 'after' } : targetFor(node.parent, kind);
}

/** Turns a target into a parent and the sibling to stand beside, if there is one. */
function resolve(target: Target, kind: Kind): { parent: Syntax; beside?: Syntax; isBefore?: boolean } {
  const parent = target.where === 'inside' ? target.node : target.node.parent;
  if (!parent || !KINDS[parent.kind].holds?.includes(kind)) {
    throw new UserError(`${KINDS[kind].title} cannot stand ${parent ? `in ${KINDS[parent.kind].title.toLowerCase()}` : 'there'}.`);
  }
  const siblings = kind === 'attribute' ? parent.attributes : parent.children;
  if (kind === 'xmlDeclaration') return { parent, beside: siblings[0], isBefore: true };
  const root = kind === 'doctype' ? childOfKind(parent, 'element') : undefined;
  const isUsable = target.where !== 'inside' && siblings.includes(target.node) && !(root && target.node.start >= root.start);
  if (isUsable) return { parent, beside: target.node, isBefore: target.where === 'before' && target.node.kind !== 'xmlDeclaration' };
  if (root) return { parent, beside: root, isBefore: true };
  const isFirst = target.node.kind === 'attribute' && target.where !== 'inside';
  return { parent, beside: siblings.at(isFirst ? 0 : -1), isBefore: isFirst };
}

export function insert({ text }: Tree, target: Target, { kind, markup }: Piece): Change {
  const { parent, beside, isBefore } = resolve(target, kind);
  const lineEnd = lineEndOf(text);
  const put = (start: number, end: number, before: string, indent: string, after: string): Change => {
    const body = (kind === 'element' ? reindented(normalizeLineEnds(markup), '', indent) : normalizeLineEnds(markup)).replaceAll('\n', lineEnd);
    return { edits: [{ start, end, text: before + body + after }], select: start + before.length };
  };
  const isInTag = kind === 'attribute' || parent.kind === 'attributeList';
  const isInline = !isInTag && (isCharacters(kind) || isInRunningText(text, parent));
  if (beside) {
    const indent = isInline ? undefined : ownIndent(text, beside) ?? (parent.parent ? undefined : '');
    const gap = indent === undefined ? (isInTag ? ' ' : '') : lineEnd + indent;
    const at = kind === 'xmlDeclaration' ? 0 : isBefore ? beside.start : beside.end;
    return isBefore ? put(at, at, '', indent ?? '', gap) : put(at, at, gap, indent ?? '', '');
  }
  if (isInTag) {
    const at = kind === 'attribute' ? parent.start + 1 + parent.name.length : parent.innerStart;
    return put(at, at, ' ', '', '');
  }
  if (!parent.parent) return put(0, 0, '', '', text === '' ? lineEnd : '');
  const outer = indentAt(text, parent.start);
  const indent = outer + indentUnit(text);
  const [open, close] = isInline ? ['', ''] : [lineEnd + indent, lineEnd + outer];
  if (parent.kind === 'doctype' && parent.ending === 'self') return put(parent.innerStart, parent.innerStart, ` [${open}`, indent, `${close}]`);
  if (parent.kind === 'element' && parent.ending === 'self') {
    if (!text.startsWith('/>', parent.end - 2)) throw new UserError(`The tag <${parent.name}> is not closed. Mend it in the text first.`);
    return put(skipSpaceBack(text, parent.end - 2), parent.end, `>${open}`, indent, `${close}</${parent.name}>`);
  }
  return put(parent.innerStart, isInRunningText(text, parent) ? parent.innerStart : parent.innerEnd, open, indent, close);
}

/** Takes the white space before the node along, unless that is data. */
export function removal({ text }: Tree, node: Syntax): TextEdit {
  const { parent, kind, start, end } = node;
  if (!parent) throw new UserError('The document itself cannot be removed.');
  if (kind !== 'attribute' && isInRunningText(text, parent)) return { start, end, text: '' };
  const from = skipSpaceBack(text, start);
  return from === 0 ? { start, end: skipSpace(text, end), text: '' } : { start: from, end, text: '' };
}

export function remove(tree: Tree, node: Syntax): Change {
  const edit = removal(tree, node);
  const siblings = (node.kind === 'attribute' ? node.parent?.attributes : node.parent?.children) ?? [];
  const [previous, next] = [-1, 1].map((step) => siblings[siblings.indexOf(node) + step]);
  return { edits: [edit], select: next ? next.start - (edit.end - edit.start) : (previous ?? node.parent)?.start };
}

export function pieceOf({ text }: Tree, node: Syntax): Piece {
  const markup = normalizeLineEnds(text.slice(node.start, node.end));
  return {
    kind: node.kind, markup: node.kind === 'element' && !isInRunningText(text, node) ? reindented(markup, ownIndent(text, node) ?? '', '') : markup,
  };
}

export function move(tree: Tree, node: Syntax, target: Target): Change {
  if (target.node === node && target.where !== 'inside') return { edits: [], select: node.start };
  if (isWithin(target.node, node)) throw new UserError('A node cannot be moved into itself.');
  const taken = removal(tree, node);
  const { edits: [added], select = 0 } = insert(tree, target, pieceOf(tree, node));
  if (!added || (added.start < taken.end && added.end > taken.start)) return { edits: [], select: node.start };
  return { edits: [taken, added], select: added.start >= taken.end ? select - (taken.end - taken.start) : select };
}

/** One step up or down among its siblings. */
export function shift(tree: Tree, node: Syntax, step: -1 | 1): Change {
  const siblings = (node.kind === 'attribute' ? node.parent?.attributes : node.parent?.children) ?? [];
  return move(tree, node, { node: siblings[siblings.indexOf(node) + step] ?? node, where: step < 0 ? 'before' : 'after' });
}

/** What some text from the clipboard is. Anything that is not markup is text. */
export function readPiece(clipboard: string, escape: (text: string) => string): Piece {
  const markup = normalizeLineEnds(clipboard).trim();
  if (markup === '') throw new UserError('The clipboard has no text.');
  if (/^[^\s<>="']+\s*=\s*("[^"<]*"|'[^'<]*')$/.test(markup)) return { kind: 'attribute', markup };
  if (/^[^\s<>]+\s+(CDATA|ID|ENTIT|NMTOKEN|NOTATION|[(%])[^<>]*(#REQUIRED|#IMPLIED|["'])$/.test(markup)) {
    return { kind: 'attributeDeclaration', markup };
  }
  const isDtd = /^(<!--[^]*?-->\s*)?(<!(ELEMENT|ATTLIST|ENTITY|NOTATION|\[(?!CDATA))|%\S+;$)/.test(markup);
  const { root, problems } = parse(markup, isDtd ? 'dtd' : 'fragment');
  if (problems[0] && markup.startsWith('<')) throw new UserError(`The clipboard's markup is broken. ${problems[0].message}`);
  if (problems[0]) return { kind: 'text', markup: escape(markup) };
  const main = root.children.find(({ kind }) => isCharacters(kind)) ?? root.children.findLast(({ kind }) => kind !== 'comment');
  return { kind: main?.kind ?? 'comment', markup };
}
