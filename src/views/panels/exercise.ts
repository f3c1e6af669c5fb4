// The problem, the student's form, the verdict and the hints.
import { css, html, nothing, type TemplateResult } from 'lit';
import { statementOf } from '../../core/exercise/statement.js';
import { namesOf, unknownsOf, type Unknown } from '../../core/exercise/unknowns.js';
import { designOf } from '../../core/outcome.js';
import { measureOf } from '../../core/parts.js';
import { say, verbatim } from '../../core/phrase.js';
import { isBareNumber } from '../../core/text/bare-number.js';
import { nounOf } from '../../core/network/wording.js';
import { answerKey, optionsFor, type Exercise, type Verdict } from '../../state/exercise.js';
import type { Context, SceneContext } from '../context.js';
import { button, menu, message, prose, textBox } from '../controls.js';
import { stepList } from '../steps.js';

function blank({ redraw, words }: SceneContext, exercise: Exercise, unknown: Unknown): TemplateResult {
  const { index, quantity } = unknown;
  const id = answerKey(unknown);
  const { label, name } = namesOf(exercise.template, unknown);
  const piece = exercise.blankAt(index);
  const enter = <Key, Value>(entries: Map<Key, Value>, key: Key, value: Value): void => {
    entries.set(key, value);
    // A verdict is on the answer as it was.
    exercise.verdict = undefined;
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
    <div class="caption quiet"><label for=${id}>${words(label)}</label>${options.length > 0 ? kindMenu : nothing}</div>
    ${textBox({
      id,
      text,
      unit: !text || isBareNumber(text) ? unit : undefined,
      isInvalid: exercise.errors.has(id),
      isReadOnly: !piece,
      onText: (typed) => enter(exercise.texts, id, typed),
    })}
  </div>`;
}

function methodMenu({ model, redraw, words }: SceneContext, exercise: Exercise): unknown {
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

/** "7" is followed by "8", and "week-3" by "week-4". */
const nextSeed = (seed: string): string => seed.replace(/\d{0,9}$/, (digits) => String(Number(digits) + 1));

export function newProblemButton({ model, choose, words }: Context): unknown {
  const { seed } = model.input;
  return model.isSeeded
    ? button(words(say('exercise.new', 'New problem')), () => choose(seed, nextSeed(seed.value)))
    : nothing;
}

export const verdictView = ({ words }: Context, verdict?: Verdict): TemplateResult =>
  html`<p role="status" class=${verdict ? `note step-${verdict.correct ? 2 : 1}` : ''}>
    ${verdict && prose(words(verdict.remark))}
  </p>`;

export function exerciseView(context: SceneContext, exercise: Exercise): TemplateResult {
  const { scene, model, redraw, report, words } = context;
  const { outcome, judge, template, stepsShown, methods } = exercise;
  const [solution] = outcome.solutions;
  const unknowns = unknownsOf(template);
  const check = (): void => {
    const verdict = exercise.check(scene.ruler().metres);
    model.refresh();
    redraw();
    const { attempt = [], attempts, hints } = exercise;
    if (verdict) report({ ...verdict, design: designOf(outcome.problem, attempt), attempts, hints });
  };
  const checkOnEnter = ({ key, target }: KeyboardEvent): void => {
    if (key === 'Enter' && (target as Element).localName === 'input') check();
  };
  const hint = (): void => {
    exercise.takeHint();
    redraw();
  };
  const hintWording = stepsShown
    ? say('exercise.nextHint', 'Hint ({shown} of {count})', { shown: stepsShown, count: solution.steps().length })
    : say('exercise.hint', 'Hint');
  const errors = unknowns.map((unknown) => {
    const complaint = exercise.errors.get(answerKey(unknown));
    return message(
      answerKey(unknown),
      complaint && words(complaint(verbatim(words(namesOf(template, unknown).label)))),
    );
  });
  const title = methods.find((method) => method.outcome === outcome)?.title ?? model.title;
  // Not a form, since a sandboxed frame may forbid submitting one.
  return html`<div class="exercise" part="exercise">
    <p><b>${words(title)}.</b> ${prose(words(statementOf(outcome, judge)))}</p>
    <div class="inputs" @keydown=${checkOnEnter}>
      ${methodMenu(context, exercise)}${unknowns.map((unknown) => blank(context, exercise, unknown))}
      <div class="actions">
        ${button(words(say('exercise.check', 'Check')), check, 'primary')}${button(words(hintWording), hint)}${newProblemButton(context)}
      </div>
    </div>
    ${errors}${verdictView(context, exercise.verdict)}
    <div aria-live="polite">${stepsShown ? stepList(context, solution, stepsShown) : nothing}</div>
  </div>`;
}

export const exerciseStyles = css`
  .exercise .actions {
    margin-top: 8px;
  }
  .exercise :is(.note, .message, .steps) {
    margin-top: 8px;
  }
`;
