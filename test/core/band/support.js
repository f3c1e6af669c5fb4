// Loads over a band, and a differential evolution to compare the search with. They share no code with the library.
import { readFileSync } from 'node:fs';
import { highestOf, plainImpedances, plainMismatch, spread, z } from '../../support/plain-analysis.js';

const TAU = 2 * Math.PI;

export const REFERENCE = JSON.parse(readFileSync(new URL('../../fixtures/bands.json', import.meta.url), 'utf8'));

/** A resistor behind some parts. */
export const loadOf = (circuit) => (hertz) => plainImpedances(circuit, z(circuit.resistance), hertz).at(-1);

export const highestOver = (curve, bands, intervals = 200) =>
  Math.max(...bands.map(([low, high]) => highestOf(curve, spread(low, high, intervals))));

export const plainWorst = (design, load, bands) => highestOver((hertz) => plainMismatch(design, load, hertz), bands);

export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** A problem of one of the reference file's kinds, with other numbers. */
export function randomProblem(seed) {
  const random = seeded(seed);
  const within = (least, most) => least * (most / least) ** random();
  const frequency = within(3e6, 3e9);
  const omega = TAU * frequency;
  const coil = (connection, ohms) => ({ kind: 'inductor', connection, value: ohms / omega });
  const capacitor = (connection, ohms) => ({ kind: 'capacitor', connection, value: 1 / (omega * ohms) });
  const resonator = (connection, ohms, detuning = 1) => [
    coil(connection, ohms),
    capacitor(connection, ohms * detuning),
  ];
  const band = (width, middle = frequency) => [middle * (1 - width / 2), middle * (1 + width / 2)];
  const kinds = [
    (r = within(4, 25)) => [r, resonator('series', r * within(2, 10), within(1.1, 2)), [band(within(0.02, 0.1))]],
    (r = within(60, 250)) => [
      r,
      [...resonator('shunt', r / within(8, 30)), coil('series', within(10, 50))],
      [band(within(0.03, 0.12))],
    ],
    (r = within(3, 15)) => [r, [capacitor('series', r * within(1, 4))], [band(within(0.15, 0.6))]],
    (r = within(80, 400)) => [
      r,
      [capacitor('shunt', r / within(0.7, 3)), coil('series', within(3, 30))],
      [band(within(0.2, 0.7))],
    ],
    (r = within(50, 90)) => [
      r,
      [...resonator('series', r * within(4, 10)), { kind: 'line', z0: 50, length: within(0.05, 0.6) }],
      [band(within(0.06, 0.16))],
    ],
    (r = within(15, 120)) => [
      r,
      resonator('series', r * within(0.5, 2), within(1, 3)),
      [band(0.06), band(0.06, frequency * within(1.8, 2.5))],
    ],
  ];
  const [resistance, parts, bands] = kinds[seed % kinds.length]();
  return { z0: 50, bands, load: loadOf({ resistance, frequency, parts }) };
}

/** Series L, series C, shunt C and shunt L are 0 to 3. Neighbours in one connection come in one order only. */
export const laddersOf = (count) =>
  count === 0
    ? [[]]
    : laddersOf(count - 1).flatMap((ladder) =>
        [0, 1, 2, 3]
          .filter((kind) => ladder.length === 0 || ladder.at(-1) >> 1 !== kind >> 1 || ladder.at(-1) < kind)
          .map((kind) => [...ladder, kind]),
      );

/** The worst |Γ| of a ladder on 41 frequencies, from the logarithms of its reactances and susceptances over Z₀. */
export function lumpedCost({ load, bands, z0 }) {
  const middle = (bands[0][0] + bands.at(-1)[1]) / 2;
  const frequencies = bands.flatMap(([low, high]) => spread(low, high, Math.floor(40 / bands.length)));
  const [rising, falling, resistances, reactances] = [
    (hertz) => hertz / middle,
    (hertz) => -middle / hertz,
    (hertz) => load(hertz).re / z0,
    (hertz) => load(hertz).im / z0,
  ].map((column) => Float64Array.from(frequencies, column));
  const sizes = new Float64Array(6);
  return (ladder, logarithms) => {
    for (let part = 0; part < ladder.length; part++) sizes[part] = Math.exp(logarithms[part]);
    let worst = 0;
    for (let index = 0; index < rising.length; index++) {
      let vRe = resistances[index];
      let vIm = reactances[index];
      let iRe = 1;
      let iIm = 0;
      for (let part = 0; part < ladder.length; part++) {
        const added = sizes[part] * (ladder[part] & 1 ? falling[index] : rising[index]);
        if (ladder[part] < 2) {
          vRe -= added * iIm;
          vIm += added * iRe;
        } else {
          iRe -= added * vIm;
          iIm += added * vRe;
        }
      }
      const squared = ((vRe - iRe) ** 2 + (vIm - iIm) ** 2) / ((vRe + iRe) ** 2 + (vIm + iIm) ** 2);
      if (squared > worst) worst = squared;
    }
    return Math.sqrt(worst);
  };
}

/** The least cost that DE/rand/1/bin finds in a box, with 15 members and 100 generations for each number. */
export function evolve(cost, box, random, effort = 1) {
  const size = box.length;
  const anywhere = (at) => box[at][0] + (box[at][1] - box[at][0]) * random();
  const members = Array.from({ length: 15 * size }, () => Float64Array.from(box, (_, at) => anywhere(at)));
  const costs = Float64Array.from(members, (member) => cost(member));
  const anyMember = () => members[Math.floor(random() * members.length)];
  const trial = new Float64Array(size);
  for (let generation = 0; generation < 100 * size * effort; generation++)
    for (let index = 0; index < members.length; index++) {
      const base = anyMember();
      const one = anyMember();
      const other = anyMember();
      const weight = 0.5 + 0.4 * random();
      for (let at = 0; at < size; at++) {
        const value = random() < 0.9 ? base[at] + weight * (one[at] - other[at]) : members[index][at];
        trial[at] = value >= box[at][0] && value <= box[at][1] ? value : anywhere(at);
      }
      const tried = cost(trial);
      if (tried > costs[index]) continue;
      costs[index] = tried;
      members[index].set(trial);
    }
  return Math.min(...costs);
}

/** The least worst |Γ| that it finds on every ladder of `count` Ls and Cs. */
export function evolveLadders(problem, count, effort = 1) {
  const [cost, random, box] = [lumpedCost(problem), seeded(1), Array(count).fill([-5, 5])];
  return Math.min(...laddersOf(count).map((ladder) => evolve((numbers) => cost(ladder, numbers), box, random, effort)));
}
