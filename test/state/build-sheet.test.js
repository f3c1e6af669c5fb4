// What the build sheet says, from a tag's attributes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { copperOf } from '../../dist/lib/core/build/copper.js';
import { lineProperties } from '../../dist/lib/core/index.js';
import { inEnglish } from '../../dist/lib/core/phrase.js';
import { asDrawnOf } from '../../dist/lib/features/build/as-drawn.js';
import { buildSheetOf } from '../../dist/lib/features/build/build-sheet.js';
import { builderTagOf } from '../../dist/lib/state/model/copied-tag.js';
import { line, near } from '../support/check.js';
import { figuresIn } from '../support/media.js';
import { z } from '../support/plain-analysis.js';
import { LIGHT, realResponse } from '../support/real-analysis.js';
import { faultsOf, modelOf, solvedModelOf } from './support.js';

const rowsOf = ({ scene }) =>
  buildSheetOf(scene).rows.map(({ noun, cells }) =>
    [noun, ...cells.flatMap(({ text, where }) => [text, where ?? []].flat())].map(inEnglish).join(' | '),
  );
const said = ({ scene }, key) => [buildSheetOf(scene)[key]].flat().map(inEnglish).join(' ');

function inBuilder(model, scene = model.scene) {
  const { attributes } = builderTagOf(model, scene);
  const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const settings = Object.entries(attributes).map(([name, text]) => [camelCase(name), text]);
  return modelOf('match-builder', Object.fromEntries(settings));
}

const TWO_BANDS = {
  load: '40-j300',
  loadModel: 'series',
  bands: '7.0-7.2 MHz; 14.0-14.35 MHz',
  inductorQ: 200,
  power: '1.5 kW',
};

test('a part is rated in the bands, not at the frequency between them', () => {
  // ngspice gives 2,337 V and 14.0 A in the bands. At 10.675 MHz this capacitor has only 288 V.
  const parts = 'series 5.65351 µH; shunt 94.209 pF; series 1.96305 µH; shunt 694.734 nH';
  const model = modelOf('match-builder', { ...TWO_BANDS, parts });
  assert.equal(model.values.frequency, 10.675e6);
  assert.match(rowsOf(model)[1], /2\.34 kV \| at 14\.30\d MHz \| 14\.0 A \| at 14\.35 MHz \| 0 W$/);
  assert.match(said(model, 'title'), /for 7–7\.2 MHz; 14–14\.35 MHz$/);
  assert.match(said(model, 'notes'), /at least 1\.30 kW reaches the load\. It is least at 7\.2 MHz\./);
});

test('a design that is copied to the builder keeps its bands, and so its ratings', async () => {
  const ratingsOf = ({ scene }) => buildSheetOf(scene).rows.map(({ cells }) => cells.slice(-3).map(({ text }) => text));
  for (const [model, title] of [
    [await solvedModelOf('band-matcher', { ...TWO_BANDS, maxParts: 2 }), /7–7\.2 MHz; 14–14\.35 MHz$/],
    [await solvedModelOf('band-matcher', { maxParts: 1, power: 1 }), /820–960 MHz$/],
    [modelOf('multisection-transformer', { load: 200, bandwidth: '60 %', power: 100 }), /0\.7–1\.3 GHz$/],
  ]) {
    const builder = inBuilder(model);
    for (const one of [model, builder]) assert.match(said(one, 'title'), title);
    assert.deepEqual(ratingsOf(builder), ratingsOf(model));
  }
  assert.equal(builderTagOf(modelOf('l-network'), modelOf('l-network').scene).attributes.bands, undefined);
});

test('the builder refuses a band outside its measurement, and ignores bands in an exercise', () => {
  const model = modelOf('match-builder', { bands: '15-35 MHz' });
  model.source.paste('# MHz Z RI R 1\n10 1 40\n20 2 30\n30 45 5\n');
  assert.match(faultsOf(model).join(), /^bands: 15–35 MHz is not within the measured range/);
  assert.equal(modelOf('match-builder', { bands: '15-35 MHz', exercise: true }).scene.bands, undefined);
});

test('values have the digits that the bands need', () => {
  // This trap resonates at 159.2 MHz with a Q of 1,000. At the design frequency it reflects everything, whatever its values.
  const settings = { load: 50, parts: 'series 100.04 µH; series 0.01 pF', frequency: '500 MHz' };
  assert.match(rowsOf(modelOf('match-builder', settings))[0], /\| 100 µH$/);
  assert.match(rowsOf(modelOf('match-builder', { ...settings, bands: '159.1-159.2 MHz' }))[0], /\| 100\.04 µH$/);
});

test('a short circuit has no voltage, and twice the matched current', () => {
  const model = modelOf('match-builder', { parts: 'shunt short 0', load: 50, power: '100 W' });
  assert.match(rowsOf(model)[0], /\| 0 V \| 2\.83 A \| 0 W$/);
  assert.match(said(model, 'notes'), /, 0 W reaches the load/);
});

