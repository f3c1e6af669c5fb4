import { BEST_DESIGN_IDS, searchBands } from '../core/band/band-match.js';
import { isBandOutcome, type BandOutcome } from '../core/band/outcome.js';
import { say } from '../core/phrase.js';
import { solveLNetwork } from '../core/solvers/lumped/l-network.js';
import { METHOD_PANELS } from '../state/declare/panels.js';
import { declareMethod } from '../state/declare/tag-declaration.js';
import { alwaysCopied } from '../state/fields/field-kinds.js';
import { matchFields } from '../state/fields/match-fields.js';
import type { Pausable } from '../state/model/search.js';
import { BAND_FIELDS, EXAMPLE_LOAD, impliedByBands } from '../state/tag-specific/band-fields.js';

const COMMON_FIELDS = matchFields(EXAMPLE_LOAD, METHOD_PANELS);

/** Keeps only the best design, since an exercise asks for the values of one ladder. */
function* onlyTheBest(search: Pausable<BandOutcome>): Pausable<BandOutcome> {
  const outcome = yield* search;
  return { ...outcome, solutions: outcome.solutions.slice(0, 1) };
}

export default declareMethod({
  tag: 'band-matcher',
  panels: METHOD_PANELS,
  fields: {
    ...COMMON_FIELDS,
    /**
     * How a typed load changes with frequency: `constant`, or a resistor with a `series` or `parallel` L or C. The worked example is `series`.
     */
    loadModel: alwaysCopied(COMMON_FIELDS.loadModel),
    ...BAND_FIELDS,
  },
  title: () => say('title.bandMatcher', 'Match over a band'),
  implied: impliedByBands,
  solve(options, { bands, frequency, maxParts }) {
    // The search says so when the band is its own proposal.
    const isProposed = typeof options.load === 'function' && !bands.isSet && !frequency.isSet;
    const search = searchBands({
      ...options,
      bands: isProposed ? undefined : options.bands,
      maxParts: maxParts.isSet ? options.maxParts : undefined,
    });
    return options.exercise ? onlyTheBest(search) : search;
  },
  extras: (_, outcome) => ({
    overlay: BEST_DESIGN_IDS,
    ...(isBandOutcome(outcome) && { scores: outcome.scores, isProvisional: outcome.progress < 1 }),
  }),
  solveForSeed: solveLNetwork,
  controls({ bands, maxParts, use, eSeries, footprint, minLineZ0, maxLineZ0, maxLength }) {
    const choices = [use, eSeries, footprint];
    const limits = use.value === 'lumped' ? [] : [minLineZ0, maxLineZ0, maxLength];
    return {
      main: [bands, maxParts, ...choices.filter(({ isSetByPage }) => isSetByPage)].map((input) => ({ input })),
      more: [...choices, ...limits].map((input) => ({ input })),
    };
  },
});
