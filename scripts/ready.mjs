// Installs and builds whatever is missing or out of date, so that every npm command works straight after a clone.
// With --modules, only dist/lib is built, which is all that the tests in Node need.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ALL_BUILT = 'node_modules/.zmatch-built';
const MODULES_BUILT = 'node_modules/.zmatch-modules-built';
const ROLLUP = 'node node_modules/rollup/dist/bin/rollup --config --silent';
const SOURCES = ['src', 'scripts/build', 'rollup.config.mjs', 'tsconfig.json', 'package-lock.json'];

function run(command) {
  // Output goes to stderr, since `npm pack --json` runs this and owns stdout.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

const isInstalled = process.argv.includes('--installed')
  ? existsSync('node_modules/rollup')
  : changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json');
if (!isInstalled) run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run');

const isBuilt = (stamp) => existsSync('dist') && changedAt(stamp) > Math.max(...SOURCES.map(changedAt));

function build(folder, stamps, commands) {
  for (const path of [folder, ...stamps]) rmSync(path, { recursive: true, force: true });
  commands.forEach(run);
  for (const stamp of stamps) writeFileSync(stamp, '');
}

if (process.argv.includes('--modules')) {
  if (!isBuilt(MODULES_BUILT)) build('dist/lib', [MODULES_BUILT], [`${ROLLUP} --configModulesOnly`]);
} else if (!isBuilt(ALL_BUILT) || process.argv.includes('--rebuild'))
  build('dist', [MODULES_BUILT, ALL_BUILT], [ROLLUP, 'node scripts/build/package-files.mjs']);
