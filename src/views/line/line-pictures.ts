// The pictures that a plain line's probe moves along.
import { html, nothing } from 'lit';
import { valueNearestTo } from '../../core/editing/editing.js';
import { reflectionOf } from '../../core/math/complex.js';
import { line } from '../../core/parts/parts.js';
import { say } from '../../core/phrase.js';
import type { Complex } from '../../core/types.js';
import { lineSchematicOf, lineWaveOf } from '../../state/pictures/line.js';
import type { ProbedModel } from '../../state/tag-specific/line-model.js';
import type { PanelView } from '../context.js';
import { warningView } from '../controls/controls.js';
import { keyStyles } from '../controls/key.js';
import { showing } from '../dom/directives.js';
import { isAnimated, waveView } from '../panels/wave.js';
import { gripView } from '../smith/pointing.js';
import { smithPanelWith } from '../smith/smith.js';
import { moveProbe, probeStyles, probeView } from './probe.js';

export const lineSchematicPanel: PanelView<ProbedModel> = {
  styles: probeStyles,
  dependsOn: ({ scene, display }) => [scene, display.highlight],
  view(context) {
    return html`<div class="overlaid">
      <svg part="schematic" ${showing(lineSchematicOf(context))}></svg>${probeView(context, true)}
    </div>`;
  },
};

export const lineWavePanel: PanelView<ProbedModel> = {
  styles: [keyStyles, probeStyles],
  dependsOn: (context) => [context.scene, isAnimated.get(context)],
  view(context) {
    const wave = lineWaveOf(context, isAnimated.get(context));
    if (wave)
      return html`<div part="wave">${waveView(context, wave, probeView(context, !context.shows('schematic')))}</div>`;
    if (context.scene.isExercise) return nothing;
    const active = say(
      'line.activeLoad',
      'With a negative resistance, the load gives out power. |Γ| is above 1, so the path lies outside the chart and is only hinted at its rim. No standing wave is drawn.',
    );
    return warningView(context.words(active));
  },
};

export const lineSmithPanel = smithPanelWith<ProbedModel>((context, frame) => {
  const { problem, probe, unrevealed } = context.scene;
  if (unrevealed.length > 0 || probe.distance === 0) return nothing;
  const grip = {
    gamma: reflectionOf(probe.impedance, problem.z0),
    hint: context.words(say('probe.drag', 'Drag the probe')),
    onDrag: (gamma: Complex) =>
      moveProbe(context, valueNearestTo(line(problem.z0, probe.distance), problem.load, gamma, problem)),
  };
  return gripView(context, frame, grip, 0);
});
