// A scene's standing wave, and the schematic that it lines up with.
import type { ScaledLayout } from '../../core/figures/layout.js';
import { ACCENT, type Picture } from '../../core/figures/picture.js';
import { standingWave, waveLayoutOf } from '../../core/figures/wave.js';
import { say } from '../../core/phrase.js';
import { givenLoad } from '../../core/problem/outcome.js';
import { formatHertz } from '../../core/text/format.js';
import type { KeyEntry, PictureContext } from './picture-context.js';
import { schematicOf } from './schematic.js';

export interface WavePicture {
  /** The picture at one phase of the carrier, in radians. Without a phase, only the envelopes. */
  frameAt(phase?: number): Picture;
  key: KeyEntry[];
  caption: string;
}

export const waveOver = (
  { scene, width, words }: PictureContext,
  layout: ScaledLayout,
  hertz: number,
  isAnimated: boolean,
): WavePicture => ({
  frameAt: standingWave(scene.problem, layout, hertz, width, isAnimated, words),
  key: [
    { name: words('|V|'), style: { tone: ACCENT, width: 2.2 } },
    { name: words('Z₀|I|'), style: { dash: [5, 3], width: 1.4 } },
  ],
  caption: words(
    say('wave.caption', 'at {frequency}, for an incident wave of 1', { frequency: formatHertz(hertz, 5) }),
  ),
});

/** Undefined for a load with a negative resistance, which has no standing wave to draw. */
export function networkWaveOf(
  context: PictureContext,
  hertz = context.scene.problem.frequency,
  isAnimated = false,
): { waveSchematic: Picture; wave: WavePicture } | undefined {
  const { problem, pieces, values } = context.scene;
  if (problem.load.re < 0) return undefined;
  const layout = waveLayoutOf(problem, pieces, hertz, context.width, values.units);
  const { load } = layout.spans[0].wordings ? givenLoad(problem) : problem;
  return {
    waveSchematic: schematicOf(context, { layout, problem: { ...problem, load } }),
    wave: waveOver(context, layout, hertz, isAnimated),
  };
}
