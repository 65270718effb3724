// The package's main file is a UMD module, which a bundler cannot follow.
import { findNodeAtLocation, type JSONPath, parse, parseTree, printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { placeOf } from '@shared/text/lines';
import { type Place, UserError } from '@shared/text/problems';
import { LIMITS } from './limits';

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null && !Array.isArray(value);
export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});
export const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');
export const textsOf = (value: unknown): string[] => [...new Set([value].flat().map(textOf).filter(Boolean))];

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Stops at the first fault, and before the parser's recursion can use up the stack. */
function check(text: string, file: string): void {
  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth > LIMITS.jsonDepth) throw new UserError(`This is nested more than ${LIMITS.jsonDepth} deep, which is the limit.`, file, placeOf(text, offset));
  };
  const leave = (): void => void depth--;
  visit(text, {
    onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave,
    onError(code, offset) {
      throw new UserError(`This is not valid JSON: ${printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&').toLowerCase()}.`, file, placeOf(text, offset));
    },
  }, { allowTrailingComma: true });
}

/** Reads one object. Comments and trailing commas are allowed, as in VS Code's own files. */
export function parseFields(text: string, file: string): Fields {
  check(text, file);
  const value: unknown = parse(text, [], { allowTrailingComma: true });
  if (!isFields(value)) throw new UserError('The file must hold one JSON object.', file);
  return value;
}

export function placeOfField(text: string, path: JSONPath): Place | undefined {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  const node = tree && findNodeAtLocation(tree, path);
  return node && placeOf(text, node.offset);
}
