// Programs written against the release, and what they stored, still work. See test/fixtures/release-1/README.md.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as core from '../../dist/lib/core/index.js';
import { answerOf, assertSame, assertSameFile, exportsOf, FIXTURES, namesIn, recorded } from './observe.js';

test('every public name is still there', () => {
  const [then, now] = [`${FIXTURES}/api.txt`, 'docs/api.txt'].map((path) => namesIn(readFileSync(path, 'utf8')));
  assert.ok(then.includes('<stub-matcher> › attribute max-vswr (.maxVswr)'));
  assert.deepEqual(
    then.filter((name) => !now.includes(name)),
    [],
  );
});

test('every solver gives the same designs in the same order, and refuses the same input', () => {
  for (const { answer, ...problem } of recorded('designs'))
    assertSame(answerOf(core, problem), answer, JSON.stringify(problem));
});

test('a stored design exports the same files', () => {
  for (const { design, load, files } of recorded('exports')) {
    const now = exportsOf(core, design, load);
    for (const [format, then] of Object.entries(files)) {
      const what = `${format} of ${JSON.stringify(design)}`;
      if (typeof then === 'string') assertSameFile(now[format], then, what);
      else assertSame(now[format], then, what, 1e-10);
    }
  }
});

test('an exported file reads back as it did', () => {
  for (const { files, readBack } of recorded('exports'))
    for (const [format, { frequencies, impedances }] of readBack) {
      const now = core.readLoad(files[format]);
      assertSame([now.frequencies, now.impedances], [frequencies, impedances], format, 1e-10);
    }
});

test('text keeps its meaning', () => {
  for (const [parser, text, value] of recorded('spellings')) assertSame(core[parser](text), value, text);
});
