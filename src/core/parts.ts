import { InputError, oneOf, positive, refuse } from './input-error.js';
import { sum } from './lists.js';
import type { Connection, Design, Lumped, Part, Profile } from './types.js';

/** The longest line, stub or taper that can be asked for, in wavelengths. */
export const MAX_LENGTH = 50;
export const CONNECTIONS: readonly Connection[] = ['shunt', 'series'];
export const PROFILES: readonly Profile[] = ['klopfenstein', 'exponential', 'linear', 'triangular', 'raised-cosine'];

export const line = (z0: number, length: number): Part => ({ kind: 'line', z0, length });

export const isLumped = (part: Part): part is Lumped => 'value' in part;
export const lengthOf = (part: Part): number => (isLumped(part) ? 0 : part.length);
export const totalLength = (parts: Part[]): number => sum(parts.map(lengthOf));

/** False for a line of no length, and for an L or C of no value, which stands for a part that is left out. */
export const hasEffect = (part: Part): boolean =>
  isLumped(part) ? part.value > 0 : part.kind !== 'line' || part.length > 0;

/** Lengths repeat every half wave: this is the one in [0, λ/2). Rounding must not turn 0 into almost λ/2. */
export function withinHalfWave(length: number): number {
  const wrapped = length - Math.floor(2 * length) / 2;
  return wrapped < 1e-14 || wrapped > 0.5 - 1e-14 ? 0 : wrapped;
}

const NUMBERS = {
  line: ['z0', 'length'],
  stub: ['z0', 'length'],
  inductor: ['value'],
  capacitor: ['value'],
  taper: ['zLoad', 'zSource', 'length'],
};

/** Refuses a design from outside that could only give NaN or a wrong answer. */
export function checkDesign(design: Design): Design {
  if (!Array.isArray(design?.parts)) refuse('design', 'needs z0, frequency and a list of parts');
  positive('z0', design.z0);
  positive('frequency', design.frequency);
  design.parts.forEach((part, index) => {
    const fields: Record<string, unknown> = part;
    const expect = (key: string, choices: readonly string[]): void => {
      if (oneOf(key, String(fields[key]), choices) !== fields[key]) refuse(key, 'must be in lower case');
    };
    try {
      expect('kind', Object.keys(NUMBERS));
      if (part.kind === 'taper') expect('profile', PROFILES);
      else if (part.kind !== 'line') expect('connection', CONNECTIONS);
      if (part.kind === 'stub') expect('termination', ['short', 'open']);
      for (const key of [...NUMBERS[part.kind], ...(fields.profile === 'klopfenstein' ? ['ripple'] : [])]) {
        const value = fields[key] as number;
        const mayBeTiny = key === 'length' || key === 'value';
        if (!(mayBeTiny && typeof value === 'number' && value >= 0 && value < 1)) positive(key, value);
      }
    } catch (error) {
      throw new InputError('parts', `parts[${index}].${(error as Error).message}`);
    }
  });
  return design;
}
