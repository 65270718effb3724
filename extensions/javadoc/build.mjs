import { JAVA_PARSER_FILES } from '../../shared/java/source/files.mjs';

export default {
  commands: { javadoc: 'Check and correct Javadoc comments, and search generated docs' },
  pages: { 'auto-comment': 'src/webview/auto-comment/main.ts', search: 'src/webview/search/main.ts' },
  copies: JAVA_PARSER_FILES,
};
