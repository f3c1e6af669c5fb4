// Whether the tolerance is met, and if not, what would meet it.
import { vswrOf } from '../analysis/mismatch.js';
import { exceeds } from '../analysis/search.js';
import { magnitudeResponse } from '../analysis/sweep.js';
import { best } from '../lists.js';
import { designWith } from '../network/design.js';
import { say, sayCounted, type Phrase } from '../phrase.js';
import { formatFixed, formatNumber, formatVswr } from '../text/format.js';
import { polished, type Finalist } from './finish.js';
import { partsIn, type Candidate } from './ladders.js';
import type { Bands } from './outcome.js';
import { samplesAt, spreadOver } from './samples.js';
import { MAX_PARTS, type Task } from './task.js';
import type { Work } from './work.js';

const PERCENTAGES = [100, 90, 80, 70, 60, 50, 40, 30, 20, 10, 5, 2, 1];

const formatGamma = (gamma: number): string => (gamma < 0.1 ? formatFixed(gamma, 4) : formatNumber(gamma, 3));

/** The widest of the percentages of each band over which this ladder, fitted again, keeps the tolerance. */
function* widthThatWorks(task: Task, start: Candidate): Work<number | undefined> {
  const { problem, bands } = task;
  let candidate = start;
  for (const percent of PERCENTAGES) {
    const narrowed: Bands = bands.map(([low, high]) => {
      const cut = ((high - low) * (100 - percent)) / 200;
      return [low + cut, high - cut];
    });
    const frequencies = spreadOver(narrowed, 11);
    candidate = yield* polished(candidate, samplesAt(task, frequencies), [2, 5], 1);
    const gammaAt = magnitudeResponse(designWith(problem, partsIn(candidate)), problem.loadAt);
    if (frequencies.every((hertz) => gammaAt(hertz) <= problem.maxGamma)) return percent;
  }
  return undefined;
}

function toleranceAdvice(worstGamma: number): Phrase[] {
  // Rounded up, so that each works as printed.
  const gamma = Math.ceil(1000 * worstGamma) / 1000;
  const values = { gamma: formatNumber(gamma), vswr: formatVswr(Math.ceil(100 * vswrOf(gamma)) / 100) };
  return gamma < 1 ? [say('band.canBeHad', 'What can be had is |Γ| ≤ {gamma}, a VSWR of {vswr}.', values)] : [];
}

/** The search was not for the least |Γ|, so it cannot say what that is. */
const powerAdvice = (worstGamma: number): Phrase[] => [
  say(
    'band.powerFirst',
    'The lowest here is {gamma}, but these designs are for the most power: one that delivers less may reflect less.',
    { gamma: formatGamma(worstGamma) },
  ),
];

function widthAdvice(percent: number | undefined, { eSeries }: Task): Phrase[] {
  if (percent === undefined) return [];
  if (percent === 100)
    return eSeries === 'exact' ? [] : [say('band.exactWouldDo', 'Exact values would meet it, so try a finer series.')];
  return [
    eSeries === 'exact'
      ? say('band.narrower', 'A band about {percent} % as wide would meet it.', { percent })
      : say('band.narrowerAndExact', 'With exact values, a band about {percent} % as wide would meet it.', { percent }),
  ];
}

function partsAdvice({ problem, maxParts, footprint }: Task, limit = 0): Phrase[] {
  if (limit > problem.maxGamma)
    return [
      say('band.forbidden', 'No number of parts can meet it: the Bode–Fano limit for this band is {limit}.', {
        limit: formatGamma(limit),
      }),
    ];
  return maxParts < MAX_PARTS && footprint === 'any' ? [say('band.moreParts', 'More parts may do better.')] : [];
}

export function* adviceOn(task: Task, list: Finalist[], bare: Finalist, limit?: number): Work<Phrase[]> {
  const { maxGamma } = task.problem;
  const tolerance = formatNumber(maxGamma, 3);
  const meets = ({ verdict }: Finalist): boolean => !exceeds(verdict.worstGamma, maxGamma);
  if (meets(bare)) {
    const values = { gamma: formatGamma(bare.verdict.worstGamma), tolerance };
    return [
      say(
        'band.bareMeets',
        'The load meets the tolerance with no network: its worst |Γ| is {gamma}, within {tolerance}.',
        values,
      ),
    ];
  }
  if (list.some(meets)) {
    const { ladder, verdict } = best(list.filter(meets), (finalist) => -finalist.ladder.length);
    const met = sayCounted(
      'band.met',
      {
        one: 'The tolerance is met with {count} part: its worst |Γ| is {gamma}, within {tolerance}.',
        other: 'The tolerance is met with {count} parts: their worst |Γ| is {gamma}, within {tolerance}.',
      },
      { count: ladder.length, gamma: formatGamma(verdict.worstGamma), tolerance },
    );
    return [met];
  }
  const nearest = best(list, ({ verdict }) => -Math.fround(verdict.worstGamma));
  return [
    say('band.notMet', 'The tolerance of |Γ| ≤ {tolerance} is not met.', { tolerance }),
    ...(task.maximisesPower ? powerAdvice : toleranceAdvice)(nearest.verdict.worstGamma),
    ...partsAdvice(task, limit),
    ...widthAdvice(yield* widthThatWorks(task, nearest), task),
  ];
}
