import fs from 'node:fs';
import path from 'node:path';
import type * as TreeSitter from 'web-tree-sitter';
import { UserError } from '../../text/problems';
import { JAVA_LIMITS } from './limits';

export type JavaParser = TreeSitter.Parser;
export type SyntaxNode = TreeSitter.Node;

let loading: Promise<JavaParser> | undefined;

async function load(folder: string): Promise<JavaParser> {
  // The package's ES module cannot be bundled, and nothing of it should load before it is needed.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { Language, Parser } = require('web-tree-sitter') as typeof TreeSitter;
  await Parser.init({ locateFile: () => path.join(folder, 'web-tree-sitter.wasm') });
  return new Parser().setLanguage(await Language.load(fs.readFileSync(path.join(folder, 'tree-sitter-java.wasm'))));
}

/** Loads tree-sitter once. A member's build.mjs puts the two `.wasm` files beside its bundle with `JAVA_PARSER_FILES`. */
export const loadJavaParser = (folder = __dirname): Promise<JavaParser> => (loading ??= load(folder));

/** The tree lives in WebAssembly's memory and is freed afterwards, so `use` must return no node. */
export function withSyntaxTree<Result>(parser: JavaParser, text: string, use: (root: SyntaxNode) => Result): Result {
  const deadline = Date.now() + JAVA_LIMITS.parsing;
  const tree = parser.parse(text, null, { progressCallback: () => Date.now() > deadline });
  if (!tree) {
    // It would otherwise take the next text for the rest of this one.
    parser.reset();
    throw new UserError(`The Java could not be parsed within ${JAVA_LIMITS.parsing / 1000} s, which is the limit.`);
  }
  try {
    return use(tree.rootNode);
  } finally {
    tree.delete();
  }
}
