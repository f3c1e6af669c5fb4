// A student's record on one problem.
import { vswrOf } from '../../core/analysis/mismatch.js';
import type { Goal } from '../../core/exercise/judge.js';
import { passCriterionOf } from '../../core/exercise/statement.js';
import { say, sentencesOf, type Phrase } from '../../core/phrase.js';
import { formatBeside, withDigits } from '../../core/text/apart.js';
import { formatVswr } from '../../core/text/format.js';
import type { Exercise, ExerciseVerdict, PassMark } from '../../state/scene/exercise.js';

/** Says how good a student's match is. */
export function reachedBy(gamma: number, limit: number, isBroadband = false): Phrase {
  const values = {
    gamma: formatBeside(gamma, limit, withDigits(gamma > 0.99 ? 4 : 3)),
    vswr: formatVswr(vswrOf(gamma)),
  };
  if (gamma > 0.9999) return say('verdict.reflectsAll', 'Your design reflects all the power.');
  return isBroadband
    ? say('verdict.peaks', 'Your design peaks at |Γ| = {gamma}, a VSWR of {vswr}.', values)
    : say('verdict.gives', 'Your design gives |Γ| = {gamma}, a VSWR of {vswr}.', values);
}

export const withWording = (goal: Goal): PassMark => ({ ...goal, wording: passCriterionOf(goal) });

export class Practice implements Exercise {
  /** The verdict on the present answer. An edit clears it. */
  verdict?: ExerciseVerdict;
  attempts = 0;
  hints = 0;
  /** How many steps are shown as hints. */
  stepsShown = 0;

  clearVerdict(): void {
    this.verdict = undefined;
  }

  takeHint(stepCount: number): void {
    if (this.stepsShown >= stepCount) return;
    this.stepsShown++;
    this.hints++;
  }

  record(correct: boolean, gamma: number, remarks: (Phrase | undefined)[]): ExerciseVerdict {
    const opening = correct ? say('verdict.correct', 'Correct.') : say('verdict.notYet', 'Not yet.');
    this.attempts++;
    this.verdict = {
      correct,
      gamma,
      remark: sentencesOf([opening, ...remarks.filter((remark) => remark !== undefined)]),
    };
    return this.verdict;
  }
}
