// The build sheet's warnings: what cannot be manufactured, and where a model cannot be trusted.
import { compact } from '../math/lists.js';
import { CABLES } from '../media/materials.js';
import { isBoard, whyUnavailable } from '../media/media.js';
import { beyondModel } from '../media/printed/strip.js';
import { mediumOfPart, type Setting } from '../network/design.js';
import { endAllowanceOf, wavelengthAlong, widthOn, widthsOf } from '../network/physical.js';
import { hasLine, isBranch, lineImpedancesOf } from '../parts/parts.js';
import { clausesOf, say, type Phrase, type PhraseValue } from '../phrase.js';
import { formatApart, withDigits } from '../text/apart.js';
import { formatNumber, formatRange, formatSi } from '../text/format.js';
import { formatBoardSize, formatSize, type Units } from '../text/ruler.js';
import type { Bands, Board, Cable, Part } from '../types.js';
import { dimensionsIn } from './dimensions.js';
import type { Rating } from './ratings.js';

/** A row of the build sheet. */
export interface BuildSheetRow {
  part: Part;
  /** The part's label, or the name of the feedline. */
  name: PhraseValue;
  /** A part has a rating only if a power is given. */
  rating?: Rating;
}

/** The narrowest strip or gap that most board makers can etch, in metres. */
const MIN_WIDTH = 1e-4;
const METRES_PER_FOOT = 0.3048;
const minWidthText = (units?: Units): string => (units === 'imperial' ? '4 mil' : formatBoardSize(MIN_WIDTH));

function stripCautions(setting: Setting, { part, name }: BuildSheetRow, units?: Units): Phrase[] {
  const widths = widthsOf(setting, part);
  if (widths.length === 0) return [];
  const { metres = 0 } = dimensionsIn(setting, part);
  const [width] = formatApart(Math.min(...widths), MIN_WIDTH, (size, extra) => formatSize(size, units, 3 + extra));
  const values = { symbol: name, width, least: minWidthText(units) };
  return compact([
    Math.min(...widths) < MIN_WIDTH &&
      say('caution.narrow', '{symbol} is {width} wide. Few makers etch a strip under {least}.', values),
    Math.max(...widths) > metres &&
      say(
        'caution.stubby',
        '{symbol} is wider than it is long, so its junctions matter as much as its length.',
        values,
      ),
    metres === 0 &&
      endAllowanceOf(setting, part) > 0 &&
      say('caution.allEnd', 'The open end of {symbol} alone adds more than it should.', values),
    isBranch(part) &&
      part.connection === 'series' &&
      say(
        'caution.seriesStub',
        '{symbol} is a series stub, which one strip over a ground plane cannot make. Use a shunt stub.',
        values,
      ),
  ]);
}

function modelCautions(setting: Setting, board: Board, impedances: number[], edges: number[]): Phrase[] {
  const outOfRange = impedances.flatMap((z0) =>
    edges.flatMap((hertz) => beyondModel(board, widthOn(setting, z0) ?? 0, hertz)),
  );
  const bySymbol = new Map(outOfRange.map((ratio) => [ratio.symbol, ratio]));
  const ratios = [...bySymbol.values()].map(({ symbol, value, min, max }) =>
    say('caution.ratio', '{symbol} is {value}, and should be {least} to {most}', {
      symbol,
      value: formatApart(value, value < min ? min : max, withDigits(3))[0],
      least: min,
      most: formatNumber(max, 2),
    }),
  );
  return ratios.length > 0
    ? [say('caution.beyondModel', 'The line’s model is out of its range: {ratios}.', { ratios: clausesOf(ratios) })]
    : [];
}

