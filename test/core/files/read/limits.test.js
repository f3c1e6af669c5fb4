import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { checkFileSize } from '../../../../dist/lib/core/files/read/read-load.js';
import { InputError, readLoad } from '../../../../dist/lib/core/index.js';
import { FULL_ONLY } from '../../../support/sweeps.js';
import { assertLoad, assertRefused } from './loads.js';

const LARGE_FILE = fileURLToPath(new URL('large-file.js', import.meta.url));
const MAX_BYTES = 64 * 2 ** 20;

test('a file over 64 MB is refused', () => {
  checkFileSize(MAX_BYTES);
  assert.throws(() => checkFileSize(MAX_BYTES + 1), InputError);
  assertRefused(new Uint8Array(MAX_BYTES + 1), /64 MB/);
});

test('a two-port file of 100,001 points is read', () => {
  const rows = Array.from({ length: 100_001 }, (_, index) => `${index} 0.2 0.4${' 1.234567890e-001'.repeat(6)}`);
  const { frequencies, impedances } = readLoad(Buffer.from(`# kHz S RI R 50\n${rows.join('\n')}`));
  assert.equal(frequencies.length, 100_001);
  assertLoad({ frequencies: frequencies.slice(-1), impedances: impedances.slice(-1) }, [[100e6, 50, 50]]);
});

for (const [file, outcome] of Object.entries({
  twoPort: /^500001 read/,
  backwardsText: /^500001 read/,
  antScope: /^500001 read/,
  checkedTable: /^500001 read/,
  wideTable: /^5000 read/,
  openQuotes: /^1 read/,
  onePointTooMany: /limit of 500,001 points/,
  shortRows: /limit of 5,000,000 lines/,
  blankLines: /limit of 5,000,000 lines/,
  commentsThenData: /^1 read/,
  comments: /limit of 5,000,000 lines/,
  words: /no header or data before line 10001/,
  oneLine: /^Line 2 is over the limit of 1,000,000 characters/,
  longLines: /no header or data before line 4/,
  ligatures: /no header or data before line/,
  portImpedances: /^Line 3 needs a positive reference/,
  nestedJson: /^Line 1 of the AntScope file/,
})) {
  test(`the large file ${file} is read or refused within a heap of 256 MB`, FULL_ONLY, () => {
    const output = execFileSync(process.execPath, ['--max-old-space-size=256', LARGE_FILE, file], { encoding: 'utf8' });
    assert.match(output, outcome);
  });
}
