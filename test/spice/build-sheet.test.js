// A build sheet against ngspice. The netlist is written here, with the cable as a ladder of R, L and C.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { inEnglish } from '../../dist/lib/core/phrase.js';
import { buildSheetOf } from '../../dist/lib/features/build/build-sheet.js';
import { solvedModelOf } from '../state/support.js';
import { nearInRatio } from '../support/check.js';
import { minus, size, spread, times, z } from '../support/plain-analysis.js';
import { LIGHT, NEPERS_PER_DB } from '../support/real-analysis.js';

const WATTS = 1000;
const BANDS = [
  [7e6, 7.2e6],
  [14e6, 14.35e6],
];
const ANTENNA = { ohms: 40, henries: 4e-6, farads: 60e-12 };
const CABLE = { metres: 12, speed: 0.66 * LIGHT, nepersAt10MHz: 0.018 * NEPERS_PER_DB };
const CELLS_A_WAVELENGTH = 250;
const PREFIXES = { m: 1e-3, k: 1e3, M: 1e6 };

const measurement = [
  '# Hz Z RI R 1',
  ...spread(6e6, 15e6, 1800).map((hertz) => {
    const omega = 2 * Math.PI * hertz;
    return `${hertz} ${ANTENNA.ohms} ${omega * ANTENNA.henries - 1 / (omega * ANTENNA.farads)}`;
  }),
].join('\n');

/** Each function below gives a part's elements, and the nodes and ammeters to read along it. */
function ladder(name, near, far, ohms, metres) {
  const cells = Math.ceil((CELLS_A_WAVELENGTH * metres * 14e6) / CABLE.speed);
  const step = metres / cells;
  const node = (cell) => (cell === 0 ? near : cell === cells ? far : `${name}n${cell}`);
  const resistance = `{${2 * ohms * CABLE.nepersAt10MHz * step}*sqrt(hertz/1e7)}`;
  const all = spread(0, cells - 1, cells - 1).map(Math.round);
  return {
    elements: all.flatMap((cell) => [
      `R${name}_${cell} ${node(cell)} ${name}m${cell} R=${resistance}`,
      `L${name}_${cell} ${name}m${cell} ${node(cell + 1)} ${(ohms * step) / CABLE.speed}`,
      ...[0, 1].map((end) => `C${name}_${cell}_${end} ${node(cell + end)} 0 ${step / (2 * ohms * CABLE.speed)}`),
    ]),
    voltages: [...all, cells].map((cell) => [node(cell), '0']),
    currents: all.map((cell) => `l${name}_${cell}`),
  };
}

function chip(name, near, far, { kind, value, q }, frequency) {
  const omega = 2 * Math.PI * frequency;
  const elements =
    kind === 'inductor'
      ? [`L${name} ${near} ${name}m ${value}`, `R${name} ${name}m ${far} ${(omega * value) / q}`]
      : [`C${name} ${near} ${far} ${value}`, `R${name} ${near} ${far} ${q / (omega * value)}`];
  return { elements, voltages: [[near, far]], currents: [`v${name}`] };
}

/** The feedline and each part. An ammeter feeds each, so that the power into it can be read. */
function circuitOf({ parts, frequency }) {
  let loadSide = 'load';
  const feedline = { kind: 'line', z0: 50, length: (CABLE.metres * frequency) / CABLE.speed };
  const pieces = [feedline, ...parts].map((part, index) => {
    const name = `p${index}`;
    const isShunt = part.connection === 'shunt';
    const [near, feed] = [`${name}in`, isShunt ? loadSide : `${name}feed`];
    const end = isShunt ? (part.termination === 'open' ? `${name}end` : '0') : `${name}out`;
    const piece =
      'value' in part
        ? chip(name, near, end, part, frequency)
        : ladder(name, near, end, part.z0, (part.length * CABLE.speed) / frequency);
    piece.elements.push(`V${name} ${feed} ${near} 0`, ...(isShunt ? [] : [`V${name}out ${end} ${loadSide} 0`]));
    loadSide = feed;
    return { ...piece, inward: [near, `v${name}`], outward: isShunt ? undefined : [end, `v${name}out`] };
  });
  const { ohms, henries, farads } = ANTENNA;
  const elements = [
    `Vs emf 0 AC ${Math.sqrt(4 * 50 * WATTS)}`,
    `Rs emf ${loadSide} 50`,
    ...pieces.flatMap((piece) => piece.elements),
    `La load a1 ${henries}\nCa a1 a2 ${farads}\nRa a2 0 ${ohms}`,
  ];
  return { elements, pieces };
}

