// Fails if dist/zmatch.js is over its budget. zlib's default level is what most servers use, and is a little worse than `gzip -9`.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const BUDGET = 70_000;

const script = readFileSync('dist/zmatch.js');
const { length } = gzipSync(script);
console.log(`dist/zmatch.js: ${script.length} bytes, ${length} gzipped (at most ${BUDGET})`);
if (length > BUDGET) process.exitCode = 1;
