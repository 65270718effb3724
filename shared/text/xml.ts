import { SaxesParser } from 'saxes';
import type { Span } from './edits';
import { messageOf, type Problem } from './problems';
import { readTags } from './xml-tags';

/** An element with its place in the text. Text and comments are not kept: edits leave them where they are. */
export interface XmlElement extends Span {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  parent: XmlElement | undefined;
  /** Just after the start tag. It equals `end` in an element that closes itself. */
  contentStart: number;
}

export interface XmlTree {
  /** As much as stands before the first problem. */
  root: XmlElement | undefined;
  problems: Problem[];
}

/** Reads XML strictly, and stops at the first fault. Entities of a DOCTYPE are never expanded. */
export function parseXml(text: string, maximumDepth: number): XmlTree {
  const root = readTags(text, maximumDepth);
  return root ? { root, problems: [] } : parseAnyXml(text, maximumDepth);
}

export function parseAnyXml(text: string, maximumDepth: number): XmlTree {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const tree: XmlTree = { root: undefined, problems: [] };
  let open: XmlElement | undefined;
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > maximumDepth) throw new Error(`elements are nested more than ${maximumDepth} deep.`);
    const contentStart = parser.position;
    const element: XmlElement = { name, attributes, children: [], parent: open, start: text.lastIndexOf('<', contentStart - 1), contentStart, end: contentStart };
    if (open) open.children.push(element);
    else tree.root = element;
    open = element;
  });
  parser.on('closetag', () => {
    depth--;
    if (open) open.end = parser.position;
    open = open?.parent;
  });
  try {
    parser.write(text).close();
  } catch (error) {
    tree.problems.push({ offset: Math.max(0, Math.min(parser.position || text.length, text.length) - 1), message: messageOf(error) });
  }
  return tree;
}

export const childNamed = (element: XmlElement | undefined, name: string): XmlElement | undefined => element?.children.find((child) => child.name === name);
export const childrenNamed = (element: XmlElement | undefined, name: string): XmlElement[] => element?.children.filter((child) => child.name === name) ?? [];

/** The element and all below it, in the order of the text. */
export const descendants = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(descendants)];
