import puppeteer from 'puppeteer-core';

/** Firefox calls home as it starts. With no name look-ups it can reach only the test server, by its address. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
};

export const launchFirefox = (executablePath) =>
  puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox: OFFLINE, timeout: 120_000 });
