// A board's copper to scale, with each part's label and a scale bar.
import type { Copper } from '../build/copper.js';
import { circle, type Point } from '../math/geometry.js';
import { say, type Phrase, type Translate } from '../phrase.js';
import { plainLabel } from '../text/format.js';
import { formatBoardSize, formatSize, type Units } from '../text/ruler.js';
import { LabelPlacer } from './label-placer.js';
import { fill, label, stroke, type Picture } from './picture.js';

const MAX_HEIGHT = 260;
/** The space for labels above the copper, and at each side of it, in pixels. */
const MARGIN = 24;
const SIDE_MARGIN = 60;
const MAX_PIXELS_PER_MILLIMETRE = 14;

/** The longest scale bar of 1, 2 or 5 times a power of ten that is within `max`. Both are in millimetres. */
function scaleBarLength(max: number, units?: Units): number {
  const unit = units === 'imperial' ? 25.4 : 1;
  const decade = unit * 10 ** Math.floor(Math.log10(max / unit));
  return decade * ([5, 2].find((size) => size * decade <= max) ?? 1);
}

interface BoardContent {
  copper: Copper;
  /** One label for each part of the design. */
  labels: { text: string; tone: number }[];
  /** The label at the load end of the copper. */
  end: Phrase;
  width: number;
  units?: Units;
  translate: Translate;
}

export function boardPicture({ copper, labels, end, width, units, translate }: BoardContent): Picture {
  const { strips, ground, vias, labelAnchors, box } = copper;
  const [length, breadth] = [box.right - box.left, box.top - box.bottom];
  const zoom = Math.min(MAX_PIXELS_PER_MILLIMETRE, (width - 2 * SIDE_MARGIN) / length, MAX_HEIGHT / breadth);
  const height = Math.ceil(zoom * breadth + 2.5 * MARGIN);
  const at = ([x, y]: Point): Point => [width / 2 + zoom * (x - box.left - length / 2), MARGIN + zoom * (box.top - y)];
  const coordinatesOf = (point: Point): string =>
    at(point)
      .map((value) => value.toFixed(2))
      .join(' ');
  const pathOf = (outlines: Point[][]): string =>
    outlines.map((points) => `M${points.map(coordinatesOf).join('L')}z`).join('');
  const holes = vias.map(({ centre, diameter }) => circle(at(centre), (zoom * diameter) / 2)).join('');

  const placer = new LabelPlacer(width, height);
  const names = labelAnchors.flatMap(({ at: point, isAbove }, index) => {
    const [x, y] = at(point);
    const { text, tone } = labels[index];
    return placer.at(
      translate(plainLabel(text)),
      [10, 23, 36].map((gap) => [x, y + (isAbove ? -gap : gap)]),
      { tone, size: 13 },
    );
  });
  const [[left, middle], [right]] = [box.left, box.right].map((x) => at([x, 0]));
  const bar = scaleBarLength(Math.min(120, width / 4) / zoom, units);
  const size = { length: formatSize(length / 1000, units), breadth: formatSize(breadth / 1000, units) };
  return {
    width,
    height,
    description: translate(say('figure.board', 'The copper, to scale: {length} by {breadth}.', size)),
    shapes: [
      fill(pathOf(ground), { opacity: 0.14 }),
      fill(pathOf(strips), { opacity: 0.34 }),
      stroke(pathOf(strips) + holes, { width: 0.7 }),
      fill(holes),
      ...names,
      label(translate(say('figure.source', 'source')), [left - 5, middle], { anchor: 'end' }),
      label(translate(end), [right + 5, middle], { anchor: 'start' }),
      stroke(`M1 ${height - 12}v4h${zoom * bar}v-4`, { width: 1 }),
      label(translate(formatBoardSize(bar / 1000, units)), [zoom * bar + 7, height - 9], { anchor: 'start', size: 11 }),
    ],
  };
}
