// Which file a choice of columns belongs to.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEnglish, verbatim } from '../../dist/lib/core/phrase.js';
import { HEADLESS_FEATURES } from '../../dist/lib/features/headless.js';
import { LoadSource } from '../../dist/lib/state/measurement/load-source.js';

const FIELD = verbatim('Columns');
const unknown = (ohms) => `f (MHz),a,b\n100,${ohms},5`;
const pageWith = (inline, text, changes = 1) => ({ inline, columns: { text, changes } });
const loadOf = ({ measured }) => measured && [measured.impedances[0].re, measured.impedances[0].im];

test('a choice passes to the reader’s next file only if that has the same headers', () => {
  const source = new LoadSource(HEADLESS_FEATURES, () => {});
  source.paste(unknown(10));
  assert.equal(source.chooseColumns('MHz, X, R', FIELD), undefined);
  source.paste(unknown(20));
  assert.deepEqual([loadOf(source), source.columns], [[5, 20], 'MHz, X, R']);
  source.paste('f (MHz),R,X\n100,30,5');
  assert.deepEqual([loadOf(source), source.columns], [[30, 5], undefined]);
});

test('a file that keeps the choice is read once, and so is one that is no table', () => {
  let reads = 0;
  const { files } = HEADLESS_FEATURES;
  const source = new LoadSource({ files: { ...files, read: (...input) => ++reads && files.read(...input) } }, () => {});
  source.paste(unknown(10));
  source.chooseColumns('MHz, X, R', FIELD);
  reads = 0;
  source.paste(unknown(20));
  source.paste('# MHz Z RI R 1\n100 30 5');
  assert.deepEqual([reads, loadOf(source), source.columns], [2, [30, 5], undefined]);
});

test('a table with no header inherits no choice', () => {
  const source = new LoadSource(HEADLESS_FEATURES, () => {});
  source.paste('100,10,5');
  source.chooseColumns('MHz, R, X', FIELD);
  source.paste('100,0.2,90');
  assert.deepEqual([loadOf(source), source.refusedTable.firstRows], [[10, 5], [['100', '0.2', '90']]]);
});

test('the page’s columns are for the page’s files, whatever the reader has chosen meanwhile', () => {
  const source = new LoadSource(HEADLESS_FEATURES, () => {});
  source.follow(pageWith(unknown(10), 'MHz, X, R'));
  source.chooseColumns('MHz, R, X', FIELD);
  assert.deepEqual(loadOf(source), [10, 5]);
  source.paste('f (MHz),R,X\n100,30,5');
  assert.deepEqual(loadOf(source), [30, 5]);
  source.follow(pageWith(unknown(20), 'MHz, X, R'));
  assert.deepEqual(loadOf(source), [5, 20]);
});

test('the page overrules the reader by setting the columns again', () => {
  const source = new LoadSource(HEADLESS_FEATURES, () => {});
  source.follow(pageWith(unknown(10), 'MHz, X, R'));
  source.chooseColumns('MHz, R, X', FIELD);
  source.follow(pageWith(unknown(10), 'MHz, X, R', 2));
  assert.deepEqual(loadOf(source), [5, 10]);
});

test('a choice that cannot be read changes nothing', () => {
  const source = new LoadSource(HEADLESS_FEATURES, () => {});
  source.follow(pageWith(unknown(10), 'MHz, R, X'));
  assert.match(inEnglish(source.chooseColumns('MHz, R', FIELD)), /^Columns: choose the two parts/);
  assert.match(inEnglish(source.chooseColumns(undefined, FIELD)), /no impedance/);
  assert.deepEqual([loadOf(source), source.columns, source.error], [[10, 5], 'MHz, R, X', undefined]);
});
