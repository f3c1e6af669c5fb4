import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

const EXPORT = /^export (?:async |abstract )?(?:const|function\*?|type|interface|class) (\w+)/gm;

test('an exported name means one thing in the whole source', () => {
  const homes = new Map();
  for (const file of readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts')))
    for (const [, name] of readFileSync(join('src', file), 'utf8').matchAll(EXPORT))
      homes.set(name, new Set(homes.get(name)).add(file));
  assert.deepEqual([...homes.get('Part')], [join('core', 'types.ts')]);
  assert.deepEqual(
    [...homes].filter(([, files]) => files.size > 1),
    [],
  );
});
