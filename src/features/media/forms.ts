// How the attributes of cables and boards are read and written.
import { complain, complaintOf, InputError, refuse } from '../../core/input-error.js';
import { checkLossTangent, checkPermittivity, checkSize } from '../../core/media/check.js';
import { BOARD_NAMES } from '../../core/media/kinds/board.js';
import { lineProperties } from '../../core/media/line-properties.js';
import { CABLES, SUBSTRATES, type Named } from '../../core/media/materials.js';
import { checkMedium } from '../../core/media/media.js';
import { cableWording, named, substrateNamed } from '../../core/media/names.js';
import { parseBoardSize, parseLoss } from '../../core/media/parse.js';
import { say, verbatim } from '../../core/phrase.js';
import { formatHertz } from '../../core/text/format.js';
import { parseNumber } from '../../core/text/number.js';
import { formatBoardSize, formatLoss } from '../../core/text/ruler.js';
import type { Medium } from '../../core/types.js';
import { asWritten } from '../../state/fields/field-kinds.js';
import type { Choices } from '../../state/fields/field.js';
import { IDEAL_MEDIUM } from '../../state/fields/medium-fields.js';
import type { MediumForm, MediumText } from '../../state/fields/medium-text.js';

/** The media that are not a named cable, with their other names. */
const KINDS: Named[] = [
  { name: IDEAL_MEDIUM, aliases: ['none', 'lossless'] },
  { name: 'cable', aliases: ['coax', 'coaxial'] },
  { name: 'microstrip', aliases: ['microstrip line'] },
  {
    name: 'coplanar',
    aliases: ['cpwg', 'gcpw', 'cpw', 'coplanar waveguide', 'grounded coplanar', 'grounded coplanar waveguide'],
  },
  { name: 'stripline' },
];

const MEDIUM_CHOICES: Choices = {
  [IDEAL_MEDIUM]: say('medium.ideal', 'ideal'),
  ...Object.fromEntries(CABLES.map(({ name }) => [name, cableWording(name)])),
  cable: say('medium.otherCable', 'other cable'),
  ...BOARD_NAMES,
};

/** A script may give a design's own medium, which a tag then holds as JSON. */
function parseMedium(field: string, text: string): string | Medium {
  if (!text.trim().startsWith('{')) return named(field, text, [...CABLES, ...KINDS]).name;
  try {
    return checkMedium(JSON.parse(text));
  } catch (error) {
    if (error instanceof SyntaxError) refuse(field, say('medium.notJson', 'is neither a name nor valid JSON'));
    const complaint = complaintOf(error);
    complain(field, () => complaint(verbatim(`medium.${(error as InputError).field}`)));
  }
}

const numberForm = (example: string, check: (field: string, value: number) => number): MediumForm<number> => ({
  parse: (text, { name, spelling }) => check(name, parseNumber(name, text, example, '', spelling)),
});

const sizeForm = (mayBeZero = false): MediumForm<number> => ({
  parse(text, { name, spelling }) {
    const metres = parseBoardSize(name, text, spelling);
    return mayBeZero && metres === 0 ? 0 : checkSize(name, metres);
  },
  format: (metres, { units }) => formatBoardSize(metres, units()),
});

export const MEDIUM_FORMS: MediumText['forms'] = {
  medium: { parse: (text, { name }) => parseMedium(name, text), choices: MEDIUM_CHOICES },
  cableLoss: {
    parse: (text, { name, frequency, spelling }) => parseLoss(name, text, frequency(), spelling),
    format(loss, { frequency, units }) {
      const hertz = loss.length === 1 ? loss[0].frequency : frequency();
      const { dbPerMetre } = lineProperties({ kind: 'cable', velocityFactor: 1, loss }, { z0: 1 }, hertz);
      return `${formatLoss(dbPerMetre, units())} @ ${formatHertz(hertz, 6)}`;
    },
  },
  substrate: { parse: (text) => substrateNamed(text).name, choices: asWritten(SUBSTRATES.map(({ name }) => name)) },
  dielectricConstant: numberForm('4.4', checkPermittivity),
  lossTangent: numberForm('0.02', checkLossTangent),
  substrateHeight: sizeForm(),
  copperThickness: sizeForm(true),
  coplanarGap: sizeForm(),
};
