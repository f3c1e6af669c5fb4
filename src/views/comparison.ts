// The table of every method's designs.
import { css, html, noChange, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { bodeFanoLimit, rangeOf } from '../core/analysis/load.js';
import { partsOf, type Solution } from '../core/outcome.js';
import { totalLength } from '../core/parts.js';
import { formatPercent, formatWavelengths } from '../core/text/format.js';
import { formatMetres, wavelengthOf } from '../core/text/ruler.js';
import type { Scene } from '../state/scene.js';
import { bandText } from './band-text.js';
import type { SceneContext } from './context.js';
import { checkbox } from './controls.js';
import { solutionsView } from './solutions.js';

export type SortKey = 'bandwidth' | 'length' | 'parts';
export const SORT_LABELS: Record<SortKey, string> = { bandwidth: 'Bandwidth', length: 'Length', parts: 'Parts' };

/** The best comes first: the widest, the shortest, the fewest. */
function rank(scene: Scene, { pieces }: Solution, key: SortKey): number {
  if (key === 'bandwidth') return -(scene.bandOf(pieces)?.fraction ?? 0);
  return key === 'length' ? totalLength(partsOf(pieces)) : partsOf(pieces).length;
}

function row({ scene, edit }: SceneContext, solution: Solution): TemplateResult {
  const { id = '', name, pieces } = solution;
  const { overlay = [], velocityFactor } = scene.values;
  const isSelected = solution === scene.solution;
  const length = rank(scene, solution, 'length');
  const [width, edges] = bandText(scene, pieces);
  const toggle = (isOn: boolean): void => {
    const chosen = isOn ? [...overlay, id] : overlay.filter((other) => other !== id);
    edit('overlay', chosen.length > 0 ? chosen : 'none');
  };
  return html`<tr class=${isSelected ? 'selected' : ''} part="solution">
    <th scope="row">
      <label
        ><input
          type="radio"
          name="solution"
          .checked=${live(isSelected)}
          @change=${() => edit('solution', scene.solutions.indexOf(solution) + 1)}
        />${name}</label
      >
    </th>
    <td>${width} <small>${edges}</small></td>
    <td>
      ${formatWavelengths(length)}
      <small
        >${formatMetres(length, { metres: wavelengthOf(scene.problem.frequency, velocityFactor), extraDigits: 0 })}</small
      >
    </td>
    <td>${rank(scene, solution, 'parts')}</td>
    <td><label>${checkbox(overlay.includes(id), toggle, `Plot ${name}`)}</label></td>
  </tr>`;
}

function bodeFano({ problem: { load, loadAt, maxGamma }, values }: Scene): unknown {
  if (rangeOf(loadAt)[1] < Infinity) return nothing;
  if (typeof loadAt !== 'function')
    return html`<p class="aside">For the Bode–Fano limit, make the load a resistor with an L or C, under More.</p>`;
  const circuit = `${values.loadModel} R${load.im > 0 ? 'L' : 'C'}`;
  return html`<p class="aside">
    Bode–Fano limit: <b>${formatPercent(bodeFanoLimit(load, maxGamma))}</b>. For this ${circuit} load, no lossless
    network has a wider band centred here.
  </p>`;
}

export function comparisonView(context: SceneContext): unknown {
  const { scene, model, edit } = context;
  const { refusals } = scene.outcome;
  if (!refusals) return solutionsView(context);
  if (context.maySkipTable()) return noChange;
  const key = model.inputs.read<SortKey>('sort');
  const sorted = scene.solutions.toSorted((one, other) => rank(scene, one, key) - rank(scene, other, key));
  const heading = ([column, wording]: [string, string]): TemplateResult =>
    html`<th scope="col" aria-sort=${column !== key ? nothing : key === 'bandwidth' ? 'descending' : 'ascending'}>
      <button type="button" class="link" @click=${() => edit('sort', column)}>${wording}</button>
    </th>`;
  return html`<div part="solutions">
    <div class="comparison">
      <table aria-label="Designs of every method">
        <thead>
          <tr>
            <th scope="col">${sorted.length} designs</th>
            ${Object.entries(SORT_LABELS).map(heading)}
            <th scope="col">Plot</th>
          </tr>
        </thead>
        <tbody>
          ${sorted.map((solution) => row(context, solution))}
          ${refusals.map(
            ({ name, reason }) =>
              html`<tr>
                <td colspan="5" class="refusal"><b>${name}:</b> ${reason}</td>
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    ${bodeFano(scene)}
  </div>`;
}

export const comparisonStyles = css`
  .comparison {
    height: 11.2em;
    overflow: hidden auto;
    border-block: 1px solid var(--rule);
    resize: vertical;
    scroll-padding-top: 26px;
    scrollbar-width: thin;
  }
  .comparison :is(table, thead, tbody) {
    display: block;
  }
  /* As grids, the rows keep their columns still while the load is dragged. */
  .comparison tr {
    display: grid;
    grid-template-columns: 4fr 4fr 3fr 3.2em 3em;
    align-items: center;
  }
  .comparison thead {
    position: sticky;
    z-index: 1;
    top: 0;
    background: color-mix(in srgb, CanvasText 6%, Canvas);
  }
  .comparison :is(th, td) {
    padding: 0 6px;
    font-weight: inherit;
    text-align: left;
  }
  .comparison td:not(.refusal) {
    white-space: nowrap;
  }
  .comparison label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 25px;
    cursor: pointer;
  }
  .comparison .link {
    margin: 0 -4px;
    white-space: nowrap;
  }
  [aria-sort] .link {
    font-weight: 700;
    text-decoration: underline;
  }
  .comparison .refusal {
    grid-column: 1/-1;
    padding-block: 3px;
    color: var(--muted);
    font-size: 0.9em;
  }
  @container (width < 560px) {
    .comparison {
      height: 16em;
      font-size: 0.84em;
    }
    .comparison tr {
      grid-template-columns: 1fr 6.8em 4.6em 3.2em 2.3em;
    }
    .comparison small {
      display: none;
    }
    .comparison :is(th, td) {
      padding: 0 2px;
    }
  }
  @media print {
    .comparison {
      height: auto;
    }
  }
`;
