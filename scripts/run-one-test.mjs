// `npm run test:one -- <file> [words in a test's name]`. It builds no more than that file needs,
// and runs the file's sweeps in full.
// In test/browser, `it.only` takes the place of the name.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { relative, sep } from 'node:path';

const [file = '', name] = process.argv.slice(2);
if (!file.endsWith('.test.js') || !existsSync(file)) {
  console.error('Name a test file: npm run test:one -- test/core/solvers/taper.test.js [words in a test’s name]');
  process.exit(1);
}

function node(...parameters) {
  const { status } = spawnSync(process.execPath, parameters.filter(Boolean), { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

process.env.FULL ??= '1';

const [suite] = relative('test', file).split(sep);
node('scripts/ready.mjs', ['core', 'release', 'spice', 'state', 'views'].includes(suite) && '--modules');
if (suite === 'browser')
  node('node_modules/@web/test-runner/dist/bin.js', file, '--config', 'test/web-test-runner.config.mjs');
else node('--test', '--test-reporter=spec', name && `--test-name-pattern=${name}`, file);
