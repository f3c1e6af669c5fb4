// The site, freshly written, and served from under a sub-path and nowhere else.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { writeSite } from '../../scripts/site/write.mjs';
import { startBrowser } from '../docs/browser.js';

const BASE = '/~lecturer/rf/';

/** For the tests of one file. `open` takes an address within the site. */
export function useWrittenSite() {
  const folder = mkdtempSync(join(tmpdir(), 'zmatch-site-'));
  const site = { folder };
  let browser;
  before(async () => {
    await writeSite(folder);
    browser = await startBrowser((path) => {
      assert.ok(path.startsWith(BASE));
      return readFileSync(join(folder, path.slice(BASE.length)));
    });
    site.base = browser.origin + BASE;
    site.open = (address, options) => browser.open(new URL(address, site.base).href, options);
  });
  after(async () => {
    await browser?.stop();
    rmSync(folder, { recursive: true });
  });
  return site;
}
