// An exercise in words: the problem, the network without its answers, the design's target and the pass mark.
import { compact } from '../math/lists.js';
import { differsFromIdeal } from '../network/design.js';
import { isLeftOut } from '../network/pieces.js';
import { amountOf, isLumped, lengthOf } from '../parts/parts.js';
import { nounOf } from '../parts/wording.js';
import { say, sentencesOf, type Phrase } from '../phrase.js';
import { designOf, type Outcome, type Piece } from '../problem/outcome.js';
import { formatBands } from '../text/bands.js';
import { formatHertz, formatImpedance, formatNumber, formatOhms, formatRange, plainLabel } from '../text/format.js';
import { LENGTH_MARGIN, type Goal } from './judge.js';

/** Given values have enough digits that the student solves the same problem that is judged. */
const GIVEN_DIGITS = 6;

/** Describes a piece without the values that the student must find. A line's impedance is left out if it is `z0`. */
function describeWithoutAnswer({ part, label, found, findsConnection }: Piece, z0?: number): Phrase {
  const symbol = plainLabel(label);
  if (findsConnection) return say('blank.anyLumped', 'an L or C in series or shunt');
  if (isLumped(part))
    return part.connection === 'shunt'
      ? say('blank.shuntLumped', 'an L or C in shunt')
      : say('blank.seriesLumped', 'an L or C in series');
  if (found.length === 0)
    return say('blank.givenLine', '{length} λ of line', { length: formatNumber(lengthOf(part), GIVEN_DIGITS) });
  if (found.length > 1) return say('blank.section', 'a section {symbol}', { symbol });
  if (found[0] === 'z0') return say('blank.quarterWave', 'a quarter-wave section {symbol}', { symbol });
  const noun = nounOf(part);
  const own = amountOf(part, 'z0');
  return own && own !== z0
    ? say('blank.withImpedance', 'one {noun} of {impedance} and length {symbol}', {
        noun,
        symbol,
        impedance: formatOhms(own, GIVEN_DIGITS),
      })
    : say('blank.length', 'one {noun} of length {symbol}', { noun, symbol });
}

/** The sentence that says which designs pass. */
export function passCriterionOf({ limit: gamma, low, high, hasHighEdge, bands }: Goal): Phrase {
  const limit = formatNumber(gamma, GIVEN_DIGITS);
  if (low === high) return say('task.passAtFrequency', 'A design passes if it keeps |Γ| ≤ {limit}.', { limit });
  return hasHighEdge
    ? say('task.passOverBand', 'A design passes if it keeps |Γ| ≤ {limit} over {band}.', {
        limit,
        band: bands ? formatBands(bands) : formatRange(low, high),
      })
    : say('task.passFrom', 'A design passes if it keeps |Γ| ≤ {limit} from {start} up.', {
        limit,
        start: formatHertz(low),
      });
}

export function problemStatement({ load, source, z0, frequency }: Outcome['problem']): Phrase {
  const values = {
    load: formatImpedance(load, GIVEN_DIGITS),
    z0: formatOhms(z0, GIVEN_DIGITS),
    frequency: formatHertz(frequency, 9),
  };
  return source
    ? say('task.matchSource', 'Match a load of {load} to a source whose own impedance is {source}, at {frequency}.', {
        ...values,
        source: formatImpedance(source, GIVEN_DIGITS),
      })
    : say('task.match', 'Match a load of {load} to a {z0} line at {frequency}.', values);
}

export function statementOf({ problem, solutions: [{ pieces, lossless }], requirement }: Outcome, goal: Goal): Phrase {
  const network = (lossless ?? pieces)
    .filter((piece) => piece.found.length > 0 || !isLeftOut(piece))
    .map((piece) => describeWithoutAnswer(piece, problem.source ? undefined : problem.z0))
    .reduce((first, next) => say('task.then', '{first}, then {next}', { first, next }));
  const lengthLimit = say('task.brevity', 'It may be at most {percent} % longer than it need be.', {
    percent: 100 * (LENGTH_MARGIN - 1),
  });
  const sentences = compact([
    problemStatement(problem),
    say('task.network', 'From the load, use {network}.', { network }),
    requirement?.wording,
    !goal.bands &&
      differsFromIdeal(designOf(problem, pieces)) &&
      say('task.ignoreLoss', 'You may work it out as if there were no loss.'),
    passCriterionOf(goal),
    pieces.some(({ findsShortest }) => findsShortest) && lengthLimit,
  ]);
  return sentencesOf(sentences);
}
