// Asking for a line's input impedance, judging the answer, and naming the usual slips.
import { abs, invert, reflectionOf, scale, subtract } from '../math/complex.js';
import { modelOf } from '../media/media.js';
import { DB_PER_NEPER } from '../media/medium.js';
import { say, type Phrase } from '../phrase.js';
import type { Problem } from '../problem/outcome.js';
import { formatImpedance, formatNumber } from '../text/format.js';
import { pointText } from '../text/point-text.js';
import type { Complex } from '../types.js';

/** How far from the true Γ an answer may be: about as well as a paper chart can be read. */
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

/** `along` gives the true impedance at a distance from the load, which may be negative. */
export function judgeInput(
  answer: Complex,
  length: number,
  z0: number,
  along: (distance: number) => Complex,
): { miss: number; remark?: Phrase } {
  const missOf = (z: Complex, distance: number): number =>
    abs(subtract(reflectionOf(z, z0), reflectionOf(along(distance), z0)));
  const miss = missOf(answer, length);
  if (miss <= CHART_ACCURACY) return { miss };
  const slips: [Complex, number, Phrase][] = [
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
  const slip = slips.find(([z, distance]) => missOf(z, distance) <= Math.min(3 * CHART_ACCURACY, miss / 2));
  const isAsLarge = (z: Complex, other: Complex): boolean =>
    Math.abs(abs(reflectionOf(z, z0)) - abs(reflectionOf(other, z0))) <= CHART_ACCURACY;
  const wrongSize = isAsLarge(along(0), along(length))
    ? say('remark.wrongCircle', 'A lossless line keeps |Γ|, so the answer must lie on the load’s VSWR circle.')
    : say('remark.lossShrinks', 'The wave goes there and back, so |Γ| shrinks by twice the line’s matched loss.');
  const general = isAsLarge(answer, along(length))
    ? say('remark.rightCircle', 'It is on the right VSWR circle, but at the wrong angle.')
    : wrongSize;
  return { miss, remark: slip?.[2] ?? general };
}
