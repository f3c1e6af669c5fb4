import { isBoard } from '../core/media/media.js';
import { wavelengthAlong, wavelengthOn } from '../core/network/physical.js';
import { lengthOf } from '../core/parts/parts.js';
import { PROFILE_NAMES } from '../core/parts/wording.js';
import { say } from '../core/phrase.js';
import type { Outcome } from '../core/problem/outcome.js';
import { solveTaper, type TaperOptions } from '../core/solvers/broadband/taper.js';
import { isPhysical } from '../core/text/parse.js';
import { METHOD_PANELS } from '../state/declare/panels.js';
import { declareMethod } from '../state/declare/tag-declaration.js';
import { cosmetic, lengthField, menuField, optional, switchField, withTraits } from '../state/fields/field-kinds.js';
import { matchFields, TEXTBOOK_FIELDS, unusedInExercise } from '../state/fields/match-fields.js';

/** A length in metres was parsed with the feed line's wavelength. On a board, the taper's wavelength differs. */
function solveWithLength(options: TaperOptions, isInMetres: boolean): Outcome {
  const outcome = solveTaper(options);
  const { problem, solutions } = outcome;
  const part = solutions[0]?.pieces.at(-1)?.part;
  if (!isInMetres || !part || !isBoard(problem.medium)) return outcome;
  const length = (lengthOf(part) * wavelengthOn(problem, problem.z0)) / wavelengthAlong(problem, part);
  return solveTaper({ ...options, length });
}

export default declareMethod({
  tag: 'tapered-line',
  panels: METHOD_PANELS,
  fields: {
    ...matchFields('200', METHOD_PANELS),
    /** `klopfenstein`, `exponential`, `linear`, `triangular` or `raised-cosine`. */
    profile: menuField(say('field.profile', 'Profile'), PROFILE_NAMES),
    /** In wavelengths up to 50, or `270°`, `120 mm`. Without it, the shortest that keeps the tolerance. */
    length: withTraits(optional(lengthField(say('field.length', 'Length')), say('field.lengthHint', 'shortest')), {
      unused: unusedInExercise('length'),
    }),
    ...TEXTBOOK_FIELDS,
    /** Overlays the other four profiles at the same length. */
    allProfiles: cosmetic(switchField(say('field.allProfiles', 'All profiles'))),
  },
  title: () => say('title.taper', 'Tapered line'),
  // In an exercise, the length is what the student is to find.
  solve: (options, { length }) =>
    options.exercise
      ? solveTaper({ ...options, length: undefined })
      : solveWithLength(options, length.isSet && length.value !== undefined && isPhysical(length.written.text)),
  isBroadband: true,
  extras: ({ textbook, allProfiles }) => ({ textbook, showsAlternatives: allProfiles }),
  controls: ({ maxGamma, profile, length, textbook, textbookForm, allProfiles }) => ({
    more: textbook.value ? [{ input: textbookForm }] : [],
    main: [maxGamma, profile, length, textbook, allProfiles].map((input) => ({ input })),
  }),
});
