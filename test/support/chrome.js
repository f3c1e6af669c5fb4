// Finds a browser for the tests: the one in CHROME_PATH, an installed Chrome, or the one that ships in an npm package.
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((root) => [
      join(root, 'Google/Chrome/Application/chrome.exe'),
      join(root, 'Microsoft/Edge/Application/msedge.exe'),
    ]),
];

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  // Chrome would load the address bar's menus as two hidden pages, which takes longer than its own start.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export const findOnPath = (commands) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => commands.map((command) => join(folder, command)))
    .find(existsSync);

async function packagedChrome() {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('No Chrome was found. Install one, or name it in CHROME_PATH.');
  const { default: chromium } = await import('@sparticuz/chromium');
  const inPackage = (path) => new URL(`../../node_modules/@sparticuz/chromium/${path}`, import.meta.url);
  const { inflate } = await import(inPackage('build/esm/lambdafs.js'));
  const executablePath = await chromium.executablePath();
  // A machine without a browser seldom has its libraries or any font, and the package brings both.
  await inflate(fileURLToPath(inPackage('bin/al2023.tar.br')));
  const libraries = [process.env.LD_LIBRARY_PATH, join(tmpdir(), 'al2023/lib')].filter(Boolean).join(':');
  const fonts = existsSync('/etc/fonts/fonts.conf') ? {} : { FONTCONFIG_PATH: join(tmpdir(), 'fonts') };
  return { executablePath, headless: 'shell', env: { ...process.env, ...fonts, LD_LIBRARY_PATH: libraries } };
}

/** Options for puppeteer's `launch`. `CHROME_PATH=packaged` asks for the npm package's browser. */
export async function chromeOptions() {
  const executablePath = process.env.CHROME_PATH || findOnPath(COMMANDS) || PLACES.find(existsSync) || 'packaged';
  return { args, ...(executablePath === 'packaged' ? await packagedChrome() : { executablePath, headless: true }) };
}
