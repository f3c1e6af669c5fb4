// Gives a test the package as a user gets it: packed, and installed in a folder outside the checkout.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TAGS as ALL_TAGS } from '../support/tags.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const TAGS = ALL_TAGS.toSorted();

const env = {
  // `npm run` and `node --test` leave variables that would tie a child to this checkout and this test run.
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_package_|npm_config_local_prefix|NODE_TEST_)/i.test(name)),
  ),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  npm_config_prefer_offline: 'true',
  NG_CLI_ANALYTICS: 'false',
};

/** Runs a command and returns what it prints. A failure throws with all of its output. */
export function run(cwd, command, ...args) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: 900_000 });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${error ?? stdout + stderr}`);
  return stdout;
}

/** A folder that goes when the process ends, unless KEEP_TEMP is set. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'zmatch-')));
  process.on('exit', () =>
    process.env.KEEP_TEMP ? console.log(`Kept ${folder}`) : rmSync(folder, { recursive: true }),
  );
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Returns the tarball's path. */
export function pack(folder) {
  const [{ filename }] = JSON.parse(run(ROOT, 'npm', 'pack', '--json', '--pack-destination', folder));
  return join(folder, filename);
}

/** Makes an empty project and installs the given packages in it. */
export function project(folder, ...packages) {
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  run(folder, 'npm', 'install', ...packages);
  return folder;
}
