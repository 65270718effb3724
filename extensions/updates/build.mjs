export default {
  commands: {
    updates: 'Publish a folder of VSIX files as an update centre; list, plan from and verify centres',
    suite: 'Build a branded suite of extensions; start a new module or suite',
  },
  pages: { page: 'src/webview/page.ts', welcome: 'src/webview/welcome.css' },
  bundles: [{ entries: { suite: 'src/host/suite-runtime.ts' }, sourcemap: false, minifyWhitespace: false }],
  copies: { launchers: 'extensions/updates/launchers', templates: 'extensions/updates/templates' },
};
