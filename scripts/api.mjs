// Writes the listing of the public API and the element reference from the build. With --check, compares instead.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { listing } from './api/listing.mjs';
import { reference } from './api/reference.mjs';

const { exports, customElements } = JSON.parse(readFileSync('package.json', 'utf8'));
const elements = JSON.parse(readFileSync(customElements, 'utf8')).modules.flatMap(({ declarations }) => declarations);
const files = { 'docs/api.txt': await listing(exports, elements), 'docs/elements.md': await reference(elements) };

const onlyIn = (text, other, sign) =>
  text
    .split('\n')
    .filter((line) => !other.split('\n').includes(line))
    .map((line) => `${sign} ${line}`);

for (const [path, built] of Object.entries(files)) {
  const committed = existsSync(path) ? readFileSync(path, 'utf8') : '';
  if (built === committed) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} differs from the build. If the change is meant, run \`npm run api\` and commit the result.`);
    console.error([...onlyIn(committed, built, '-'), ...onlyIn(built, committed, '+')].join('\n'));
    process.exitCode = 1;
  } else writeFileSync(path, built);
}
