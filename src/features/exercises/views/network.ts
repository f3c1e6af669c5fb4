// The exercise of the builder: the list of parts under the problem, or one answer in the key.
import { html, type TemplateResult } from 'lit';
import { problemStatement } from '../../../core/exercise/statement.js';
import { describePart } from '../../../core/parts/wording.js';
import { clausesOf, say, sentencesOf } from '../../../core/phrase.js';
import { partsOf } from '../../../core/problem/outcome.js';
import type { SceneContext } from '../../../views/context.js';
import { prose } from '../../../views/controls/controls.js';
import { NetworkExercise } from '../network-exercise.js';
import { exerciseFrame, statementView } from './exercise-frame.js';

export function networkExerciseView(
  context: SceneContext,
  exercise: NetworkExercise,
  partList: () => unknown,
): TemplateResult {
  const { scene, model, words } = context;
  const statement = sentencesOf([
    problemStatement(scene.problem),
    say('task.anyNetwork', 'Use any parts.'),
    exercise.goal.wording,
  ]);
  if (scene.isExercise)
    return exerciseFrame(context, {
      title: model.title,
      statement,
      practice: exercise,
      working: exercise.oneAnswer,
      workspace: partList(),
      check: () => ({ verdict: exercise.check(scene), design: scene.design }),
    });

  const answer = exercise.oneAnswer();
  const parts = clausesOf(partsOf(answer?.pieces ?? []).map((part) => describePart(part)));
  const key = say('builder.oneAnswer', 'One answer, from the load: {parts}.', { parts });
  return html`${statementView(context, model.title, statement)}${answer && html`<p class="note">${prose(words(key))}</p>`}`;
}
