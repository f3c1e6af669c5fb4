// What a plain line's probe reads.
import { css, html, type TemplateResult } from 'lit';
import { say } from '../../core/phrase.js';
import { formatWavelengths } from '../../core/text/format.js';
import { pointText } from '../../core/text/point-text.js';
import { formatDegrees, formatMetres } from '../../core/text/ruler.js';
import type { ProbedModel } from '../../state/tag-specific/line-model.js';
import type { SceneContext } from '../context.js';
import { prose, subscripted } from '../controls/controls.js';
import { withExercise } from '../feature-panels.js';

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

export const readingPanel = withExercise<ProbedModel>({ styles: readingStyles, view: readingView });
