export default { pages: { properties: 'src/webview/properties.ts' } };
