// Reports the size of dist/zmatch.js against the alarm, and fails if it has outgrown the figure that the manual states.
// zlib's default level is what most servers use, and is a little worse than `gzip -9`.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const ALARM = 150_000;

const stated = 1000 * /`dist\/zmatch\.js` is (\d+) kB/.exec(readFileSync('docs/performance.md', 'utf8'))[1];
const script = readFileSync('dist/zmatch.js');
const { length } = gzipSync(script);
console.log(`dist/zmatch.js: ${script.length} bytes, ${length} gzipped (the manual says ${stated})`);
if (length > ALARM) console.warn(`ALARM: that is ${length - ALARM} bytes over ${ALARM}.`);
if (length > stated + 500) process.exitCode = 1;
