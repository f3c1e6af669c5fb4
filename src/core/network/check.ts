import { complain, complaintOf, InputError, oneOf, positive, refuse } from '../input-error.js';
import { amountOf, measureOf, quantitiesOf } from '../parts.js';
import { say, verbatim } from '../phrase.js';
import type { Design, Part } from '../types.js';
import { kindOf, KINDS } from './kinds.js';

const KIND_NAMES = Object.keys(KINDS);

function checkChoice(field: string, value: unknown, choices: readonly string[]): void {
  if (choices.some((choice) => choice === value)) return;
  oneOf(field, String(value), choices);
  refuse(field, say('part.notLowerCase', 'must be in lower case'));
}

/** Refuses a part by the name of its field at fault. */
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

/** Refuses a design from outside that could only give NaN or a wrong answer. */
export function checkDesign(design: Design): Design {
  if (!Array.isArray(design?.parts))
    refuse('design', say('part.notADesign', 'needs z0, frequency and a list of parts'));
  positive('z0', design.z0);
  positive('frequency', design.frequency);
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
