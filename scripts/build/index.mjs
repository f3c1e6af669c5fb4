// One step of the build. `modules` writes dist/lib, and `bundles` makes the rest of dist/ from that.
import { rollup } from 'rollup';
import { bundles, modules } from '../../rollup.config.mjs';

async function write(config) {
  const build = await rollup(config);
  await build.write(config.output);
  await build.close();
}

if (process.argv[2] === 'modules') await write(modules());
// Side by side, since terser takes most of the time and has threads of its own.
else await Promise.all([...bundles().map(write), import('./package-files.mjs')]);
