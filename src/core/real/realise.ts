// Turns a method's ideal designs into real ones. In this folder, "loss" stands for every difference from the ideal,
// parasitic reactance included (see `differsFromIdeal`). The rest of the core imports only this file.
import type { MethodFindings, Outcome, Problem } from '../problem/outcome.js';
import type { NearestOptions } from '../problem/problem.js';
import { withCorrectedDesigns } from './corrected-designs.js';
import { withSearchedDesigns } from './searched-designs.js';

interface RealiseOptions extends NearestOptions {
  /** Whether the designs keep their ideal values, as a broadband synthesis does. */
  keepsValues?: boolean;
}

/** Solves each design again with the loss, and then searches for any that the formulas cannot give. */
export const realise = (problem: Problem, ideal: MethodFindings, options: RealiseOptions): Omit<Outcome, 'problem'> =>
  withSearchedDesigns(problem, withCorrectedDesigns(problem, ideal, options.keepsValues), options);
