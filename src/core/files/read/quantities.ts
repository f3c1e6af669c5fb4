// Converts the numbers in a file to hertz and ohms, and warns of what was assumed.
import { abs, complex, DEGREE, impedanceOf, isOpen, multiply, polar, scale, subtract } from '../../math/complex.js';
import { say, type Phrase } from '../../phrase.js';
import type { Complex } from '../../types.js';
import { refuseFile, refuseOutOfRange } from './refusal.js';

/** Touchstone's names for real and imaginary, magnitude and angle, and decibels and angle. */
export type PairFormat = 'ri' | 'ma' | 'db';

export const DEFAULT_REFERENCE = complex(50);

/** Larger values are refused, so that later products cannot overflow. */
const MAX_MAGNITUDE = 1e70;

/** Finds a frequency unit in the text, and returns its value in hertz. */
export function hertzPerUnit(text: string): number | undefined {
  const unit = /([kmgt]?)(ilo|[ei]ga)?h(ert)?z/.exec(text.toLowerCase());
  return unit ? 1000 ** ['', 'k', 'm', 'g', 't'].indexOf(unit[1]) : undefined;
}

/** Makes a complex value from a pair of numbers. Angles are in degrees. */
export const joinPair = (format: PairFormat, first: number, second: number): Complex =>
  format === 'ri' ? complex(first, second) : polar(format === 'db' ? 10 ** (first / 20) : first, second * DEGREE);

/** Like `joinPair`, but refuses a value that is out of range, and returns undefined if either number is NaN. */
export function pairToComplex(format: PairFormat, first: number, second: number, line: number): Complex | undefined {
  if (Number.isNaN(first) || Number.isNaN(second)) return undefined;
  if (format === 'ma' && first < 0) {
    refuseFile(say('file.negativeMagnitude', 'Line {line} has a negative magnitude. If it is dB, say so.', { line }));
  }
  const value = joinPair(format, first, second);
  return abs(value) < MAX_MAGNITUDE ? value : refuseOutOfRange(line);
}

/** Z = Zref·z with z = (1 + S)/(1 − S). For power waves Z = (Zref* + S·Zref)/(1 − S), which is Rref·z − jXref. */
export function impedanceFromReflection(reflection: Complex, reference: Complex, powerWaves = false): Complex {
  const z = impedanceOf(reflection, 1);
  if (isOpen(z)) return z;
  return powerWaves ? subtract(scale(z, reference.re), complex(0, reference.im)) : multiply(z, reference);
}

/**
 * Converts a reflection from a file that does not say which waves it uses. That matters only for a complex reference.
 */
export const impedanceAgainst = (reflection: Complex, reference: Complex): Complex =>
  reference.im ? impedanceFromReflection(reflection, reference) : impedanceOf(reflection, reference.re);

export function refuseReference(line: number): never {
  refuseFile(say('file.badReference', 'Line {line} needs a positive reference impedance for each port.', { line }));
}

export const complexReferenceWarning = (): Phrase =>
  say(
    'file.complexReference',
    'The reference impedance is complex, and the reflection is taken as one of travelling waves, not of power waves.',
  );

export const assumedReferenceWarning = (line: number, name: Phrase, ohms: number): Phrase =>
  say('file.readAsReflection', 'Line {line} has “{name}”, read as a reflection against {ohms} ohms.', {
    line,
    name,
    ohms,
  });

/** Z₁₁ is the impedance with the other ports open, and Y₁₁ the admittance with them shorted. */
export const otherPortsWarning = (parameter: 'z' | 'y', line: number, name: Phrase): Phrase =>
  parameter === 'z'
    ? say('file.othersOpen', 'Line {line} has “{name}”, which is the load with the other ports open.', { line, name })
    : say('file.othersShorted', 'Line {line} has “{name}”, which is the load with the other ports shorted.', {
        line,
        name,
      });
