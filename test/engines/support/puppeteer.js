// Chromium and Firefox, behind the few commands that every engine has.
import puppeteer from 'puppeteer-core';
import { chromeOptions, findOnPath } from '../../support/chrome.js';

/** Firefox calls home as it starts. With no name look-ups it can reach only the test server, by its address. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
};

async function launch(options, { env, width, height }) {
  const browser = await puppeteer.launch({
    ...options,
    env: { ...process.env, ...options.env, ...env },
    timeout: 120_000,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.setViewport({ width, height });
  return {
    /** For what only this driver can do, such as printing. */
    page,
    goto: (url) => page.goto(url),
    evaluate: (action, ...values) => page.evaluate(action, ...values),
    moveMouse: (x, y) => page.mouse.move(x, y),
    pressMouse: () => page.mouse.down(),
    releaseMouse: () => page.mouse.up(),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
    close: () => browser.close(),
  };
}

export const launchChromium = async (settings) => launch(await chromeOptions(), settings);

export function launchFirefox(settings) {
  const executablePath = findOnPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('Firefox was not found. Install it: apt-get install firefox-esr');
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox: OFFLINE }, settings);
}
