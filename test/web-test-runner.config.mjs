import { chromeLauncher } from '@web/test-runner-chrome';
import { LOCALHOST } from '../scripts/local-server.mjs';
import { chromeOptions } from './support/chrome.js';
import { IS_FULL } from './support/sweeps.js';

export default {
  files: 'test/browser/**/*.test.js',
  hostname: LOCALHOST,
  nodeResolve: true,
  // Real keys and a real pointer need the page that is in front.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: await chromeOptions() })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000 } },
  // The tests run on the script as it ships.
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><meta charset="utf-8"><body><script>window.FULL = ${IS_FULL}</script><script src="/dist/zmatch.js"></script><script type="module" src="${framework}"></script></body></html>`,
};