test('the feedline is the first row, with its own heat', () => {
  // 3 dB of matched loss burns half of the power. 100 W on 50 Ω is 100 V peak and 1.41 A.
  const settings = { load: 50, parts: 'series 1 nH', frequency: '100 MHz', cableLoss: '3.0103 dB/100 m', power: 100 };
  const [feedline, coil] = rowsOf(modelOf('match-builder', { ...settings, feedline: '100 m' }));
  assert.equal(feedline, 'feedline | 50 Ω | 100.0 m | 100 V | 1.41 A | 50.0 W');
  assert.match(coil, /^series inductor \| 1\.00 nH \| {2}\| 1\.26 V \| 1\.41 A/);
});

test('a cable that would overheat is named, and one within its maker’s rating is not', () => {
  const cautions = (settings) => said(modelOf('stub-matcher', { frequency: '14.2 MHz', ...settings }), 'cautions');
  assert.match(cautions({ medium: 'RG-174', load: 2000, power: '1.5 kW' }), /^d will overheat.* ℓ will overheat/);
  assert.match(
    cautions({ medium: 'RG-174', load: 55, feedline: '5.6 m', power: '1 kW' }),
    /^The feedline will overheat/,
  );
  assert.match(cautions({ cableLoss: '0.3 dB/m', load: 100, power: '1 kW', units: 'imperial' }), /15 W\/ft\./);
  for (const [medium, power] of [
    ['RG-174', '100 W'],
    ['RG-316', '1 kW'],
    ['RG-213', '1.5 kW'],
  ])
    assert.equal(cautions({ medium, power, load: 55, feedline: '30 m' }), '');
});

/** A network of chips as its copper shows it: every stretch of strip is a line of its own width. */
function readFromCopper(design) {
  const { strips, labelAnchors: places } = copperOf(design);
  const chips = design.parts.map((part, index) => ({ part, x: places[index].at[0] }));
  const shuntXs = chips.filter(({ part }) => part.connection === 'shunt').map(({ x }) => x);
  const tracks = strips.flatMap((points) => {
    const top = points.filter(([, y]) => y > 0);
    return top.slice(1).flatMap(([right, half], index) => {
      const [left] = top[index];
      const cuts = [left, ...shuntXs.filter((x) => x > left && x < right).sort((one, other) => one - other), right];
      const { z0, effectivePermittivity } = lineProperties(design.medium, { width: half / 500 }, design.frequency);
      const millimetres = (1000 * LIGHT) / design.frequency / Math.sqrt(effectivePermittivity);
      const pieces = cuts
        .slice(1)
        .map((x, cut) => ({ part: line(z0, (x - cuts[cut]) / millimetres), x: (x + cuts[cut]) / 2 }));
      return pieces.filter(({ part }) => part.length > 1e-12);
    });
  });
  const network = [...chips, ...tracks].sort((one, other) => other.x - one.x).map(({ part }) => part);
  return { ...design, parts: network };
}

test('the sheet gives the match of the copper as it is drawn', () => {
  for (const [frequency, vswr] of [
    ['433 MHz', /VSWR 3\.5/],
    ['915 MHz', /VSWR 9\.9/],
  ]) {
    const drawn = asDrawnOf(modelOf('pi-network', { medium: 'microstrip', load: '10+j20', frequency }).scene);
    assert.match(inEnglish(drawn.text), /adds 3\.00 mm of track/);
    assert.match(inEnglish(drawn.text), vswr);
    assert.ok(drawn.failsTolerance);
  }
  for (const tag of ['l-network', 'pi-network', 't-network'])
    for (const medium of ['microstrip', 'coplanar'])
      for (const settings of [{}, { substrateHeight: '0.2 mm' }, { source: '20-j30' }]) {
        const model = modelOf(tag, { medium, load: '10+j20', ...settings });
        const read = readFromCopper(model.scene.design);
        const drawn = asDrawnOf(model.scene).scene;
        // The sheet leaves out the 4 mm of feed line, whose loss moves |Γ| a little.
        near(drawn.gammaOf(), realResponse(read, z(10, 20), 1e9, figuresIn(read)).mismatch, 0.006);
        const builder = inBuilder(model, drawn);
        near(builder.scene.gammaOf(), drawn.gammaOf(), 1e-5);
        assert.equal(asDrawnOf(builder.scene).hasAddedTrack, false);
      }
});

test('copper with no added track is the design, and a series stub has no result', () => {
  const drawn = asDrawnOf(modelOf('stub-matcher', { medium: 'microstrip' }).scene);
  assert.match(inEnglish(drawn.text), /^The copper as drawn: VSWR 1\.00/);
  assert.equal(drawn.failsTolerance, false);
  assert.equal(asDrawnOf(modelOf('stub-matcher', { medium: 'microstrip', connection: 'series' }).scene), undefined);
});
