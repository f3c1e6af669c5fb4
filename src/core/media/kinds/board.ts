// Printed lines. Each line is a strip with the width that gives its impedance.
import { refuse } from '../../input-error.js';
import { cache } from '../../math/cache.js';
import { listOf, say, type Phrase } from '../../phrase.js';
import { formatNumber } from '../../text/format.js';
import { formatBoardSize, type Units } from '../../text/ruler.js';
import type { Board } from '../../types.js';
import { checkLossTangent, checkPermittivity, checkSize } from '../check.js';
import {
  perLine,
  propagationOf,
  wavelengthIn,
  type LineParameters,
  type MediumKind,
  type MediumModel,
  type Propagation,
} from '../medium.js';
import { openEndOf, stripParameters } from '../printed/strip.js';
import { impedanceRangeOn, widthFor } from '../printed/width.js';

export const BOARD_NAMES: Record<Board['kind'], Phrase> = {
  microstrip: say('medium.microstrip', 'Microstrip'),
  coplanar: say('medium.coplanar', 'Grounded coplanar'),
  stripline: say('medium.stripline', 'Stripline'),
};

function check({ kind, permittivity, height, thickness, lossTangent = 0, gap }: Board): void {
  checkPermittivity('permittivity', permittivity);
  checkSize('height', height);
  checkLossTangent('lossTangent', lossTangent);
  if (kind === 'coplanar') checkSize('gap', gap ?? NaN);
  if (thickness !== undefined && thickness !== 0 && checkSize('thickness', thickness) >= height)
    refuse('thickness', say('medium.tooThick', 'must be less than the substrate’s height'));
}

interface PrintedLine {
  width: number;
  parametersAt(hertz: number): LineParameters;
  propagationAt(hertz: number): Propagation;
}

function printedLine(board: Board, z0: number, frequency: number): PrintedLine {
  const width = widthFor(board, z0, frequency);
  const stripAt = stripParameters(board, width);
  // This is 1 unless the board cannot give the impedance. Then the nearest strip's loss and dispersion are used.
  const correction = z0 / stripAt(frequency).z0;
  const parametersAt = (hertz: number): LineParameters => {
    const parameters = stripAt(hertz);
    parameters.z0 *= correction;
    return parameters;
  };
  return { width, parametersAt, propagationAt: propagationOf(parametersAt, frequency) };
}

function model(board: Board): MediumModel {
  const lineOf = perLine((z0, frequency) => printedLine(board, z0, frequency));
  const ranges = cache<number[], number>(64);
  const parameters = (z0: number, frequency: number): LineParameters => lineOf(z0, frequency).parametersAt(frequency);
  return {
    isIdeal: false,
    isLossy: Boolean(board.thickness || board.lossTangent),
    impedanceRange: (frequency) => ranges(frequency, () => impedanceRangeOn(board, frequency)),
    line: (z0, frequency) => lineOf(z0, frequency).propagationAt,
    parameters,
    wavelength: (z0, frequency) => wavelengthIn(parameters(z0, frequency), frequency),
    width: (z0, frequency) => lineOf(z0, frequency).width,
    openEnd: (z0, frequency) => openEndOf(board, lineOf(z0, frequency).width, frequency),
  };
}

function describe(board: Board, units?: Units): Phrase {
  const { kind, permittivity, lossTangent = 0, height, thickness = 0, gap } = board;
  const size = (metres: number): { size: string } => ({ size: formatBoardSize(metres, units) });
  const values = [
    `εr ${formatNumber(permittivity)}`,
    `tan δ ${formatNumber(lossTangent)}`,
    kind === 'stripline'
      ? say('medium.planes', 'planes {size} apart', size(height))
      : say('medium.height', 'height {size}', size(height)),
    say('medium.copper', 'copper {size}', size(thickness)),
    ...(kind === 'coplanar' && gap ? [say('medium.gap', 'gap {size}', size(gap))] : []),
  ];
  return say('medium.boardFigures', '{name}: {figures}.', { name: BOARD_NAMES[kind], figures: listOf(values) });
}

export const BOARD: MediumKind<Board> = {
  check,
  model,
  describe: (board, _line, _frequency, units) => describe(board, units),
};
