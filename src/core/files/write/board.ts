// A board's copper at true size, in millimetres, for a layout program.
import { copperOf } from '../../build/copper.js';
import type { Point } from '../../math/geometry.js';
import { markup } from '../../text/markup.js';
import type { Design } from '../../types.js';
import { joinLines } from './shared.js';

/** Rounds millimetres to a tenth of a micrometre, and turns −0 into 0. */
const millimetres = (value: number): number => Number(value.toFixed(4)) || 0;

/** The board's copper as SVG. The shapes are black with no outline, since a stroke would make each strip too wide. */
export function toBoardSvg(design: Design): string {
  const { strips, ground, vias, box } = copperOf(design);
  const [width, height] = [box.right - box.left, box.top - box.bottom].map(millimetres);
  const at = ([x, y]: Point): number[] => [x - box.left, box.top - y].map(millimetres);
  const shapes = [...strips, ...ground].map((points) =>
    markup('path', { d: `M${points.map((point) => at(point).join(' ')).join('L')}Z` }, ''),
  );
  const holes = vias.map(({ centre, diameter }) => {
    const [cx, cy] = at(centre);
    return markup('circle', { cx, cy, r: millimetres(diameter / 2) }, '');
  });
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: `${width}mm`,
    height: `${height}mm`,
    viewBox: `0 0 ${width} ${height}`,
  };
  const layers = [
    markup('g', { id: 'copper', fill: '#000' }, `\n${joinLines(shapes)}`),
    markup('g', { id: 'vias', fill: '#fff' }, holes.join('\n')),
  ];
  return joinLines(markup('svg', root, `\n${joinLines(layers)}`));
}

/** A DXF file is a list of group codes, each with a value. */
type Group = [code: number, value: string | number];

const COPPER = 'COPPER';
const VIAS = 'VIAS';
/** The value of $INSUNITS that means millimetres. */
const MILLIMETRES = 4;

const pointGroups = ([x, y]: Point): Group[] => [
  [10, millimetres(x)],
  [20, millimetres(y)],
  [30, 0],
];
const entity = (type: string, layer: string, ...groups: Group[]): Group[] => [[0, type], [8, layer], ...groups];
const section = (name: string, groups: Group[]): Group[] => [[0, 'SECTION'], [2, name], ...groups, [0, 'ENDSEC']];

const closedPolyline = (points: Point[]): Group[] => [
  ...entity('POLYLINE', COPPER, [66, 1], ...pointGroups([0, 0]), [70, 1]),
  ...points.flatMap((point) => entity('VERTEX', COPPER, ...pointGroups(point))),
  ...entity('SEQEND', COPPER),
];

/**
 * The board's copper as DXF Release 12, which every layout program reads: closed outlines on the layer COPPER, and
 * circles on the layer VIAS.
 */
export function toDxf(design: Design): string {
  const { strips, ground, vias } = copperOf(design);
  const layers = [COPPER, VIAS].flatMap((name): Group[] => [
    [0, 'LAYER'],
    [2, name],
    [70, 0],
    [62, 7],
    [6, 'CONTINUOUS'],
  ]);
  const groups: Group[] = [
    ...section('HEADER', [
      [9, '$ACADVER'],
      [1, 'AC1009'],
      [9, '$INSUNITS'],
      [70, MILLIMETRES],
    ]),
    ...section('TABLES', [[0, 'TABLE'], [2, 'LAYER'], [70, 2], ...layers, [0, 'ENDTAB']]),
    ...section('ENTITIES', [
      ...[...strips, ...ground].flatMap(closedPolyline),
      ...vias.flatMap(({ centre, diameter }) =>
        entity('CIRCLE', VIAS, ...pointGroups(centre), [40, millimetres(diameter / 2)]),
      ),
    ]),
    [0, 'EOF'],
  ];
  return joinLines(groups.flat().map(String));
}
