export default {
  commands: { xml: 'Check, validate, query and transform XML; infer schemas; generate from a DTD' },
  pages: { tree: 'src/webview/tree.ts' },
  bundles: [{ entries: { worker: 'src/model/jobs/worker.ts' } }],
  copies: { 'libxml2.mjs': 'node_modules/libxml2-wasm/lib/libxml2raw.mjs' },
};
