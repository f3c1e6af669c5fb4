// The network as its copper is drawn, with the track that the drawing adds between the parts.
import { dimensionsIn } from '../../core/build/dimensions.js';
import { placedParts } from '../../core/build/placement.js';
import { sum } from '../../core/math/lists.js';
import { isBoard } from '../../core/media/media.js';
import { whyPartsUnavailable } from '../../core/network/medium-notes.js';
import { labelledParts } from '../../core/network/pieces.js';
import { say, sentencesOf, type Phrase } from '../../core/phrase.js';
import { formatSize } from '../../core/text/ruler.js';
import type { Design } from '../../core/types.js';
import { perObject } from '../../state/memo.js';
import { Scene } from '../../state/scene/scene.js';
import { matchText } from '../../state/scene/summary.js';

export interface AsDrawn {
  scene: Scene;
  hasAddedTrack: boolean;
  /** Whether the added track makes the network fail the tolerance. */
  failsTolerance: boolean;
  text: Phrase;
}

export const canBeDrawn = (design: Design): boolean =>
  isBoard(design.medium) && whyPartsUnavailable(design, design.parts).length === 0;

const worstGammaOf = (scene: Scene): number => scene.score?.worstGamma ?? scene.gammaOf();

/** Returns undefined where there is no copper, or where a series stub is drawn only as a gap. */
export const asDrawnOf = perObject((scene: Scene): AsDrawn | undefined => {
  const { problem, design, values } = scene;
  const { medium } = design;
  const hasSeriesStub = design.parts.some((part) => part.kind === 'stub' && part.connection === 'series');
  if (!isBoard(medium) || !canBeDrawn(design) || hasSeriesStub) return undefined;
  const placed = placedParts({ ...design, medium }).reverse();
  const added = placed.filter(({ isAdded }) => isAdded).map(({ part }) => dimensionsIn(design, part).metres ?? 0);
  const result = (drawn: Scene): Phrase =>
    say('build.asDrawn', 'The copper as drawn: {match}', { match: matchText(drawn) });
  if (added.length === 0) return { scene, hasAddedTrack: false, failsTolerance: false, text: result(scene) };

  const drawn = new Scene(
    problem,
    labelledParts({ ...design, parts: placed.map(({ part }) => part) }),
    values,
    scene.features,
  );
  drawn.bands = scene.bands;
  const track = say(
    'build.addedTrack',
    'The drawing adds {length} of track to make room for the parts. The table above does not include it.',
    { length: formatSize(sum(added), values.units) },
  );
  return {
    scene: drawn,
    hasAddedTrack: true,
    failsTolerance: worstGammaOf(drawn) > Math.max(scene.tolerance, worstGammaOf(scene)),
    text: sentencesOf([track, result(drawn)]),
  };
});
