// A network's match and bandwidth in words.
import type { Band } from '../../core/analysis/bandwidth.js';
import { rangeOf } from '../../core/analysis/load.js';
import { vswrOf } from '../../core/analysis/mismatch.js';
import { describePart } from '../../core/parts/wording.js';
import { clausesOf, listOf, say, sentencesOf, type Phrase } from '../../core/phrase.js';
import type { Piece } from '../../core/problem/outcome.js';
import type { Score } from '../../core/problem/score.js';
import { asVswr, formatApart, formatBeside } from '../../core/text/apart.js';
import { formatBands } from '../../core/text/bands.js';
import {
  formatFixed,
  formatHertz,
  formatNumber,
  formatPercent,
  formatRange,
  formatVswr,
} from '../../core/text/format.js';
import type { Bands } from '../../core/types.js';
import type { Scene } from './scene.js';

interface BandText {
  /** There is no width where the network fails the tolerance even at the design frequency. */
  width?: Phrase | string;
  edges: Phrase | string;
}

/** A taper on a fixed resistor has no upper edge at all. */
const isHighPass = ({ problem }: Scene, pieces: Piece[], band: Band): boolean =>
  !band.hasHighEdge && typeof problem.loadAt !== 'function' && pieces.every(({ findsShortest }) => findsShortest);

export function bandText(scene: Scene, pieces = scene.pieces): BandText {
  const band = scene.bandOf(pieces);
  if (!band)
    return {
      edges: say('band.above', '|Γ| is above {tolerance}', { tolerance: formatNumber(scene.problem.maxGamma, 3) }),
    };
  if (pieces.length > 0 && isHighPass(scene, pieces, band))
    return {
      width: say('band.from', 'from {start}', { start: formatHertz(band.low) }),
      edges: say('band.noUpperEdge', 'no upper edge'),
    };
  const mayBeWider = !band.hasHighEdge || (!band.hasLowEdge && band.low > 0);
  return { width: (mayBeWider ? '≥ ' : '') + formatPercent(band.fraction), edges: formatRange(band.low, band.high) };
}

export const NO_BAND = say('band.none', 'misses the tolerance');

export const networkVswrText = (scene: Scene, pieces = scene.pieces): Phrase =>
  say('match.vswr', 'VSWR {vswr}', {
    vswr: formatBeside(vswrOf(scene.gammaOf(pieces)), vswrOf(scene.problem.maxGamma), asVswr),
  });

/** A share of the power, as so many decibels down. */
export const formatDecibels = (share: number, decimals = 1): string =>
  share < 1e-12 ? '< −120 dB' : `${formatFixed(10 * Math.log10(share), decimals)} dB`;

/** How much less reaches the load at the second and third harmonics than at the design frequency. */
export function harmonicsText(scene: Scene, pieces: Piece[]): Phrase {
  const { frequency, loadAt } = scene.problem;
  const [second, third] = [2, 3].map((order) => {
    if (order * frequency > rangeOf(loadAt)[1]) return undefined;
    return formatDecibels(Math.max(0, scene.deliveredBy(pieces, order * frequency) / scene.deliveredBy(pieces)));
  });
  if (!second) return say('harmonics.unmeasured', '2f₀ is not measured');
  return listOf([`2f₀ ${second}`, ...(third ? [`3f₀ ${third}`] : [])]);
}

/** The match of the network on screen, in a sentence or two. Loss hides a mismatch, so the power is then given too. */
export function matchText(scene: Scene): Phrase {
  if (scene.bands && scene.score) return scoreText(scene, scene.bands, scene.score);
  if (!scene.hasLoss()) return reflectionText(scene);
  const share = formatPercent(scene.deliveredBy());
  return sentencesOf([
    reflectionText(scene),
    say('match.delivered', '{share} of the power reaches the load.', { share }),
  ]);
}

function scoreText(scene: Scene, bands: Bands, { worstGamma, minPower }: Score): Phrase {
  const values = { bands: formatBands(bands), gamma: formatFixed(worstGamma, 3), vswr: formatVswr(vswrOf(worstGamma)) };
  const power = say('match.leastPower', 'At least {share} of the power reaches the load.', {
    share: formatPercent(minPower),
  });
  return sentencesOf([
    say('match.overBands', 'Over {bands}, |Γ| is at most {gamma}, a VSWR of {vswr}.', values),
    ...(scene.hasLoss() ? [power] : []),
  ]);
}

function reflectionText(scene: Scene): Phrase {
  const { width } = bandText(scene);
  const own = vswrOf(scene.gammaOf());
  if (width) return say('match.withBand', 'VSWR {vswr}, bandwidth {width}.', { vswr: formatVswr(own), width });
  const [vswr, limit] = formatApart(own, vswrOf(scene.problem.maxGamma), asVswr);
  return say('match.withoutBand', 'VSWR {vswr}, which misses the tolerance of {limit}.', { vswr, limit });
}

/** The network on screen and its match, for a screen reader. */
export function summaryOf(scene: Scene): Phrase {
  const parts = clausesOf(scene.design.parts.map((part) => describePart(part, scene.ruler().extraDigits)));
  return sentencesOf([say('summary.parts', 'From the load: {parts}.', { parts }), matchText(scene)]);
}
