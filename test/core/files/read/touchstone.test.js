import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readLoad } from '../../../../dist/lib/core/index.js';
import { assertLoad, assertRefused, fixture } from './loads.js';

const RI = '# MHz S RI R 50\n';
const V2 = `[Version] 2.0\n${RI}`;
const pairs = (count) => ' 0 0'.repeat(count);
/** Rows of a three-port's matrix. */
const matrixRows = (count) => `${pairs(3)}\n`.repeat(count);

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

test('a point with NaN is skipped, but only for the port that needs it', () => {
  const content = `${RI}1 0 0 nan nan 0 0 0.5 0\n2 0.5 0 0 0 0 0 NaN NaN`;
  assertLoad(readLoad(content), [
    [1e6, 50, 0],
    [2e6, 150, 0],
  ]);
  const second = readLoad(content, { port: 2 });
  assertLoad(second, [[1e6, 150, 0]]);
  assert.match(second.warnings.join(), /^Line 3 has NaN/);
});

test('a one-port file may wrap, if every point does', () => {
  assertLoad(readLoad(`${RI}100\n0.2 0.4\n200\n-0.3333333333 0\n300\n0 -0.5`));
});

test('a complex reference is for travelling waves, unless a comment names power waves', () => {
  const content = '# Hz S RI R (30-40j)\n1 0 0';
  assertLoad(readLoad(content), [[1, 30, -40]]);
  assert.match(readLoad(content).warnings.join(), /complex.*travelling waves/);
  const power = readLoad(`! S-parameter uses the power definition\n${content}`);
  assertLoad(power, [[1, 30, 40]]);
  assert.deepEqual(power.warnings, []);
});

test('every port of a twelve-port is read, from rows of four pairs', () => {
  // Port n reflects (n − 1)/(n + 1), which is n times 50 Ω.
  const ports = Array.from({ length: 12 }, (_, index) => index + 1);
  const entry = (row, column) => `${row === column ? (row - 1) / (row + 1) : 0.01} 0${column % 4 ? ' ' : '\n'}`;
  const matrix = ports.flatMap((row) => ports.map((column) => entry(row, column))).join('');
  for (const port of ports) {
    assertLoad(readLoad(`${RI}1 ${matrix}2 ${matrix}`, { port }), [
      [1e6, 50 * port, 0],
      [2e6, 50 * port, 0],
    ]);
  }
});

// Arms of 10, 20 and 30 Ω meet above 60 Ω to ground. In references of 50, 40 and 90 Ω they make 60, 60 and 120 Ω.
const STAR = [10 + 1 / (1 / 60 + 1 / 60 + 1 / 120), 20 + 1 / (1 / 60 + 1 / 60 + 1 / 120), 30 + 60 / 3];
for (const [shape, matrix] of Object.entries({
  Full: '70 0 60 0 60 0\n60 0 80 0 60 0\n60 0 60 0 90 0',
  Lower: '70 0\n60 0 80 0\n60 0 60 0 90 0',
  Upper: '70 0 60 0 60 0\n80 0 60 0\n90 0',
})) {
  test(`a ${shape} Z matrix of three ports has the others ended in their references`, () => {
    const keywords = `[Number of Ports] 3\n[Reference]\n50 40 90\n[Matrix Format] ${shape}\n[Network Data]`;
    const content = `[Version] 2.0\n# Hz Z RI\n${keywords}\n1 ${matrix}`;
    STAR.forEach((ohms, index) => assertLoad(readLoad(content, { port: index + 1 }), [[1, ohms, 0]]));
  });
}

test('a normalised Y matrix of three ports', () => {
  // A chain: port 1, 50 Ω, port 2, 50 Ω, port 3. From an end it is 50 + 50‖100, and from the middle 100‖100.
  const content = '# Hz Y RI R 50\n1 1 0 -1 0 0 0\n-1 0 2 0 -1 0\n0 0 -1 0 1 0';
  [250 / 3, 50, 250 / 3].forEach((ohms, index) => assertLoad(readLoad(content, { port: index + 1 }), [[1, ohms, 0]]));
});

