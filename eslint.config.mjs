import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const uplot = { regex: '^uplot', message: 'Only views/plot.ts may import uPlot.' };
const packages = { regex: '^[^.]', message: 'The core has no dependencies.' };
const folders = (...names) => ({
  regex: `/(${names.join('|')})/`,
  message: 'Imports run one way: see docs/architecture.md.',
});
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const dom = ['state', 'views', 'elements', 'tags', 'embed'];

export default defineConfig(
  { ignores: ['**/dist/', '.live/', 'site/', '**/node_modules/'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [tseslint.configs.strict] },
  { files: ['**/*.{js,mjs,jsx}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['test/browser/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }] },
  },
  forbid(['src/**'], uplot),
  forbid(['src/core/**'], packages, folders(...dom)),
  forbid(['src/core/text/**'], packages, folders(...dom, 'solvers', 'analysis', 'figures', 'files')),
  forbid(['src/core/media/**'], packages, folders(...dom, 'solvers', 'analysis', 'figures', 'files', 'network')),
  forbid(['src/core/network/**'], packages, folders(...dom, 'solvers', 'analysis', 'files', 'exercise'), {
    regex: '/outcome\\.js$|/figures/(?!picture\\.js)',
    message: 'A part knows no solver, and of the figures only their shapes.',
  }),
  forbid(['src/core/analysis/**'], packages, folders(...dom, 'solvers', 'figures', 'files', 'text')),
  forbid(['src/core/{solvers,band}/**'], packages, folders(...dom, 'figures', 'files')),
  forbid(['src/core/{figures,files,exercise,real,build}/**'], packages, folders(...dom, 'solvers')),
  forbid(['src/state/**'], packages, folders('views', 'elements')),
  forbid(['src/views/**'], uplot, folders('elements', 'solvers')),
  forbid(['src/views/plot.ts'], folders('elements', 'solvers')),
);
