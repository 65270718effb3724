import { setImmediate as nextTurn } from 'node:timers/promises';
import { UserError } from '@shared/text/problems';
import { LIMITS, TOO_DEEP, TOO_LARGE_FOR_TREE } from '../limits';
import { readDeclarations, readDoctype } from './declarations';
import { PREDEFINED } from './escape';
import { nameEnd, skipSpace, skipSpaceBack } from './names';
import { Scanner } from './scanner';
import { append, type Syntax, syntax, type Tree } from './tree';

/** A `prolog` is a document up to its root's start tag. A `fragment` is the content of an element or entity. */
export type Form = 'document' | 'dtd' | 'fragment' | 'prolog';

const SLICE = 1 << 17;
const PLAIN_TEXT = /[^<&]*/y;
const CHARACTER_REFERENCE = /&#([0-9]+|x[0-9a-fA-F]+);/y;
const NEXT_END_TAG = /<\/([^\s<>]*)/;

/** Builds a tree from any text. It finds faults of structure; the verdict on a document is libxml2's. */
class DocumentReader extends Scanner {
  readonly root = syntax('document', 0, this.text.length);
  private open = this.root;
  private depth = 0;

  step(): Syntax | undefined {
    const { text, at } = this;
    if (text[at] !== '<') return this.characters();
    if (text[at + 1] === '/') return this.endTag();
    if (nameEnd(text, at + 1) > at + 1) return this.startTag();
    if (this.sees('<!--')) return append(this.open, this.delimited('comment', '<!--', '-->'));
    if (this.sees('<![CDATA[')) return append(this.open, this.delimited('cdata', '<![CDATA[', ']]>'));
    if (this.sees('<?')) return append(this.open, this.instruction());
    if (text.slice(at, at + 9).toUpperCase() === '<!DOCTYPE') return append(this.open, readDoctype(this));
    this.report(at, ++this.at, 'A name must follow <. For the sign itself, write &lt;.');
    return append(this.open, syntax('unreadable', at, this.at));
  }

  abandonUpTo(ancestor: Syntax, offset: number): void {
    while (this.open !== ancestor) {
      const { start, name } = this.open;
      this.report(start + 1, start + 1 + name.length, `The element <${name}> has no end tag. Add </${name}>.`);
      this.closeOpen('missing', offset, offset);
    }
  }

  private closeOpen(ending: Syntax['ending'], innerEnd: number, end: number): void {
    this.open.ending = ending;
    this.open.innerEnd = innerEnd;
    this.open.end = end;
    this.open = this.open.parent ?? this.root;
    this.depth--;
  }

  private characters(): Syntax | undefined {
    const { text, at: start } = this;
    const first = skipSpace(text, start);
    this.at = first;
    let reference: Syntax | undefined;
    for (this.take(PLAIN_TEXT); text[this.at] === '&'; this.take(PLAIN_TEXT)) {
      if (this.take(CHARACTER_REFERENCE)) continue;
      const end = nameEnd(text, this.at + 1);
      const name = text.slice(this.at + 1, end);
      if (name === '' || text[end] !== ';') this.report(this.at, ++this.at, 'This & starts no reference. For the sign itself, write &amp;.');
      else if (PREDEFINED.has(name)) this.at = end + 1;
      else {
        reference = syntax('reference', this.at, end + 1, name);
        break;
      }
    }
    if (this.at > first) append(this.open, syntax('text', first, skipSpaceBack(text, this.at)));
    if (reference) this.at = append(this.open, reference).end;
    return reference;
  }

  private startTag(): Syntax | undefined {
    const start = this.at++;
    const element = append(this.open, syntax('element', start, start, this.name()));
    const staysOpen = this.tagRest(element);
    element.end = element.innerStart = element.innerEnd = this.at;
    if (staysOpen && this.depth >= LIMITS.elementDepth) {
      this.report(start, this.at, TOO_DEEP);
      this.at = this.text.length;
      while (this.depth > 0) this.closeOpen('missing', this.at, this.at);
    } else if (staysOpen) {
      this.open = element;
      this.depth++;
    }
    return element;
  }

  private endTag(): undefined {
    const start = this.at;
    this.at += 2;
    const name = this.name();
    const last = skipSpace(this.text, this.at);
    if (this.text[last] === '>') this.at = last + 1;
    else this.report(start, this.at, `The end tag </${name}> is not closed. Add >.`);
    let match: Syntax | undefined = this.open;
    while (match && (match.name !== name || match === this.root)) match = match.parent;
    if (match) this.abandonUpTo(match, start);
    else if (this.open === this.root || NEXT_END_TAG.exec(this.text.slice(this.at, this.at + 4096))?.[1] === this.open.name) {
      this.report(start, this.at, `The end tag </${name}> has no start tag.`);
      append(this.open, syntax('unreadable', start, this.at));
      return;
    } else this.report(start, this.at, `The end tag </${name}> does not match <${this.open.name}>.`);
    this.closeOpen('tag', start, this.at);
  }
}

function checkTopLevel(reader: DocumentReader): void {
  let roots = 0;
  for (const { kind, start, end, name } of reader.root.children) {
    if (kind === 'element' && ++roots === 2) {
      reader.report(start + 1, start + 1 + name.length, 'A document has only one root element. Move this one into it.');
    }
    if (kind === 'text' || kind === 'cdata' || kind === 'reference') reader.report(start, end, 'Text cannot stand outside the root element.');
  }
  if (roots === 0 && reader.problems.length === 0) reader.report(reader.text.length, reader.text.length, 'The document has no root element.');
}

/** Pauses after each slice of the text. */
function* read(text: string, form: Form): Generator<void, Tree> {
  if (text.length > LIMITS.treeCharacters && form !== 'prolog') throw new UserError(TOO_LARGE_FOR_TREE);
  const reader = new DocumentReader(text);
  const { root, problems } = reader;
  if (form === 'dtd') {
    root.kind = 'dtd';
    readDeclarations(reader, root);
    return { text, root, problems };
  }
  for (let pause = SLICE; reader.at < text.length;) {
    if (reader.step()?.kind === 'element' && form === 'prolog') return { text, root, problems };
    if (reader.at < pause) continue;
    pause = reader.at + SLICE;
    yield;
  }
  reader.abandonUpTo(root, text.length);
  if (form === 'document') checkTopLevel(reader);
  problems.sort((a, b) => a.offset - b.offset);
  return { text, root, problems };
}

export function parse(text: string, form: Form = 'document'): Tree {
  const steps = read(text, form);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Lets other work run between slices. Gives nothing once `isStale` says that the text is out of date. */
export async function parseInSlices(text: string, form: Form, isStale: () => boolean): Promise<Tree | undefined> {
  const steps = read(text, form);
  for (; !isStale(); await nextTurn()) {
    const step = steps.next();
    if (step.done) return step.value;
  }
  return undefined;
}

/** An `.ent` or `.mod` file may hold declarations or content. */
export function formOf(name: string, text: string): 'document' | 'dtd' | 'fragment' {
  if (/\.dtd$/i.test(name)) return 'dtd';
  if (!/\.(ent|mod)$/i.test(name)) return 'document';
  return /<!(ELEMENT|ATTLIST|ENTITY|NOTATION)\s/.test(text) ? 'dtd' : 'fragment';
}
