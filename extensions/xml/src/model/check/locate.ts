import type { Span } from '@shared/text/edits';
import { LineIndex } from '@shared/text/lines';
import type { Place } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { localOf } from '../syntax/names';
import { type Form, parse } from '../syntax/parse';
import { descendants, elementsOf, nameSpan, nodeAt, type Syntax, type Tree } from '../syntax/tree';
import type { ElementStep, LibxmlError } from './libxml';

const ATTRIBUTE_IN_MESSAGE = /attribute '(?:\{[^}]*\})?([^']+)'|[aA]ttribute ([^\s"']+) (?:of|on|references)|for attribute ([^\s"']+)/;
const ID_IN_MESSAGE = /^ID (\S+) already/;

/** Finds the places of libxml2's errors in one text. Nothing is computed until there is an error. */
export class Locator {
  private index: LineIndex | undefined;
  private parsed: Tree | undefined;
  private readonly elements = new Map<Syntax, { list: Syntax[]; hasReferences: boolean }>();

  constructor(readonly text: string, private readonly form: Form) {}

  get tree(): Tree | undefined {
    return this.text.length > LIMITS.treeCharacters ? undefined : (this.parsed ??= parse(this.text, this.form));
  }

  private get lines(): LineIndex {
    return (this.index ??= new LineIndex(this.text));
  }

  placeOf(offset: number): Place {
    return this.lines.placeOf(offset);
  }

  /** The word or sign at `offset`. */
  wordAt(offset: number): Span {
    return { start: offset, end: offset + (/^[^\s<>"'=]+|^\S/.exec(this.text.slice(offset, offset + 200))?.[0].length ?? 0) };
  }

  spanOf({ file, line, column, path, message, level }: LibxmlError): Span {
    const element = path && level < 3 ? this.follow(path) : undefined;
    if (element) return this.partOf(element, message);
    // Deep inside entities, libxml2's lines are those of an entity's value.
    const reference = file === '' && this.tree ? [...descendants(this.tree.root)].find(({ kind }) => kind === 'reference') : undefined;
    if (reference) return reference;
    let offset = this.lines.offsetOf({ line: Math.max(1, line), column: 1 });
    for (let step = 1; step < column && offset < this.text.length && !'\r\n'.includes(this.text.charAt(offset)); step++) {
      offset += (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    // libxml2 reports where it stands, which is just past what it objects to.
    const passed = this.tree && nodeAt(this.tree.root, Math.max(0, offset - 1));
    if (!passed || column === 0) return this.wordAt(offset);
    if (passed.kind === 'reference' || passed.kind === 'parameterReference' || (passed.kind === 'attribute' && level < 3)) return passed;
    const tag = passed.kind === 'attribute' ? passed.parent : passed;
    if (tag?.kind === 'element' && offset <= tag.innerStart && /redefined|^Namespace prefix/.test(message)) return this.partOf(tag, message);
    return (level < 3 && passed.kind !== 'element' && nameSpan(passed)) || this.wordAt(offset);
  }

  private partOf(element: Syntax, message: string): Span {
    const name = (ATTRIBUTE_IN_MESSAGE.exec(message) ?? /^Attribute (\S+)|^Namespace prefix \S+ for (\S+)/.exec(message))?.slice(1).find(Boolean);
    const id = ID_IN_MESSAGE.exec(message)?.[1];
    const attribute = element.attributes.findLast((each) =>
      (name === undefined ? this.text.slice(each.innerStart, each.innerEnd) === id : localOf(each.name) === localOf(name)));
    return attribute ?? nameSpan(element) ?? element;
  }

  /** Entities add elements that the text does not show. Beside them, the line tells which element is meant. */
  private follow(path: ElementStep[]): Syntax | undefined {
    let node = this.tree?.root;
    for (const { index, name, line } of path) {
      if (!node) return undefined;
      const known = this.elements.get(node) ?? { list: elementsOf(node), hasReferences: node.children.some(({ kind }) => kind === 'reference') };
      this.elements.set(node, known);
      const fits = (each: Syntax | undefined): boolean => each !== undefined && localOf(each.name) === localOf(name)
        && (!known.hasReferences || Math.min(0xffff, this.placeOf(each.innerStart - 1).line) === line);
      const child: Syntax | undefined = fits(known.list[index]) ? known.list[index] : known.list.slice(0, index).findLast(fits);
      if (!child) return known.hasReferences ? node.children.find(({ kind }) => kind === 'reference') : undefined;
      node = child;
    }
    return node;
  }
}
