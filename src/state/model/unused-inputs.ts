// Attributes that a page has set, but that another attribute overrules or leaves with nothing to do.
import { say, type Phrase } from '../../core/phrase.js';
import type { FigureFacts } from '../fields/field.js';
import type { Model } from './model.js';

export function factsOf(model: Model): FigureFacts {
  const { measured } = model.source;
  return {
    valueOf: (field) => model.inputNamed(field)?.value,
    isSet: (field) => Boolean(model.inputNamed(field)?.isSet),
    formOf: (field) => model.inputNamed(field)?.written.form ?? 0,
    mediumKind: model.medium?.kind,
    hasPageMeasurement: measured !== undefined && measured.origin !== 'reader',
  };
}

/** Names the unused attributes. Inputs that the reader has changed are left out, since the controls show what applies. */
export function unusedInputsOf(model: Model): Phrase[] {
  const facts = factsOf(model);
  return model.allInputs.flatMap(({ field: { unused }, isSet, isFromReader, knownAs }) =>
    unused && isSet && !isFromReader && !model.inputNamed(unused.by)?.isFromReader && unused.when(facts)
      ? [say('unused.because', '“{attribute}” is not used, because {why}.', { attribute: knownAs, why: unused.why })]
      : [],
  );
}
