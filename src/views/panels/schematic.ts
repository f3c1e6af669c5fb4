import { html, nothing } from 'lit';
import { schematic } from '../../core/figures/schematic.js';
import type { Model } from '../../state/model.js';
import type { SceneContext } from '../context.js';
import { showing } from '../directives.js';
import type { Panel } from '../panel.js';

/** The standing wave brings its own schematic, and two in a row would be one too many. */
const isRepeated = ({ shows }: SceneContext): boolean => shows('wave') && !shows('smith') && !shows('sweep');

export const schematicPanel: Panel<Model, 'schematic'> = {
  name: 'schematic',
  place: 'picture',
  dependsOn: (context) => [context.scene, context.display.highlight, isRepeated(context), context.shows('steps')],
  view(context) {
    if (isRepeated(context)) return nothing;
    const { scene, width, display, words } = context;
    const picture = schematic({
      problem: scene.problem,
      pieces: scene.pieces,
      ruler: scene.ruler(),
      width,
      highlight: display.highlight,
      rivals: scene.rivals.map(({ parts }) => parts),
      showsPlanes: context.shows('steps') && !scene.isExercise,
      translate: words,
    });
    return html`<svg part="schematic" ${showing(picture)}></svg>`;
  },
};
