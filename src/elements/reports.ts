// The events that tell a page what its reader has done.
import { inEnglish } from '../core/phrase.js';
import type { Model } from '../state/model/model.js';
import type { ExerciseAttempt } from '../views/context.js';
import type { AnswerDetail, ChangeDetail } from './events.js';

/** The detail is a copy, so that a listener cannot change what is on screen. */
function emit(element: Element, type: string, detail: ChangeDetail | AnswerDetail): void {
  element.dispatchEvent(new CustomEvent(type, { detail: structuredClone(detail), bubbles: true, composed: true }));
}

/** No event is fired while an input is invalid. */
export function reportChange(element: Element, { scene, isStale, designs, selected }: Model, field: string): void {
  if (!scene || isStale) return;
  const { load, z0, frequency } = scene.problem;
  emit(element, 'zmatch-change', { field, load, z0, frequency, designs, solution: selected, design: scene.design });
}

export function reportAttempt(element: Element, { scene, isSeeded, values }: Model, attempt: ExerciseAttempt): void {
  if (!scene) return;
  const seed = isSeeded ? values.seed : null;
  emit(element, 'zmatch-answer', { ...attempt, remark: inEnglish(attempt.remark), load: scene.problem.load, seed });
}
