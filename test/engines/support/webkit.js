// WebKitGTK on a display of its own, driven by WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { findOnPath } from '../../support/chrome.js';
import { eventually } from '../../support/eventually.js';

const KEYS = {
  Tab: '\ue004',
  Enter: '\ue007',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\uE012',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
};
/** The window's toolbar takes some of its height. */
const TOOLBAR = 100;

/** The shell ends its whole process group when its input closes, which happens however this process ends. */
const WATCHED = '"$@" </dev/null & read -r _; kill -TERM 0';

function start(command, debianPackage, args, env) {
  const path = findOnPath([command]);
  if (!path) throw new Error(`${command} was not found. Install it: apt-get install ${debianPackage}`);
  return spawn('sh', ['-c', WATCHED, 'sh', path, ...args], {
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function send(url, body, method = body ? 'POST' : 'GET') {
  const response = await fetch(url, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(120_000) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

function commandsOf(session) {
  const act = (type, actions) => send(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  const strike = (keys) =>
    act(
      'key',
      keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
    );
  return {
    goto: (url) => send(`${session}/url`, { url }),
    evaluate: (action, ...args) =>
      send(`${session}/execute/sync`, { script: `return (${action})(...arguments)`, args }),
    moveMouse: (x, y) => act('pointer', [{ type: 'pointerMove', x, y, duration: 0 }]),
    pressMouse: () => act('pointer', [{ type: 'pointerDown', button: 0 }]),
    releaseMouse: () => act('pointer', [{ type: 'pointerUp', button: 0 }]),
    type: (text) => strike([...text]),
    press: (key) => strike([KEYS[key]]),
    screenshot: () => send(`${session}/screenshot`),
  };
}

export async function launchWebKit({ env, width, height }) {
  const children = [];
  const stop = () => children.forEach((child) => child.stdin.end());
  try {
    const size = `${width}x${height + TOOLBAR}`;
    children.push(start('Xvfb', 'xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${size}x24`]));
    const [display] = await once(children[0].stdout, 'data', { signal: AbortSignal.timeout(120_000) });
    const port = await freePort();
    const desktop = { DISPLAY: `:${Number(display)}`, GDK_BACKEND: 'x11' };
    children.push(start('WebKitWebDriver', 'webkit2gtk-driver', [`--port=${port}`], { ...env, ...desktop }));
    children[1].stdout.resume();

    const driver = `http://127.0.0.1:${port}`;
    await eventually(() => send(`${driver}/status`));
    // With no binary named, the driver starts the MiniBrowser that it was built with.
    const options = { args: ['--automation'] };
    const { sessionId } = await send(`${driver}/session`, {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options, timeouts: { script: 120_000 } } },
    });
    const session = `${driver}/session/${sessionId}`;
    await send(`${session}/window/rect`, { width, height: height + TOOLBAR });
    return { ...commandsOf(session), close: () => send(session, undefined, 'DELETE').finally(stop) };
  } catch (error) {
    stop();
    throw error;
  }
}
