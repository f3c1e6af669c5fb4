// The exercise on a line's input impedance: its statement, the check of an answer, and remarks on common mistakes.
import { abs, invert, reflectionOf, scale, subtract } from '../math/complex.js';
import { modelOf } from '../media/media.js';
import { DB_PER_NEPER } from '../media/medium.js';
import { say, type Phrase } from '../phrase.js';
import type { Problem } from '../problem/outcome.js';
import { formatImpedance, formatNumber } from '../text/format.js';
import { pointText } from '../text/point-text.js';
import type { Complex } from '../types.js';

/** How far an answer's Γ may be from the true one. A paper Smith chart can be read about this well. */
const CHART_ACCURACY = 0.02;

export function lineStatement({ load, z0, medium, frequency }: Problem, length: number): Phrase {
  const { line, isLossy } = modelOf(medium);
  const { gamma, z0: own } = line(z0, frequency)(frequency);
  const values = {
    z0: formatImpedance(own, isLossy ? 4 : 6),
    length: formatNumber(length, 6),
    load: pointText(load, z0, 6).Z,
    limit: formatNumber(CHART_ACCURACY),
  };
  return isLossy
    ? say(
        'task.lossyLine',
        'A line of {z0}, {length} λ long and with {loss} dB of matched loss, ends in a load of {load}. Find its input impedance. An answer passes if its Γ is within {limit} of the true one.',
        { ...values, loss: formatNumber(DB_PER_NEPER * gamma.re * length) },
      )
    : say(
        'task.line',
        'A lossless {z0} line, {length} λ long, ends in a load of {load}. Find its input impedance. An answer passes if its Γ is within {limit} of the true one.',
        values,
      );
}

/**
 * Returns the distance of the answer's Γ from the true one, and a remark if the answer is wrong. `impedanceAt` gives
 * the true impedance at a distance from the load, which may be negative.
 */
export function judgeInputImpedance(
  answer: Complex,
  length: number,
  z0: number,
  impedanceAt: (distance: number) => Complex,
): { error: number; remark?: Phrase } {
  const errorOf = (z: Complex, distance: number): number =>
    abs(subtract(reflectionOf(z, z0), reflectionOf(impedanceAt(distance), z0)));
  const error = errorOf(answer, length);
  if (error <= CHART_ACCURACY) return { error };
  // Each row has the answer with one mistake undone, the distance at which that would be right, and the remark.
  const mistakes: [Complex, number, Phrase][] = [
    [scale(answer, z0), length, say('remark.lineNormalised', 'That is the normalised impedance. Multiply it by Z₀.')],
    [answer, -length, say('remark.wrongWay', 'You have gone toward the load. Toward the source, Γ turns clockwise.')],
    [
      answer,
      length / 2,
      say('remark.halfTurn', 'You have turned only half as far. Γ turns by 2βℓ, since the wave goes there and back.'),
    ],
    [
      scale(invert(answer), z0 * z0),
      length,
      say('remark.admittance', 'That is half a turn away on the chart. Check impedance against admittance.'),
    ],
    [{ re: answer.re, im: -answer.im }, length, say('remark.reactanceSign', 'Check the sign of the reactance.')],
  ];
  const mistake = mistakes.find(([z, distance]) => errorOf(z, distance) <= Math.min(3 * CHART_ACCURACY, error / 2));
  const isOnSameCircle = (z: Complex, other: Complex): boolean =>
    Math.abs(abs(reflectionOf(z, z0)) - abs(reflectionOf(other, z0))) <= CHART_ACCURACY;
  const wrongCircle = isOnSameCircle(impedanceAt(0), impedanceAt(length))
    ? say('remark.wrongCircle', 'A lossless line keeps |Γ|, so the answer must lie on the load’s VSWR circle.')
    : say('remark.lossShrinks', 'The wave goes there and back, so |Γ| shrinks by twice the line’s matched loss.');
  const general = isOnSameCircle(answer, impedanceAt(length))
    ? say('remark.rightCircle', 'It is on the right VSWR circle, but at the wrong angle.')
    : wrongCircle;
  return { error, remark: mistake?.[2] ?? general };
}
