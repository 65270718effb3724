import type { TextEdit } from './edits';
import { indentAt, lineEndAt, lineEndOf, lineStartAt, nextLineAt } from './lines';
import type { XmlElement } from './xml';

/** An element to be written. Attributes keep their order, and undefined ones are left out. */
export interface NewElement {
  name: string;
  attributes?: Record<string, string | number | boolean | undefined>;
  children?: Content[];
  /** How much further in its children stand; two spaces by default. */
  indent?: string;
}

/** An element to be written, or the text of one as `copyElement` gives it. */
export type Content = NewElement | string;

const INDENT = '  ';
const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;', "'": '&apos;' };

/** The first character that XML 1.0 cannot hold, even as a reference. */
export const forbiddenInXml = (value: string): string | undefined => /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.exec(value)?.[0];

/** The result is ASCII, and so right in any encoding that the file declares. */
export function escapeAttribute(value: string): string {
  return value.replace(/[<>&"']|[^ -~]/gu, (character) => ENTITIES[character] ?? `&#x${character.codePointAt(0)?.toString(16)};`);
}

/** The element's text, with every line but the first indented from `indent`. */
export function writeElement(content: Content, indent: string, lineEnd: string): string {
  if (typeof content === 'string') return content.replace(/\n(?=.)/g, `\n${indent}`).replaceAll('\n', lineEnd);
  const { name, attributes = {}, children = [], indent: step = INDENT } = content;
  const written = Object.entries(attributes).map(([key, value]) => (value === undefined ? '' : ` ${key}="${escapeAttribute(String(value))}"`));
  const start = `<${name}${written.join('')}`;
  if (children.length === 0) return `${start}/>`;
  const inner = children.map((child) => lineEnd + indent + step + writeElement(child, indent + step, lineEnd));
  return `${start}>${inner.join('')}${lineEnd}${indent}</${name}>`;
}

/** The element's text with all that it holds, free of its indentation, so that it can be written elsewhere. */
export function copyElement(text: string, { start, end }: XmlElement): string {
  const indent = indentAt(text, start);
  return text.slice(start, end).split(/\r\n?|\n/).map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n');
}

export function replaceElement(text: string, element: XmlElement, replacement: Content): TextEdit {
  return { start: element.start, end: element.end, text: writeElement(replacement, indentAt(text, element.start), lineEndOf(text, element.start)) };
}

/** Takes the element's lines along when it has them to itself. */
export function removeElement(text: string, { start, end }: XmlElement): TextEdit {
  const lineStart = lineStartAt(text, start);
  const alone = text.slice(lineStart, start).trim() === '' && text.slice(end, lineEndAt(text, end)).trim() === '';
  return alone ? { start: lineStart, end: nextLineAt(text, end), text: '' } : { start, end, text: '' };
}

/** Inserts `child` before the child at `index`, or last, on lines of its own. */
export function insertChild(text: string, parent: XmlElement, index: number, child: Content): TextEdit {
  const lineEnd = lineEndOf(text, parent.start);
  const outer = indentAt(text, parent.start);
  const [previous, next] = [parent.children[Math.min(index, parent.children.length) - 1], parent.children[index]];
  const sibling = previous ?? next;
  const indent = sibling && lineStartAt(text, sibling.start) > parent.start ? indentAt(text, sibling.start) : outer + INDENT;
  const lines = lineEnd + indent + writeElement(child, indent, lineEnd);
  if (parent.contentStart === parent.end) return { start: parent.end - 2, end: parent.end, text: `>${lines}${lineEnd}${outer}</${parent.name}>` };
  const at = previous?.end ?? parent.contentStart;
  return { start: at, end: at, text: lines };
}

/** Sets, adds or (with no value) removes one attribute. An existing one keeps its place and quotes. */
export function setAttribute(text: string, element: XmlElement, name: string, value: string | undefined): TextEdit {
  let at = element.start + 1 + element.name.length;
  const attribute = /\s+([^\s=/>]+)\s*=\s*("[^"]*"|'[^']*')/y;
  attribute.lastIndex = at;
  for (let match = attribute.exec(text); match; match = attribute.exec(text)) {
    at = attribute.lastIndex;
    if (match[1] !== name) continue;
    if (value === undefined) return { start: match.index, end: at, text: '' };
    return { start: at - (match[2] ?? '').length + 1, end: at - 1, text: escapeAttribute(value) };
  }
  return { start: at, end: at, text: value === undefined ? '' : ` ${name}="${escapeAttribute(value)}"` };
}
