// |V| and |I| along the line, to scale, under a schematic with the same layout.
import { loadVswr, vswrOf } from '../analysis/mismatch.js';
import { sourceOf } from '../analysis/source.js';
import { extremesOf } from '../analysis/standing-wave.js';
import { forwardWave, scalePhasors, trace, type Passage, type Trace } from '../analysis/trace.js';
import { abs, arg, divide, mismatchOf, multiply, polar } from '../math/complex.js';
import { circle, polyline, type Point } from '../math/geometry.js';
import { clamp } from '../math/lists.js';
import { designWith } from '../network/design.js';
import type { LabelledPart } from '../network/pieces.js';
import { amountOf, isSection, isUniformLine, lengthOf, line } from '../parts/parts.js';
import { inEnglish, say, type Translate } from '../phrase.js';
import type { Feedline, Problem } from '../problem/outcome.js';
import { formatDigits, formatHertz, formatVswr } from '../text/format.js';
import { withoutNoise } from '../text/point-text.js';
import { formatSize, type Units } from '../text/ruler.js';
import type { Complex, Part } from '../types.js';
import { LabelPlacer } from './label-placer.js';
import { scaledLayoutOf, type ScaledLayout, type Span } from './layout.js';
import { ACCENT, fill, stroke, textWidth, type Picture, type Shape } from './picture.js';
import { waveSamplesOf } from './samples.js';
import { vswrPhrase } from './wording.js';

/** Heights in pixels, measured down from the top of the picture. */
const HEIGHT = 170;
const TOP = 22;
const AXIS = HEIGHT - 22;
/** Below this VSWR a line counts as flat, and has no maximum worth marking. */
const FLAT_VSWR = 1.02;

/** A point of the line, with |V| and Z₀|I| for an incident wave of 1. */
interface WavePoint {
  x: number;
  voltage: Complex;
  volts: number;
  amps: number;
}

/** The longest piece of feedline that is drawn, in wavelengths. More would leave no room for the network. */
const MAX_FEEDLINE_LENGTH = 2;

/** The piece of the feedline that is drawn, which is the end next to the network. */
function feedlinePiece({ part, metres }: Feedline, units?: Units): LabelledPart {
  const values = { length: formatSize(metres, units), most: MAX_FEEDLINE_LENGTH };
  const wordings =
    part.length > MAX_FEEDLINE_LENGTH
      ? [
          say('figure.endOfFeedline', 'last {most} λ of {length} of feedline', values),
          say('figure.endOfLine', 'last {most} λ', values),
        ]
      : [say('figure.feedline', 'feedline {length}', values), values.length];
  return { part: { ...part, length: Math.min(MAX_FEEDLINE_LENGTH, part.length) }, label: '', found: [], wordings };
}

/**
 * Lays out the network with its feedline, or else with an extra half wave of line before the load. The half wave
 * changes nothing at this frequency, and gives the load's standing wave room for both a maximum and a minimum.
 */
export function waveLayoutOf(
  problem: Problem,
  pieces: LabelledPart[],
  hertz: number,
  width: number,
  units?: Units,
): ScaledLayout {
  const { z0, frequency, source, feedline } = problem;
  const halfWave = (0.5 * frequency) / hertz;
  const first =
    feedline && feedline.metres > 0
      ? feedlinePiece(feedline, units)
      : { part: line(z0, halfWave), label: '', found: [] };
  // The feed line shrinks as the half wave grows, so that the scale stays fixed while the frequency moves a little.
  return scaledLayoutOf([first, ...pieces], width, source ? 0 : Math.max(0.2, 1 - halfWave));
}

/** Labels each uniform line with its VSWR, where there is room. */
function vswrLabels(spans: Span[], vswrs: number[], placer: LabelPlacer, width: number, translate: Translate): Shape[] {
  // The two ends are placed first, so that they have priority.
  const order = [...new Set([0, spans.length - 1, ...spans.keys()])];
  return order.flatMap((index) => {
    const { left, right, tone } = spans[index];
    if (Number.isNaN(vswrs[index])) return [];
    const fullText = translate(vswrPhrase(vswrs[index]));
    const isEnd = index === 0 || index === spans.length - 1;
    const text = isEnd || textWidth(fullText) + 8 < right - left ? fullText : translate(formatVswr(vswrs[index]));
    const half = textWidth(text) / 2 + 4;
    const x = clamp((left + right) / 2, half, width - half);
    return placer.at(text, [[x, AXIS + 10], ...(isEnd ? [] : [[x, 8] as const])], { tone });
  });
}

const negated =
  (passage: Passage): Passage =>
  (fraction) =>
    scalePhasors(passage(fraction), -1);

/**
 * Traces voltage and current through each span. `incident` is the wave that arrives at the network, not at the feed
 * line.
 */
function traceAlong(problem: Problem, network: Span[], feed: Span[], hertz: number): Omit<Trace, 'atLoad'> {
  const { z0, frequency, loadAt, feedline } = problem;
  const partsIn = (spans: Span[]): Part[] => spans.map(({ part }) => part);
  const [first] = network;
  const isOnFeedline = feedline && first?.wordings;
  const hidden = isOnFeedline ? [{ ...feedline.part, length: feedline.part.length - lengthOf(first.part) }] : [];
  // The extra half wave is ideal, so that it has no effect in any medium. It inverts V and I, which `negated` undoes.
  const extraHalfWave = first && !first.label && !isOnFeedline ? [first] : [];
  const traceWith = (more: Span[]): Trace =>
    trace(
      designWith(problem, [...hidden, ...partsIn([...network.slice(extraHalfWave.length), ...more])]),
      isOnFeedline ? feedline.loadAt : loadAt,
      hertz,
    );
  const before = trace({ z0, frequency, parts: partsIn(extraHalfWave) }, loadAt, hertz).passages.map(negated);
  return { passages: [...before, ...traceWith(feed).passages.slice(hidden.length)], incident: traceWith([]).incident };
}

