// What one tag weighs through a stock bundler, with lit and uPlot.
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';
import { report } from './timing.js';

const GOAL = 77;

for (const tag of ['transmission-line', 'l-network', 'stub-matcher', 'band-matcher']) {
  const build = await rollup({ input: `dist/lib/tags/${tag}.js`, plugins: [nodeResolve({ browser: true }), terser()] });
  const [{ code }] = (await build.generate({ format: 'es' })).output;
  const kilobytes = gzipSync(code).length / 1000;
  report(
    `zmatch/${tag} through a bundler, gzipped`,
    `${kilobytes.toFixed(0)} kB`,
    `goal ${GOAL} kB`,
    kilobytes <= GOAL,
  );
}
