// `npm run site`: writes the front page, the course, the playground and the manual to site/.
import { rmSync } from 'node:fs';
import { writeSite } from './site/write.mjs';

const FOLDER = 'site';

rmSync(FOLDER, { recursive: true, force: true });
await writeSite(FOLDER);
console.log(`Wrote ${FOLDER}/. Copy it to any static host, under any path.`);
