// Checks on a design that comes from outside.
import { complain, complaintOf, InputError, oneOf, positive, refuse } from '../input-error.js';
import { abs } from '../math/complex.js';
import { checkMedium } from '../media/media.js';
import { kindOf, KINDS } from '../parts/kinds.js';
import { amountOf, measureOf, quantitiesOf } from '../parts/parts.js';
import { say, verbatim, type Phrase } from '../phrase.js';
import { formatOhms } from '../text/format.js';
import type { Complex, Design, Part } from '../types.js';

const KIND_NAMES = Object.keys(KINDS);
/** A solver gives about twenty parts at most. This leaves room for a program that divides a line into many steps. */
const MAX_DESIGN_PARTS = 1000;

function checkChoice(field: string, value: unknown, choices: readonly string[]): void {
  if (choices.some((choice) => choice === value)) return;
  oneOf(field, String(value), choices);
  refuse(field, say('part.notLowerCase', 'must be in lower case'));
}

/** Throws an InputError that names the field at fault. */
export function checkPart(part: Part): void {
  checkChoice('kind', part?.kind, KIND_NAMES);
  const kind = kindOf(part);
  const fields: Record<string, unknown> = part;
  for (const [field, choices] of Object.entries(kind.choices)) checkChoice(field, fields[field], choices);
  for (const quantity of quantitiesOf(part)) {
    const amount = amountOf(part, quantity);
    const isSmall = typeof amount === 'number' && amount >= 0 && amount < 1;
    if (!(isSmall && measureOf(part, quantity).mayBeZero)) positive(quantity, amount);
  }
  kind.check?.(part);
}

export function checkSource(field: string, source: Complex): Complex {
  if (typeof source?.re !== 'number' || typeof source.im !== 'number' || !Number.isFinite(source.re + source.im))
    refuse(field, say('source.notAnImpedance', 'must be one finite impedance'));
  if (source.re <= 0)
    refuse(
      field,
      say(
        'source.noResistance',
        'needs a resistance above 0, not {resistance}. Without one, a source has no limit to its power, and no load is its match',
        { resistance: formatOhms(source.re) },
      ),
    );
  positive(field, source.re);
  positive(field, abs(source));
  return source;
}

export const tooManyParts = (count: number, most: number): Phrase =>
  say('parts.tooMany', 'has {count} parts, and the limit is {most}', { count, most });

/** Refuses a design from outside that could only give NaN or a wrong answer, or would take too long. */
export function checkDesign(design: Design): Design {
  if (!Array.isArray(design?.parts))
    refuse('design', say('part.notADesign', 'needs z0, frequency and a list of parts'));
  if (design.parts.length > MAX_DESIGN_PARTS) refuse('design', tooManyParts(design.parts.length, MAX_DESIGN_PARTS));
  positive('z0', design.z0);
  positive('frequency', design.frequency);
  if (design.source !== undefined) checkSource('source', design.source);
  if (design.medium !== undefined) checkMedium(design.medium);
  for (const [index, part] of design.parts.entries()) {
    try {
      checkPart(part);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      complain('parts', () => complaintOf(error)(verbatim(`parts[${index}].${error.field}`)));
    }
  }
  return design;
}
