// What a plain line's probe reads, or the exercise that asks for it.
import { css, html, type TemplateResult } from 'lit';
import { lineStatement } from '../../core/exercise/line-remark.js';
import { say } from '../../core/phrase.js';
import { formatWavelengths } from '../../core/text/format.js';
import { pointText } from '../../core/text/point-text.js';
import { formatDegrees, formatMetres } from '../../core/text/ruler.js';
import { exerciseFrame, exerciseStyles, statementView } from '../../features/exercises/views/exercise-frame.js';
import type { LineExercise, ProbedModel } from '../../state/tag-specific/line-model.js';
import type { PanelView, SceneContext } from '../context.js';
import { message, prose, subscripted, textBox } from '../controls/controls.js';

type Context = SceneContext<ProbedModel>;

function distanceText({ scene }: Context): string {
  const [{ distance }, ruler] = [scene.probe, scene.ruler()];
  return `${formatWavelengths(distance)} · ${formatDegrees(distance, ruler)} · ${formatMetres(distance, ruler)}`;
}

function readingView(context: Context): TemplateResult {
  const { scene, words } = context;
  const { distance, impedance } = scene.probe;
  const text = pointText(impedance, scene.problem.z0);
  const form = (name: 'Z' | 'Y' | 'Γ'): TemplateResult =>
    html`<span>${subscripted(words(name))} = <b>${words(text[name])}</b></span>`;
  const place = distance < scene.values.length ? say('probe.at', 'At the probe') : say('probe.atInput', 'At the input');
  return html`<p class="probed" part="reading">
    <span>${words(place)} <small>${prose(words(distanceText(context)))}</small></span>
    ${form('Z')} ${form('Y')} ${form('Γ')}
  </p>`;
}

function exerciseView(context: Context, exercise: LineExercise): TemplateResult {
  const { scene, model, redraw, words } = context;
  const { problem, values } = scene;
  const statement = lineStatement(problem, values.length);
  if (!scene.isExercise) return html`${statementView(context, model.title, statement)}${readingView(context)}`;
  const name = say('exercise.inputImpedance', 'Input impedance');
  const onText = (text: string): void => {
    exercise.text = text;
    exercise.verdict = undefined;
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
    check: () => ({ verdict: exercise.check(problem, values.length, words.spelling), design: scene.design }),
  });
}

const readingStyles = css`
  .probed {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(11.6em, 1fr));
    align-items: center;
    padding: 0.2em 0.4em;
    border-block: 1px solid var(--rule);
    white-space: nowrap;
  }
  .probed small {
    display: block;
  }
`;

const answerView = (context: Context): unknown =>
  context.scene.exercise && exerciseView(context, context.scene.exercise);

export const readingPanel: PanelView<ProbedModel> = {
  styles: [exerciseStyles, readingStyles],
  view: (context) => answerView(context) ?? readingView(context),
  whenHidden: answerView,
};
