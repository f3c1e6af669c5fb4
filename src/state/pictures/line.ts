// The schematic and the standing wave of a plain line, drawn to one scale.
import { scaledLayoutOf, type ScaledLayout } from '../../core/figures/layout.js';
import type { Picture } from '../../core/figures/picture.js';
import type { PictureContext } from './picture-context.js';
import { schematicOf } from './schematic.js';
import { waveOver, type WavePicture } from './wave.js';

export const lineLayoutOf = ({ scene, width }: PictureContext): ScaledLayout => scaledLayoutOf(scene.pieces, width, 0);

export const lineSchematicOf = (context: PictureContext): Picture =>
  schematicOf(context, { layout: lineLayoutOf(context), isCompact: true });

/** Undefined in an exercise, whose answer it would show, and for a load with a negative resistance. */
export function lineWaveOf(context: PictureContext, isAnimated = false): WavePicture | undefined {
  const { problem, isExercise } = context.scene;
  return isExercise || problem.load.re < 0
    ? undefined
    : waveOver(context, lineLayoutOf(context), problem.frequency, isAnimated);
}
