import { readdirSync } from 'node:fs';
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
const modules = () => ({
  input: readdirSync('src', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `src/${name}`),
  external: /^lit($|\/)/,
  output: {
    dir: 'dist/lib',
    sourcemap: true,
    preserveModules: true,
    preserveModulesRoot: 'src',
    banner: ({ name }) => (isVendor(name) ? uplotBanner : ''),
    // npm would leave a folder named node_modules out of the package.
    entryFileNames: ({ name }) => (isVendor(name) ? 'vendor/uplot.js' : '[name].js'),
  },
  onwarn: (warning, warn) => warning.code !== 'EMPTY_BUNDLE' && warn(warning),
  plugins: [compile(), nodeResolve(), fixUplotLocale(), templates()],
});

/** The classic script. While it is being worked on, it goes to another folder and is not minified. */
export const script = ({ dir = 'dist', isMinified = true } = {}) => ({
  input: { zmatch: 'src/script.ts' },
  output: { dir, format: 'iife', name: 'zmatch', sourcemap: true, banner: isMinified ? '' : scriptBanner },
  plugins: [
    compile({ outDir: dir, declaration: false }),
    nodeResolve({ browser: true }),
    fixUplotLocale(),
    isMinified && [templates(), minify()],
  ].flat(),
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

export default ({ configModulesOnly }) =>
  configModulesOnly ? [modules()] : [modules(), script(), ...packs(), embed()];
