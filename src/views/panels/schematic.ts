import { html, nothing } from 'lit';
import { isSchematicRepeated, mainSchematicOf } from '../../state/pictures/schematic.js';
import type { PanelView } from '../context.js';
import { showing } from '../dom/directives.js';

export const schematicPanel: PanelView = {
  dependsOn: (context) => [
    context.scene,
    context.display.highlight,
    isSchematicRepeated(context),
    context.shows('steps'),
  ],
  view(context) {
    const picture = mainSchematicOf(context);
    return picture ? html`<svg part="schematic" ${showing(picture)}></svg>` : nothing;
  },
};
