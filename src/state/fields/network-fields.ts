// The attributes of any figure that has a network between a source and a load.
import { conjugate } from '../../core/math/complex.js';
import { checkSource } from '../../core/network/check.js';
import { checkQ } from '../../core/parts/lumped.js';
import { say, type Phrase } from '../../core/phrase.js';
import { siUnitIn } from '../../core/text/bare-number.js';
import { formatImpedance } from '../../core/text/format.js';
import { OHM } from '../../core/text/number.js';
import { parseLoad } from '../../core/text/parse-complex.js';
import type { Complex, LoadModel } from '../../core/types.js';
import { allCopiedToBuilder, menuField, numberField, optional, writeImpedance } from './field-kinds.js';
import type { Field } from './field.js';
import { MODEL_CHOICES } from './load-fields.js';

const SOURCE: Field<Complex | undefined> = {
  label: say('field.source', 'Source'),
  placeholder: say('field.asLine', 'as line'),
  initial: undefined,
  size: 16,
  isWide: true,
  mayBeComplex: true,
  more: { group: 'ends' },
  mainRowOrder: 1,
  write: writeImpedance,
  forms: [
    {
      name: say('form.ownImpedance', 'own impedance'),
      parse: (text, { name, z0, spelling }) => checkSource(name, parseLoad(text, z0, spelling)),
      format: (z) => formatImpedance(z, 6),
      unitIn: siUnitIn(OHM),
    },
    {
      name: say('form.wantedLoad', 'wants a load of'),
      property: 'sourceWants',
      parse: (text, { name, z0, spelling }) => conjugate(checkSource(name, parseLoad(text, z0, spelling))),
      format: (z) => formatImpedance(conjugate(z), 6),
      unitIn: siUnitIn(OHM),
    },
  ],
};

const SOURCE_MODEL: Field<LoadModel> = {
  ...menuField(say('field.sourceModel', 'Off frequency, the source is'), MODEL_CHOICES),
  more: { group: 'ends', isOffered: ({ valueOf }) => valueOf('source') !== undefined },
  unused: {
    by: 'source',
    when: ({ valueOf }) => !valueOf('source') && valueOf('sourceModel') !== 'constant',
    why: say('unused.noSource', 'no source impedance is given'),
  },
};

const qField = (label: Phrase, example: string): Field<number | undefined> => ({
  ...optional(numberField(label, example, checkQ), say('field.noLoss', 'no loss')),
  more: { group: 'materials' },
  mainRowOrder: 3,
});

export const NETWORK_FIELDS = allCopiedToBuilder({
  /** The source's own impedance, to be matched by its conjugate. Without it, `z0`. */
  source: SOURCE,
  /** How the source changes with frequency, as `load-model` says of the load. */
  sourceModel: SOURCE_MODEL,
  /** The Q of every inductor at the design frequency. Without it, they have no loss. */
  inductorQ: qField(say('field.inductorQ', 'Inductor $Q$'), '50'),
  /** The Q of every capacitor at the design frequency. Without it, they have no loss. */
  capacitorQ: qField(say('field.capacitorQ', 'Capacitor $Q$'), '500'),
});
