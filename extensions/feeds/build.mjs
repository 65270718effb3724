export default {
  commands: { feed: 'Read RSS, Atom and JSON feeds' },
  pages: { reader: 'src/webview/reader.ts' },
};
