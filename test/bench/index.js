// `npm run bench`. Every figure is a ratio within this one run, so that it means the same on another machine.
await import('../../scripts/check-size.mjs');
await import('./bundles.js');
await import('./core.js');
await import('./band.js');
await import('./browser.js');
