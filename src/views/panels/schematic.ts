import { html, nothing } from 'lit';
import type { Picture } from '../../core/figures/picture.js';
import { schematic, type SchematicContent } from '../../core/figures/schematic.js';
import type { Model } from '../../state/model.js';
import type { SceneContext } from '../context.js';
import { showing } from '../directives.js';
import type { Panel } from '../panel.js';

/** The network on screen, with whatever one panel adds. */
export function schematicOf({ scene, width, display, words }: SceneContext, own: Partial<SchematicContent>): Picture {
  const { problem, pieces } = scene;
  return schematic({
    problem,
    pieces,
    ruler: scene.ruler(),
    width,
    highlight: display.highlight,
    translate: words,
    ...own,
  });
}

/** The standing wave brings its own schematic, and two in a row would be one too many. */
const isRepeated = ({ shows }: SceneContext): boolean => shows('wave') && !shows('smith') && !shows('sweep');

export const schematicPanel: Panel<Model, 'schematic'> = {
  name: 'schematic',
  place: 'picture',
  dependsOn: (context) => [context.scene, context.display.highlight, isRepeated(context), context.shows('steps')],
  view(context) {
    if (isRepeated(context)) return nothing;
    const { scene } = context;
    const picture = schematicOf(context, {
      rivals: scene.rivals.map(({ parts }) => parts),
      showsPlanes: context.shows('steps') && !scene.isExercise,
    });
    return html`<svg part="schematic" ${showing(picture)}></svg>`;
  },
};
