// A load as a slotted line measures it: `VSWR 3, minimum 42 mm` from the load.
import { refuse } from '../input-error.js';
import { impedanceOf, polar, TAU } from '../math/complex.js';
import { say, toType, verbatim } from '../phrase.js';
import type { Complex } from '../types.js';
import { NUMBER, readNumber, tidy } from './number.js';
import { parseLength } from './parse.js';
import { LANGUAGE_FREE, ownWords, type Spelling } from './spelling.js';

export interface SlottedLine {
  vswr: number;
  /** From the load to a voltage minimum, in wavelengths. */
  minimum: number;
}

const FIELD = 'load';
const EXAMPLE = toType('VSWR 3, minimum 0.15 λ');

const vswrPattern = (spelling: Spelling): string => `(?:v?swr|${ownWords('VSWR', spelling)}|s(?= ?[=:])) ?[=:]? ?`;

/** A pattern for words such as "first minimum at". Its one capture group matches if they name a maximum. */
function positionPattern(spelling: Spelling): string {
  const [minimum, maximum, at] = (['minimum', 'maximum', 'at'] as const).map((word) => ownWords(word, spelling));
  const extreme = `(?:${minimum}|min(?:imum)?|(${maximum}|max(?:imum)?))`;
  return `(?:(?:first )?(?:voltage )?(?:d_?)?${extreme}\\.? ?(?:at|${at}|[=:@])?|at|${at}|@)`;
}

export const namesSlottedLine = (text: string, spelling = LANGUAGE_FREE): boolean =>
  new RegExp(`^\\s*${vswrPattern(spelling)}(?:[\\d.∞]|inf)`, 'i').test(text) && !/^\s*s11/i.test(text);

/** `wavelength` is in metres. */
export function parseSlottedLine(text: string, wavelength: number, spelling = LANGUAGE_FREE): SlottedLine {
  const pattern = `^(?:${vswrPattern(spelling)})?(${NUMBER.replace(".,']*", ".,']*?")}|∞|inf(?:inity)?)(?::1)?(?:[,;、] ?(?=\\D)|[,;]? |(?=@))${positionPattern(spelling)}? ?(.+)$`;
  const [, ratio, maximum, distance] =
    new RegExp(pattern, 'i').exec(tidy(FIELD, text, spelling)) ??
    refuse(
      FIELD,
      say(
        'text.slottedLine',
        '“{text}” needs a VSWR, and the distance from the load to a voltage minimum. Write it like {example}',
        { text: verbatim(text), example: EXAMPLE },
      ),
    );
  const vswr = /^\D\D|∞/.test(ratio) ? Infinity : readNumber(FIELD, ratio, spelling);
  if (vswr < 1) refuse(FIELD, say('text.vswrBelowOne', 'a VSWR is 1 or more, not {value}', { value: vswr }));
  // Minima repeat every half wavelength, so a bare number above 1 is a length whose unit was forgotten.
  if (/^[\d.,]+$/.test(distance) && parseLength(FIELD, distance, wavelength, spelling) > 1)
    refuse(
      FIELD,
      say('text.minimumNeedsUnit', 'the distance “{text}” needs its unit, such as mm or λ', {
        text: verbatim(distance),
      }),
    );
  return { vswr, minimum: parseLength(FIELD, distance, wavelength, spelling) + (maximum ? 0.25 : 0) };
}

/** At a voltage minimum Γ = −|Γ|. From there, Γ rotates anticlockwise by 720° per wavelength toward the load. */
export function loadOfSlottedLine({ vswr, minimum }: SlottedLine, z0: number): Complex {
  return impedanceOf(polar(1 - 2 / (vswr + 1), 2 * TAU * minimum - Math.PI), z0);
}
