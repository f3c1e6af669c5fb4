import { conjugate, divide, OPEN, scale } from '../math/complex.js';
import type { PartContext } from '../parts/kind.js';
import { kindOf } from '../parts/kinds.js';
import { cascade, drivingVoltage, HUGE, IDENTITY, phasorsOf, throughUndivided, type Matrix } from '../parts/matrix.js';
import type { Complex, Part } from '../types.js';

/** A `Chain` of any parts in any medium. */
export class GeneralChain {
  re = 0;
  im = 0;
  #matrix = IDENTITY;
  readonly #stages: ((hertz: number) => Matrix)[];

  constructor(parts: Part[], contextFor: (part: Part) => PartContext) {
    this.#stages = parts.map((part) => kindOf(part).matrix(part, contextFor(part)));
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
