// |V| and |I| along the line, under the schematic and in step with it.
import { loadVswr } from '../analysis/mismatch.js';
import { extremesOf } from '../analysis/standing-wave.js';
import { forwardWave, trace } from '../analysis/trace.js';
import { abs, arg, divide, multiply, polar } from '../complex.js';
import { best } from '../lists.js';
import { designOf, type Piece, type Problem } from '../outcome.js';
import { line } from '../parts.js';
import { formatDigits, formatHertz, formatVswr } from '../text/format.js';
import { LabelPlacer } from './label-placer.js';
import { layoutOf, type Span } from './layout.js';
import { ACCENT, circle, fill, polyline, stroke, type Picture, type Point } from './picture.js';
import { samplesOf, type Sample } from './samples.js';

const HEIGHT = 170;
const TOP = 22;
const AXIS = HEIGHT - 22;
/** Below this VSWR a line counts as flat, and has no maximum worth marking. */
const FLAT = 1.02;

/**
 * The network with a half wave of line before the load. That changes nothing at this frequency, and gives the
 * load's own standing wave the room to show both a maximum and a minimum.
 */
export const withHalfWave = ({ z0, frequency }: Problem, pieces: Piece[], hertz: number): Piece[] => [
  { part: line(z0, (0.5 * frequency) / hertz), label: '', found: [] },
  ...pieces,
];

/** The picture of the standing wave, with the instantaneous voltage in it if a phase is given. */
export function standingWave(
  problem: Problem,
  pieces: Piece[],
  hertz: number,
  width: number,
  isAnimated: boolean,
): (phase?: number) => Picture {
  const { z0, frequency, loadAt } = problem;
  const ratio = hertz / frequency;
  const { spans: network, source, input, load } = layoutOf(withHalfWave(problem, pieces, frequency), width);
  const [spare] = withHalfWave(problem, [], hertz);
  const spans: Span[] = [{ ...network[0], ...spare }, ...network.slice(1), { ...spare, left: source, right: input }];
  const { passages, incident } = trace(designOf(problem, spans), loadAt, hertz);

  const xOf = ({ left, right }: Span, share: number): number => right - share * (right - left);
  const samples = spans.flatMap((span, index) =>
    samplesOf(span.part, passages[index], z0, ratio)
      // A branch has no inside on the line: only its two sides are real.
      .filter(({ share }) => share % 1 === 0 || !('connection' in span.part))
      .map((sample) => ({ ...sample, x: xOf(span, sample.share) })),
  );
  const voltageOf = ({ voltage }: Sample): number => abs(voltage) / incident;
  const currentOf = ({ current }: Sample): number => (z0 * abs(current)) / incident;
  const highest = Math.max(2, ...[voltageOf, currentOf].map((size) => size(best(samples, size))));
  const zero = isAnimated ? (TOP + AXIS) / 2 : AXIS;
  const yOf = (value: number): number => zero - ((zero - TOP) * value) / highest;
  const curve = (size: (sample: Sample) => number): Point[] => samples.map((sample) => [sample.x, yOf(size(sample))]);
  const [voltages, currents] = [voltageOf, currentOf].map(curve);

  const placer = new LabelPlacer(width, HEIGHT);
  for (const points of [voltages, currents]) placer.avoid(points, 10, 2);
  const vswrs = [0, spans.length - 1].map((index) =>
    loadVswr(divide(passages[index](0).voltage, passages[index](0).current), z0),
  );
  const notes = [
    ...placer.at(`VSWR ${formatVswr(vswrs[0])}`, [[Math.min(width - 40, xOf(spans[0], 0.5)), AXIS + 10]]),
    ...placer.at(`VSWR ${formatVswr(vswrs[1])}`, [[Math.max(38, (source + input) / 2), AXIS + 10]]),
    ...placer.at('1', [[5, yOf(1)]], { size: 10 }),
    ...placer.at('0', [[5, zero]], { size: 10 }),
  ];
  const marks = [0, spans.length - 1].flatMap((index, side) =>
    (vswrs[side] > FLAT ? extremesOf(passages[index](0), z0, 0.5 - 1e-9) : []).flatMap(
      ({ distance, voltage, isMaximum }) => {
        const point: Point = [xOf(spans[index], 2 * distance), yOf(voltage / incident)];
        const text = `${isMaximum ? 'max' : 'min'} ${formatDigits(voltage / incident)}`;
        return [
          fill(circle(point, 3.2), { tone: ACCENT }),
          ...(side ? [] : placer.beside(text, [point], { tone: ACCENT, size: 11 }, 5)),
        ];
      },
    ),
  );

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
    stroke(isAnimated ? polyline(curve((sample) => -voltageOf(sample))) : '', { tone: ACCENT, opacity: 0.5 }),
    ...notes,
    ...marks,
  ];
  const description = `Standing wave at ${formatHertz(hertz)}. The VSWR is ${formatVswr(vswrs[0])} on the load side and ${formatVswr(vswrs[1])} on the source side.`;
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
