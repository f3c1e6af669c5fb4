import { judgeInputImpedance } from '../../core/exercise/line-exercise.js';
import { complaintOf, type Complaint } from '../../core/input-error.js';
import { say } from '../../core/phrase.js';
import type { Problem } from '../../core/problem/outcome.js';
import { impedanceAlong } from '../../core/steps/line-steps.js';
import { readImpedance } from '../../core/text/parse-complex.js';
import { pointText } from '../../core/text/point-text.js';
import { LANGUAGE_FREE } from '../../core/text/spelling.js';
import type { Complex } from '../../core/types.js';
import type { ExerciseVerdict } from '../../state/scene/exercise.js';
import { Practice } from './practice.js';

/** The exercise of a plain line: the student finds its input impedance. */
export class LineExercise extends Practice {
  text = '';
  complaint?: Complaint;
  /** The last answer that was judged. */
  answer?: Complex;

  constructor(
    readonly problem: Problem,
    readonly length: number,
  ) {
    super();
  }

  check(spelling = LANGUAGE_FREE): ExerciseVerdict | undefined {
    const { problem, length } = this;
    this.complaint = this.verdict = undefined;
    try {
      this.answer = readImpedance(this.text, spelling);
    } catch (error) {
      this.complaint = complaintOf(error);
      return undefined;
    }
    const { error, remark } = judgeInputImpedance(this.answer, length, problem.z0, (distance) =>
      impedanceAlong(problem, distance),
    );
    const exact = say('verdict.lineExact', 'It is {impedance}.', {
      impedance: pointText(impedanceAlong(problem, length), problem.z0).Z,
    });
    return this.record(!remark, error, [remark ?? exact]);
  }
}
