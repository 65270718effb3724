export default {
  commands: { data: 'Run SQL through JDBC' },
  pages: { row: 'src/webview/row.ts' },
  jvmHelper: true,
};