/** At one frequency: each row's peak voltage, rms current and heat, and the power in the antenna. */
function simulate({ elements, pieces }, hertz) {
  const control = `.options noopac\n.control\nset numdgt=10\nac lin 1 ${hertz} ${hertz}\nprint all\nquit\n.endc`;
  const input = ['sheet', ...elements, control, '.end'].join('\n');
  const { stdout, stderr } = spawnSync('ngspice', ['-b'], { input, encoding: 'utf8' });
  const read = new Map([...stdout.matchAll(/^(\S+) = (\S+),(\S+)$/gm)].map(([, name, re, im]) => [name, z(+re, +im)]));
  assert.ok(read.has('load'), stderr);
  const [volts, amps] = [(node) => read.get(node) ?? z(0), (name) => read.get(`${name}#branch`)];
  const power = ([node, meter]) => times(volts(node), z(amps(meter).re, -amps(meter).im));
  const rows = pieces.map(({ voltages, currents, inward, outward }) => [
    Math.SQRT2 * Math.max(...voltages.map(([one, other]) => size(minus(volts(one), volts(other))))),
    Math.max(...[...currents, inward[1], outward?.[1] ?? inward[1]].map((name) => size(amps(name)))),
    power(inward).re - (outward ? power(outward).re : 0),
  ]);
  return { rows, delivered: size(volts('a2')) ** 2 / ANTENNA.ohms };
}

function numberIn(text) {
  const [, digits, prefix] = /([\d.]+) ([mkM]?)(?:V|A|W|Hz)/.exec(text);
  return digits * (PREFIXES[prefix] ?? 1);
}

for (const use of ['lumped', 'lines'])
  test(`every rating of a measured antenna at 1 kW, matched with ${use}, is ngspice’s at its worst`, async () => {
    const settings = { bands: BANDS, use, maxParts: 4, inductorQ: 200, capacitorQ: 1000, power: WATTS };
    const cable = { velocityFactor: 0.66, cableLoss: '1.8 dB/100 m at 10 MHz', feedline: `${CABLE.metres} m` };
    const { scene } = await solvedModelOf('band-matcher', { ...settings, ...cable }, measurement);
    const { rows, notes } = buildSheetOf(scene);
    assert.ok(rows.length > 2);
    const circuit = circuitOf(scene.design);
    const swept = BANDS.flatMap((edges) => spread(...edges, 8)).map((hertz) => simulate(circuit, hertz));
    // Three digits are printed, so a number may be off by half a per cent.
    const ROUNDING = 0.006;
    rows.forEach(({ cells }, row) =>
      cells.slice(-3).forEach(({ text, where }, column) => {
        const [printed, what] = [numberIn(text), `row ${row}: ${text} ${inEnglish(where)}`];
        nearInRatio(printed, simulate(circuit, numberIn(inEnglish(where))).rows[row][column], ROUNDING, what);
        assert.ok(
          swept.every((one) => one.rows[row][column] < printed * (1 + ROUNDING)),
          what,
        );
      }),
    );
    const [, least, where] = /at least (.*) reaches the load\. It is least at (.*Hz)/.exec(
      notes.map(inEnglish).join('\n'),
    );
    nearInRatio(numberIn(least), simulate(circuit, numberIn(where)).delivered, ROUNDING);
    assert.ok(swept.every(({ delivered }) => delivered > numberIn(least) * (1 - ROUNDING)));
  });
