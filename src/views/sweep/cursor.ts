import { clamp } from '../../core/math/lists.js';
import { sweepOf } from '../../state/pictures/sweep-curves.js';
import type { SceneContext } from '../context.js';

/** The frequency of the sweep's cursor, if it is within the sweep. */
export function cursorOf({ scene, display: { cursor } }: SceneContext): number | undefined {
  return cursor !== undefined && cursor === clamp(cursor, ...sweepOf(scene).ends) ? cursor : undefined;
}
