// `npm start`: serves the demo and the manual, and reloads the demo when a source changes. PORT picks the port; without
// it, the first free one from 8000.
import { watch } from 'rollup';
import { liveScript } from '../rollup.config.mjs';
import { startLocalServer } from './local-server.mjs';
import { manualPage } from './site/manual-page.mjs';
import { manualPages } from './site/places.mjs';

/** The demo runs on a quick, unminified build here, so that dist/ stays as it ships. */
const LIVE = '.live';

const watcher = watch(liveScript(LIVE));
await new Promise((resolve) =>
  watcher.on('event', ({ code, error, result }) => {
    if (error) console.error(error.message, error.frame ?? '');
    if (code === 'END') resolve();
    return result?.close();
  }),
);

function route(context, next) {
  if (context.path === '/') return context.redirect('/demo/');
  const source = context.path.slice(1);
  if (manualPages().includes(source)) return Object.assign(context, { type: 'html', body: manualPage(source) });
  context.url = context.url.replace(/^\/dist(?=\/zmatch\.js)/, `/${LIVE}`);
  return next();
}

await startLocalServer(
  {
    rootDir: process.cwd(),
    port: Number(process.env.PORT) || undefined,
    watch: true,
    clearTerminalOnReload: false,
    middleware: [route],
  },
  process.argv.slice(2),
);
