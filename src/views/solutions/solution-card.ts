// One solution as a card to select.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { toneOf } from '../../core/figures/picture.js';
import { widthText } from '../../core/network/medium-notes.js';
import { tunableOf } from '../../core/network/pieces.js';
import { amountOf, isLumped, isTapered, lengthOf, meanRuler, totalLength } from '../../core/parts/parts.js';
import { isSold } from '../../core/parts/stock.js';
import { formatAmount } from '../../core/parts/wording.js';
import { listOf, say, sayCounted } from '../../core/phrase.js';
import { changesOf } from '../../core/problem/changes.js';
import { partsOf, type Piece, type Solution } from '../../core/problem/outcome.js';
import { formatDigits, formatOhms, formatPercent, formatWavelengths } from '../../core/text/format.js';
import { formatDegrees, formatMetres, rulerOn, type Ruler } from '../../core/text/ruler.js';
import type { SolvingModel } from '../../state/model/match-model.js';
import { bandText, formatDecibels, harmonicsText, networkVswrText, NO_BAND } from '../../state/scene/summary.js';
import type { Words } from '../../state/words.js';
import type { SceneContext } from '../context.js';
import { subscripted, symbol } from '../controls/controls.js';
import { sectionsOf } from './solution-tables.js';

type Context = SceneContext<SolvingModel>;

export const CONNECTION_NAMES = { shunt: say('connection.shunt', 'shunt'), series: say('connection.series', 'series') };

const cell = (main: unknown, detail: unknown, kind = '', change: unknown = nothing): TemplateResult =>
  html`<span class="cell ${kind}"><span>${main}</span> <small>${detail}</small>${change}</span> `;

const lengthDetail = (length: number, ruler: Ruler): string =>
  `${formatDegrees(length, ruler)} · ${formatMetres(length, ruler)}`;

/** How far the loss has moved a piece. */
function changeView(before: Piece, after: Piece, words: Words): unknown {
  const moves = changesOf(before, after);
  if (moves.length === 0) return nothing;
  const changes = moves.flatMap(({ quantity, change }) => {
    if (change === undefined) return [];
    const size =
      quantity === 'length'
        ? `${formatDigits(Math.abs(change), 2)} λ`
        : `${formatDigits((100 * Math.abs(change)) / amountOf(before.part, quantity), 2)} %`;
    return (change < 0 ? '−' : '+') + size;
  });
  const text =
    changes.length > 0
      ? say('solution.forLoss', 'incl. {change} for loss', { change: listOf(changes) })
      : say('solution.added', 'added for loss');
  return html` <small>${subscripted(words(text))}</small>`;
}

function pieceCell({ scene, words }: Context, { pieces, lossless }: Solution, index: number): TemplateResult {
  const { part, label, found } = pieces[index];
  const ruler = rulerOn(part, scene.rulerFor(pieces));
  const amounts = subscripted(words(listOf(found.map((quantity) => formatAmount(part, quantity, ruler.extraDigits)))));
  const change = lossless ? changeView(lossless[index], pieces[index], words) : nothing;
  if (isLumped(part)) {
    const flag = isSold(part) ? nothing : html` · <b class="flag">${words(say('part.notSold', 'not sold'))}</b>`;
    return cell(
      html`${symbol(words, label, toneOf(index))} <b>${amounts}</b>`,
      html`${words(CONNECTION_NAMES[part.connection])}${flag}`,
      'lumped',
      change,
    );
  }
  const isOtherLine = part.kind === 'line' && !found.includes('z0') && part.z0 !== scene.problem.z0;
  const given = isOtherLine
    ? words(say('solution.ofLine', 'of {impedance}', { impedance: formatOhms(part.z0) }))
    : nothing;
  const width = !isTapered(part) && widthText(scene.problem, part, ruler.units);
  const strip = width ? html`<small>${words(say('solution.wide', '{width} wide', { width }))}</small>` : nothing;
  const fixedLength = found.includes('length') ? '' : `${formatAmount(part, 'length')} · `;
  return cell(
    html`${symbol(words, label, toneOf(index))} <b>${amounts}</b> ${given} ${strip}`,
    subscripted(words(fixedLength + lengthDetail(lengthOf(part), ruler))),
    '',
    change,
  );
}

function powerCell({ scene, words }: Context, pieces: Piece[]): TemplateResult {
  const share = scene.deliveredBy(pieces);
  return cell(
    html`${words(say('solution.power', 'power in load'))} <b>${words(formatPercent(share))}</b>`,
    words(formatDecibels(share, 2)),
    'power',
  );
}

/** What tells a design from the others, and its match if that is not exact. */
function distinctionCell({ scene, words }: Context, { pieces, name }: Solution, isInexact: boolean): unknown {
  const vswr = isInexact ? [networkVswrText(scene, pieces)] : [];
  if (scene.q)
    return cell(
      words(listOf([name ?? [], vswr].flat())),
      subscripted(words(harmonicsText(scene, pieces))),
      'distinction',
    );
  return name || isInexact ? cell(name && words(name), vswr.map(words), 'distinction') : nothing;
}

function sectionsCell(sections: Piece[], ruler: Ruler, words: Words): TemplateResult {
  const length = totalLength(partsOf(sections));
  const count = sayCounted(
    'solution.sections',
    { one: '{count} section', other: '{count} sections' },
    { count: sections.length },
  );
  return cell(
    html`${words(count)} <b>${subscripted(words(formatWavelengths(length)))}</b>`,
    words(lengthDetail(length, meanRuler(partsOf(sections), ruler))),
  );
}

/** The radio button that selects the scene's solution at `index`. */
export const solutionRadio = ({ scene, model, choose }: Context, index: number): TemplateResult =>
  html`<input
    type="radio"
    name="solution"
    .checked=${live(index === scene.index)}
    @change=${() => choose(model.input.solution, index + 1)}
  />`;

export function card(context: Context, solution: Solution, index: number): TemplateResult {
  const { scene, words } = context;
  const { pieces, passband } = solution;
  const ruler = scene.rulerFor(pieces);
  const sections = sectionsOf(pieces);
  const { width, edges } = bandText(scene, pieces);
  const isInexact = scene.gammaOf(pieces) > 1e-3 && !(passband && width);
  const isShown = (piece: Piece): boolean =>
    piece.found.length > 0 && !sections.includes(piece) && tunableOf(piece).length > 0;
  const band = width ? html`${words(say('solution.bandwidth', 'bandwidth'))} <b>${words(width)}</b>` : words(NO_BAND);
  return html`<label class="card ${index === scene.index ? 'selected' : ''}" part="solution">
    ${solutionRadio(context, index)}
    <b>${index + 1}</b>
    <span class="cells ${scene.q && scene.hasLoss(pieces) ? 'headed' : ''}">
      ${pieces.map((piece, place) => (isShown(piece) ? pieceCell(context, solution, place) : nothing))}
      ${sections.length > 0 ? sectionsCell(sections, ruler, words) : nothing}
      ${scene.hasLoss(pieces) ? powerCell(context, pieces) : nothing}${distinctionCell(context, solution, isInexact)}
      ${cell(band, subscripted(words(edges)), 'band')}
    </span>
  </label>`;
}