function boardCautions(
  setting: Setting,
  board: Board,
  rows: BuildSheetRow[],
  edges: number[],
  units?: Units,
): Phrase[] {
  const whyNoFeed = whyUnavailable(board, setting.z0, setting.frequency);
  const impedances = [...(whyNoFeed ? [] : [setting.z0]), ...rows.flatMap(({ part }) => lineImpedancesOf(part))];
  const isGapTight = board.kind === 'coplanar' && (board.gap ?? 0) < MIN_WIDTH;
  const hasChipsInStripline = board.kind === 'stripline' && rows.some(({ part }) => !hasLine(part));
  return compact([
    ...rows.flatMap((row) => stripCautions(setting, row, units)),
    whyNoFeed && !setting.source && say('caution.noFeed', 'No line to the source is drawn: {why}.', { why: whyNoFeed }),
    isGapTight && say('caution.gap', 'Few makers etch a gap under {least}.', { least: minWidthText(units) }),
    hasChipsInStripline &&
      say('caution.buriedChips', 'Stripline is inside the board, where no part can be soldered. Use microstrip.'),
    ...modelCautions(setting, board, impedances, edges),
  ]);
}

function lossTableCautions({ loss = [] }: Cable, edges: number[]): Phrase[] {
  const points = loss.map((point) => point.frequency);
  const [low, high] = [Math.min(...points), Math.max(...points)];
  if (!(low < high) || edges.every((hertz) => hertz >= low && hertz <= high)) return [];
  return [
    say('caution.beyondTable', 'The cable’s loss is known for {range}, and is only estimated here.', {
      range: formatRange(low, high),
    }),
  ];
}

/**
 * The limit in watts per metre, for each millimetre of diameter. A jacket gives off about 20 W/m² per kelvin, so this
 * power heats it by 80 K. The inside is hotter still, and polyethylene melts.
 */
const HEAT_LIMIT = 5;
/** A PTFE cable survives this many times more heat, since it works at 200 °C, where radiation helps too. */
const PTFE_FACTOR = 4;
/** A cable with no name is taken to be as thick as the thickest common ones, in millimetres. */
const UNKNOWN_DIAMETER = 10;

/** The heat that is certain to damage a cable, which is far above a maker's rating. The diameter is in metres. */
function heatLimitOf({ name }: Cable): { wattsPerMetre: number; diameter: number } {
  const { diameter = UNKNOWN_DIAMETER, isPtfe = false } = CABLES.find((cable) => cable.name === name) ?? {};
  return { wattsPerMetre: HEAT_LIMIT * diameter * (isPtfe ? PTFE_FACTOR : 1), diameter: diameter / 1000 };
}

function heatCautions(setting: Setting, cable: Cable, { part, name, rating }: BuildSheetRow, units?: Units): Phrase[] {
  const { wattsPerMetre: limit, diameter } = heatLimitOf(cable);
  const wattsPerMetre = (rating?.heatDensity.value ?? 0) / wavelengthAlong(setting, part);
  if (wattsPerMetre <= limit) return [];
  const format = (value: number, digits: number): string =>
    units === 'imperial' ? formatSi(value * METRES_PER_FOOT, 'W/ft', digits) : formatSi(value, 'W/m', digits);
  return [
    say(
      'caution.overheats',
      '{symbol} will overheat. It dissipates up to {heat}, and such a cable, {diameter} thick, survives only about {most}.',
      {
        symbol: name,
        heat: format(wattsPerMetre, 3),
        diameter: formatSize(diameter, units, 2),
        most: format(limit, 2),
      },
    ),
  ];
}

/** `bands` are the frequencies that the design is for. */
export function cautionsOn(setting: Setting, rows: BuildSheetRow[], bands: Bands, units?: Units): Phrase[] {
  const { medium } = setting;
  if (isBoard(medium)) return boardCautions(setting, medium, rows, bands.flat(), units);
  const inCable = rows.flatMap((row) => {
    const cable = mediumOfPart(row.part, setting);
    return cable?.kind === 'cable' ? [{ row, cable }] : [];
  });
  const cables = new Set(inCable.map(({ cable }) => cable));
  return [
    ...inCable.flatMap(({ row, cable }) => heatCautions(setting, cable, row, units)),
    ...[...cables].flatMap((cable) => lossTableCautions(cable, bands.flat())),
  ];
}
