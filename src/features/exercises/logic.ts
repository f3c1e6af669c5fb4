// Exercises without their views: seeded problems, and the three kinds of exercise.
import { anySeededLoad, seededFrequency, seededLength, seededLoad } from '../../core/exercise/seeded-problems.js';
import type { Exercises } from '../../state/scene/exercise.js';
import { LineExercise } from './line-exercise.js';
import { MethodExercise } from './method-exercise.js';
import { NetworkExercise } from './network-exercise.js';

export const EXERCISES: Exercises = {
  seededFrequency,
  seededLength,
  anySeededLoad,
  seededLoad,
  forMethod: (outcome) => new MethodExercise(outcome),
  forLine: (problem, length) => new LineExercise(problem, length),
  forNetwork: (problem, oneAnswer) => new NetworkExercise(problem, oneAnswer),
};
