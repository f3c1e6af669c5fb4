// Runs the manual's fenced blocks against the build, and follows its links.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import * as core from 'zmatch/core';
import { FULL_ONLY, sampleOf } from '../support/sweeps.js';
import { faultsIn, ROOT, startBrowser, statesOf, TAGS } from './browser.js';
import { withClaims } from './claims.js';
import { anchorsOf, blocksOf, PAGES, proseOf, read } from './manual.js';

/** Their blocks are for other hosts' tools, or are generated. */
const TESTED_ELSEWHERE = ['docs/embedding.md', 'docs/elements.md'];

const BLOCKS = PAGES.filter((path) => !TESTED_ELSEWHERE.includes(path)).flatMap(blocksOf);
const blocksIn = (...languages) => BLOCKS.filter(({ language }) => languages.includes(language));
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);
const missingFrom = (known, names) => names.filter((name) => !known.includes(name));

it('knows what to do with every block', () => {
  const unknown = BLOCKS.filter(({ language }) => !['js', 'ts', 'html', 'css', 'sh', 'text'].includes(language));
  assert.deepEqual(unknown, []);
});

describe('js blocks', () => {
  /** Runs in a folder of its own, since a snippet may write files. `zmatch` resolves from here, by self-reference. */
  function run(code) {
    const folder = mkdtempSync(join(tmpdir(), 'zmatch-snippet-'));
    try {
      const resolved = code.replace(/(?<=(?:from|import) ')zmatch[^']*/g, (specifier) =>
        import.meta.resolve(specifier),
      );
      writeFileSync(join(folder, 'snippet.mjs'), withClaims(resolved));
      return spawnSync(process.execPath, ['snippet.mjs'], { cwd: folder, encoding: 'utf8' });
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  for (const { place, code } of blocksIn('js'))
    it(place, () => {
      const { status, stderr } = run(code);
      assert.equal(status, 0, stderr);
    });

  it('fail on a wrong digit, and on a claim that is never reached', () => {
    assert.equal(run('Math.PI; // → 3.142').status, 0);
    assert.match(run('Math.PI; // → 3.141').stderr, /AssertionError/);
    assert.match(run('if (false) {\n  1; // → 1\n}').stderr, /never checked/);
  });
});

/** Steps 1 and 3 of “A kind of part”. Nothing else may need a change. */
const WITH_INVERTER = {
  'src/core/types.ts': (text) =>
    text.replace('export type Part =', `export type Inverter = { kind: 'inverter'; ohms: number };\n$& Inverter |`),
  'src/core/parts/kinds.ts': (text) =>
    `import { INVERTER } from './kinds/inverter.js';\n${text.replace('line: LINE,', '$& inverter: INVERTER,')}`,
};

it(
  'ts blocks type-check as the source files that their first lines name, and so does the source with them',
  FULL_ONLY,
  () => {
    const root = fileURLToPath(ROOT).replaceAll('\\', '/');
    const files = new Map(blocksIn('ts').map(({ code }) => [root + /^\/\/ (\S+)/.exec(code)[1], code]));
    for (const [path, edit] of Object.entries(WITH_INVERTER)) files.set(root + path, edit(read(path)));
    const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
    const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
    const program = ts.createProgram(
      [...fileNames, ...files.keys()],
      { ...options, declaration: false },
      {
        ...ts.createCompilerHost(options),
        fileExists: (path) => files.has(path) || ts.sys.fileExists(path),
        getSourceFile: (path, target) =>
          ts.createSourceFile(path, files.get(path) ?? ts.sys.readFile(path) ?? '', target),
      },
    );
    const errors = ts.getPreEmitDiagnostics(program);
    assert.deepEqual(
      errors.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`),
      [],
    );
  },
);

it('sh blocks and prose name only npm scripts that exist', () => {
  const scripts = Object.keys(JSON.parse(read('package.json')).scripts);
  const named = PAGES.filter((path) => !TESTED_ELSEWHERE.includes(path)).flatMap((path) =>
    found(read(path), /npm (?:run |(?=start|test))([\w:-]+)/g),
  );
  assert.deepEqual(missingFrom(scripts, named), []);
});

describe('html and css blocks', () => {
  const EVERY_PANEL = 'inputs solutions schematic smith sweep steps tune wave export';
  const FIGURES = TAGS.map((tag) => `<${tag}></${tag}>`).join('');
  let browser, body, parts, properties;

  function open(content) {
    body = content;
    return browser.open('/page.html');
  }

  before(async () => {
    browser = await startBrowser((path) => {
      if (path.endsWith('/zmatch.js')) return readFileSync(new URL('dist/zmatch.js', ROOT));
      if (path.startsWith('/dist/lang/')) return read(path.slice(1));
      if (path.endsWith('/antenna.s1p')) return read('demo/antenna.s1p');
      assert.equal(path, '/page.html');
      return `<!doctype html><link rel="icon" href="data:,"><script src="zmatch.js"></script>${body}`;
    });
    const { page } = await open(`<stub-matcher show="${EVERY_PANEL}"></stub-matcher>
      <stub-matcher exercise></stub-matcher><stub-matcher load="unreadable"></stub-matcher>`);
    parts = await page.$$eval('pierce/[part]', (nodes) => nodes.flatMap(({ part }) => [...part]));
    const styles = await page.$eval('stub-matcher', ({ shadowRoot }) =>
      shadowRoot.adoptedStyleSheets.flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText)).join(),
    );
    properties = [...new Set(found(styles, /var\((--zmatch-[\w-]+)/g))];
    await page.close();
  });
  after(() => browser?.stop());

  for (const { place, language, code } of sampleOf(blocksIn('html', 'css'), 2))
    it(place, async () => {
      const { page, problems } = await open(language === 'css' ? `<style>${code}</style>${FIGURES}` : code);
      const undefinedTags = await page.$$eval(':not(:defined)', (nodes) => nodes.map(({ localName }) => localName));
      assert.deepEqual(undefinedTags, []);
      assert.deepEqual(faultsIn(await statesOf(page)), []);
      assert.deepEqual(problems, []);
      assert.deepEqual(missingFrom(parts, found(code, /::part\(([^)]*)\)/g)), []);
      assert.deepEqual(missingFrom(properties, found(code, /(--zmatch-[\w-]+)/g)), []);
      if (language === 'css') {
        const declarations = found(code, /^ +([\w-]+: .+);$/gm);
        assert.deepEqual(await page.evaluate((all) => all.filter((one) => !CSS.supports(one)), declarations), []);
        assert.deepEqual(missingFrom(TAGS, found(code, /^([a-z]+-[a-z-]+)/gm)), []);
      }
      await page.close();
    });

  it('docs/theming.md lists exactly the custom properties that the elements use', () => {
    assert.deepEqual(found(read('docs/theming.md'), /^\| `(--[\w-]+)`/gm).sort(), properties.sort());
  });
});

it('docs/core.md names every export of the core', () => {
  const types = found(read('src/core/index.ts'), /\b([A-Z]\w+)/g);
  const named = found(proseOf('docs/core.md'), /`(\w+)/g);
  assert.deepEqual(missingFrom(named, [...Object.keys(core), ...types]), []);
});

describe('relative links', () => {
  for (const path of [...PAGES, 'demo/index.html', 'demo/course.html', 'demo/playground.html'])
    it(path, () => {
      const pattern = path.endsWith('.md') ? /\]\(([^)\s]+)\)/g : /href="([^"#?]+)/g;
      const broken = found(proseOf(path), pattern).filter((link) => {
        if (/^\w+:/.test(link)) return false;
        const [file, anchor] = link.split('#');
        const target = file ? posix.join(posix.dirname(path), file) : path;
        if (!existsSync(new URL(target, ROOT))) return true;
        return anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
      });
      assert.deepEqual(broken, []);
    });
});
