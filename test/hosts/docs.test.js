// docs/embedding.md may show only what the examples do, since those are what the browsers run.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../package/consumer.js';

const HOSTS = join(ROOT, 'demo/hosts');
const page = readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8');

/** The formatter wraps and indents a snippet differently from the file that it comes from. */
const withoutSpace = (text) => text.replace(/\s+/g, '');

describe('docs/embedding.md', () => {
  it('takes every snippet from an example', () => {
    const examples = readdirSync(HOSTS, { recursive: true })
      .filter((name) => !/node_modules|\bdist\b/.test(name) && statSync(join(HOSTS, name)).isFile())
      .map((name) => withoutSpace(readFileSync(join(HOSTS, name), 'utf8')));
    const snippets = [...page.matchAll(/^```\w*\n([^]*?)^```/gm)].map(([, snippet]) => snippet);
    assert.ok(snippets.length > 0);
    const isInExample = (snippet) => examples.some((example) => example.includes(withoutSpace(snippet)));
    assert.deepEqual(
      snippets.filter((snippet) => !isInExample(snippet)),
      [],
    );
  });

  it('names the versions that the examples install', () => {
    const hosts = [
      ['React', 'react-18', 'react'],
      ['React', 'react-19', 'react'],
      ['Vue', 'vue', 'vue'],
      ['Svelte', 'svelte', 'svelte'],
      ['Vite', 'svelte', 'vite'],
      ['Angular', 'angular', '@angular/core'],
      ['VitePress', 'vitepress', 'vitepress'],
      ['Docusaurus', 'docusaurus', '@docusaurus/core'],
      ['reveal.js', 'reveal', 'reveal.js'],
    ];
    for (const [name, folder, dependency] of hosts) {
      const { dependencies } = JSON.parse(readFileSync(join(HOSTS, folder, 'package.json'), 'utf8'));
      const wording = `${name} ${dependencies[dependency]}`;
      assert.ok(page.includes(wording), wording);
    }
  });
});
