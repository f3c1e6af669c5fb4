import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { lineProperties } from '../../../dist/lib/core/index.js';
import { openEndOf } from '../../../dist/lib/core/media/printed/strip.js';
import { CABLES } from '../../../dist/lib/core/media/materials.js';
import { cableNamed, substrateNamed } from '../../../dist/lib/core/media/names.js';
import { decades, forAll, near, nearInRatio, refuses } from '../../support/check.js';
import { BOARDS, cableWith, FR4 } from '../../support/media.js';

const LINES = JSON.parse(readFileSync('test/fixtures/lines.json', 'utf8'));

test('printed lines meet the tolerance of every case from wcalc and the field solver', () => {
  assert.equal(LINES.length, 91);
  for (const { medium, width, frequency, percent, ...expected } of LINES) {
    const found = lineProperties(medium, { width }, frequency);
    for (const [name, share] of Object.entries(percent))
      nearInRatio(found[name], expected[name], share / 100, `${name} of ${JSON.stringify(medium)}`);
    if (expected.openEnd) nearInRatio(openEndOf(medium, width, frequency), expected.openEnd, 0.01, 'open end');
  }
});

test('the width for an impedance gives that impedance', () => {
  for (const { medium, width, frequency } of LINES) {
    const { z0 } = lineProperties(medium, { width }, frequency);
    nearInRatio(lineProperties(medium, { z0 }, frequency).width, width, 1e-9);
  }
});

test('no board gives NaN, from foam to ceramic and from 1 Hz to 1 THz', () => {
  const board = fc.record({
    kind: fc.constantFrom('microstrip', 'coplanar', 'stripline'),
    permittivity: fc.oneof(fc.constantFrom(1, 1.02, 1.2), decades(1, 1000)),
    height: decades(1e-4, 1e-2),
    thickness: fc.oneof(fc.constant(0), decades(1e-6, 9e-5)),
    lossTangent: fc.constantFrom(0, 0.02),
    gap: decades(1e-5, 0.1),
  });
  forAll(fc.tuple(board, decades(0.01, 100), decades(1, 1e12)), 2000, ([medium, ratio, hertz]) => {
    const { z0, effectivePermittivity, dbPerMetre } = lineProperties(medium, { width: ratio * medium.height }, hertz);
    assert.ok(z0 > 0 && z0 < 1000 && dbPerMetre >= 0 && dbPerMetre < Infinity, `${z0} Ω, ${dbPerMetre} dB/m`);
    assert.ok(effectivePermittivity > 0.999 && effectivePermittivity < 1.001 * medium.permittivity);
  });
});

test('a cable’s fit follows its datasheet', () => {
  for (const { name, megahertz, dbPer100m } of CABLES)
    megahertz.forEach((point, index) =>
      nearInRatio(
        100 * lineProperties(name, { z0: 50 }, point * 1e6).dbPerMetre,
        dbPer100m[index],
        0.1,
        `${name} at ${point}`,
      ),
    );
  near(lineProperties(cableWith(0.3, 1e8), { z0: 50 }, 4e8).dbPerMetre, 0.6, 1e-12, 'one point goes as √f');
  const law = (hertz) => 0.01 + 2e-5 * Math.sqrt(hertz) + 1e-10 * hertz;
  const loss = [1e6, 3e7, 2e8, 3e9].map((frequency) => ({ frequency, dbPerMetre: law(frequency) }));
  const found = lineProperties({ kind: 'cable', velocityFactor: 0.5, loss }, { z0: 75 }, 7e8);
  nearInRatio(found.dbPerMetre, law(7e8), 1e-9);
  assert.deepEqual([found.z0, found.effectivePermittivity, found.width], [75, 4, undefined]);
});

test('cables and substrates are found in any usual spelling', () => {
  const spellings = {
    'RG-58': ['RG58', 'rg-58/u', 'RG 58 C/U', 'RG-58A/U', 'rg58u', 'RG‑58 coax'],
    'RG-8X': ['rg8x', 'Mini-8', 'RG-8X/U'],
    'RG-6': ['RG6/U'],
    'LMR-400': ['lmr400', 'LMR 400'],
    '450 ohm window line': ['ladder line', '450 Ω window line', '450-ohm'],
  };
  for (const [name, texts] of Object.entries(spellings))
    for (const text of texts) assert.equal(cableNamed(text).name, name, text);
  for (const text of ['FR4', 'fr-4']) assert.equal(substrateNamed(text).permittivity, 4.4);
  assert.equal(substrateNamed('Rogers 4350B').permittivity, 3.66);
});

test('bad figures name their field', () => {
  const on = (medium) => () => lineProperties(medium, { z0: 50 }, 1e9);
  refuses(on('RG-85'), 'medium', /RG-85.*nearest.*RG-(8X|58)/);
  refuses(on('RG-8'), 'medium', /nearest are .*RG-8X/);
  refuses(on('FR4'), 'medium', /is a substrate/);
  refuses(on({ kind: 'waveguide' }), 'medium', /microstrip/);
  refuses(on({ ...FR4, permittivity: 0.5 }), 'permittivity');
  refuses(on({ ...FR4, lossTangent: -1 }), 'lossTangent');
  refuses(on({ ...FR4, height: 0 }), 'height');
  refuses(on({ ...FR4, thickness: 2e-3 }), 'thickness');
  refuses(on({ ...FR4, kind: 'coplanar' }), 'gap');
  refuses(on(cableWith(-1)), 'loss', /negative/);
  for (const board of BOARDS)
    refuses(() => lineProperties(board, { z0: 400 }, 1e9), 'z0', /gives [\d.]+ Ω to \d+ Ω, not 400 Ω/);
  refuses(() => lineProperties('RG-58', { width: 1e-3 }, 1e9), 'width');
});
