import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readLoad } from '../../../dist/lib/core/index.js';
import { assertLoad, assertRefused, fixture } from './loads.js';

const RI = '# MHz S RI R 50\n';
const V2 = `[Version] 2.0\n${RI}`;

for (const name of ['v1-noise.s2p', 'v2-wrapped.s2p', 'hfss-matrix.s2p']) {
  test(`port 2 of ${name} is S22 against its own 100 Ω`, () => {
    const load = readLoad(fixture(name), { port: 2 });
    assertLoad(load, [
      [100e6, 300, 0],
      [200e6, 100, 0],
      [300e6, 25, 0],
    ]);
    assert.deepEqual(load.warnings, []);
  });
}

test('a Z or Y matrix gives the impedance with the other port ended in its reference', () => {
  // A tee of 50 Ω, 100 Ω to ground, and 0 Ω: 50 + 100‖50 from port 1, and 100‖100 from port 2.
  const tee = '# Hz Z RI R 50\n1 3 0 2 0 2 0 2 0';
  assertLoad(readLoad(tee), [[1, 250 / 3, 0]]);
  assertLoad(readLoad(tee, { port: 2 }), [[1, 50, 0]]);
  // 10 Ω in series between ports of 50 Ω and 75 Ω.
  const series =
    '[Version] 2.0\n# Hz Y RI\n[Number of Ports] 2\n[Reference] 50 75\n[Matrix Format] Upper\n1 .1 0 -.1 0 .1 0';
  assertLoad(readLoad(series), [[1, 85, 0]]);
  assertLoad(readLoad(series, { port: 2 }), [[1, 60, 0]]);
});

test('0 Hz, an open, |S11| above 1 and −inf dB are read', () => {
  const { frequencies, impedances } = readLoad(`${RI}0 1 0\n1 1.25 0`);
  assert.deepEqual(frequencies, [0, 1e6]);
  assert.deepEqual(impedances[0], { re: Infinity, im: 0 });
  assert.equal(impedances[1].re, -450);
  assertLoad(readLoad('# GHz S DB\n1.1 -inf 0'), [[1.1e9, 50, 0]]);
});

test('the reference may be glued, fractional, or have a decimal comma', () => {
  for (const reference of ['R75.5', 'R 75,5', 'r 7.55e1 ohm']) {
    assertLoad(readLoad(`# Hz S RI ${reference}\n1 0 0`), [[1, 75.5, 0]]);
  }
});

test('titles, remarks and column names around the option line are skipped', () => {
  assertLoad(readLoad(`20 m dipole\n# 50 ohm feed\n${RI}freq ReS11 ImS11\n14 0 0`), [[14e6, 50, 0]]);
});

test('rows out of order, and a port 2 of zeros, are warned of', () => {
  assert.match(readLoad(fixture('v1-unsorted.s2p')).warnings.join(), /^Line 4 repeats a frequency or steps back/);
  assert.match(readLoad(fixture('nanovna-saver.s2p'), { port: 2 }).warnings.join(), /only zeros for port 2/);
  assert.deepEqual(readLoad(fixture('nanovna-saver.s2p')).warnings, []);
});

test('a port that the file lacks is the fault of the port', () => {
  assertRefused(fixture('picovna.s1p'), /no port 2/, { port: 2, field: 'port' });
  assertRefused(fixture('v1-noise.s2p'), /no port 3/, { port: 3, field: 'port' });
});

const pairs = (count) => ' 0 0'.repeat(count);
for (const [what, content, message] of [
  ['no option line', '! comment\n1 0.5 30', /^Line 2 .*option line/],
  ['an unknown option', '# MHz S XY\n1 0 0', /^Line 1 .*"xy"/],
  ['three ports', `${RI}1${`${pairs(3)}\n`.repeat(3)}`, /^Line 2 has 3 ports/],
  ['four ports', `${RI}1${`${pairs(4)}\n`.repeat(4)}`, /4 ports/],
  ['four declared ports', `${V2}[Number of Ports] 4\n1${pairs(16)}`, /^Line 3 has 4 ports/],
  ['mixed-mode data', `${V2}[Number of Ports] 2\n[Mixed-Mode Order] D1,2 C1,2`, /^Line 4 has mixed-mode/],
  ['H parameters', `# kHz H MA R 1\n1${pairs(4)}`, /H parameters/],
  ['G parameters', `# G\n1${pairs(4)}`, /G parameters/],
  ['a sweep in seconds', '# s S RI R 50\n0 0 0', /time sweep/],
  ['a sweep in nanoseconds', '# ns S RI R 50\n0 0 0', /time sweep/],
  ['a missing number', `${RI}1 0 0\n2 0\n3 0 0`, /^Line 3 needs 3 numbers, but has 2/],
  ['a last row cut to the length of a noise row', `${RI}1${pairs(4)}\n2${pairs(2)}`, /^Line 3 needs 9/],
  ['a word for a number', `${RI}1 0 0\n2 NaN 0`, /^Line 3 has "NaN"/],
  ['a long word for a number', `${RI}1 0 ${'x'.repeat(999)}`, /"x{30}…"/],
  ['too few points', `${V2}[Number of Frequencies] 2\n1 0 0`, /^Line 3 needs 2 frequencies/],
  ['a reference of zero', '# MHz S RI R 0\n1 0 0', /^Line 1 .*positive reference/],
  ['a missing port impedance', `${RI}1 0 0\n! Port Impedance 70 0\n2 0 0`, /^Line 4 .*Port Impedance/],
  ['decibels marked as magnitudes', '# MHz S MA\n1 -12 30', /^Line 2 has a negative magnitude/],
  ['a negative frequency', `${RI}-1 0 0`, /^Line 2 .*out of range/],
  ['no data', RI, /no data/],
]) {
  test(`refuses ${what}`, () => assertRefused(content, message));
}
