// Installs and builds whatever is missing or out of date, so that every npm command works straight after a clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const BUILT = 'node_modules/.zmatch-built';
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

const isBuilt = existsSync('dist') && changedAt(BUILT) > Math.max(...SOURCES.map(changedAt));
if (!isBuilt || process.argv.includes('--rebuild')) {
  for (const path of [BUILT, 'dist']) rmSync(path, { recursive: true, force: true });
  run('node node_modules/rollup/dist/bin/rollup --config --silent');
  run('node scripts/build/package-files.mjs');
  writeFileSync(BUILT, '');
}