/** The picture of the standing wave, with the instantaneous voltage in it if a phase is given. */
export function standingWave(
  problem: Problem,
  layout: ScaledLayout,
  hertz: number,
  width: number,
  isAnimated: boolean,
  translate: Translate = inEnglish,
): (phase?: number) => Picture {
  const { z0, frequency } = problem;
  const ratio = hertz / frequency;
  const { spans: network, source, input, load, perWavelength } = layout;
  const feed: Span = {
    part: line(z0, (input - source) / perWavelength),
    label: '',
    found: [],
    left: source,
    right: input,
  };
  // A source with its own impedance is connected directly to the network, with no feed line.
  const feeds = problem.source ? [] : [feed];
  const spans = [...network, ...feeds];
  const { passages, incident } = traceAlong(problem, network, feeds, hertz);

  const xOf = ({ left, right }: Span, fraction: number): number => right - fraction * (right - left);
  const wavePoints = spans.flatMap((span, index) => {
    const passage = passages[index];
    // A component has no length along the line, so only its two sides are sampled.
    const samples = isSection(span.part)
      ? waveSamplesOf(span.part, passage, z0, ratio)
      : [0, 1].map((fraction) => ({ ...passage(fraction), fraction }));
    return samples.map(({ voltage, current, fraction }): WavePoint => ({
      x: xOf(span, fraction),
      voltage,
      volts: abs(voltage) / incident,
      amps: (z0 * abs(current)) / incident,
    }));
  });
  const highest = wavePoints.reduce((max, { volts, amps }) => Math.max(max, volts, amps), 2);
  const zero = isAnimated ? (TOP + AXIS) / 2 : AXIS;
  const yOf = (value: number): number => zero - ((zero - TOP) * value) / highest;
  const curve = (size: (point: WavePoint) => number): Point[] => wavePoints.map((point) => [point.x, yOf(size(point))]);
  const voltages = curve(({ volts }) => volts);
  const currents = curve(({ amps }) => amps);

  const placer = new LabelPlacer(width, HEIGHT);
  for (const points of [voltages, currents]) placer.avoid(points, 10, 2);
  // Each VSWR is relative to that line's own impedance. It is NaN for a component or a taper.
  const vswrs = spans.map(({ part }, index) => {
    const { voltage, current } = passages[index](0);
    const lineZ0 = isUniformLine(part) ? amountOf(part, 'z0') : NaN;
    return (lineZ0 && loadVswr(withoutNoise(divide(voltage, current), lineZ0), lineZ0)) || NaN;
  });
  const notes = [
    ...vswrLabels(spans, vswrs, placer, width, translate),
    ...placer.at('1', [[5, yOf(1)]], { size: 10 }),
    ...placer.at('0', [[5, zero]], { size: 10 }),
  ];
  /** Marks the first maximum and minimum on one span. */
  const extremeMarks = (index: number): Shape[] => {
    const length = lengthOf(spans[index].part) * ratio;
    const extremes =
      vswrs[index] > FLAT_VSWR
        ? extremesOf(passages[index](0), amountOf(spans[index].part, 'z0'), Math.min(length, 0.5 - 1e-9))
        : [];
    return extremes.flatMap(({ distance, isMaximum }) => {
      const voltage = abs(passages[index](distance / length).voltage);
      const point: Point = [xOf(spans[index], distance / length), yOf(voltage / incident)];
      const dot = fill(circle(point, 3.2), { tone: ACCENT });
      if (index > 0) return [dot];
      const values = { voltage: voltage < 1e-9 * incident ? '0' : formatDigits(voltage / incident) };
      const wording = isMaximum
        ? say('figure.maximum', 'max {voltage}', values)
        : say('figure.minimum', 'min {voltage}', values);
      return [dot, ...placer.beside(translate(wording), [point], { tone: ACCENT, size: 11 }, 5)];
    });
  };
  const marks = [0, ...feeds.map(() => spans.length - 1)].flatMap(extremeMarks);

  const staticShapes = [
    ...network
      .filter(({ label }) => label)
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
  const atInput = passages[spans.length - 1](1);
  const description = translate(
    say(
      'figure.standingWave',
      'Standing wave at {frequency}. The VSWR is {loadSide} on the load side and {sourceSide} on the source side.',
      {
        frequency: formatHertz(hertz),
        loadSide: formatVswr(vswrs[0]),
        sourceSide: formatVswr(
          problem.source
            ? vswrOf(abs(mismatchOf(divide(atInput.voltage, atInput.current), sourceOf(problem)(hertz))))
            : vswrs[spans.length - 1],
        ),
      },
    ),
  );
  const referencePhase = arg(forwardWave(atInput, z0));
  return (phase) => {
    const rotation = polar(1 / incident, (phase ?? 0) - referencePhase);
    const instant = phase === undefined ? [] : curve(({ voltage }) => multiply(voltage, rotation).re);
    return {
      width,
      height: HEIGHT,
      description,
      shapes: [...staticShapes, stroke(polyline(instant), { tone: ACCENT, width: 1.4 })],
    };
  };
}
