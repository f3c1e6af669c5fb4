// The attributes that every element that solves has.
import { say } from '../../core/phrase.js';
import { cosmetic, countField, menuField, optional, switchField, withTraits } from './field-kinds.js';
import type { Field, UnusedRule, ValuesOf } from './field.js';
import { figureFields } from './figure-fields.js';
import { NETWORK_FIELDS } from './network-fields.js';
import { formatTuning, parseTuning } from './tuning.js';

const TUNED: Field<string | undefined> = {
  initial: undefined,
  forms: [{ parse: (text) => formatTuning(parseTuning(text)) }],
};

export const matchFields = <Panel extends string>(example: string, panels: readonly { name: Panel }[]) => ({
  ...figureFields(example, panels),
  ...NETWORK_FIELDS,
  /**
   * Which design is selected, from 1. Triple stubs start on the widest band, and so does the comparison, which passes over Pi, T and the series section.
   * @gives number
   * @default 1
   */
  solution: cosmetic(optional(countField(undefined, 99))),
  /** Values changed by hand, by each part's label: `d.length=0.112 l.z0=60`. They are dropped when the design changes. */
  tuned: cosmetic(TUNED),
});

export type MatchValues = ValuesOf<ReturnType<typeof matchFields<string>>>;

/** The rule for a field that an exercise ignores. */
export const unusedInExercise = (field: string): UnusedRule => ({
  by: 'exercise',
  when: ({ valueOf }) => Boolean(valueOf('exercise') && valueOf(field)),
  why: say('unused.exercise', 'this is an exercise'),
});

/** Shared by the methods that cannot match every load. */
export const NEAREST_FIELDS = {
  /** Where no design is exact, shows the nearest one, if that meets the tolerance. */
  nearest: withTraits(switchField(), { unused: unusedInExercise('nearest') }),
};

/** Shared by the two broadband elements. */
export const TEXTBOOK_FIELDS = {
  /** Shows small-reflection theory's result beside the exact one. */
  textbook: cosmetic(switchField(say('field.textbook', 'Textbook result'))),
  /** Where that theory starts: `log` for ½ ln(Z_L/Z₀), or `ratio` for (Z_L − Z₀)/(Z_L + Z₀). */
  textbookForm: menuField(say('field.textbookForm', 'Textbook starts from'), {
    log: '½ ln(ZL/Z₀)',
    ratio: '(ZL − Z₀)/(ZL + Z₀)',
  }),
};
