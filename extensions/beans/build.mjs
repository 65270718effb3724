import { JAVA_PARSER_FILES } from '../../shared/java/source/files.mjs';

export default {
  commands: { bean: 'List the properties and event sets of Java classes' },
  pages: { wizard: 'src/webview/wizard/main.ts', 'bean-info': 'src/webview/bean-info/main.ts', customizer: 'src/webview/customizer/main.ts' },
  copies: JAVA_PARSER_FILES,
  jvmHelper: true,
};
