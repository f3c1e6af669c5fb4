// The one analysis that everything else rests on: a list of parts as a chain matrix.
import { TAU } from '../complex.js';
import { isLumped } from '../parts.js';
import type { Complex, Design, Part } from '../types.js';
import type { Matrix } from './matrix.js';
import { taperMatrix } from './taper.js';

/** Stands in for an exact zero, so that two short circuits in a row still multiply to a short circuit. */
const ALMOST_ZERO = 1e-30;
/** Above every design frequency, and low enough that the products here stay finite. */
export const MAX_HERTZ = 1e20;

/**
 * One part as the matrix [[D, j·series·S], [j·shunt·S, D]]. For a line or stub, D and S are cos βℓ and sin βℓ; for
 * an L or C they are 1 and f/f₀. Stubs are left undivided by D, which keeps them finite at λ/4 and λ/2.
 */
class Stage {
  readonly angle: number;
  readonly series: number = 0;
  readonly shunt: number = 0;
  readonly isLumped: boolean;
  /** A branch that blocks direct current or shorts it has −cot for tan, or −1/ω for ω. */
  readonly isInverted: boolean = false;
  readonly isBranch: boolean;
  readonly taper?: (angle: number) => Matrix;
  cos = 1;
  sin = 0;
  stepCos = 1;
  stepSin = 0;

  constructor(part: Part, frequency: number) {
    this.isLumped = isLumped(part);
    this.isBranch = 'connection' in part;
    this.angle = isLumped(part) ? 0 : TAU * part.length;
    if (part.kind === 'taper') this.taper = taperMatrix(part);
    else if (part.kind === 'line') [this.series, this.shunt] = [part.z0, 1 / part.z0];
    else {
      const isInductive = part.kind === 'stub' ? part.termination === 'short' : part.kind === 'inductor';
      const size = part.kind === 'stub' ? part.z0 : TAU * frequency * part.value || ALMOST_ZERO;
      const ohms = part.kind === 'capacitor' ? 1 / size : size;
      this.isInverted = isInductive === (part.connection === 'shunt');
      if (part.connection === 'shunt') this.shunt = 1 / ohms;
      else this.series = ohms;
    }
  }
}

/** A design's chain matrix at one frequency after another. It allocates nothing for lines, stubs, Ls and Cs. */
export class Chain implements Matrix {
  /** With no chain alive, V8 collects its layout, and with it the optimised code: a stutter in the middle of a drag. */
  static keptAlive?: Chain;
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  /** The true matrix is the one above divided by this. */
  divisor = 1;
  /** Γ at the input, after `terminate`. */
  re = 0;
  im = 0;
  readonly #stages: Stage[];
  readonly #z0: number;

  constructor({ parts, frequency, z0 }: Design) {
    this.#stages = parts.map((part) => new Stage(part, frequency));
    this.#z0 = z0;
    if (parts.length > 0) Chain.keptAlive = this;
  }

  /** Sets the step in f/f₀ that `tune` takes when it is told that it is stepping. */
  setStep(step: number): void {
    for (const stage of this.#stages) {
      stage.stepCos = Math.cos(stage.angle * step);
      stage.stepSin = Math.sin(stage.angle * step);
    }
  }

  /** Goes to f/f₀ = `ratio`. One step on from the last call, a rotation replaces the sines and cosines. */
  tune(ratio: number, isStepping = false): this {
    const stages = this.#stages;
    let a = 1;
    let b = 0;
    let c = 0;
    let d = 1;
    let divisor = 1;
    for (let index = 0; index < stages.length; index++) {
      const stage = stages[index];
      let partA, partB, partC, partD;
      if (stage.taper) ({ a: partA, b: partB, c: partC, d: partD } = stage.taper(stage.angle * ratio));
      else {
        let x = 1;
        let y = ratio;
        if (!stage.isLumped) {
          x = isStepping ? stage.cos * stage.stepCos - stage.sin * stage.stepSin : Math.cos(stage.angle * ratio);
          y = isStepping ? stage.sin * stage.stepCos + stage.cos * stage.stepSin : Math.sin(stage.angle * ratio);
          stage.cos = x;
          stage.sin = y;
        }
        const across = stage.isInverted ? -x : y;
        partA = partD = (stage.isInverted ? y : x) || ALMOST_ZERO;
        partB = stage.series * across;
        partC = stage.shunt * across;
        if (stage.isBranch) divisor *= partA;
      }
      const nextA = partA * a - partB * c;
      const nextB = partA * b + partB * d;
      c = partC * a + partD * c;
      d = partD * d - partC * b;
      a = nextA;
      b = nextB;
      if (Math.abs(divisor) < 1e-60) {
        // Many short circuits in a row would shrink the whole matrix to nothing.
        const size = Math.hypot(a, b, c, d);
        [a, b, c, d, divisor] = [a / size, b / size, c / size, d / size, divisor / size];
      }
    }
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.divisor = divisor;
    return this;
  }

  /** Puts a load on the far end, and sets `re` and `im` to Γ = (V − Z₀I)/(V + Z₀I) at the near one. */
  terminate(load: Complex): this {
    const isOpen = Math.abs(load.re) + Math.abs(load.im) > 1e60;
    const re = isOpen ? 1 : load.re;
    const im = isOpen ? 0 : load.im;
    const current = isOpen ? 0 : 1;
    const vRe = this.a * re;
    const vIm = this.a * im + this.b * current;
    const iRe = (this.d * current - this.c * im) * this.#z0;
    const iIm = this.c * re * this.#z0;
    // Only a negative resistance can reflect with no incident wave.
    const incident = (vRe + iRe) * (vRe + iRe) + (vIm + iIm) * (vIm + iIm);
    this.re = incident === 0 ? Infinity : ((vRe - iRe) * (vRe + iRe) + (vIm - iIm) * (vIm + iIm)) / incident;
    this.im = incident && (2 * (vIm * iRe - vRe * iIm)) / incident;
    return this;
  }
}
