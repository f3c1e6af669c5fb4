// The sweep's fast path: lossless parts on ideal lines, where an ABCD matrix is four real numbers.
// It repeats the kinds' physics only for speed. `npm run bench` compares it with the general chain.
import { TAU } from '../math/complex.js';
import type { PartContext } from '../parts/kind.js';
import { kindOf } from '../parts/kinds.js';
import { ALMOST_ZERO, fromLossless, HUGE, type LosslessMatrix, type Matrix } from '../parts/matrix.js';
import { hasLine, hasOnly, lengthOf } from '../parts/parts.js';
import type { Complex, Design, Part } from '../types.js';
import { contextsIn } from './design.js';

/**
 * One part as the matrix [[D, j·series·S], [j·shunt·S, D]]. For a line or stub, D and S are cos βℓ and sin βℓ; for
 * an L or C they are 1 and f/f₀. Stubs are left undivided by D, which keeps them finite at λ/4 and λ/2.
 */
class Stage {
  series = 0;
  shunt = 0;
  isBranch = false;
  isLumped = false;
  /** Whether the branch is an open in series, or a short in shunt, at 0 Hz. Then −cot replaces tan, or −1/ω replaces ω. */
  isInverted = false;
  /** For a part whose matrix has another form. */
  matrixAt?: (angle: number) => LosslessMatrix;
  cos = 1;
  sin = 0;
  stepCos = 1;
  stepSin = 0;

  /** `angle` is βℓ at the design frequency. */
  constructor(readonly angle: number) {}
}

/** Undefined for a part that this chain does not fully model. */
function stageOf(part: Part, { frequency, medium }: PartContext): Stage | undefined {
  const { fastPath } = kindOf(part);
  if (!fastPath || !hasOnly(part, fastPath.fields) || !medium.isIdeal) return undefined;
  const lossless = fastPath.formOf(part, frequency);
  const stage = new Stage(TAU * lengthOf(part));
  if (lossless.form === 'matrix') stage.matrixAt = lossless.matrixAt;
  else if (lossless.form === 'line') [stage.series, stage.shunt] = [lossless.z0, 1 / lossless.z0];
  else {
    const isShunt = lossless.connection === 'shunt';
    stage.isBranch = true;
    stage.isLumped = !hasLine(part);
    stage.isInverted = lossless.isInductive === isShunt;
    if (isShunt) stage.shunt = 1 / lossless.ohms;
    else stage.series = lossless.ohms;
  }
  return stage;
}

/** A `Chain` that allocates nothing for lines, stubs, Ls and Cs. */
export class LosslessChain implements LosslessMatrix {
  /** When no chain is alive, V8 discards the optimised code for this class, and a drag stutters. So one is kept. */
  static keptAlive?: LosslessChain;
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  /** The true matrix is the one above divided by this. */
  divisor = 1;
  re = 0;
  im = 0;
  readonly #stages: Stage[];
  readonly #frequency: number;

  /** Undefined unless it fully models every part. */
  static of(design: Design, contextOf = contextsIn(design)): LosslessChain | undefined {
    const stages: Stage[] = [];
    for (const part of design.parts) {
      const stage = stageOf(part, contextOf(part));
      if (!stage) return undefined;
      stages.push(stage);
    }
    return new LosslessChain(stages, design.frequency);
  }

  private constructor(stages: Stage[], frequency: number) {
    this.#stages = stages;
    this.#frequency = frequency;
    if (stages.length > 0) LosslessChain.keptAlive = this;
  }

  setStep(hertz: number): void {
    const step = hertz / this.#frequency;
    for (const stage of this.#stages) {
      stage.stepCos = Math.cos(stage.angle * step);
      stage.stepSin = Math.sin(stage.angle * step);
    }
  }

  /** When stepping along an even sweep, the angle-sum formulas replace the calls to sine and cosine. */
  setFrequency(hertz: number, isStepping = false): this {
    const ratio = hertz / this.#frequency;
    const stages = this.#stages;
    let a = 1;
    let b = 0;
    let c = 0;
    let d = 1;
    let divisor = 1;
    for (let index = 0; index < stages.length; index++) {
      const stage = stages[index];
      let partA, partB, partC, partD;
      if (stage.matrixAt) ({ a: partA, b: partB, c: partC, d: partD } = stage.matrixAt(stage.angle * ratio));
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
        // Rescale, or many short circuits in a row would make the whole matrix underflow.
        const size = Math.hypot(a, b, c, d);
        a /= size;
        b /= size;
        c /= size;
        d /= size;
        divisor /= size;
      }
    }
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.divisor = divisor;
    return this;
  }

  matrix(): Matrix {
    return fromLossless(this, this.divisor);
  }

  terminate(load: Complex, source: Complex): this {
    const isOpen = Math.abs(load.re) + Math.abs(load.im) > HUGE;
    const re = isOpen ? 1 : load.re;
    const im = isOpen ? 0 : load.im;
    const current = isOpen ? 0 : 1;
    const currentRe = this.d * current - this.c * im;
    const currentIm = this.c * re;
    // With v = V + jXs·I and i = Rs·I, Γ = (v − i)/(v + i).
    const vRe = this.a * re - source.im * currentIm;
    const vIm = this.a * im + this.b * current + source.im * currentRe;
    const iRe = currentRe * source.re;
    const iIm = currentIm * source.re;
    // Only a negative resistance can reflect with no incident wave.
    const incident = (vRe + iRe) * (vRe + iRe) + (vIm + iIm) * (vIm + iIm);
    this.re = incident === 0 ? Infinity : ((vRe - iRe) * (vRe + iRe) + (vIm - iIm) * (vIm + iIm)) / incident;
    this.im = incident && (2 * (vIm * iRe - vRe * iIm)) / incident;
    return this;
  }
}
