import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = ['bin/**/*.ts', 'shared/**/*.ts', 'extensions/*/src/**/*.ts'];
const TESTS = ['**/test/**'];
const PAGES = ['extensions/*/src/webview/**', 'shared/ui/**'];
const HOSTS = ['extensions/*/src/host/**', 'shared/host/**'];

const noMember = {
  regex: '(^|/)extensions/|^(\\.\\./)+[^./]+/src/',
  message: 'Members meet only through the platform, and shared/ knows no member.',
};
const noEditor = { regex: '^vscode$|(^|/)host/', message: 'Only host/ may touch VS Code.' };
const noPage = { regex: '(^|/)webview/(?!(.*/)?protocol$)|^@shared/ui/(?!.*protocol$)', message: 'Reach a page through its protocol.ts.' };
const noNode = { regex: '^node:', message: 'This code also runs in a page.' };
const border = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns: [noMember, ...patterns] }] });

export default typescript.config(
  { ignores: ['**/dist/', 'out/', 'test-results/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: TESTS, languageOptions: { globals: globals.mocha } },
  {
    files: SOURCE,
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-restricted-globals': ['error', 'window', 'document'],
      ...border(noEditor, noPage),
    },
  },
  { files: HOSTS, ignores: TESTS, rules: border(noPage) },
  { files: PAGES, ignores: TESTS, rules: { ...border(noEditor, noNode), 'no-restricted-globals': 'off' } },
  { files: ['shared/platform/**'], ignores: TESTS, rules: border(noEditor, noPage, noNode) },
);
