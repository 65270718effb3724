// The package's main file is a UMD module, which a bundler cannot follow.
import { findNodeAtLocation, type JSONPath, parse, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser/lib/esm/main.js';
import { placeOf } from '@shared/text/lines';
import { type Place, UserError } from '@shared/text/problems';

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null && !Array.isArray(value);
export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});
export const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');
export const textsOf = (value: unknown): string[] => [...new Set([value].flat().map(textOf).filter(Boolean))];

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Reads one object. Comments and trailing commas are allowed, as in VS Code's own files. */
export function parseFields(text: string, file: string): Fields {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) {
    const cause = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&').toLowerCase();
    throw new UserError(`This is not valid JSON: ${cause}.`, file, placeOf(text, error.offset));
  }
  if (!isFields(value)) throw new UserError('The file must hold one JSON object.', file);
  return value;
}

export function placeOfField(text: string, path: JSONPath): Place | undefined {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  const node = tree && findNodeAtLocation(tree, path);
  return node && placeOf(text, node.offset);
}
