export default {
  commands: { form: 'Check, generate, edit and draw Swing forms' },
  pages: {
    compare: 'src/webview/compare/compare.ts',
    designer: 'src/webview/designer.ts',
  },
  jvmHelper: true,
};
