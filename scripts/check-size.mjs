// Fails if dist/zmatch.js is over the size that should raise an alarm. zlib's default level is what most servers use, and is a little worse than `gzip -9`.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const ALARM = 150_000;

const script = readFileSync('dist/zmatch.js');
const { length } = gzipSync(script);
console.log(`dist/zmatch.js: ${script.length} bytes, ${length} gzipped (at most ${ALARM})`);
if (length > ALARM) process.exitCode = 1;
