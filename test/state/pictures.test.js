// From a tag's name and attributes to its pictures, in Node, with no lit and no DOM.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { register } from 'node:module';
import { test } from 'node:test';
import { answerOf, TAGS } from '../support/tags.js';

// From here on, importing lit or uPlot throws. So the project's modules must be imported after this.
const REFUSE_PACKAGES = `export function resolve(name, context, next) {
  if (/^@?lit|uplot/.test(name)) throw new Error(name + ' is refused');
  return next(name, context);
}`;
register(`data:text/javascript,${encodeURIComponent(REFUSE_PACKAGES)}`);

const { svgOf } = await import('../../dist/lib/core/files/write/svg.js');
const { computeFigure } = await import('../../dist/lib/headless/compute-figure.js');
await import('../../dist/lib/lang/packs/de.js');

const picturesOf = async (...input) => (await computeFigure(...input)).pictures;
const namesOf = (pictures) =>
  Object.keys(pictures)
    .filter((name) => pictures[name])
    .sort()
    .join(' ');
const textOf = ({ shapes }) => shapes.map(({ text = '' }) => text).join(' ');

test('lit cannot be loaded here', () => assert.rejects(import('../../dist/lib/tags/l-network.js'), /lit is refused/));

test('every tag has a declaration, and every declaration a tag', () => {
  for (const folder of ['src/declarations', 'src/tags'])
    assert.deepEqual(readdirSync(folder).sort(), TAGS.map((tag) => `${tag}.ts`).sort());
});

for (const tag of TAGS) {
  test(`<${tag}> has every picture`, async () => {
    const { pictures, faults } = await computeFigure(tag, { show: 'schematic smith sweep wave' }, { width: 600 });
    const { schematic, smith, sweep, wave } = pictures;
    assert.deepEqual(faults, []);
    assert.equal(schematic.width, 600);
    for (const picture of [schematic, smith, wave.frameAt()]) {
      assert.ok(picture.shapes.length > 3 && picture.description);
      assert.doesNotMatch(svgOf(picture), /NaN|undefined/);
    }
    assert.ok(sweep.series.length > 1 && sweep.key.length > 1);
    for (const { values } of sweep.series) assert.equal(values.filter(Number.isFinite).length, sweep.x.length);
  });

  test(`<${tag}> follows show and lang`, async () => {
    const usual = tag === 'transmission-line' ? 'schematic smith wave' : 'schematic smith sweep';
    assert.equal(namesOf(await picturesOf(tag, {})), usual);
    assert.equal(namesOf(await picturesOf(tag, { show: answerOf(tag) })), '');
    const german = await picturesOf(tag, { show: 'sweep smith', lang: 'de' });
    assert.equal(namesOf(german), 'smith sweep');
    assert.match(german.sweep.xLabel, /^Frequenz /);
    assert.match(textOf(german.smith), /0,5/);
  });
}

test('attributes decide the design, and symbols its labels', async () => {
  const attributes = { load: '200', 'max-vswr': '1.5', symbols: 'Z_1=W' };
  const { schematic, sweep } = await picturesOf('qw-transformer', attributes);
  assert.match(textOf(schematic), /W = 100(\.0)? Ω/);
  assert.ok(Math.abs(sweep.threshold - 0.2) < 1e-12);
});

test('a long search is waited for', async () => {
  const { model, pictures } = await computeFigure('band-matcher', { 'max-parts': '4' });
  assert.deepEqual([model.solving, model.scene.isProvisional, Boolean(pictures.schematic)], [undefined, false, true]);
});

test('an exercise gives no answer away', async () => {
  assert.doesNotMatch(textOf((await picturesOf('qw-transformer', { load: '200', exercise: '' })).schematic), /100/);
  assert.equal(namesOf(await picturesOf('transmission-line', { exercise: '', show: 'sweep wave' })), '');
});

test('a measured load comes as data', async () => {
  const data = '# MHz Z RI R 1\n90 20 5\n110 30 15';
  const { model, pictures } = await computeFigure('l-network', { src: 'antenna.s1p' }, { data });
  assert.deepEqual([model.scene.problem.frequency, pictures.sweep.xRange], [100e6, [90, 110]]);
  await assert.rejects(computeFigure('l-network', { src: 'antenna.s1p' }), /must be given as data/);
});

test('bad input gives a fault that names it, and no picture', async () => {
  const { pictures, faults, words } = await computeFigure('stub-matcher', { 'stub-z0': 'wide' });
  assert.deepEqual(pictures, {});
  assert.match(words(faults[0]), /^stub-z0: /);
  const broken = await computeFigure('stub-matcher', {}, { data: 'no load' });
  assert.deepEqual([broken.pictures, broken.faults.length], [{}, 1]);
  await assert.rejects(computeFigure('../index', {}), /not the name of a tag/);
});
