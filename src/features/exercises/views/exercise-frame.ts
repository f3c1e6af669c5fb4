// What every exercise has: the problem, Check, hints, the verdict and a new problem.
import { css, html, nothing, type TemplateResult } from 'lit';
import { say, type Phrase } from '../../../core/phrase.js';
import type { Design } from '../../../core/types.js';
import type { ExerciseVerdict } from '../../../state/scene/exercise.js';
import type { Working } from '../../../state/scene/working.js';
import type { Context, SceneContext } from '../../../views/context.js';
import { button, prose } from '../../../views/controls/controls.js';
import type { Practice } from '../practice.js';

export interface ExerciseFrame {
  title: Phrase;
  statement: Phrase;
  practice: Practice;
  /** The steps that hints reveal. */
  working(): Working | undefined;
  /** What the student works with, above the buttons. */
  workspace?: unknown;
  /** The blanks, beside the buttons, and what is wrong with them. */
  fields?: unknown;
  errors?: unknown;
  /** Judges the answer, unless it cannot be read. */
  check(): { verdict?: ExerciseVerdict; design: Design };
}

/** "7" is followed by "8", and "week-3" by "week-4". */
const nextSeed = (seed: string): string => seed.replace(/\d{0,9}$/, (digits) => String(Number(digits) + 1));

function newProblemButton({ model, choose, words }: Context): unknown {
  const { seed } = model.input;
  return model.isSeeded
    ? button(words(say('exercise.new', 'New problem')), () => choose(seed, nextSeed(seed.value)))
    : nothing;
}

export const statementView = ({ words }: Context, title: Phrase, statement: Phrase): TemplateResult =>
  html`<p class="statement"><b>${words(title)}.</b> ${prose(words(statement))}</p>`;

export function exerciseFrame(context: SceneContext, frame: ExerciseFrame): TemplateResult {
  const { model, redraw, report, words } = context;
  const { practice } = frame;
  const { verdict, stepsShown } = practice;
  const check = (): void => {
    const judged = frame.check();
    model.refresh();
    redraw();
    if (judged.verdict)
      report({ ...judged.verdict, design: judged.design, attempts: practice.attempts, hints: practice.hints });
  };
  const checkOnEnter = ({ key, target }: KeyboardEvent): void => {
    if (key === 'Enter' && (target as Element).localName === 'input') check();
  };
  const hint = (): void => {
    practice.takeHint(frame.working()?.steps.length ?? 0);
    redraw();
  };
  const working = stepsShown ? frame.working() : undefined;
  const hintWording = working
    ? say('exercise.nextHint', 'Hint ({shown} of {count})', { shown: stepsShown, count: working.steps.length })
    : say('exercise.hint', 'Hint');
  // Not a form, since a sandboxed frame may forbid submitting one.
  return html`<div class="exercise" part="exercise">
    ${statementView(context, frame.title, frame.statement)}${frame.workspace}
    <div class="inputs" @keydown=${checkOnEnter}>
      ${frame.fields}
      <div class="actions">
        ${button(words(say('exercise.check', 'Check')), check, 'primary')}${button(words(hintWording), hint)}${newProblemButton(context)}
      </div>
    </div>
    ${frame.errors}
    <p role="status" class=${verdict ? `note step-${verdict.correct ? 2 : 1}` : ''}>
      ${verdict && prose(words(verdict.remark))}
    </p>
    <div aria-live="polite">
      ${working ? context.features.steps.list(context, working, { count: stepsShown }) : nothing}
    </div>
  </div>`;
}

export const exerciseStyles = css`
  .exercise > .inputs > .actions,
  .exercise :is(.note, .message, .steps) {
    margin-top: 0.6em;
  }
  .statement + :is(.solutions, [part='solutions'], .probed, .note) {
    margin-top: 0.6em;
  }
`;
