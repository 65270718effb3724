import type { Span } from '@shared/text/edits';
import { LIMITS } from '../limits';
import { skipSpace, skipSpaceBack } from './names';
import type { Scanner } from './scanner';
import { append, type Kind, type Syntax, syntax } from './tree';

interface Token extends Span {
  text: string;
}

const KEYWORD = /<![A-Za-z]*/y;
const WORD = /"[^"]*"|'[^']*'|[^][^\s<>(["']*/y;
const PARAMETER_REFERENCE = /%[^\s<>%;]+;/y;
const KINDS = new Map<string, Kind>([
  ['<!ELEMENT', 'elementDeclaration'], ['<!ATTLIST', 'attributeList'], ['<!ENTITY', 'entityDeclaration'], ['<!NOTATION', 'notationDeclaration'],
]);

const isLiteral = (token: Token | undefined): token is Token => token !== undefined && /^("[^]*"|'[^]*')$/.test(token.text);
const unquoted = ({ start, end }: Span): Span => ({ start: start + 1, end: end - 1 });
const over = (first: Span | undefined, last: Span | undefined): Span | undefined => first && last && { start: first.start, end: last.end };

function skipGroup(scanner: Scanner): void {
  let depth = 0;
  do {
    scanner.take(/[^()<>]*/y);
    if (!scanner.sees('(') && !scanner.sees(')')) return;
    depth += scanner.text[scanner.at++] === '(' ? 1 : -1;
  } while (depth > 0);
  scanner.take(/[?*+]/y);
}

/** The words, literals and bracketed groups up to the end of a declaration or the start of a subset. */
function tokens(scanner: Scanner): Token[] {
  const found: Token[] = [];
  for (scanner.space(); !'<>['.includes(scanner.text.charAt(scanner.at)); scanner.space()) {
    const start = scanner.at;
    if (scanner.sees('(')) skipGroup(scanner);
    else scanner.take(WORD);
    found.push({ start, end: scanner.at, text: scanner.text.slice(start, scanner.at) });
  }
  return found;
}

function externalId([keyword, ...rest]: Token[]): Syntax['fields'] {
  if (keyword?.text !== 'SYSTEM' && keyword?.text !== 'PUBLIC') return {};
  const literals = rest.filter(isLiteral);
  const [publicId, systemId] = keyword.text === 'PUBLIC' ? literals.map(unquoted) : [undefined, ...literals.map(unquoted)];
  return { externalId: over(keyword, literals.at(-1) ?? keyword), publicId, systemId };
}

function attributeDeclarations(list: Syntax, parts: Token[]): void {
  for (let index = 0, name = parts[0]; name; name = parts[index]) {
    index++;
    // A reference in a name's place nearly always stands for whole definitions.
    if (name.text.startsWith('%')) {
      append(list, syntax('parameterReference', name.start, name.end, name.text.slice(1, -1)));
      continue;
    }
    const part = (twoWordsAfter: string): Span | undefined => {
      const first = parts[index];
      index += first?.text === twoWordsAfter ? 2 : 1;
      return over(first, parts[index - 1]);
    };
    const fields = { name, type: part('NOTATION'), default: part('#FIXED') };
    append(list, syntax('attributeDeclaration', name.start, (fields.default ?? fields.type ?? name).end, name.text)).fields = fields;
  }
}

function close(scanner: Scanner, node: Syntax, keyword: string): void {
  if (scanner.sees('>')) node.end = ++scanner.at;
  else {
    scanner.report(node.start, node.start + keyword.length, `This ${keyword} is not closed. Add >.`);
    node.end = skipSpaceBack(scanner.text, scanner.at);
  }
}

