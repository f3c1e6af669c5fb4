// A tab that gets no frames is opened again, and never in silence.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FULL_ONLY } from '../support/sweeps.js';
import { startBrowser } from './browser.js';

const PAGE = '<!doctype html><link rel="icon" href="data:,"><l-network></l-network>';
/** No frame comes, and every wait ends at once. */
const STALL = `<script>
  requestAnimationFrame = () => {};
  setTimeout = (action, _, value) => action(value);
</script>`;

test('each retry is reported, and a third stall fails', FULL_ONLY, async (context) => {
  const warn = context.mock.method(process, 'emitWarning', () => {});
  let stalls = 2;
  const browser = await startBrowser(() => PAGE + (stalls-- > 0 ? STALL : ''));
  context.after(browser.stop);

  await browser.open('/page.html');
  assert.equal(warn.mock.callCount(), 2);
  assert.match(warn.mock.calls[1].arguments[0], /no frame of \/page\.html.*visible.*1 left/);

  stalls = 3;
  await assert.rejects(browser.open('/page.html'), /no frame of \/page\.html/);
});
