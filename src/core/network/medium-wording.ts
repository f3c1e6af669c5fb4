// A medium and its lines in words.
import { whyUnprintable } from '../media/check.js';
import { isBoard, lineIn } from '../media/media.js';
import { DB_PER_NEPER } from '../media/medium.js';
import { cableWording } from '../media/names.js';
import { lineImpedancesOf } from '../parts/parts.js';
import { listOf, say, type Phrase } from '../phrase.js';
import { formatHertz, formatNumber } from '../text/format.js';
import { formatSize, type Units } from '../text/ruler.js';
import type { Board, Medium, Part } from '../types.js';
import type { Setting } from './design.js';
import { widthOn } from './physical.js';

export const BOARD_NAMES: Record<Board['kind'], Phrase> = {
  microstrip: say('medium.microstrip', 'Microstrip'),
  coplanar: say('medium.coplanar', 'Grounded coplanar'),
  stripline: say('medium.stripline', 'Stripline'),
};

export const formatLoss = (dbPerMetre: number, units?: Units, digits = 3): string =>
  units === 'imperial'
    ? `${formatNumber(30.48 * dbPerMetre, digits)} dB/100 ft`
    : `${formatNumber(100 * dbPerMetre, digits)} dB/100 m`;

/** A board's size, with no digits that were not given. */
export function formatBoardSize(metres: number, units?: Units): string {
  if (units === 'imperial') return `${formatNumber(metres / 2.54e-5)} mil`;
  return metres < 1e-4 ? `${formatNumber(metres * 1e6)} µm` : `${formatNumber(metres * 1e3)} mm`;
}

/** The figures that decide a design: "RG-58: velocity factor 0.66, 5.98 dB/100 m at 14.2 MHz." */
export function describeMedium({ z0, frequency }: Setting, medium: Medium, units?: Units): Phrase {
  if (!isBoard(medium)) {
    const { conductorLoss, dielectricLoss } = lineIn(medium, z0, frequency).figuresAt(frequency);
    return say('medium.cableFigures', '{name}: velocity factor {factor}, {loss} at {frequency}.', {
      name: medium.name ? cableWording(medium.name) : say('medium.cable', 'Cable'),
      factor: formatNumber(medium.velocityFactor),
      loss: formatLoss(DB_PER_NEPER * (conductorLoss + dielectricLoss), units),
      frequency: formatHertz(frequency, 6),
    });
  }
  const { kind, permittivity, lossTangent = 0, height, thickness = 0, gap } = medium;
  const size = (metres: number): { size: string } => ({ size: formatBoardSize(metres, units) });
  const figures = [
    `εr ${formatNumber(permittivity)}`,
    `tan δ ${formatNumber(lossTangent)}`,
    kind === 'stripline'
      ? say('medium.planes', 'planes {size} apart', size(height))
      : say('medium.height', 'height {size}', size(height)),
    say('medium.copper', 'copper {size}', size(thickness)),
    ...(kind === 'coplanar' && gap ? [say('medium.gap', 'gap {size}', size(gap))] : []),
  ];
  return say('medium.boardFigures', '{name}: {figures}.', { name: BOARD_NAMES[kind], figures: listOf(figures) });
}

/** On a board, a part's width, or that of each end of a taper. */
export function widthText(setting: Setting, part: Part, units?: Units): Phrase | string | undefined {
  const impedances = lineImpedancesOf(part);
  if (impedances.some((z0) => whyUnprintable(setting.medium, z0, setting.frequency))) return undefined;
  const [source, load] = impedances
    .map((z0) => widthOn(setting, z0))
    .map((width) => (width ? formatSize(width, units, 4) : undefined));
  return source && load ? say('figure.impedanceRange', '{source} to {load}', { source, load }) : source;
}
