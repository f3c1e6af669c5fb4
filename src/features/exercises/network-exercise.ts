import { goalOf } from '../../core/exercise/judge.js';
import { say } from '../../core/phrase.js';
import type { Problem } from '../../core/problem/outcome.js';
import { formatNumber, formatPercent } from '../../core/text/format.js';
import { pointText } from '../../core/text/point-text.js';
import type { ExerciseVerdict, PassMark } from '../../state/scene/exercise.js';
import { Scene } from '../../state/scene/scene.js';
import type { Working } from '../../state/scene/working.js';
import { Practice, reachedBy, withWording } from './practice.js';

/** The exercise of the builder: the student matches the load with any network. */
export class NetworkExercise extends Practice {
  readonly goal: PassMark;

  constructor(
    problem: Problem,
    readonly oneAnswer: () => Working | undefined,
  ) {
    super();
    this.goal = withWording(goalOf(problem));
  }

  /** Any network that matches passes, though one that burns the power is told so. */
  check(scene: Scene): ExerciseVerdict {
    const gamma = scene.gammaOf();
    const correct = scene.pieces.length > 0 && gamma <= scene.tolerance;
    const { z, y } = pointText(scene.planes[scene.pieces.length].impedance, scene.problem.z0);
    const values = { z, y, limit: formatNumber(scene.tolerance, 3) };
    const whereItEnds = scene.problem.source
      ? say(
          'verdict.endsOffTarget',
          'It ends at $z$ = {z}, $y$ = {y}, and must reach the shaded spot round Zs*.',
          values,
        )
      : say('verdict.endsAt', 'It ends at $z$ = {z}, $y$ = {y}, and must come within {limit} of the centre.', values);
    const delivered = scene.deliveredBy();
    const lossy = say('verdict.lossy', 'But only {share} of the power reaches the load: the rest is lost on the way.', {
      share: formatPercent(delivered),
    });
    const isLossy = delivered < 0.99 * (1 - gamma ** 2);
    return this.record(correct, gamma, [
      reachedBy(gamma, scene.tolerance),
      correct ? (isLossy ? lossy : undefined) : whereItEnds,
    ]);
  }
}
