import { readdirSync, readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { embedPage } from './scripts/build/embed-page.mjs';
import { groupModules } from './scripts/build/group-modules.mjs';
import { minifyScript } from './scripts/build/minify-script.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { patchUplot } from './scripts/build/patch-uplot.mjs';
import { reservedNames } from './scripts/build/reserved-names.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const banner = `/*! zmatch ${version}, MIT. Contains lit, Copyright Google LLC, BSD-3-Clause, and uPlot, Copyright Leon Sorokin, MIT. */`;

const sources = readdirSync('src', { recursive: true })
  .filter((name) => name.endsWith('.ts') && !name.endsWith('.d.ts'))
  .map((name) => `src/${name}`);

/** The ES modules, a file for each source file. The tests import them too. */
const modules = {
  input: sources,
  external: /^lit($|\/)/,
  output: {
    dir: 'dist/lib',
    preserveModules: true,
    preserveModulesRoot: 'src',
    banner: ({ name }) =>
      name.includes('node_modules') ? '/*! uPlot, Copyright Leon Sorokin, MIT. Patched for zmatch. */' : '',
    // npm would leave a folder named node_modules out of the package.
    entryFileNames: ({ name }) => (name.includes('node_modules') ? 'vendor/uplot.js' : '[name].js'),
  },
  onwarn: (warning, warn) => warning.code !== 'EMPTY_BUNDLE' && warn(warning),
  plugins: [typescript({ noEmitOnError: true }), nodeResolve(), patchUplot(), minifyTemplates()],
};

const script = {
  input: 'dist/lib/script.js',
  output: { file: 'dist/zmatch.js', format: 'iife', name: 'zmatch', generatedCode: 'es2015' },
  plugins: [groupModules(), nodeResolve({ browser: true }), minifyScript({ banner, reserved: reservedNames })],
};

const embed = {
  input: 'dist/lib/embed/page.js',
  output: { dir: 'dist', format: 'iife' },
  plugins: [minifyScript(), embedPage()],
};

export default [modules, script, embed];
