import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dimensionedSchematic } from '../../../dist/lib/core/figures/dimensioned-schematic.js';
import { schematic } from '../../../dist/lib/core/figures/schematic.js';
import { ChartFrame } from '../../../dist/lib/core/figures/smith/frame.js';
import { smithChart } from '../../../dist/lib/core/figures/smith.js';
import { standingWave, waveLayoutOf } from '../../../dist/lib/core/figures/wave.js';
import { labelledParts } from '../../../dist/lib/core/network/pieces.js';
import { translator } from '../../../dist/lib/core/phrase.js';
import { designWith, line, lumped, near, stub, taperPart } from '../../support/check.js';
import { gammaOf, inverse, minus, size, throughLine, z } from '../../support/plain-analysis.js';
import { pointsOf, textsOf } from './shapes.js';

const problemWith = (load) => ({ z0: 50, frequency: 1e9, load, loadAt: load });
const piecesWith = (...parts) => labelledParts(designWith(...parts));
const strokeOf = ({ shapes }, width) => shapes.find(({ attributes }) => attributes['stroke-width'] === width);

function smithPath(load, part) {
  const chart = smithChart({ problem: problemWith(load), pieces: piecesWith(part), grid: 'impedance' })();
  return pointsOf(strokeOf(chart, 2.4)).map((point) => new ChartFrame().gammaAt(point));
}

function assertArc(path, centre, radius, end) {
  assert.ok(path.length > 10);
  for (const gamma of path) near(size(minus(gamma, centre)), radius, 1e-3);
  near(path.at(-1), end, 1e-3);
}

test('a resistor follows a circle of constant reactance or susceptance', () => {
  assertArc(smithPath(z(10, 50), lumped('resistor', 'series', 90)), z(1, 1), 1, gammaOf(z(100, 50), 50));
  const [load, end] = [z(0.004, 0.02), z(0.044, 0.02)].map(inverse);
  assertArc(smithPath(load, lumped('resistor', 'shunt', 25)), z(-1, -1), 1, gammaOf(end, 50));
});

test('a series capacitor of no value follows its circle all the way to the open circuit', () =>
  assertArc(smithPath(z(50), lumped('capacitor', 'series', 0)), z(0.5), 0.5, z(1)));

test('the grid is the same shapes from one chart to the next', () => {
  const [one, other] = [z(10, 5), z(11, 5)].map(
    (load) => smithChart({ problem: problemWith(load), pieces: [], grid: 'impedance' })().shapes,
  );
  assert.equal(one[0], other[0]);
  const number = one.findIndex(({ text }) => text === 'j2');
  assert.equal(one[number].text, 'j2');
  assert.equal(one[number], other[number]);
});

/** |V| and Z₀|I| as drawn, from the load to the source. */
function drawnWave(load, ...parts) {
  const problem = problemWith(load);
  const picture = standingWave(problem, waveLayoutOf(problem, piecesWith(...parts), 1e9, 720), 1e9, 720, false)();
  const [zero, one] = ['0', '1'].map((tick) => picture.shapes.find(({ text }) => text === tick).attributes.y - 3.5);
  return [2.2, 1.4].map((width) => pointsOf(strokeOf(picture, width)).map(([, y]) => (zero - y) / (zero - one)));
}

test('at the load, the drawn |V| is |1 + Γ| and the drawn Z₀|I| is |1 − Γ|', () => {
  const [volts, amps] = drawnWave(z(150));
  near(volts[0], 1.5, 0.002);
  near(amps[0], 0.5, 0.002);
  near(Math.max(...amps), 1.5, 0.005);
});

test('a series resistor that completes the match keeps the current and divides the voltage', () => {
  const [volts, amps] = drawnWave(z(20), lumped('resistor', 'series', 30));
  for (const [drawn, expected] of [
    [volts[0], 0.4],
    [amps[0], 1],
    [volts.at(-1), 1],
    [amps.at(-1), 1],
  ])
    near(drawn, expected, 0.002);
});

test('every word in a figure goes through the translation', () => {
  const translate = translator(
    (phrase) => phrase.english.replace(/(?<![{\w])[a-z]+/gi, '§'),
    (text) => text,
  );
  const problem = problemWith(z(Infinity));
  const pieces = piecesWith(
    line(50, 0.1),
    stub('shunt', 'open', 0.1),
    taperPart('klopfenstein', 99, 1),
    lumped('resistor', 'shunt', 50),
  );
  const content = { problem, pieces, ruler: { metres: 0.3, extraDigits: 0 }, translate };
  const guides = [{ label: { id: 'guide', english: 'forbidden', values: {} }, circles: [], shaded: true }];
  const pictures = [
    ...[320, 2000].map((width) => schematic({ ...content, layout: waveLayoutOf(problem, pieces, 1e9, width), width })),
    dimensionedSchematic(content, 720),
    smithChart({ ...content, grid: 'admittance', hasScales: true, guides, swept: [z(0)], ideal: pieces })(),
    standingWave(problem, waveLayoutOf(problem, pieces, 1e9, 720), 1e9, 720, false, translate)(),
  ];
  for (const picture of pictures)
    assert.doesNotMatch([picture.description, ...textsOf(picture)].join(' ').replace('GHz', ''), /[a-z]{3}/i);
});

test('a line of 50 λ keeps to its circle, and its wave reaches every null', () => {
  const path = smithPath(z(100), line(50, 49.9));
  assertArc(path, z(0), 1 / 3, gammaOf(throughLine(z(100), 50, 2 * Math.PI * 49.9), 50));
  for (const [index, gamma] of path.slice(1).entries()) assert.ok(size(minus(gamma, path[index])) < 0.05);
  const [volts] = drawnWave(z(0), line(50, 20));
  const dips = volts.filter((value, index) => value < volts[index - 1] && value <= volts[index + 1]);
  assert.ok(dips.length >= 40 && Math.max(...dips) < 0.05, `${dips}`);
});