function declaration(scanner: Scanner): Syntax {
  const start = scanner.at;
  const keyword = scanner.take(KEYWORD);
  const parts = tokens(scanner);
  const node = syntax(KINDS.get(keyword) ?? 'unreadable', start, start, '', start, scanner.at);
  const parameter = node.kind === 'entityDeclaration' && parts[0]?.text === '%' ? parts.shift() : undefined;
  const [name, ...rest] = parts;
  node.name = name?.text ?? '';
  if (node.kind === 'elementDeclaration') node.fields = { name, content: over(rest[0], rest.at(-1)) };
  else if (node.kind === 'attributeList') {
    node.fields = { name };
    node.innerStart = name?.end ?? scanner.at;
    attributeDeclarations(node, rest);
  } else {
    const notation = rest.at(-2)?.text === 'NDATA' ? rest.at(-1) : undefined;
    node.fields = { name, parameter, notation, value: isLiteral(rest[0]) ? unquoted(rest[0]) : undefined, ...externalId(rest) };
  }
  if (node.kind === 'unreadable') {
    scanner.report(start, start + keyword.length, 'A declaration starts with <!ELEMENT, <!ATTLIST, <!ENTITY or <!NOTATION.');
  }
  close(scanner, node, keyword);
  return node;
}

/** An ignored section may hold anything, so its end is found by counting brackets alone. */
function sectionEnd(text: string, from: number): number {
  const brackets = /<!\[|\]\]>/g;
  brackets.lastIndex = from;
  for (let depth = 1, match = brackets.exec(text); match; match = brackets.exec(text)) {
    depth += match[0] === '<![' ? 1 : -1;
    if (depth === 0) return match.index;
  }
  return text.length;
}

function section(scanner: Scanner, depth: number): Syntax {
  const { text, at: start } = scanner;
  const name = { start: skipSpace(text, start + 3), end: 0 };
  scanner.at = name.start;
  const keyword = scanner.take(/[^\s[\]<>]*/y);
  name.end = scanner.at;
  scanner.take(/\s*\[/y);
  const node = syntax('section', start, start, keyword, scanner.at, sectionEnd(text, scanner.at));
  node.fields = { name };
  const known = scanner.problems.length;
  if (depth < LIMITS.entityDepth) readDeclarations(scanner, node, depth + 1);
  if (keyword !== 'INCLUDE') scanner.problems.length = known;
  node.children = node.children.filter(({ end }) => end <= node.innerEnd);
  if (node.innerEnd === text.length) scanner.report(start, start + 3, 'This section is never closed. Add ]]>.');
  node.end = scanner.at = Math.min(text.length, node.innerEnd + 3);
  return node;
}

/** Reads declarations into `parent`, up to its `innerEnd` or, in a document type, to the end of the subset. */
export function readDeclarations(scanner: Scanner, parent: Syntax, depth = 0): void {
  for (scanner.space(); scanner.at < parent.innerEnd; scanner.space()) {
    const start = scanner.at;
    if (parent.kind === 'doctype' && (scanner.sees(']') || /^<[^!?]/.test(scanner.text.slice(start, start + 2)))) return;
    if (scanner.sees('<!--')) append(parent, scanner.delimited('comment', '<!--', '-->'));
    else if (scanner.sees('<?')) append(parent, scanner.instruction());
    else if (scanner.sees('<![')) append(parent, section(scanner, depth));
    else if (scanner.sees('<!')) append(parent, declaration(scanner));
    else if (scanner.take(PARAMETER_REFERENCE)) append(
      parent, syntax('parameterReference', start, scanner.at, scanner.text.slice(start + 1, scanner.at - 1)),
    );
    else {
      scanner.take(/[^][^<\]%]*/y);
      const { end } = append(parent, syntax('unreadable', start, skipSpaceBack(scanner.text, scanner.at)));
      scanner.report(start, end, 'Only declarations, comments and references to parameter entities can stand in a DTD.');
    }
  }
}

export function readDoctype(scanner: Scanner): Syntax {
  const start = scanner.at;
  const keyword = scanner.take(KEYWORD);
  const [name, ...rest] = tokens(scanner);
  const node = syntax('doctype', start, start, name?.text, scanner.at, scanner.at);
  node.fields = { name, ...externalId(rest) };
  if (scanner.sees('[')) {
    Object.assign(node, { ending: 'tag', innerStart: ++scanner.at, innerEnd: scanner.text.length });
    readDeclarations(scanner, node);
    node.innerEnd = scanner.at;
    scanner.take(/\]\s*/y);
  }
  close(scanner, node, keyword);
  return node;
}
