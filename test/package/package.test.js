// The package as others get it. One file, so that the tests share one install.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, sep } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import puppeteer from 'puppeteer-core';
import { rollup } from 'rollup';
import { chromeOptions } from '../support/chrome.js';
import { panelsOf } from '../support/tags.js';
import { pack, project, ROOT, run, TAGS, temporaryFolder, writeFiles } from './consumer.js';

const LANGUAGES = ['de', 'es', 'fr', 'ja', 'pt', 'tr', 'zh'];
const REACT_TYPES = { 18: '18.3.33', 19: '19.3.4' };

/** The files in core/solvers that hold each tag's methods. */
const METHODS = {
  'l-network': ['l-network'],
  'line-transformer': ['line-transformer'],
  'multisection-transformer': ['multisection'],
  'pi-network': ['pi-and-t'],
  't-network': ['pi-and-t'],
  'series-section': ['series-section'],
  'qw-transformer': ['quarter-wave'],
  'stub-matcher': ['double-stub', 'single-stub', 'triple-stub'],
  'tapered-line': ['taper'],
  'transmission-line': [],
  // For its seeds.
  'band-matcher': ['l-network'],
  // For its hints.
  'match-builder': ['l-network'],
};
const ALL_METHODS = [...new Set(Object.values(METHODS).flat())].sort();

const className = (tag) => tag.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const namesOf = (items) => items.map(({ name }) => name).sort();
const filesIn = (folder) => readdirSync(join(folder, 'node_modules/zmatch'), { recursive: true }).sort();

/** Evaluates an expression in a fresh Node process in the folder. */
const evaluate = (folder, expression) =>
  JSON.parse(run(folder, process.execPath, '--input-type=module', '-e', `console.log(JSON.stringify(${expression}))`));

function checkInNode(folder) {
  const exportsOf = (entry) => evaluate(folder, `Object.keys(await import('${entry}'))`);
  assert.deepEqual(exportsOf('zmatch'), TAGS.map(className));
  for (const tag of TAGS) assert.deepEqual(exportsOf(`zmatch/${tag}`), [className(tag)]);
  assert.deepEqual(exportsOf('zmatch/jsx'), []);
  const { designs } = evaluate(folder, `(await import('zmatch/core')).singleStub({ load: { re: 60, im: -80 } })`);
  assert.deepEqual(
    designs[0].parts.map(({ length }) => length.toFixed(3)),
    ['0.110', '0.095'],
  );
}

