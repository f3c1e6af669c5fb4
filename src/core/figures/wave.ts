// |V| and |I| along the line, under the schematic and in step with it.
import { loadVswr } from '../analysis/mismatch.js';
import { extremesOf } from '../analysis/standing-wave.js';
import { forwardWave, trace } from '../analysis/trace.js';
import { abs, arg, divide, multiply, polar } from '../complex.js';
import type { LabelledPart } from '../network/pieces.js';
import type { Problem } from '../outcome.js';
import { isBranch, line } from '../parts.js';
import { inEnglish, say, type Translate } from '../phrase.js';
import { formatDigits, formatHertz, formatVswr } from '../text/format.js';
import type { Complex } from '../types.js';
import { LabelPlacer } from './label-placer.js';
import { layoutOf, type Span } from './layout.js';
import { ACCENT, circle, fill, polyline, stroke, type Picture, type Point, type Shape } from './picture.js';
import { samplesOf } from './samples.js';
import { vswrText } from './wording.js';

const HEIGHT = 170;
const TOP = 22;
const AXIS = HEIGHT - 22;
/** Below this VSWR a line counts as flat, and has no maximum worth marking. */
const FLAT = 1.02;

/** A point of the line, with |V| and Z₀|I| for an incident wave of 1. */
interface Station {
  x: number;
  voltage: Complex;
  volts: number;
  amps: number;
}

/**
 * The network with a half wave of line before the load. That changes nothing at this frequency, and gives the
 * load's own standing wave the room to show both a maximum and a minimum.
 */
export const withHalfWave = ({ z0, frequency }: Problem, pieces: LabelledPart[], hertz: number): LabelledPart[] => [
  { part: line(z0, (0.5 * frequency) / hertz), label: '', found: [] },
  ...pieces,
];

/** The picture of the standing wave, with the instantaneous voltage in it if a phase is given. */
export function standingWave(
  problem: Problem,
  pieces: LabelledPart[],
  hertz: number,
  width: number,
  isAnimated: boolean,
  translate: Translate = inEnglish,
): (phase?: number) => Picture {
  const { z0, frequency, loadAt } = problem;
  const ratio = hertz / frequency;
  const { spans: network, source, input, load } = layoutOf(withHalfWave(problem, pieces, frequency), width);
  const [spare] = withHalfWave(problem, [], hertz);
  const spans: Span[] = [{ ...network[0], ...spare }, ...network.slice(1), { ...spare, left: source, right: input }];
  const { passages, incident } = trace({ z0, frequency, parts: spans.map(({ part }) => part) }, loadAt, hertz);

  const xOf = ({ left, right }: Span, share: number): number => right - share * (right - left);
  const stations = spans.flatMap((span, index) => {
    const passage = passages[index];
    // A branch has no inside on the line: only its two sides are real.
    const samples = isBranch(span.part)
      ? [0, 1].map((share) => ({ ...passage(share), share }))
      : samplesOf(span.part, passage, z0, ratio);
    return samples.map(({ voltage, current, share }): Station => ({
      x: xOf(span, share),
      voltage,
      volts: abs(voltage) / incident,
      amps: (z0 * abs(current)) / incident,
    }));
  });
  const highest = stations.reduce((most, { volts, amps }) => Math.max(most, volts, amps), 2);
  const zero = isAnimated ? (TOP + AXIS) / 2 : AXIS;
  const yOf = (value: number): number => zero - ((zero - TOP) * value) / highest;
  const curve = (size: (station: Station) => number): Point[] =>
    stations.map((station) => [station.x, yOf(size(station))]);
  const voltages = curve(({ volts }) => volts);
  const currents = curve(({ amps }) => amps);

  const placer = new LabelPlacer(width, HEIGHT);
  for (const points of [voltages, currents]) placer.avoid(points, 10, 2);
  const vswrs = [0, spans.length - 1].map((index) =>
    loadVswr(divide(passages[index](0).voltage, passages[index](0).current), z0),
  );
  const notes = [
    ...placer.at(translate(vswrText(vswrs[0])), [[Math.min(width - 40, xOf(spans[0], 0.5)), AXIS + 10]]),
    ...placer.at(translate(vswrText(vswrs[1])), [[Math.max(38, (source + input) / 2), AXIS + 10]]),
    ...placer.at('1', [[5, yOf(1)]], { size: 10 }),
    ...placer.at('0', [[5, zero]], { size: 10 }),
  ];
  const extremeMarks = (index: number, vswr: number, isLabelled: boolean): Shape[] => {
    const extremes = vswr > FLAT ? extremesOf(passages[index](0), z0, 0.5 - 1e-9) : [];
    return extremes.flatMap(({ distance, voltage, isMaximum }) => {
      const point: Point = [xOf(spans[index], 2 * distance), yOf(voltage / incident)];
      const dot = fill(circle(point, 3.2), { tone: ACCENT });
      if (!isLabelled) return [dot];
      const values = { voltage: formatDigits(voltage / incident) };
      const wording = isMaximum
        ? say('figure.maximum', 'max {voltage}', values)
        : say('figure.minimum', 'min {voltage}', values);
      return [dot, ...placer.beside(translate(wording), [point], { tone: ACCENT, size: 11 }, 5)];
    });
  };
  const marks = [...extremeMarks(0, vswrs[0], true), ...extremeMarks(spans.length - 1, vswrs[1], false)];

  const still = [
    ...network
      .slice(1)
      .map(({ left, right, tone }) =>
        fill(`M${left - 0.5} 0H${right + 0.5}V${AXIS}H${left - 0.5}`, { tone, opacity: left === right ? 0.5 : 0.08 }),
      ),
    stroke(`M${source} ${TOP - 8}V${AXIS}M${source} ${zero}H${load}`, { opacity: 0.6 }),
    stroke(`M${source} ${yOf(1)}H${load}`, { opacity: 0.25, width: 0.7 }),
    stroke(polyline(currents), { dash: [5, 3], width: 1.4, opacity: 0.8 }),
    stroke(polyline(voltages), { tone: ACCENT, width: 2.2 }),
    stroke(isAnimated ? polyline(curve(({ volts }) => -volts)) : '', { tone: ACCENT, opacity: 0.5 }),
    ...notes,
    ...marks,
  ];
  const description = translate(
    say(
      'figure.standingWave',
      'Standing wave at {frequency}. The VSWR is {loadSide} on the load side and {sourceSide} on the source side.',
      {
        frequency: formatHertz(hertz),
        loadSide: formatVswr(vswrs[0]),
        sourceSide: formatVswr(vswrs[1]),
      },
    ),
  );
  const reference = arg(forwardWave(passages[spans.length - 1](1), z0));
  return (phase) => {
    const turn = polar(1 / incident, (phase ?? 0) - reference);
    const instant = phase === undefined ? [] : curve(({ voltage }) => multiply(voltage, turn).re);
    return {
      width,
      height: HEIGHT,
      description,
      shapes: [...still, stroke(polyline(instant), { tone: ACCENT, width: 1.4 })],
    };
  };
}
