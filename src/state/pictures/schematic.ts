// A scene's schematic.
import type { Picture } from '../../core/figures/picture.js';
import { schematic } from '../../core/figures/schematic.js';
import type { SchematicContent } from '../../core/figures/schematic/sheet.js';
import type { PictureContext } from './picture-context.js';

/** The network on screen. `options` are what one panel adds or replaces. */
export function schematicOf(
  { scene, width, display, words }: PictureContext,
  options: Partial<SchematicContent>,
): Picture {
  const { problem, pieces } = scene;
  return schematic({
    problem,
    pieces,
    ruler: scene.ruler(),
    width,
    highlight: display?.highlight,
    translate: words,
    ...options,
  });
}

/** The standing wave has its own schematic. With no chart between the two, the usual one is left out. */
export const isSchematicRepeated = ({ shows }: PictureContext): boolean =>
  shows('wave') && !shows('smith') && !shows('sweep');

export function mainSchematicOf(context: PictureContext): Picture | undefined {
  if (isSchematicRepeated(context)) return undefined;
  const { scene, shows } = context;
  return schematicOf(context, {
    otherTapers: scene.alternatives.map(({ parts }) => parts),
    showsPlanes: shows('steps') && !scene.isExercise,
  });
}
