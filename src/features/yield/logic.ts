// The builds of the network on screen, when no part is quite its value.
import { isTapered } from '../../core/parts/parts.js';
import type { Piece } from '../../core/problem/outcome.js';
import type { Bands } from '../../core/types.js';
import { analyseYield, checkPartTolerance, type YieldResult } from '../../core/yield/yield.js';
import { Memo, perObject } from '../../state/memo.js';
import type { Scene, YieldAnalysis } from '../../state/scene/scene.js';

export interface Yield extends YieldResult {
  tolerance: number;
  /** Where a build is judged, if not at the design frequency alone. */
  bands?: Bands;
}

/** This tolerance is used when a page shows the panel and names none. */
const DEFAULT_TOLERANCE = 0.05;
/** A taper gets fewer trials, since each one must be analysed from scratch. */
const TRIALS_OF_A_TAPER = 100;

const yieldsOfPieces = perObject<Piece[], Memo<Yield>>(() => new Memo());

export function yieldOf(scene: Scene): Yield | undefined {
  const { design, problem, pieces, values, isExercise } = scene;
  const tolerance = values.partTolerance ?? (values.show?.includes('yield') ? DEFAULT_TOLERANCE : undefined);
  if (tolerance === undefined || isExercise || scene.isProvisional || design.parts.length === 0) return undefined;
  return yieldsOfPieces(pieces).get([tolerance], () => {
    const bands = scene.judgedBands;
    const trials = design.parts.some(isTapered) ? TRIALS_OF_A_TAPER : undefined;
    return {
      ...analyseYield(design, problem.loadAt, { bands, maxGamma: problem.maxGamma, tolerance, trials }),
      tolerance,
      bands,
    };
  });
}

export const YIELD_ANALYSIS: YieldAnalysis = {
  checkTolerance: checkPartTolerance,
  buildsOf: (scene) => yieldOf(scene)?.builds ?? [],
};
