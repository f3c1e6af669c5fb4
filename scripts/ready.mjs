// Installs and builds whatever is missing or out of date, so that every npm command works straight after a clone.
// With --modules, only dist/lib is built, which is all that the tests in Node need.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ALL_BUILT = 'node_modules/.zmatch-built';
const MODULES_BUILT = 'node_modules/.zmatch-modules-built';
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

if (process.argv.includes('--rebuild') || !isBuilt(MODULES_BUILT)) {
  for (const path of ['dist', MODULES_BUILT, ALL_BUILT]) rmSync(path, { recursive: true, force: true });
  run('node scripts/build/index.mjs modules');
  writeFileSync(MODULES_BUILT, '');
}
if (!process.argv.includes('--modules') && !isBuilt(ALL_BUILT)) {
  run('node scripts/build/index.mjs bundles');
  writeFileSync(ALL_BUILT, '');
}
