import path from 'node:path';
import { LineIndex } from '@shared/text/lines';
import { type Token, tokenize } from './tokens';

export interface LineRange {
  first: number;
  last: number;
}

export interface TypeOutline extends LineRange {
  /** Missing for a local or anonymous class, which the compiler numbers. */
  binaryName?: string;
  /** 0 for a top-level type. */
  depth: number;
}

export interface MainMethod {
  className: string;
  line: number;
  /** `public static void main(String[])`. The other forms need Java 25. */
  classic: boolean;
}

/** What the debugger needs of a source file. Lines count from 1. */
export interface Outline {
  packageName: string;
  /** As written, such as `java.util.*`. */
  imports: { name: string; isStatic: boolean }[];
  /** Outer ones before inner ones. */
  types: TypeOutline[];
  methods: LineRange[];
  finallyBlocks: LineRange[];
  mains: MainMethod[];
  /** The lines that hold more than comments, in order. */
  codeLines: number[];
}

interface Block {
  range?: LineRange;
  type?: TypeOutline;
  /** Where the member or statement now being read starts. */
  start: number;
  /** For each open parenthesis, the line of its `new`, if it has one. */
  parentheses: (number | undefined)[];
  inEnumConstants?: boolean;
}

const DECLARATION = /(?:^| )(?<!\. )(class|interface|enum|record(?= \S+ [(<])) ([^\s(]+)/;
const MAIN = /(?:^| )void main \( (?:final )?((?:java \. lang \. )?String (?:(?:\[ \]|\.\.\.) \S+|\S+ \[ \]) )?\)/;
const CREATED_TYPE = /^[<>,.?[\]@]$/;

/** The tokens of a declaration, apart by spaces, without annotations and with literals blanked. */
function headerText(tokens: Token[]): string {
  let text = tokens.map(({ kind, text: each }) => (kind === 'string' || kind === 'char' ? '0' : each)).join(' ');
  for (let before = ''; before !== text;)
    [before, text] = [text, text.replace(/@ (?!interface )\S+(?: \. \S+)*(?: \( [^()]*\)|(?! [.(])(?= |$)) ?/g, '')];
  return text;
}

/** Follows braces and declarations only, so that a file with errors or newer syntax still gives an outline. */
export function outlineOf(text: string, file: string): Outline {
  const tokens = tokenize(text);
  const index = new LineIndex(text);
  const lines = tokens.map(({ start }) => index.placeOf(start).line);
  const lineOf = (at: number): number => lines[at] ?? 1;
  const outline: Outline = { packageName: '', imports: [], types: [], methods: [], finallyBlocks: [], mains: [], codeLines: [...new Set(lines)] };
  const top: Block = { start: 0, parentheses: [] };
  const stack: Block[] = [];
  let block = top;
  let creationLine: number | undefined;
  let closedCreation: number | undefined;
  let compactClass: TypeOutline | undefined;

  const addType = (first: number, name: string | undefined): TypeOutline => {
    const outer = [...stack, block].findLast((each) => each.type)?.type;
    const prefix = block === top ? outline.packageName && `${outline.packageName}.` : block.type?.binaryName && `${block.type.binaryName}$`;
    const type = { first, last: Infinity, depth: outer ? outer.depth + 1 : 0, binaryName: name && prefix !== undefined ? prefix + name : undefined };
    outline.types.push(type);
    return type;
  };

  const addMethod = (header: string, at: number): LineRange => {
    const range = { first: lineOf(block.start), last: Infinity };
    outline.methods.push(range);
    const owner = block.type ?? (compactClass ??= addType(1, path.parse(file).name));
    const main = MAIN.exec(header);
    if (main && owner.binaryName && !/\bprivate /.test(header)) {
      const line = lineOf(block.start + tokens.slice(block.start, at).findIndex((token) => token.text === 'main'));
      outline.mains.push({ className: owner.binaryName, line, classic: main[1] !== undefined && /\bstatic /.test(header) && /\bpublic /.test(header) });
    }
    return range;
  };

  const open = (at: number): Partial<Block> => {
    const previous = tokens[at - 1]?.text;
    if (previous === ')' && closedCreation !== undefined) return { type: addType(closedCreation, undefined) };
    if (previous === 'finally') return { range: outline.finallyBlocks[outline.finallyBlocks.push({ first: lineOf(at), last: Infinity }) - 1] };
    if (block.parentheses.length > 0) return {};
    if (block.inEnumConstants) return { type: addType(lineOf(at), undefined) };
    const header = headerText(tokens.slice(block.start, at));
    const [, keyword, name] = DECLARATION.exec(header) ?? [];
    if (name) return { type: addType(lineOf(block.start), name), inEnumConstants: keyword === 'enum' };
    return (block.type ?? block === top) && /^[^=]*\(/.test(header) ? { range: addMethod(header, at) } : {};
  };

  const endStatement = (at: number): void => {
    const [first, ...rest] = block === top ? headerText(tokens.slice(block.start, at)).split(' ') : [];
    const isStatic = rest[0] === 'static';
    if (first === 'package') outline.packageName = rest.join('');
    if (first === 'import' && rest[0] !== 'module') outline.imports.push({ name: rest.slice(Number(isStatic)).join(''), isStatic });
    block.inEnumConstants = false;
    block.start = at + 1;
  };

  for (const [at, { kind, text: symbol }] of tokens.entries()) {
    if (symbol === '(') block.parentheses.push(creationLine);
    else if (symbol === ')') closedCreation = block.parentheses.pop();
    else if (symbol === ';' && block.parentheses.length === 0) endStatement(at);
    else if (symbol === '{') {
      const inner = { ...open(at), start: at + 1, parentheses: [] };
      stack.push(block);
      block = inner;
    } else if (symbol === '}') {
      const range = block.range ?? block.type;
      if (range) range.last = lineOf(at);
      block = stack.pop() ?? top;
      if (block.parentheses.length === 0) block.start = at + 1;
    }
    if (symbol === 'new' && tokens[at - 1]?.text !== '::') creationLine = lineOf(at);
    else if (kind !== 'word' && !CREATED_TYPE.test(symbol)) creationLine = undefined;
  }
  return outline;
}

export const covers = ({ first, last }: LineRange, line: number): boolean => first <= line && line <= last;
