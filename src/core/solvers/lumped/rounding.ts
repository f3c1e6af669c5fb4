// Rounds a design's values to a standard E series.
import { vswrOf } from '../../analysis/mismatch.js';
import { oneOf } from '../../input-error.js';
import { presentIn } from '../../network/pieces.js';
import { E_SERIES, preferredValue, type ESeries } from '../../parts/e-series.js';
import { amountOf, measureOf } from '../../parts/parts.js';
import { say, type Phrase } from '../../phrase.js';
import { gammaOfPieces, withAmount, type Findings, type Problem, type Solution } from '../../problem/outcome.js';
import { equation, step } from '../../steps/working.js';
import { asVswr, formatBeside } from '../../text/apart.js';
import type { MethodTraits } from '../solve.js';

export interface StockOptions {
  /** Rounds each value to this series. Default `exact`. */
  eSeries?: ESeries;
}

function rounded(solution: Solution, series: ESeries): Solution {
  const pieces = solution.pieces.map((piece) =>
    withAmount(piece, 'value', preferredValue(amountOf(piece.part, 'value'), series)),
  );
  const values = presentIn(pieces).map(({ label, part }) =>
    equation(label, amountOf(part, 'value'), measureOf(part, 'value').unit),
  );
  const last = step(say('step.nearestValues', 'Take the nearest {series} values.', { series }), values);
  // Rounding hides the correction for the loss, so the values before that correction are dropped.
  return { ...solution, pieces, lossless: undefined, steps: () => [...solution.steps(), last] };
}

function roundingNote(problem: Problem, solutions: Solution[], series: ESeries): Phrase {
  const gamma = Math.min(...solutions.map(({ pieces }) => gammaOfPieces(problem, pieces)));
  const values = { series, vswr: formatBeside(vswrOf(gamma), vswrOf(problem.maxGamma), asVswr) };
  return gamma <= problem.maxGamma
    ? say('note.rounded', 'With values rounded to {series}, the best of these has a VSWR of {vswr}.', values)
    : say(
        'note.roundedPastTolerance',
        'With values rounded to {series}, none of these keeps the tolerance: the best has a VSWR of {vswr}. This load needs closer values, or parts that can be trimmed.',
        values,
      );
}

export function roundingFor(options: StockOptions): MethodTraits['finish'] {
  const series = oneOf('eSeries', options?.eSeries, E_SERIES);
  return (problem: Problem, findings: Findings): Findings => {
    if (series === 'exact') return findings;
    const solutions = findings.solutions.map((solution) => rounded(solution, series));
    return { ...findings, solutions, notes: [...(findings.notes ?? []), roundingNote(problem, solutions, series)] };
  };
}
