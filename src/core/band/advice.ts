// Whether the tolerance is met, and if not, what would meet it.
import { vswrOf } from '../analysis/mismatch.js';
import { magnitudeResponse } from '../analysis/sweep.js';
import { exceeds } from '../math/curve-search.js';
import { best } from '../math/lists.js';
import type { Work } from '../math/work.js';
import { designWith } from '../network/design.js';
import { say, sayCounted, type Phrase } from '../phrase.js';
import { formatApart, withDigits, type Format } from '../text/apart.js';
import { formatFixed, formatNumber, formatVswr } from '../text/format.js';
import type { Bands } from '../types.js';
import type { BandOutcome } from './outcome.js';
import { partsIn, type Candidate } from './search/ladders.js';
import { polish, type ScoredCandidate } from './search/refine.js';
import { chebyshevFrequencies, samplesAt } from './search/samples.js';
import { MAX_LADDER_PARTS, type Task } from './task.js';
import { meetsTolerance } from './tolerance.js';

const PERCENTAGES = [100, 90, 80, 70, 60, 50, 40, 30, 20, 10, 5, 2, 1];

const asGamma: Format = (gamma, extraDigits) =>
  gamma < 0.1 ? formatFixed(gamma, 4 + extraDigits) : formatNumber(gamma, 3 + extraDigits);

/** A |Γ| and the tolerance, with the digits that it takes to tell them apart. */
function formatAgainstTolerance(worstGamma: number, maxGamma: number): { gamma: string; tolerance: string } {
  const [gamma] = formatApart(worstGamma, maxGamma, asGamma);
  return { gamma, tolerance: formatApart(worstGamma, maxGamma, withDigits(3))[1] };
}

/** The highest percentage of each band's width over which this ladder, optimised again, meets the tolerance. */
function* widestFeasiblePercent(task: Task, start: Candidate): Work<number | undefined> {
  const { problem, bands } = task;
  let candidate = start;
  for (const percent of PERCENTAGES) {
    const narrowed: Bands = bands.map(([low, high]) => {
      const cut = ((high - low) * (100 - percent)) / 200;
      return [low + cut, high - cut];
    });
    const frequencies = chebyshevFrequencies(narrowed, 11);
    candidate = yield* polish(candidate, samplesAt(task, frequencies), [2, 5], 1);
    const gammaAt = magnitudeResponse(designWith(problem, partsIn(candidate)), problem.loadAt);
    if (frequencies.every((hertz) => gammaAt(hertz) <= problem.maxGamma)) return percent;
  }
  return undefined;
}

function toleranceAdvice(worstGamma: number): Phrase[] {
  // Both numbers are rounded up, so that each can be met as it is printed.
  const gamma = Math.ceil(1000 * worstGamma) / 1000;
  const values = { gamma: formatNumber(gamma), vswr: formatVswr(Math.ceil(100 * vswrOf(gamma)) / 100) };
  return gamma < 1 ? [say('band.canBeHad', 'What can be had is |Γ| ≤ {gamma}, a VSWR of {vswr}.', values)] : [];
}

/** A search for the most power does not find the lowest possible |Γ|, so this note does not claim to know it. */
const powerAdvice = (gamma: string): Phrase[] => [
  say(
    'band.lossIsNoMatch',
    'The lowest here is {gamma}. A network that reflects less only by wasting power is not counted as a match.',
    { gamma },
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
        limit: formatAgainstTolerance(limit, problem.maxGamma).gamma,
      }),
    ];
  return maxParts < MAX_LADDER_PARTS && footprint === 'any' ? [say('band.moreParts', 'More parts may do better.')] : [];
}

export function* adviceOn(
  task: Task,
  shortList: ScoredCandidate[],
  bare: ScoredCandidate,
  limit?: number,
): Work<Phrase[]> {
  const { maxGamma } = task.problem;
  const meets = (design: ScoredCandidate): boolean => meetsTolerance(design, maxGamma);
  if (meets(bare)) {
    const values = formatAgainstTolerance(bare.score.worstGamma, maxGamma);
    return [
      say(
        'band.bareMeets',
        'The load meets the tolerance with no network: its worst |Γ| is {gamma}, within {tolerance}.',
        values,
      ),
    ];
  }
  if (shortList.some(meets)) {
    // Without loss, the first design has the lowest |Γ|, but the note names the fewest parts that meet the tolerance.
    const { ladder, score } = task.maximisesPower
      ? shortList[0]
      : best(shortList.filter(meets), (one) => -one.ladder.length);
    const met = sayCounted(
      'band.met',
      {
        one: 'The tolerance is met with {count} part: its worst |Γ| is {gamma}, within {tolerance}.',
        other: 'The tolerance is met with {count} parts: their worst |Γ| is {gamma}, within {tolerance}.',
      },
      { count: ladder.length, ...formatAgainstTolerance(score.worstGamma, maxGamma) },
    );
    return [met];
  }
  const nearest = best(shortList, ({ score }) => -Math.fround(score.worstGamma));
  const { gamma, tolerance } = formatAgainstTolerance(nearest.score.worstGamma, maxGamma);
  return [
    say('band.notMet', 'The tolerance of |Γ| ≤ {tolerance} is not met.', { tolerance }),
    ...(task.maximisesPower ? powerAdvice(gamma) : toleranceAdvice(nearest.score.worstGamma)),
    ...partsAdvice(task, limit),
    ...widthAdvice(yield* widestFeasiblePercent(task, nearest), task),
  ];
}

/**
 * The notes for a selected or tuned design with this |Γ|. If it fails the tolerance, no note may say that it is met.
 */
export function notesOnSelected({ problem: { maxGamma }, notes = [] }: BandOutcome, worstGamma: number): Phrase[] {
  if (!exceeds(worstGamma, maxGamma)) return notes;
  const notMet = say(
    'band.selectedMisses',
    'The selected design misses the tolerance: its worst |Γ| is {gamma}, above {tolerance}.',
    formatAgainstTolerance(worstGamma, maxGamma),
  );
  return notes.map((note) => (['band.met', 'band.bareMeets'].includes(note.id) ? notMet : note));
}
