// What a Smith chart draws on request: contours of constant Q, and frequencies on the swept trace.
import { complex } from '../../math/complex.js';
import { arc, circle } from '../../math/geometry.js';
import type { Translate } from '../../phrase.js';
import { formatNumber } from '../../text/format.js';
import type { Complex } from '../../types.js';
import type { LabelPlacer } from '../label-placer.js';
import { ACCENT, fill, stroke, type Shape } from '../picture.js';
import type { ChartFrame } from './frame.js';

export interface FrequencyMark {
  gamma: Complex;
  text: string;
}

/** The contour |x|/r = Q: two arcs from the short circuit to the open circuit, with their centres at Γ = ∓j/Q. */
export function qContour(q: number, frame: ChartFrame, placer: LabelPlacer, translate: Translate): Shape[] {
  const radius = Math.hypot(1, 1 / q);
  const [short, open] = [-1, 1].map((re) => frame.at(complex(re)));
  const path = [true, false].map((isUpper) => arc(short, open, radius * frame.radius, isUpper)).join('');
  const places = [0, -0.3, 0.3, -0.55, 0.55].flatMap((re) =>
    [1, -1].map((side) => frame.at(complex(re, side * (Math.sqrt(radius ** 2 - re ** 2) - 1 / q)))),
  );
  return [
    stroke(path, { dash: [8, 3, 1.5, 3], opacity: 0.6 }),
    ...placer.beside(translate(`Q = ${formatNumber(q)}`), places, { size: 10.5, opacity: 0.85 }, 2),
  ];
}

export function markShapes(marks: FrequencyMark[], frame: ChartFrame, placer: LabelPlacer): Shape[] {
  const points = marks.map(({ gamma }) => frame.pointOf(gamma));
  placer.avoid(points, 60, 2);
  return marks.flatMap(({ text }, index) => [
    fill(circle(points[index], 2.4), { tone: ACCENT }),
    ...placer.beside(text, [points[index]], { tone: ACCENT, size: 10 }, 4),
  ]);
}
