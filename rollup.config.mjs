import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { embedPage } from './scripts/build/embed-page.mjs';
import { packBanner, scriptBanner, uplotBanner } from './scripts/build/licences.mjs';
import { fixUplotLocale } from './scripts/build/uplot-locale.mjs';

// Types are checked by `npm run typecheck`, so that a build does not wait for them.
const compile = (options) => typescript({ noCheck: true, inlineSources: true, ...options });
const templates = () =>
  minifyTemplates({ include: 'src/**', failOnError: true, options: { minifyOptions: { conservativeCollapse: true } } });
const minify = () =>
  terser({ ecma: 2020, compress: { passes: 2 }, format: { comments: false, preamble: scriptBanner } });
const isVendor = (name) => name.includes('node_modules');

/** The ES modules with their typings, a file for each source file. */
export const modules = () => ({
  input: readdirSync('src', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `src/${name}`),
  external: /^lit($|\/)/,
  output: {
    dir: 'dist/lib',
    sourcemap: true,
    // The plugin's paths start from dist/lib, and rollup takes them to start from src, which is one level higher.
    sourcemapPathTransform: (path) => (isVendor(path) ? path : path.slice('../'.length)),
    preserveModules: true,
    preserveModulesRoot: 'src',
    banner: ({ name }) => (isVendor(name) ? uplotBanner : ''),
    // npm would leave a folder named node_modules out of the package.
    entryFileNames: ({ name }) => (isVendor(name) ? 'vendor/uplot.js' : '[name].js'),
  },
  onwarn: (warning, warn) => warning.code !== 'EMPTY_BUNDLE' && warn(warning),
  plugins: [compile(), nodeResolve(), fixUplotLocale(), templates()],
});

/** Reads the modules with their source maps, so that a bundle's map leads back to the TypeScript. */
const moduleMaps = () => ({
  name: 'module-maps',
  load: (id) =>
    id.startsWith(resolve('dist/lib'))
      ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }
      : null,
});

const SCRIPT = { format: 'iife', name: 'zmatch', sourcemap: true };

/** The classic script. */
const script = () => ({
  input: { zmatch: 'dist/lib/script.js' },
  output: { ...SCRIPT, dir: 'dist' },
  plugins: [moduleMaps(), nodeResolve({ browser: true }), minify()],
});

/** The classic script for `npm start`: straight from the source, and not minified. */
export const liveScript = (dir) => ({
  input: { zmatch: 'src/script.ts' },
  output: { ...SCRIPT, dir, banner: scriptBanner },
  plugins: [compile({ outDir: dir, declaration: false }), nodeResolve({ browser: true }), fixUplotLocale()],
});

/** A classic script for each language. */
const packs = () =>
  readdirSync('src/lang/packs').map((name) => ({
    input: `dist/lib/lang/packs/${name.replace(/ts$/, 'js')}`,
    output: { dir: 'dist/lang', format: 'iife' },
    plugins: [terser({ ecma: 2020, format: { comments: false, preamble: packBanner } })],
  }));

const embed = () => ({
  input: 'dist/lib/embed/page.js',
  output: { dir: 'dist', format: 'iife' },
  plugins: [nodeResolve({ browser: true }), minify(), embedPage()],
});

/** These are made from the modules, so the source is compiled once. None needs another. */
export const bundles = () => [script(), embed(), ...packs()];

export default [modules(), ...bundles()];
