// A load as a slotted line measures it: `VSWR 3, minimum 42 mm` from the load.
import { impedanceOf, polar, TAU } from '../complex.js';
import { refuse } from '../input-error.js';
import { say, verbatim } from '../phrase.js';
import type { Complex } from '../types.js';
import { NUMBER, readNumber, tidy } from './number.js';
import { parseLength } from './parse.js';

export interface SlottedLine {
  vswr: number;
  /** From the load to a voltage minimum, in wavelengths. */
  minimum: number;
}

const FIELD = 'load';
const NAME = '(?:v?swr|s(?= ?[=:])) ?[=:]? ?';
const EXAMPLE = verbatim('VSWR 3, minimum 0.15 λ');
const PLACE = '(?:(?:first )?(?:voltage )?(?:d_?)?(min|max)(?:imum)?\\.? ?(?:at|[=:@])?|at|@)';

export const namesSlottedLine = (text: string): boolean =>
  new RegExp(`^\\s*${NAME}(?:[\\d.∞]|inf)`, 'i').test(text) && !/^\s*s11/i.test(text);

/** A wavelength is `metres` long. */
export function parseSlottedLine(text: string, metres: number): SlottedLine {
  const pattern = `^(?:${NAME})?(${NUMBER.replace(".,']*", ".,']*?")}|∞|inf(?:inity)?)(?::1)?(?:[,;] ?(?=\\D)|[,;]? |(?=@))${PLACE}? ?(.+)$`;
  const [, ratio, extreme = 'min', distance] =
    new RegExp(pattern, 'i').exec(tidy(FIELD, text)) ??
    refuse(
      FIELD,
      say(
        'text.slottedLine',
        '“{text}” needs a VSWR, and the distance from the load to a voltage minimum. Write it like {example}',
        { text: verbatim(text), example: EXAMPLE },
      ),
    );
  const vswr = /^\D\D|∞/.test(ratio) ? Infinity : readNumber(FIELD, ratio);
  if (vswr < 1) refuse(FIELD, say('text.vswrBelowOne', 'a VSWR is 1 or more, not {value}', { value: vswr }));
  // Minima repeat every half wave, so this is a length whose unit was forgotten.
  if (/^[\d.,]+$/.test(distance) && parseLength(FIELD, distance, metres) > 1)
    refuse(
      FIELD,
      say('text.minimumNeedsUnit', 'the distance “{text}” needs its unit, such as mm or λ', {
        text: verbatim(distance),
      }),
    );
  return { vswr, minimum: parseLength(FIELD, distance, metres) + (extreme.toLowerCase() === 'max' ? 0.25 : 0) };
}

/** At a minimum Γ is −ρ, and it turns 720° a wavelength on the way back to the load. */
export function loadOfSlottedLine({ vswr, minimum }: SlottedLine, z0: number): Complex {
  return impedanceOf(polar(1 - 2 / (vswr + 1), 2 * TAU * minimum - Math.PI), z0);
}
