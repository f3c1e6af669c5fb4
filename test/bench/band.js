import { bandMatch, measuredLoad } from '../../dist/lib/core/index.js';
import { evolveLadders, loadOf, plainWorst, REFERENCE } from '../core/band/support.js';
import { spread } from '../support/plain-analysis.js';
import { median, report, speedUp } from './timing.js';

const PROBLEMS = REFERENCE.map(({ z0, bands, load, best }) => ({ z0, bands, load: loadOf(load), best }));

function quality() {
  const excesses = PROBLEMS.flatMap((problem) =>
    problem.best.map(({ maxParts, worstGamma }) => {
      const [design] = bandMatch({ ...problem, maxParts }).designs;
      return (plainWorst(design, problem.load, problem.bands) - 0.001) / worstGamma;
    }),
  );
  const good = excesses.filter((excess) => excess <= 1.01).length;
  report(
    'Band matches within 1 % and 0.001 of the best known',
    `${good} of ${excesses.length}`,
    'all',
    good === excesses.length,
  );
}

function timeOf(work, runs) {
  const start = performance.now();
  for (let run = 0; run < runs; run++) work();
  return (performance.now() - start) / runs;
}

/** The two take turns on each problem, since evolution is too slow to repeat. */
function againstEvolution() {
  const ratio = median(
    PROBLEMS.map(
      (problem) =>
        timeOf(() => evolveLadders(problem, 4), 1) / timeOf(() => bandMatch({ ...problem, maxParts: 4 }), 20),
    ),
  );
  report(
    'Four parts over a band, over differential evolution',
    `${ratio.toFixed(0)}×`,
    'at least 30×, goal 100×',
    ratio >= 30,
  );
}

function withLength() {
  const { load, bands } = PROBLEMS[11];
  const [short, long] = [3000, 30000].map((count) => {
    const frequencies = spread(...bands[0], count);
    const measured = measuredLoad({ frequencies, impedances: frequencies.map(load) });
    return () => bandMatch({ load: measured, bands });
  });
  const ratio = speedUp(short, long);
  report('A band match on ten times as many points takes', `${ratio.toFixed(1)}×`, 'at most 10×', ratio <= 10);
}

quality();
againstEvolution();
withLength();
