// Attributes that a page has set, but that another attribute overrules or leaves with nothing to do.
import { say, type Phrase } from '../../core/phrase.js';
import type { FigureFacts } from '../fields/field.js';
import { Input } from '../inputs/input.js';
import type { Model } from './model.js';

export function factsOf({ allInputs, medium, source: { measured } }: Model): FigureFacts {
  const named = (field: string): Input<unknown> | undefined => allInputs.find(({ name }) => name === field);
  return {
    valueOf: (field) => named(field)?.value,
    isSet: (field) => Boolean(named(field)?.isSet),
    formOf: (field) => named(field)?.written.form ?? 0,
    mediumKind: medium?.kind,
    hasPageMeasurement: measured !== undefined && measured.origin !== 'reader',
  };
}

/** Whatever the reader has changed is left out, since they have seen the controls come and go. */
export function unusedInputsOf(model: Model): Phrase[] {
  const facts = factsOf(model);
  const isReaders = (field: string): boolean =>
    model.allInputs.some(({ name, isFromReader }) => name === field && isFromReader);
  return model.allInputs.flatMap(({ field: { unused }, isSet, isFromReader, knownAs }) =>
    unused && isSet && !isFromReader && !isReaders(unused.by) && unused.when(facts)
      ? [say('unused.because', '“{attribute}” is not used, because {why}.', { attribute: knownAs, why: unused.why })]
      : [],
  );
}
