export default {
  commands: { form: 'Check, generate, edit and draw Swing forms' },
  pages: { designer: 'src/webview/designer.ts' },
  jvmHelper: true,
};
