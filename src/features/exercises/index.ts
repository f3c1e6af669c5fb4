// Exercises: a figure hides its answer, asks the reader for it, and judges what they enter.
import type { BrowserFeatures } from '../../views/context.js';
import { LineExercise } from './line-exercise.js';
import { EXERCISES } from './logic.js';
import { MethodExercise } from './method-exercise.js';
import { NetworkExercise } from './network-exercise.js';
import { exerciseStyles } from './views/exercise-frame.js';
import { lineExerciseView } from './views/line.js';
import { methodExerciseView } from './views/method.js';
import { networkExerciseView } from './views/network.js';

export const EXERCISES_FEATURE: BrowserFeatures['exercises'] = {
  ...EXERCISES,
  styles: exerciseStyles,
  view(context, answer) {
    const { exercise } = context.scene;
    if (exercise instanceof MethodExercise) return methodExerciseView(context, exercise, answer);
    if (exercise instanceof LineExercise) return lineExerciseView(context, exercise, answer);
    return exercise instanceof NetworkExercise ? networkExerciseView(context, exercise, answer) : undefined;
  },
};
