/** The `copies` of a member that calls `loadJavaParser`. */
export const JAVA_PARSER_FILES = {
  'web-tree-sitter.wasm': 'node_modules/web-tree-sitter/web-tree-sitter.wasm',
  'tree-sitter-java.wasm': 'node_modules/tree-sitter-java/tree-sitter-java.wasm',
};
