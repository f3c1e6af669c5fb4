// The problem, the student's form, the verdict and the hints.
import { css, html, nothing, type TemplateResult } from 'lit';
import { LENGTH_SLACK } from '../core/exercise/judge.js';
import { unknownsOf, type Unknown } from '../core/exercise/remark.js';
import type { Piece } from '../core/outcome.js';
import { hasEffect, isLumped } from '../core/parts.js';
import {
  formatHertz,
  formatImpedance,
  formatNumber,
  formatOhms,
  formatPercent,
  formatRange,
  plainLabel,
} from '../core/text/format.js';
import { formatAmount, nounOf } from '../core/text/part-text.js';
import { answerKey, kindsFor, NO_PART, type Exercise } from '../state/exercise.js';
import { asWritten } from '../state/field.js';
import { renamed } from '../state/inputs.js';
import type { SceneContext } from './context.js';
import { button, menu, message, prose, textBox } from './controls.js';
import { stepList } from './steps.js';

/** A piece of the network, without the values that the student is to find. */
function describeBlank({ part, label, found, findsConnection }: Piece, z0: number): string {
  const name = plainLabel(label);
  if (isLumped(part)) return `an L or C in ${findsConnection ? 'series or shunt' : part.connection}`;
  if (found.length === 0) return `${formatAmount(part, 'length')} of line`;
  if (part.kind === 'line')
    return found.includes('z0')
      ? `a ${found.length > 1 ? '' : 'quarter-wave '}section ${name}`
      : `a line of length ${name}`;
  const noun = nounOf(part);
  return `${/^[oe]/.test(noun) ? 'an' : 'a'} ${noun} ${part.kind === 'stub' && part.z0 !== z0 ? `of ${formatOhms(part.z0)} and` : 'of'} length ${name}`;
}

function task({ outcome: { problem }, template, judge }: Exercise): string {
  const { load, z0, frequency } = problem;
  const network = template
    .filter(({ part, found }) => found.length > 0 || hasEffect(part))
    .map((piece) => describeBlank(piece, z0));
  const isTaper = template.some(({ part }) => part.kind === 'taper');
  const where =
    judge.low === judge.high
      ? ''
      : isTaper
        ? ` from ${formatHertz(judge.low)} up`
        : ` over ${formatRange(judge.low, judge.high)}`;
  const brevity = isTaper
    ? `, and is at most ${formatPercent(LENGTH_SLACK - 1).replace('.0', '')} longer than it need be`
    : '';
  return `Match a load of ${formatImpedance(load)} to a ${formatOhms(z0)} line at ${formatHertz(frequency, 6)}. From the load, use ${network.join(', then ')}. A design passes if it keeps |Γ| ≤ ${formatNumber(judge.limit, 3)}${where}${brevity}.`;
}

function nameOf({ template }: Exercise, { index, quantity }: Unknown): string {
  const { part, label, found } = template[index];
  // A lumped part's own label would give away whether it is an L or a C.
  if (isLumped(part)) return `Part ${template.slice(0, index + 1).filter((piece) => isLumped(piece.part)).length}`;
  return found.length > 1 && quantity === 'length' ? 'Length' : plainLabel(label);
}

function blank({ setDisplay }: SceneContext, exercise: Exercise, unknown: Unknown): TemplateResult {
  const { index, quantity } = unknown;
  const id = answerKey(index, quantity);
  const name = nameOf(exercise, unknown);
  const kind = exercise.kindOf(index);
  // A verdict is on the answer as it was.
  const enter =
    <Key>(entries: Map<Key, string>, key: Key) =>
    (text: string): void => {
      entries.set(key, text);
      exercise.verdict = undefined;
      setDisplay({});
    };
  const unit = quantity === 'length' ? 'λ' : quantity === 'z0' ? 'Ω' : kind?.endsWith('inductor') ? 'nH' : 'pF';
  const box = {
    id,
    text: exercise.texts.get(id) ?? '',
    placeholder: unit,
    isInvalid: exercise.errors.has(id),
    onText: enter(exercise.texts, id),
  };
  return html`<div class="field">
    <div class="caption quiet">
      <label for=${id}>${name}</label
      >${kind ? menu(`Kind of ${name.toLowerCase()}`, asWritten(kindsFor(exercise.template[index])), kind, enter(exercise.kinds, index)) : nothing}
    </div>
    ${textBox({ ...box, isReadOnly: kind === NO_PART })}
  </div>`;
}

/** "7" is followed by "8", and "week-3" by "week-4". */
const nextSeed = (seed: string): string => seed.replace(/\d{0,9}$/, (digits) => String(Number(digits) + 1));

export function exerciseView(context: SceneContext, exercise: Exercise): TemplateResult {
  const { scene, model, edit, setDisplay, answer } = context;
  const [solution] = exercise.outcome.solutions;
  const unknowns = unknownsOf(exercise.template);
  const check = (): void => {
    const verdict = exercise.check(scene.ruler().metres);
    model.refresh();
    setDisplay({});
    if (verdict) answer(verdict);
  };
  const steps = solution.steps().length;
  const hint = (): void => {
    exercise.hints = Math.min(steps, exercise.hints + 1);
    setDisplay({});
  };
  const { verdict, hints } = exercise;
  const errors = unknowns.map((unknown) => {
    const key = answerKey(unknown.index, unknown.quantity);
    const error = exercise.errors.get(key);
    return message(key, error && renamed(error, nameOf(exercise, unknown)));
  });
  // Not a form, since a sandboxed frame may forbid submitting one.
  return html`<div class="exercise" part="exercise">
    <p><b>${model.method.title(model.inputs.read)}.</b> ${prose(task(exercise))}</p>
    <div
      class="inputs"
      @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && event.target instanceof HTMLInputElement && check()}
    >
      ${unknowns.map((unknown) => blank(context, exercise, unknown))}
      <div class="actions">
        ${button('Check', check, 'primary')}${button(hints ? `Hint (${hints} of ${steps})` : 'Hint', hint)}${model.isSeeded ? button('New problem', () => edit('seed', nextSeed(scene.values.seed))) : nothing}
      </div>
    </div>
    ${errors}
    <p role="status" class=${verdict ? `note ${verdict.correct ? 'step-2' : 'step-1'}` : ''}>
      ${prose(verdict?.remark)}
    </p>
    <div aria-live="polite">${hints ? stepList(context, solution, hints) : nothing}</div>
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
