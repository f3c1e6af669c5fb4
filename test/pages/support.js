// A browser and a server of the project's own files, for tests that need a whole page.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromeOptions } from '../support/chrome.js';
import { appears } from '../support/eventually.js';

export { EVERYTHING, METHOD_TAGS, TAGS } from '../support/tags.js';
export const SCRIPT = '<script src="/dist/zmatch.js"></script>';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** `routes` answer paths ahead of the files. */
export async function serve(routes = {}) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (routes[pathname]) return routes[pathname](response);
    const path = join('.', pathname.replace(/\/$/, '/index.html'));
    readFile(path).then(
      (content) => response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(content),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, routes, close };
}

export const pageOf = (body, head = SCRIPT) =>
  `<!doctype html><html lang="en"><head><title>Test</title><link rel="icon" href="data:,">${head}</head><body><main><h1>Test</h1>${body}</main></body></html>`;

/** Starts both for the tests of one file. */
export function useSite() {
  const site = {
    /** Opens a URL. `page.problems` gathers its errors, and `page.requests` what it fetched. */
    async visit(url, prepare) {
      const page = await site.browser.newPage();
      page.setDefaultTimeout(60_000);
      Object.assign(page, { problems: [], requests: [] });
      page.on('pageerror', (error) => page.problems.push(error.message));
      page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
      page.on('request', (request) => request.url().startsWith('data:') || page.requests.push(request.url()));
      await page.setViewport({ width: 736, height: 1400 });
      await prepare?.(page);
      await page.goto(url.startsWith('/') ? site.server.origin + url : url);
      return page;
    },
    /** Sets what /page answers. */
    setPage(body, { head, headers } = {}) {
      site.server.routes['/page'] = (response) =>
        response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(pageOf(body, head));
    },
    open(body, options = {}) {
      site.setPage(body, options);
      return site.visit('/page', options.prepare);
    },
  };
  before(async () => {
    site.server = await serve();
    site.browser = await puppeteer.launch({ ...(await chromeOptions()), timeout: 120_000, protocolTimeout: 600_000 });
  });
  after(async () => {
    await site.browser?.close();
    site.server?.close();
  });
  return site;
}

export async function typeLoad(page, selector, text) {
  const input = await appears(page, `${selector} >>> input[aria-label^="Load"]`);
  await input.evaluate((node) => node.select());
  await input.type(text);
}

export const press = async (page, selector, wording) =>
  (
    await page.waitForFunction(
      (host, text) =>
        [...(document.querySelector(host).shadowRoot ?? document).querySelectorAll('button')].find((button) =>
          button.textContent.includes(text),
        ),
      {},
      selector,
      wording,
    )
  ).click();

/** Waits until an element's text matches. */
export const shows = (page, selector, pattern) =>
  page.waitForFunction(
    (host, source) =>
      new RegExp(source).test(document.querySelector(host)?.shadowRoot?.textContent.replace(/\s+/g, ' ')),
    { polling: 30 },
    selector,
    pattern.source,
  );
