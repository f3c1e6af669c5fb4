// From the band matcher's options to a checked task.
import { centreOfBands, DEFAULT_HALF_WIDTH, normalisedBands, proposeBandsInSteps } from '../analysis/bands.js';
import { oneOf, positive, whole, within } from '../input-error.js';
import { compact } from '../math/lists.js';
import type { Work } from '../math/work.js';
import { mediumFrom, modelOf } from '../media/media.js';
import { losesPower } from '../network/design.js';
import { E_SERIES, type ESeries } from '../parts/e-series.js';
import { line } from '../parts/parts.js';
import { say, type Phrase } from '../phrase.js';
import type { Problem } from '../problem/outcome.js';
import { problemOf, type MatchOptions } from '../problem/problem.js';
import { hasLossyFeedline } from '../problem/score.js';
import { formatBands } from '../text/bands.js';
import { formatOhms } from '../text/format.js';
import type { Bands } from '../types.js';
import { FOOTPRINTS, placeCountOf, type Footprint } from './footprint.js';
import { cableImpedance, requestedImpedances } from './line-limits.js';
import type { Slot } from './search/ladders.js';
import { lineSlots, lumpedSlots } from './slots.js';

export type PartChoice = 'lumped' | 'lines' | 'both';
const PART_CHOICES: readonly PartChoice[] = ['lumped', 'lines', 'both'];

export interface BandMatchOptions extends MatchOptions {
  /**
   * One to four bands, each as two edges in hertz. `frequency` defaults to the middle of their whole span. Default:
   * round a measurement's best resonance, or else ±5 % round `frequency`.
   */
  bands?: [number, number][];
  /** From 1 to 6. Default 3. */
  maxParts?: number;
  /** Ls and Cs, lines and shunt stubs, or both. Default `lumped`. */
  use?: PartChoice;
  /** Searches among this series' values. Default `exact`. */
  eSeries?: ESeries;
  /** A board's places for Ls and Cs. Default `any`. */
  footprint?: Footprint;
  /** Of a line or stub, in ohms. Default: 0.4 and 2.4 times `z0`. A named cable's own impedance is used if they allow it. */
  minLineZ0?: number;
  maxLineZ0?: number;
  /** Of each line or stub, in wavelengths. Default 0.5. */
  maxLength?: number;
}

export interface Task {
  problem: Problem;
  bands: Bands;
  /** The kinds of part to choose from. */
  slots: Slot[];
  maxParts: number;
  eSeries: ESeries;
  footprint: Footprint;
  /** Whether there is loss, so that the most power and the lowest |Γ| are different goals. */
  maximisesPower: boolean;
  /** Notes on options that were corrected, assumed or not used. */
  notes: Phrase[];
}

export const MAX_LADDER_PARTS = 6;
const DEFAULT_MAX_LENGTH = 0.5;

function* bandsIn(options: BandMatchOptions): Work<Pick<Task, 'bands' | 'notes'> & { frequency?: number }> {
  const { load, bands, medium, frequency = 1e9 } = options;
  if (bands !== undefined) return normalisedBands(bands, load);
  const { z0 = modelOf(medium === undefined ? medium : mediumFrom(medium)).ownZ0 ?? 50 } = options;
  const proposed = yield* proposeBandsInSteps(load, z0);
  if (!proposed) {
    const halfWidth = DEFAULT_HALF_WIDTH * positive('frequency', frequency);
    return { bands: [[frequency - halfWidth, frequency + halfWidth]], notes: [], frequency };
  }
  const note = say('band.proposed', 'No band was given, so this is for {band}, round the load’s best resonance.', {
    band: formatBands(proposed),
  });
  return { bands: proposed, notes: [note] };
}

/** A note on each option that has no effect because of another option. */
function notesOnUnusedOptions(problem: Problem, options: BandMatchOptions, use: PartChoice): Phrase[] {
  const {
    minLineZ0,
    maxLineZ0,
    maxLength = DEFAULT_MAX_LENGTH,
    maxParts = 0,
    eSeries = 'exact',
    footprint = 'any',
  } = options;
  const limitsImpedance = (minLineZ0 ?? maxLineZ0) !== undefined;
  const [own, places] = [cableImpedance(problem, line(problem.z0, maxLength), options), placeCountOf(footprint)];
  return compact([
    use !== options.use &&
      say('band.footprintIsLumped', 'A footprint has places for Ls and Cs only, so no lines were tried.'),
    maxParts > places &&
      say('band.footprintIsFull', 'The footprint has only {places} places, so no more parts were tried.', { places }),
    options.use === 'lumped' &&
      (limitsImpedance || maxLength !== DEFAULT_MAX_LENGTH) &&
      say('band.limitsUnused', 'Only Ls and Cs were tried, so the limits on lines are not used.'),
    use === 'lines' &&
      eSeries !== 'exact' &&
      say('band.seriesUnused', 'Only lines were tried, so the {series} series is not used.', { series: eSeries }),
    use !== 'lumped' &&
      limitsImpedance &&
      own !== undefined &&
      say('band.cableOnly', 'Every line has the cable’s own impedance, {own}.', { own: formatOhms(own) }),
  ]);
}

export function* checkedTask(given: BandMatchOptions): Work<Task> {
  const options = { ...given };
  const footprint = oneOf('footprint', options.footprint, FOOTPRINTS);
  const wanted = oneOf('use', options.use, PART_CHOICES);
  const use = footprint === 'any' ? wanted : 'lumped';
  const eSeries = oneOf('eSeries', options.eSeries, E_SERIES);
  const maxParts = Math.min(whole('maxParts', options.maxParts ?? 3, 1, MAX_LADDER_PARTS), placeCountOf(footprint));
  const maxLength = within('maxLength', options.maxLength ?? DEFAULT_MAX_LENGTH, 0.01, 2, ' λ');
  const { bands, notes, frequency = centreOfBands(bands) } = yield* bandsIn(options);
  const problem = problemOf({ ...options, frequency: options.frequency ?? frequency });
  // The limits are checked even where no line is tried.
  requestedImpedances(problem, options);
  const slots = [
    ...(use === 'lines' ? [] : lumpedSlots(problem, bands, eSeries)),
    ...(use === 'lumped' ? [] : lineSlots(problem, options, maxLength)),
  ].map((slot, rank) => ({ rank, ...slot }));
  const maximisesPower = hasLossyFeedline(problem) || slots.some(({ part }) => losesPower(part, problem));
  return {
    problem,
    bands,
    slots,
    maxParts,
    eSeries: use === 'lines' ? 'exact' : eSeries,
    footprint,
    maximisesPower,
    notes: [...notes, ...notesOnUnusedOptions(problem, { ...options, use: wanted, eSeries, footprint }, use)],
  };
}
