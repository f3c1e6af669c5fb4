// The wavelength scales round the rim, and the radial lines by which a length is read off them.
import { abs, arg, polar, TAU, ZERO } from '../../math/complex.js';
import { circle, polyline, type Point } from '../../math/geometry.js';
import { evenly, times } from '../../math/lists.js';
import { amountOf, isBranch, lengthOf, withinHalfWave } from '../../parts/parts.js';
import { say, type Translate } from '../../phrase.js';
import { formatFixed } from '../../text/format.js';
import { FORBIDDEN, type LabelPlacer } from '../label-placer.js';
import { label, stroke, type Shape } from '../picture.js';
import { NUMBERS_MARGIN, SCALE_WIDTH, type ChartFrame } from './frame.js';
import type { Leg } from './path.js';

const NUMBER_SIZE = 8.5;

/** Converts between scale readings and positions on the rim. One turn is half a wavelength, from the grid's zero. */
class Rim {
  /** The circle between the two scales, as a |Γ|. */
  readonly middle: number;

  constructor(
    readonly frame: ChartFrame,
    readonly zeroAngle: number,
  ) {
    this.middle = 1 + (NUMBERS_MARGIN + 6 + SCALE_WIDTH) / frame.radius;
  }

  angleAt(towardSource: number): number {
    return this.zeroAngle - 2 * TAU * towardSource;
  }

  readingAt(angle: number): number {
    return withinHalfWave((this.zeroAngle - angle) / (2 * TAU));
  }

  /** `outward` is in pixels from the middle circle. */
  pointAt(angle: number, outward = 0): Point {
    return this.frame.at(polar(this.middle + outward / this.frame.radius, angle));
  }

  /** Text that runs along the rim, never upside down. */
  text(text: string, angle: number, outward: number): Shape {
    const place = this.pointAt(angle, outward);
    const degrees = 90 - (180 * angle) / Math.PI + (Math.sin(angle) < -1e-9 ? 180 : 0);
    const shape = label(text, place, { size: NUMBER_SIZE, opacity: 0.85 });
    return {
      ...shape,
      attributes: {
        ...shape.attributes,
        transform: `rotate(${[degrees, ...place].map((value) => value.toFixed(1)).join(' ')})`,
      },
    };
  }
}

function scalesOn(rim: Rim): Shape[] {
  const perWavelength = 2 * TAU * rim.middle * rim.frame.radius;
  const stepOf = (steps: number[], pixels: number): number =>
    steps.find((step) => step * perWavelength >= pixels) ?? 0.05;
  const [tickStep, numberStep] = [stepOf([0.001, 0.002, 0.005, 0.01], 5), stepOf([0.01, 0.05], 30)];
  const ticks = times(Math.round(0.5 / tickStep), (index) => {
    const halfLength = Math.round(1000 * index * tickStep) % 10 ? 1.5 : 2.5;
    return polyline([-halfLength, halfLength].map((outward) => rim.pointAt(rim.angleAt(index * tickStep), outward)));
  });
  const numbers = times(Math.round(0.5 / numberStep), (index) => index * numberStep).flatMap((reading) => [
    rim.text(formatFixed(reading, 2), rim.angleAt(reading), 8),
    rim.text(formatFixed(reading, 2), rim.angleAt(-reading), -8),
  ]);
  return [
    stroke(circle(rim.frame.at(ZERO), rim.middle * rim.frame.radius) + ticks.join(''), { width: 0.7, opacity: 0.6 }),
    ...numbers,
  ];
}

/**
 * The angles of Γ at the two ends of a line or stub. There are none unless it has the chart's own impedance, since only
 * then does Γ rotate about the centre.
 */
function anglesOf({ part, start, end }: Leg, z0: number): number[] {
  if (amountOf(part, 'z0') !== z0) return [];
  if (!isBranch(part)) return abs(start) > 1e-6 && abs(start) < Infinity ? [arg(start), arg(end)] : [];
  const atTermination = 'termination' in part && part.termination === 'short' ? Math.PI : 0;
  return [atTermination, atTermination - 2 * TAU * lengthOf(part)];
}

/** The radial lines, the arc and the two readings that measure one leg's length on the scales. */
function constructionOf(rim: Rim, leg: Leg, z0: number, placer: LabelPlacer): Shape[] {
  const angles = anglesOf(leg, z0);
  if (angles.length === 0) return [];
  const { tone } = leg;
  const { frame } = rim;
  // A stub's own Γ stays on the rim, so its lines start there.
  const radial = (angle: number): string =>
    polyline([frame.at(polar(isBranch(leg.part) ? 1 : 0, angle)), rim.pointAt(angle)]);
  const turn = 2 * TAU * withinHalfWave(lengthOf(leg.part));
  const travelled = evenly(angles[0], angles[0] - turn, 90).map((angle) => rim.pointAt(angle));
  const readings = angles.flatMap((angle) =>
    placer.beside(
      formatFixed(rim.readingAt(angle), 3),
      [0.95, 0.85].map((size) => frame.at(polar(size, angle))),
      { tone, size: 10 },
      4,
    ),
  );
  return [
    stroke(angles.map(radial).join(''), { tone, width: 0.8, dash: [4, 2] }),
    stroke(polyline(travelled), { tone, width: 2.5, opacity: 0.8 }),
    ...readings,
  ];
}

/** `zeroAngle` is where the grid has its zero: at the short circuit for impedances, at the open for admittances. */
export function rimScales(
  frame: ChartFrame,
  zeroAngle: number,
  legs: Leg[],
  z0: number,
  placer: LabelPlacer,
  translate: Translate,
): Shape[] {
  const rim = new Rim(frame, zeroAngle);
  placer.avoid(
    evenly(0, TAU, 240).map((angle) => rim.pointAt(angle)),
    FORBIDDEN,
    6,
  );
  const captions = [say('figure.towardSource', 'outer: λ to source'), say('figure.towardLoad', 'inner: λ to load')];
  const legend = frame.isZoomed
    ? []
    : captions.map((caption, row) =>
        label(translate(caption), [frame.size, 5 + 10 * row], { anchor: 'end', size: NUMBER_SIZE }),
      );
  return [...scalesOn(rim), ...legend, ...legs.flatMap((leg) => constructionOf(rim, leg, z0, placer))];
}
