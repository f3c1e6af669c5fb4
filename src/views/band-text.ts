import type { Band } from '../core/analysis/bandwidth.js';
import { vswrOf } from '../core/analysis/mismatch.js';
import type { Piece } from '../core/outcome.js';
import { formatHertz, formatNumber, formatPercent, formatRange, formatVswr } from '../core/text/format.js';
import { gammaOfPieces, type Scene } from '../state/scene.js';

/** A taper on a fixed resistor has no upper edge at all. */
const isHighPass = ({ problem }: Scene, pieces: Piece[], band: Band): boolean =>
  !band.hasHighEdge && typeof problem.loadAt !== 'function' && pieces.length === 1 && pieces[0].part.kind === 'taper';

/** A network's bandwidth, and its edges. */
export function bandText(scene: Scene, pieces: Piece[]): [width: string, edges: string] {
  const band = scene.bandOf(pieces);
  if (!band) return ['none', `|Γ| is above ${formatNumber(scene.problem.maxGamma, 3)}`];
  if (isHighPass(scene, pieces, band)) return [`from ${formatHertz(band.low)}`, 'no upper edge'];
  const mayGoOn = !band.hasHighEdge || (!band.hasLowEdge && band.low > 0);
  return [(mayGoOn ? '≥ ' : '') + formatPercent(band.fraction), formatRange(band.low, band.high)];
}

export const vswrText = ({ problem }: Scene, pieces: Piece[]): string =>
  `VSWR ${formatVswr(vswrOf(gammaOfPieces(problem, pieces)))}`;
