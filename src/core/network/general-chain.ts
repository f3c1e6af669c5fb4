import { conjugate, divide, OPEN, scale } from '../math/complex.js';
import type { PartContext } from '../parts/kind.js';
import { kindOf } from '../parts/kinds.js';
import {
  branchMatrix,
  cascade,
  drivingVoltage,
  HUGE,
  IDENTITY,
  phasorsOf,
  throughUndivided,
  type Matrix,
} from '../parts/matrix.js';
import { isBranch } from '../parts/parts.js';
import type { Complex, Part } from '../types.js';

export function matrixOf(part: Part, context: PartContext): (hertz: number) => Matrix {
  if (!isBranch(part)) return kindOf(part).matrix(part, context);
  const impedanceAt = kindOf(part).impedance(part, context);
  return (hertz) => branchMatrix(part.connection, impedanceAt(hertz));
}

/** A `Chain` of any parts in any medium. */
export class GeneralChain {
  re = 0;
  im = 0;
  #matrix = IDENTITY;
  readonly #stages: ((hertz: number) => Matrix)[];

  constructor(parts: Part[], contextFor: (part: Part) => PartContext) {
    this.#stages = parts.map((part) => matrixOf(part, contextFor(part)));
  }

  setFrequency(hertz: number): this {
    const stages = this.#stages;
    let matrix = stages[0]?.(hertz) ?? IDENTITY;
    for (let index = 1; index < stages.length; index++) matrix = cascade(matrix, stages[index](hertz));
    this.#matrix = matrix;
    return this;
  }

  matrix(): Matrix {
    return this.#matrix;
  }

  terminate(load: Complex, source: Complex): this {
    const isAsGoodAsOpen = Math.abs(load.re) + Math.abs(load.im) > HUGE;
    const input = throughUndivided(this.#matrix, phasorsOf(isAsGoodAsOpen ? OPEN : load));
    const gamma = divide(drivingVoltage(input, scale(conjugate(source), -1)), drivingVoltage(input, source));
    this.re = gamma.re;
    this.im = gamma.im;
    return this;
  }
}
