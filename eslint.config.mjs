import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const within = (folder, names) => names.split(/\s+/).map((name) => `${folder}/${name}`);

const FEATURES = within('features', 'media files steps exercises yield build export');

/** All of src/, in order. Each entry may import only itself and earlier ones. docs/architecture.md describes them. */
const ORDER = [
  ...within('core', 'types.ts phrase.ts input-error.ts math text media parts network analysis problem steps real'),
  ...within('core', 'solvers band yield editing build figures exercise files index.ts'),
  'lang',
  ...within('state', 'memo.ts words.ts fields inputs measurement scene pictures model declare tag-specific'),
  'declarations',
  ...within('views', 'dom styles context.ts panel-state.ts feature-panels.ts controls inputs sweep smith panels'),
  ...within('views', 'solutions band builder line figure'),
  ...FEATURES,
  ...within('features', 'browser.ts headless.ts'),
  'headless',
  'elements',
  'tags',
  'index.ts',
  'script.ts',
  'embed',
];

/** Forbids the files in `importers` to import those in `imported`. */
const zone = (importers, imported, message, except) => ({
  target: importers.map((path) => `src/${path}`),
  from: imported.map((path) => `src/${path}`),
  except,
  message: `${message} See docs/architecture.md.`,
});
const after = (entry) => ORDER.slice(ORDER.indexOf(entry) + 1);

/** The code that every figure loads. */
const BASE = ['state', 'declarations', 'views', 'headless', 'elements', 'tags'];

const ZONES = [
  ...ORDER.map((entry, index) => zone([entry], [''], 'Imports run one way.', ORDER.slice(0, index + 1))),
  zone(after('core/real'), ['core/real'], 'Use realise.ts.', ['realise.ts']),
  zone(after('core/files'), ['core/files/read'], 'Use files/read/index.ts.', ['index.ts']),
  zone(
    after('core/media').filter((entry) => !['core/build', 'features/media'].includes(entry)),
    within('core/media', 'kinds printed'),
    'Use media.ts.',
  ),
  zone(
    BASE,
    [...FEATURES, ...within('core', 'yield build exercise files/write index.ts')],
    'Use the feature’s interface.',
  ),
  ...FEATURES.map((feature) =>
    zone(
      [feature],
      FEATURES.filter((other) => other !== feature),
      'No feature imports another.',
    ),
  ),
];

const UPLOT = { regex: '^uplot', message: 'Only views/sweep/plot.ts may import uPlot.' };
const PACKAGES = { regex: '^[^.]', message: 'This code runs in Node too, and has no dependencies.' };
const VIEWS = {
  regex: '/views/|/browser\\.js$',
  allowTypeImports: true,
  message: 'This code runs in Node too, and has no views.',
};
const READERS = { regex: '/core/files/', allowTypeImports: true, message: 'Use the feature’s interface.' };
const forbid = (paths, ...patterns) => ({
  files: paths.map((path) => `src/${path}`),
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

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
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: ZONES }],
    },
  },
  forbid(['**'], UPLOT),
  forbid(['{views,elements,tags}/**'], UPLOT, READERS),
  forbid(['views/sweep/plot.ts'], READERS),
  forbid(['core/**', 'features/headless.ts', 'features/*/!(index).ts', 'features/media/index.ts'], PACKAGES, VIEWS),
  forbid(['{state,declarations,headless}/**'], PACKAGES, VIEWS, READERS),
);
