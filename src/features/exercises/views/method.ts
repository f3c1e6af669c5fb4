// The exercise of a method: a blank for each number that it finds.
import { html, nothing, type TemplateResult } from 'lit';
import { statementOf } from '../../../core/exercise/statement.js';
import { namesOf, unknownsOf, type Unknown } from '../../../core/exercise/unknowns.js';
import { measureOf } from '../../../core/parts/parts.js';
import { nounOf } from '../../../core/parts/wording.js';
import { say, verbatim, type Phrase } from '../../../core/phrase.js';
import { designOf } from '../../../core/problem/outcome.js';
import { isBareNumber } from '../../../core/text/bare-number.js';
import { workingOf } from '../../../state/scene/working.js';
import type { Context, SceneContext } from '../../../views/context.js';
import { menu, message, subscripted, textBox } from '../../../views/controls/controls.js';
import { blankIdOf, optionsFor, type MethodExercise } from '../method-exercise.js';
import { exerciseFrame, statementView } from './exercise-frame.js';

function blank({ redraw, words }: SceneContext, exercise: MethodExercise, unknown: Unknown): TemplateResult {
  const { index, quantity } = unknown;
  const id = blankIdOf(unknown);
  const { label, name } = namesOf(exercise.template, unknown);
  const piece = exercise.blankAt(index);
  const enter = <Key, Value>(entries: Map<Key, Value>, key: Key, value: Value): void => {
    entries.set(key, value);
    exercise.clearVerdict();
    redraw();
  };
  const options = optionsFor(exercise.template[index]).map((part) =>
    words(part ? nounOf(part) : say('exercise.noPart', 'none')),
  );
  const kindMenu = menu(
    words(say('exercise.kindOf', 'Kind of {name}', { name })),
    Object.fromEntries(options.entries()),
    String(exercise.choices.get(index) ?? 0),
    (option) => enter(exercise.choices, index, Number(option)),
  );
  const text = exercise.texts.get(id) ?? '';
  const unit = piece && measureOf(piece.part, quantity).bareUnit;
  return html`<div class="field">
    <div class="caption quiet">
      <label for=${id}>${subscripted(words(label))}</label>${options.length > 0 ? kindMenu : nothing}
    </div>
    ${textBox(words, {
      id,
      text,
      unit: !text || isBareNumber(text) ? unit : undefined,
      isInvalid: exercise.errors.has(id),
      isReadOnly: !piece,
      onText: (typed) => enter(exercise.texts, id, typed),
    })}
  </div>`;
}

function methodMenu({ model, redraw, words }: SceneContext, exercise: MethodExercise): unknown {
  const { methods } = exercise;
  if (methods.length < 2) return nothing;
  const label = words(say('exercise.method', 'Method'));
  const titles = Object.fromEntries(methods.map(({ title }) => words(title)).entries());
  const chosen = methods.findIndex(({ outcome }) => outcome === exercise.outcome);
  const choose = (index: string): void => {
    exercise.chooseMethod(methods[Number(index)].outcome);
    model.refresh();
    redraw();
  };
  return html`<div class="field">
    <div class="caption">${label}</div>
    ${menu(label, titles, String(chosen), choose)}
  </div>`;
}

/** The title and the statement of the method that the student has chosen. */
function taskOf({ model }: Context, { outcome, judge, methods }: MethodExercise): [title: Phrase, statement: Phrase] {
  return [methods.find((method) => method.outcome === outcome)?.title ?? model.title, statementOf(outcome, judge)];
}

export function methodExerciseView(
  context: SceneContext,
  exercise: MethodExercise,
  answer: () => unknown,
): TemplateResult {
  const { scene, words } = context;
  const [title, statement] = taskOf(context, exercise);
  if (!scene.isExercise) return html`${statementView(context, title, statement)}${answer()}`;

  const { outcome, template } = exercise;
  const unknowns = unknownsOf(template);
  const errors = unknowns.map((unknown) => {
    const complaint = exercise.errors.get(blankIdOf(unknown));
    return message(
      blankIdOf(unknown),
      complaint && words(complaint(verbatim(words(namesOf(template, unknown).label)))),
    );
  });
  return exerciseFrame(context, {
    title,
    statement,
    practice: exercise,
    working: () => workingOf(outcome.solutions[0]),
    fields: [methodMenu(context, exercise), unknowns.map((unknown) => blank(context, exercise, unknown))],
    errors,
    check: () => ({
      verdict: exercise.check(scene.ruler(), words.spelling),
      design: designOf(outcome.problem, exercise.attempt ?? []),
    }),
  });
}