test('the middle port takes its own Port Impedance, from a list or a matrix', () => {
  for (const impedances of ['10 0 20 5 30 0', '10 0 1 1 1 1\n! 1 1 20 5 1 1\n! 1 1 1 1 30 0']) {
    assertLoad(readLoad(`${RI}1${matrixRows(3)}! Port Impedance ${impedances}`, { port: 2 }), [[1e6, 20, 5]]);
  }
});

test('a port is a whole number from 1', () => {
  for (const port of [0, 1.5, NaN]) assertRefused(`${RI}1 0 0`, /whole number from 1/, { port, field: 'port' });
});

for (const [what, content, message] of [
  ['no option line', '! comment\n1 0.5 30', /^Line 2 .*option line/],
  ['an unknown option', '# MHz S XY\n1 0 0', /^Line 1 .*“xy”/],
  ['mixed-mode data', `${V2}[Number of Ports] 2\n[Mixed-Mode Order] D1,2 C1,2`, /^Line 4 has mixed-mode/],
  ['H parameters', `# kHz H MA R 1\n1${pairs(4)}`, /H parameters/],
  ['G parameters', `# G\n1${pairs(4)}`, /G parameters/],
  ['a sweep in seconds', '# s S RI R 50\n0 0 0', /time sweep/],
  ['a sweep in nanoseconds', '# ns S RI R 50\n0 0 0', /time sweep/],
  ['a missing number', `${RI}1 0 0\n2 0\n3 0 0`, /^Line 3 needs 3 numbers, but has 2/],
  ['a last row cut to the length of a noise row', `${RI}1${pairs(4)}\n2${pairs(2)}`, /^Line 3 needs 9/],
  ['a word for a number', `${RI}1 0 0\n2 none 0`, /^Line 3 has “none”/],
  ['a long word for a number', `${RI}1 0 ${'x'.repeat(999)}`, /“x{60}…”/],
  ['too few points', `${V2}[Number of Frequencies] 2\n1 0 0`, /^Line 3 .*frequencies as “2”, but the file has 1/],
  ['a reference of zero', '# MHz S RI R 0\n1 0 0', /^Line 1 .*positive reference/],
  ['a missing port impedance', `${RI}1 0 0\n! Port Impedance 70 0\n2 0 0`, /^Line 4 .*Port Impedance/],
  ['decibels marked as magnitudes', '# MHz S MA\n1 -12 30', /^Line 2 has a negative magnitude/],
  ['a negative frequency', `${RI}-1 0 0`, /^Line 2 .*out of range/],
  ['two short rows that add up to one', `${RI}1 0 0\n2\n3 0\n4 0 0`, /^Line 3 needs 3 numbers, but has 1/],
  ['two short rows at the start', `${RI}1 0\n2\n3 0 0`, /^Line 2 needs 3 numbers, but has 2/],
  ['two short rows of a two-port', `${RI}1${pairs(4)}\n2 0 0 0\n3${pairs(2)}`, /^Line 3 needs 9 numbers, but has 4/],
  ['a three-port that lacks a row', `${RI}1${matrixRows(2)}2${matrixRows(3)}`, /^Line 2 .*19 numbers of 3 ports/],
  ['too many ports', `${V2}[Number of Ports] 257\n1 0 0`, /257 ports, over the limit of 256/],
  ['half a port', `${V2}[Number of Ports] 1.5\n1 0 0`, /^Line 3 has “1.5” where it needs a number of ports/],
  ['two references for three ports', `# MHz S RI R 50 75\n1${matrixRows(3)}`, /^Line 1 .*reference/],
  ['a late port impedance', `${RI}1 0 0\n2 0 0\n! Port Impedance 70 0`, /^Line 2 .*Port Impedance/],
  ['no data', RI, /no data/],
]) {
  test(`refuses ${what}`, () => assertRefused(content, message));
}
