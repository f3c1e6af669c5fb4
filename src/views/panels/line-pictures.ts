// The pictures that a plain line's probe moves along.
import { html, nothing } from 'lit';
import { sizeToward } from '../../core/editing/editing.js';
import { scaledLayoutOf, type ScaledLayout } from '../../core/figures/layout.js';
import { reflectionOf } from '../../core/math/complex.js';
import { line } from '../../core/parts/parts.js';
import { say } from '../../core/phrase.js';
import type { Complex } from '../../core/types.js';
import type { ProbedModel } from '../../state/line-model.js';
import { gripView } from '../chart/pointing.js';
import type { SceneContext } from '../context.js';
import { prose } from '../controls.js';
import { showing } from '../directives.js';
import { keyStyles } from '../key.js';
import { moveProbe, probeStyles, probeView } from '../line/probe.js';
import type { Panel } from '../panel.js';
import { schematicOf } from './schematic.js';
import { smithPanelWith } from './smith.js';
import { isAnimated, waveOver } from './wave.js';

type Context = SceneContext<ProbedModel>;

const layoutOf = ({ scene, width }: Context): ScaledLayout => scaledLayoutOf(scene.pieces, width, 0);

export const lineSchematicPanel: Panel<ProbedModel, 'schematic'> = {
  name: 'schematic',
  place: 'picture',
  styles: probeStyles,
  dependsOn: ({ scene, display }) => [scene, display.highlight],
  view(context) {
    const layout = layoutOf(context);
    const picture = schematicOf(context, { layout, isLow: true });
    return html`<div class="overlaid">
      <svg part="schematic" ${showing(picture)}></svg>${probeView(context, layout, true)}
    </div>`;
  },
};

export const lineWavePanel: Panel<ProbedModel, 'wave'> = {
  name: 'wave',
  place: 'picture',
  styles: [keyStyles, probeStyles],
  dependsOn: (context) => [context.scene, isAnimated.get(context)],
  view(context) {
    const { problem, isExercise } = context.scene;
    if (isExercise) return nothing;
    const active = say(
      'line.activeLoad',
      'With a negative resistance, the load gives out power. |Γ| is above 1, so the path lies outside the chart and is only hinted at its rim. No standing wave is drawn.',
    );
    if (problem.load.re < 0) return html`<p class="note" part="message">${prose(context.words(active))}</p>`;
    const layout = layoutOf(context);
    return html`<div part="wave">
      ${waveOver(context, layout, problem.frequency, probeView(context, layout, !context.shows('schematic')))}
    </div>`;
  },
};

export const lineSmithPanel = smithPanelWith<ProbedModel>((context, frame) => {
  const { problem, probe, unrevealed } = context.scene;
  if (unrevealed.length > 0 || probe.distance === 0) return nothing;
  const grip = {
    gamma: reflectionOf(probe.impedance, problem.z0),
    hint: context.words(say('probe.drag', 'Drag the probe')),
    onDrag: (gamma: Complex) =>
      moveProbe(context, sizeToward(line(problem.z0, probe.distance), problem.load, gamma, problem)),
  };
  return gripView(context, frame, grip, 0);
});
