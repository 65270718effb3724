export default { pages: { properties: 'src/webview/properties.ts', explorer: 'src/webview/explorer/main.ts' } };
