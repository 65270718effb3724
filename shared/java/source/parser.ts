import fs from 'node:fs';
import path from 'node:path';
import type * as TreeSitter from 'web-tree-sitter';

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
  const tree = parser.parse(text);
  if (!tree) throw new Error('The Java parser gave no result.');
  try {
    return use(tree.rootNode);
  } finally {
    tree.delete();
  }
}
