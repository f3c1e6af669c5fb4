// Whose measurement is in use, as the page changes its mind and the reader brings their own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { HEADLESS_FEATURES } from '../../dist/lib/features/headless.js';
import { LoadSource } from '../../dist/lib/state/measurement/load-source.js';

const resistor = (ohms) => `# MHz Z RI R 1\n100 ${ohms} 0\n200 ${ohms} 0\n`;
const [READERS, FETCHED, INLINE] = [75, 150, 450];
const SRC = { src: 'load.s1p', base: 'http://localhost/' };
const ohmsOf = ({ measured }) => measured && Math.round(measured.impedances[0].re);

/** A source whose request is answered by `reply`, even if it has been aborted. */
function sourceWithServer(context) {
  let answer;
  context.mock.method(globalThis, 'fetch', () => new Promise((resolve) => (answer = resolve)));
  async function reply(status = 200) {
    answer(new Response(resistor(FETCHED), { status }));
    for (let turn = 0; turn < 20; turn++) await nextTurn();
  }
  return { source: new LoadSource(HEADLESS_FEATURES, () => {}), reply };
}

test('a src replaces the reader’s data when it arrives, and goes when it is removed', async (context) => {
  const { source, reply } = sourceWithServer(context);
  source.paste(resistor(READERS));
  source.follow(SRC);
  assert.equal(ohmsOf(source), READERS);
  await reply();
  assert.equal(ohmsOf(source), FETCHED);
  source.follow({});
  assert.equal(source.measured, undefined);
});

for (const [behind, page] of [
  ['nothing', {}],
  ['inline data', { inline: resistor(INLINE) }],
])
  for (const status of [200, 404])
    test(`a removed src with ${behind} behind it leaves the reader’s data, though HTTP ${status} follows`, async (context) => {
      const { source, reply } = sourceWithServer(context);
      source.follow(page);
      source.paste(resistor(READERS));
      source.follow({ ...page, ...SRC });
      source.follow(page);
      assert.equal(source.loading, undefined);
      await reply(status);
      assert.deepEqual([ohmsOf(source), source.error], [READERS, undefined]);
    });

test('inline data takes the place of a removed src, and new inline data that of the reader’s', async (context) => {
  const { source, reply } = sourceWithServer(context);
  source.follow({ ...SRC, inline: resistor(INLINE) });
  source.follow({ inline: resistor(INLINE) });
  await reply();
  assert.equal(ohmsOf(source), INLINE);
  source.paste(resistor(READERS));
  source.follow({ inline: resistor(20) });
  assert.equal(ohmsOf(source), 20);
});

test('a removed src takes its own error with it, and leaves the reader’s', async (context) => {
  const { source, reply } = sourceWithServer(context);
  source.paste(resistor(READERS));
  source.follow(SRC);
  await reply(404);
  assert.ok(source.error);
  source.follow({});
  assert.deepEqual([ohmsOf(source), source.error], [READERS, undefined]);

  source.follow(SRC);
  source.paste('no\nnumbers');
  source.follow({});
  assert.ok(source.error);
});

test('a removed src does not stop the reader’s file from opening', async (context) => {
  const { source, reply } = sourceWithServer(context);
  source.follow(SRC);
  source.open(new File([resistor(READERS)], 'mine.s1p'));
  source.follow({});
  await reply();
  assert.equal(ohmsOf(source), READERS);
});

test('a port that is removed with the src no longer applies to the reader’s file', (context) => {
  const { source } = sourceWithServer(context);
  source.follow({ ...SRC, port: 2 });
  // Γ = 0.2 is 75 Ω, and Γ = 0.8 is 450 Ω.
  source.paste('# MHz S RI R 50\n200 0.2 0 0 0 0 0 0.8 0\n');
  assert.equal(ohmsOf(source), 450);
  source.follow({});
  assert.equal(ohmsOf(source), 75);
});
