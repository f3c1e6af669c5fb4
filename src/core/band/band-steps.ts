// The worked steps of a band match. It has no derivation, so they say what was searched and then check the result.
import { compact, sum } from '../math/lists.js';
import { say, sayCounted, sentencesOf, type Phrase } from '../phrase.js';
import type { Piece, Step } from '../problem/outcome.js';
import type { Score } from '../problem/score.js';
import { networkSteps } from '../steps/network-steps.js';
import { equation, step } from '../steps/working.js';
import { formatBands } from '../text/bands.js';
import { formatHertz, formatPercent } from '../text/format.js';
import type { SearchStats } from './search/search.js';
import type { Task } from './task.js';

function whatWasTried({ footprint }: Task, stats: SearchStats[]): Phrase[] {
  const complete = stats.filter(({ isComplete }) => isComplete).length;
  const tried = sayCounted(
    'step.band.tried',
    {
      one: 'This network was found by a search, not derived. It tried {ladders} ladders of {count} part, from {starts} sets of starting values.',
      other:
        'This network was found by a search, not derived. It tried {ladders} ladders of up to {count} parts, from {starts} sets of starting values.',
    },
    {
      count: stats.length,
      ladders: sum(stats.map(({ ladders }) => ladders)),
      starts: sum(stats.map(({ starts }) => starts)),
    },
  );
  if (footprint !== 'any') return [tried, say('step.band.allThatFit', 'Those are all that fit the footprint.')];
  if (complete === stats.length) return [tried, say('step.band.all', 'No order of the parts was left out.')];
  return [
    tried,
    say('step.band.pruned', 'Beyond {parts} parts, it tried only the best shorter ladders with a part added.', {
      parts: complete,
    }),
  ];
}

function howItWasFitted({ bands, maximisesPower, eSeries }: Task): Phrase[] {
  const values = { bands: formatBands(bands) };
  return compact([
    maximisesPower
      ? say(
          'step.band.forPower',
          'From each start, the values were moved to raise the least power delivered over {bands}.',
          values,
        )
      : say(
          'step.band.forGamma',
          'From each start, the values were moved to lower the worst |Γ| over {bands}.',
          values,
        ),
    maximisesPower &&
      say(
        'step.band.withinTolerance',
        'Where that missed the tolerance, a little power was given up to try to meet it.',
      ),
    eSeries !== 'exact' &&
      say('step.band.stock', 'Combinations of {series} values were then searched round the best.', { series: eSeries }),
    say('step.band.noProof', 'That does not prove that no better network exists.'),
  ]);
}

export function bandSteps(task: Task, stats: SearchStats[], pieces: Piece[], { worstGamma, minPower }: Score): Step[] {
  const { problem } = task;
  const result = say(
    'step.band.result',
    'Over the whole band it delivers at least {power} of the available power, and reflects at most ρ_m. The rest checks it at {frequency}.',
    { power: formatPercent(minPower), frequency: formatHertz(problem.frequency) },
  );
  return [
    step(sentencesOf(whatWasTried(task, stats)), []),
    step(sentencesOf(howItWasFitted(task)), []),
    step(result, [equation('ρ_m', worstGamma)]),
    ...networkSteps(problem, pieces),
  ];
}
