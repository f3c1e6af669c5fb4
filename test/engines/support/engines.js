// The three engines, each showing pages under a strict CSP with no maths font.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { serve } from '../../pages/support.js';
import { launchChromium, launchFirefox } from './puppeteer.js';
import { launchWebKit } from './webkit.js';

const LAUNCHERS = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebKit };
const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'";

/** `ENGINES=webkit` runs only that one. */
export const ENGINES = process.env.ENGINES?.split(',') ?? Object.keys(LAUNCHERS);
export const FONT_SETTINGS = { FONTCONFIG_FILE: fileURLToPath(new URL('fonts.conf', import.meta.url)) };
export const WEB_FONTS = ['Roboto', 'Inter'];

const reply = (type, content) => (response) =>
  response
    .writeHead(200, {
      'content-type': `${type}; charset=utf-8`,
      'content-security-policy': POLICY,
      'cache-control': 'no-store',
    })
    .end(content);

const styleSheet = ({ font = 'Noto Sans', width = 720, isDark = false, css = '' }) => `
  ${WEB_FONTS.includes(font) ? `@import '/node_modules/@fontsource/${font.toLowerCase()}/400.css';` : ''}
  html { font-family: '${font}'; color: ${isDark ? '#e6e8eb' : '#000'}; background: ${isDark ? '#17191d' : '#fff'} }
  body { margin: 10px }
  main > * { width: ${width}px; margin-bottom: 16px; break-inside: avoid }
  ${css}`;

const pageOf = (markup) => `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="/icon">
  <link rel="stylesheet" href="/page.css"><script src="/test/engines/support/problems.js"></script>
  <script src="/zmatch.js"></script><main>${markup}</main>`;

/** Starts an engine. `ZMATCH_SCRIPT` names another build to test. */
export async function startEngine(name, { width = 1500, height = 2000 } = {}) {
  const server = await serve({
    '/zmatch.js': reply('text/javascript', readFileSync(process.env.ZMATCH_SCRIPT ?? 'dist/zmatch.js')),
    '/icon': (response) => response.writeHead(204).end(),
  });
  const browser = await LAUNCHERS[name]({ env: FONT_SETTINGS, width, height }).catch((error) => {
    server.close();
    throw error;
  });

  /** Calls a function that a module of this folder exports, in the page. */
  const call = (module, name, ...values) =>
    browser.evaluate(
      async (path, key, args) => (await import(path))[key](...args),
      `/test/engines/support/${module}.js`,
      name,
      values,
    );

  return {
    ...browser,
    call,
    /** `look` is the page's font, width, darkness and further CSS. */
    async open(markup, look = {}) {
      server.routes['/'] = reply('text/html', pageOf(markup));
      server.routes['/page.css'] = reply('text/css', styleSheet(look));
      await browser.goto(`${server.origin}/`);
      await call('in-page', 'settle');
    },
    assertNoProblems: async () => assert.deepEqual(await browser.evaluate(() => window.problems ?? []), []),
    close: () => browser.close().finally(server.close),
  };
}
