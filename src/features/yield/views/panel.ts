// How many builds would keep the tolerance, and which part matters most.
import { css, html, nothing, type TemplateResult } from 'lit';
import { toneOf } from '../../../core/figures/picture.js';
import { presentIn } from '../../../core/network/pieces.js';
import { clausesOf, say, sentencesOf, type Phrase } from '../../../core/phrase.js';
import type { Piece } from '../../../core/problem/outcome.js';
import { formatFixed, formatHertz, formatNumber, formatRange, plainLabel } from '../../../core/text/format.js';
import { Scene } from '../../../state/scene/scene.js';
import type { PanelView, SceneContext } from '../../../views/context.js';
import { bar, barStyles } from '../../../views/controls/bar.js';
import { aside, noNetworkView, prose, symbol } from '../../../views/controls/controls.js';
import { yieldOf, type Yield } from '../logic.js';

function verdictOn(
  { problem, pieces }: Scene,
  { fraction, trials, tolerance, bands, mostSensitive, gamma90 }: Yield,
): Phrase {
  const values = {
    share: `${formatNumber(100 * fraction, 3)} %`,
    trials,
    tolerance: formatNumber(100 * tolerance),
    limit: formatNumber(problem.maxGamma, 3),
  };
  const present = presentIn(pieces);
  const mostSensitivePart = { symbol: plainLabel(present[mostSensitive].label) };
  return sentencesOf([
    bands
      ? say(
          'yield.overBands',
          'With each value and length within ±{tolerance} %, {share} of {trials} builds keep |Γ| ≤ {limit} over {bands}.',
          {
            ...values,
            bands: clausesOf(bands.map(([low, high]) => (low < high ? formatRange(low, high) : formatHertz(low, 9)))),
          },
        )
      : say(
          'yield.atFrequency',
          'With each value and length within ±{tolerance} %, {share} of {trials} builds keep |Γ| ≤ {limit} at {frequency}.',
          {
            ...values,
            frequency: formatHertz(problem.frequency, 9),
          },
        ),
    say('yield.usualWorst', 'Nine in ten keep |Γ| ≤ {gamma}.', { gamma: formatFixed(gamma90, 3) }),
    ...(present.length > 1 && tolerance > 0
      ? [say('yield.mostSensitive', '{symbol} matters most.', mostSensitivePart)]
      : []),
  ]);
}

function yieldView(context: SceneContext): unknown {
  const { scene, words } = context;
  const found = yieldOf(scene);
  if (!found) return scene.isProvisional ? nothing : noNetworkView(context);
  const { sensitivities } = found;
  const row = (piece: Piece, index: number): TemplateResult => {
    const tone = toneOf(scene.pieces.indexOf(piece));
    return html`<li class="step-${tone}">
      ${symbol(words, piece.label, tone)}<span>+${words(formatFixed(sensitivities[index], 3))}</span>${bar(sensitivities[index] / Math.max(...sensitivities))}
    </li>`;
  };
  const caption = words(say('yield.effects', 'How far the worst |Γ| rises with one part alone at its limit'));
  return html`<p>${prose(words(verdictOn(scene, found)))}</p>
    ${aside(caption)}
    <ul class="effects" aria-label=${caption}>
      ${presentIn(scene.pieces).map(row)}
    </ul>`;
}

const yieldStyles = css`
  .effects {
    max-width: 26em;
    margin: 0;
    padding: 0;
  }
  .effects li {
    display: grid;
    grid-template-columns: 2.4em 4.4em 1fr;
  }
`;

export const yieldPanel: PanelView = {
  styles: [barStyles, yieldStyles],
  dependsOn: ({ scene }) => [scene],
  view: yieldView,
};