describe('the package', () => {
  const temporary = temporaryFolder();
  const folder = join(temporary, 'from-tarball');
  const read = (path) => readFileSync(join(folder, 'node_modules/zmatch', path), 'utf8');
  let browser;

  async function pageWith(test, script) {
    const page = await browser.newPage();
    test.after(() => page.close());
    await page.addScriptTag({ content: script });
    return page;
  }

  before(async () => {
    project(folder, pack(temporary));
    browser = await puppeteer.launch({ ...(await chromeOptions()), timeout: 120_000 });
  });
  after(() => browser?.close());

  describe('installed', () => {
    it('from a tarball, imports in Node', () => checkInNode(folder));

    it('from a git URL, builds itself to the same files', () => {
      // A repository of the working tree, so that what is not yet committed is tested too.
      const repository = join(temporary, 'repository');
      const filter = (path) => !['.git', 'node_modules', 'dist'].includes(basename(path));
      cpSync(ROOT, repository, { recursive: true, filter });
      run(repository, 'git', 'init');
      run(repository, 'git', 'add', '.');
      const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
      run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--no-verify', '-m', 'Test');
      const consumer = project(join(temporary, 'from-git'), `git+${pathToFileURL(repository)}`);
      checkInNode(consumer);
      assert.deepEqual(filesIn(consumer), filesIn(folder));
    });

    it('holds the build and no sources', () => {
      const allowed = /^(dist\b|(LICENSE|README\.md|package\.json)$)/;
      assert.deepEqual(
        filesIn(folder).filter((path) => !allowed.test(path)),
        [],
      );
    });
  });

  describe('exports map', () => {
    it('names only files that are shipped, with types for every module', () => {
      const { exports, types, customElements } = JSON.parse(read('package.json'));
      const STARS = {
        './*': TAGS,
        './lang/*': LANGUAGES,
        './dist/lang/*': ['en.json', ...LANGUAGES.map((code) => `${code}.js`)],
      };
      const targets = Object.entries(exports)
        .flatMap(([entry, target]) =>
          (STARS[entry] ?? ['*']).map((name) => JSON.parse(JSON.stringify(target).replaceAll('*', name))),
        )
        .filter(Boolean);
      const modules = targets.filter((target) => typeof target === 'object');
      for (const target of modules) assert.equal(target.types, target.default.replace(/js$/, 'd.ts'));
      const paths = [types, customElements, ...targets.flatMap((to) => (to.types ? Object.values(to) : to))];
      for (const path of paths) assert.ok(read(path).length > 0, path);
    });

    it('opens the script, the embed page and the manifest, and closes the rest', () => {
      const { resolve } = createRequire(join(folder, 'main.js'));
      for (const path of ['dist/zmatch.js', 'dist/embed.html', 'custom-elements.json', 'package.json'])
        assert.equal(basename(resolve(`zmatch/${path}`)), basename(path));
      assert.throws(() => resolve('zmatch/dist/lib/index.js'), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });
    });
  });

  describe('types, for a strict consumer', () => {
    function compile(file, options) {
      cpSync(join(ROOT, 'test/package/types', file), join(folder, file));
      const compilerOptions = {
        strict: true,
        exactOptionalPropertyTypes: true,
        skipLibCheck: false,
        noEmit: true,
        target: 'es2022',
        module: 'nodenext',
        jsx: 'react-jsx',
        types: [],
        ...options,
      };
      writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions, files: [file] }) });
      assert.equal(run(folder, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc')), '');
    }

    it('describe the core without the DOM', () => compile('core.ts', { lib: ['es2022'] }));
    it('describe tags and events', () => compile('dom.ts'));
    it('describe one tag alone, for a bundler', () => compile('one-tag.ts', { module: 'preserve' }));

    for (const [major, version] of Object.entries(REACT_TYPES))
      it(`describe JSX in React ${major}`, () => {
        run(folder, 'npm', 'install', `@types/react@${version}`);
        compile(`react-${major}.tsx`);
      });
  });

  describe('in a bundler', () => {
    async function checkBundle(test, source, tags, methods) {
      writeFiles(folder, { 'main.js': source });
      const build = await rollup({ input: join(folder, 'main.js'), plugins: [nodeResolve({ browser: true })] });
      const [{ code, modules }] = (await build.generate({ format: 'iife' })).output;
      const kept = Object.keys(modules).filter((path) => modules[path].renderedLength > 0);
      const hasSolver = (name) =>
        kept.some((path) => path.includes(`${sep}solvers${sep}`) && basename(path) === `${name}.js`);
      assert.deepEqual(ALL_METHODS.filter(hasSolver), methods);
      const page = await pageWith(test, code);
      assert.deepEqual(await page.evaluate((all) => all.filter((tag) => customElements.get(tag)), TAGS), tags);
      return kept;
    }

    it('a bare import registers every tag', (test) => checkBundle(test, `import 'zmatch';`, TAGS, ALL_METHODS));

    for (const tag of TAGS)
      it(`zmatch/${tag} brings its own solvers and no others`, (test) =>
        checkBundle(test, `import 'zmatch/${tag}';`, [tag], METHODS[tag] ?? ALL_METHODS));

    it('a language comes only with its own import', async (test) => {
      const packsIn = async (source) =>
        (await checkBundle(test, `import 'zmatch/l-network'; ${source}`, ['l-network'], ['l-network']))
          .filter((path) => path.includes(join('lang', 'packs')))
          .map((path) => basename(path));
      assert.deepEqual([await packsIn(''), await packsIn(`import 'zmatch/lang/de';`)], [[], ['de.js']]);
    });

    it('one function of the core brings nothing from outside the core', async (test) => {
      const source = `import { lNetwork } from 'zmatch/core'; globalThis.solve = lNetwork;`;
      const kept = await checkBundle(test, source, [], ['l-network']);
      assert.deepEqual(
        kept.filter((path) => !path.includes(join('lib', 'core'))),
        [join(folder, 'main.js')],
      );
    });
  });

  describe('custom-elements.json', () => {
    const modules = () => JSON.parse(read('dist/custom-elements.json')).modules;
    const elementOf = (tag) =>
      modules()
        .flatMap(({ declarations }) => declarations)
        .find(({ tagName }) => tagName === tag);

    it('declares the tags in shipped modules, and nothing internal', () => {
      assert.deepEqual(
        modules().flatMap(({ declarations }) => namesOf(declarations)),
        TAGS.map(className),
      );
      for (const { path, declarations } of modules()) assert.ok(read(path).includes(declarations[0].tagName), path);
      assert.doesNotMatch(read('dist/custom-elements.json'), /"#|src\/|"private"|"protected"|MatchingElement/);
    });

    for (const tag of TAGS)
      it(`agrees with <${tag}> in the script`, async (test) => {
        const { attributes, members, events, cssParts, cssProperties } = elementOf(tag);
        const page = await pageWith(test, read('dist/zmatch.js'));
        await page.setViewport({ width: 800, height: 7000 });
        const seen = await page.evaluate(
          async (name, memberNames, show) => {
            // Between them, these states show every part.
            const table = { innerHTML: '<script type="text/plain">f (MHz),R,X\n1,30,-40\n9999,30,-40</script>' };
            const elements = [{ show }, { exercise: true }, { z0: '-5' }, { feedline: 1 }, table].map((state) =>
              document.body.appendChild(Object.assign(document.createElement(name), state)),
            );
            await Promise.all(elements.map(({ updateComplete }) => updateComplete));
            const { observedAttributes, elementStyles } = customElements.get(name);
            const parts = elements.flatMap(({ shadowRoot }) =>
              [...shadowRoot.querySelectorAll('[part]')].flatMap(({ part }) => [...part]),
            );
            return {
              attributes: observedAttributes.toSorted(),
              members: memberNames.filter((member) => member in elements[0]),
              cssParts: [...new Set(parts)].sort(),
              cssProperties: [...new Set(elementStyles.join().match(/--zmatch-[\w-]+/g))].sort(),
            };
          },
          tag,
          namesOf(members),
          panelsOf(tag),
        );
        const declared = Object.entries({ attributes, members, cssParts, cssProperties });
        assert.deepEqual(seen, Object.fromEntries(declared.map(([list, items]) => [list, namesOf(items)])));
        assert.deepEqual(
          namesOf(members),
          [...attributes.map(({ fieldName }) => fieldName), 'designs', 'toHtml'].sort(),
        );
        assert.deepEqual(namesOf(events), ['zmatch-answer', 'zmatch-change']);
      });
  });

  describe('licences', () => {
    const CONTAINED_IN = {
      lit: ['dist/zmatch.js', 'dist/embed.html'],
      uplot: ['dist/zmatch.js', 'dist/embed.html', 'dist/lib/vendor/uplot.js'],
    };
    for (const [name, paths] of Object.entries(CONTAINED_IN))
      it(`of ${name} stands in full in each file that contains it`, () => {
        const licence = readFileSync(join(ROOT, 'node_modules', name, 'LICENSE'), 'utf8').trim();
        for (const path of [...paths, 'dist/third-party-licenses.txt']) assert.ok(read(path).includes(licence), path);
      });
  });
});
