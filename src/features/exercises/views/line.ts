// The exercise of a plain line: one blank, for the input impedance.
import { html, type TemplateResult } from 'lit';
import { lineStatement } from '../../../core/exercise/line-exercise.js';
import { say } from '../../../core/phrase.js';
import type { SceneContext } from '../../../views/context.js';
import { message, textBox } from '../../../views/controls/controls.js';
import { LineExercise } from '../line-exercise.js';
import { exerciseFrame, statementView } from './exercise-frame.js';

export function lineExerciseView(context: SceneContext, exercise: LineExercise, answer: () => unknown): TemplateResult {
  const { scene, model, redraw, words } = context;
  const statement = lineStatement(exercise.problem, exercise.length);
  if (!scene.isExercise) return html`${statementView(context, model.title, statement)}${answer()}`;
  const name = say('exercise.inputImpedance', 'Input impedance');
  const onText = (text: string): void => {
    exercise.text = text;
    exercise.clearVerdict();
    redraw();
  };
  const box = textBox(words, {
    id: 'answer',
    text: exercise.text,
    size: 16,
    unit: exercise.text ? undefined : 'Ω',
    isInvalid: Boolean(exercise.complaint),
    onText,
  });
  return exerciseFrame(context, {
    title: model.title,
    statement,
    practice: exercise,
    working: () => scene.working,
    fields: html`<div class="field">
      <div class="caption"><label for="answer">${words(name)}</label></div>
      ${box}
    </div>`,
    errors: message('answer', exercise.complaint && words(exercise.complaint(name))),
    check: () => ({ verdict: exercise.check(words.spelling), design: scene.design }),
  });
}
