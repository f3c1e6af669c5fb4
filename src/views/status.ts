// The line under the inputs: what the load is, where it came from, and what is wrong.
import { css, html, nothing, type TemplateResult } from 'lit';
import { rangeOf } from '../core/analysis/load.js';
import { abs, invert, TAU } from '../core/complex.js';
import { counted, formatFixed, formatHertz, formatRange, formatSi, formatVswr } from '../core/text/format.js';
import type { Measured } from '../state/load-source.js';
import type { Scene } from '../state/scene.js';
import type { Context } from './context.js';
import { button, message, prose } from './controls.js';

function describeModel({ problem: { load, loadAt, frequency }, values: { loadModel } }: Scene): string {
  if (typeof loadAt !== 'function') return 'constant over frequency';
  const isSeries = loadModel === 'series';
  const { re, im } = isSeries ? load : invert(load);
  const value = (im > 0 ? im : -1 / im) / (TAU * frequency);
  return `${formatSi(isSeries ? re : 1 / re, 'Ω', 3)} in ${loadModel} with ${formatSi(value, load.im > 0 ? 'H' : 'F', 3)}`;
}

const describeFile = ({ name, frequencies, at }: Measured): string =>
  `${name}, ${counted(frequencies.length, 'point')}, ${formatRange(...rangeOf(at))}`;

function describeLoad(scene: Scene, measured?: Measured): string {
  const { gamma, vswr, frequency, loadAt } = scene.problem;
  // An exercise states its own load, and an out-of-date scene's figures are not those of a new file.
  const hasFigures = !scene.exercise && (!measured || loadAt === measured.at);
  const figures = ` |Γ| ${formatFixed(abs(gamma), 3)}, VSWR ${formatVswr(vswr)} at ${formatHertz(frequency, 6)}`;
  return `Load${hasFigures ? figures : ''}: ${measured ? describeFile(measured) : describeModel(scene)}`;
}

function fileButtons({ model: { source } }: Context): TemplateResult {
  const pick = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) source.open(input.files[0]);
    input.value = '';
  };
  const browse = ({ target }: Event): void => (target as HTMLElement).parentElement?.querySelector('input')?.click();
  const remove = ({ target }: Event): void => {
    ((target as HTMLElement).previousElementSibling as HTMLElement).focus();
    source.remove(true);
  };
  return html`<span class="files" title="Open, drop or paste a Touchstone or CSV file">
    ${button(source.measured ? 'Other file…' : 'Measured load…', browse, 'link')}${source.measured ? button('Remove', remove, 'link') : nothing}
    <input type="file" hidden aria-label="Measured load file" @change=${pick} />
  </span>`;
}

export function statusView(context: Context): TemplateResult {
  const { model, display, shows } = context;
  const { inputs, source, scene, isStale } = model;
  const isTyping = (name: string): boolean => display.focused === name;
  const errors = [...inputs.errors].filter(([name]) => !isTyping(name));
  const hasSummary = scene?.exercise
    ? typeof scene.problem.loadAt === 'function'
    : shows('inputs') || shows('solutions');
  return html`<div class="status" part="status">
      <span role="status">${source.loading ? `Loading ${source.loading}…` : nothing}</span>
      ${scene && hasSummary && !source.loading ? html`<span class="summary">${prose(describeLoad(scene, source.measured))}</span>` : nothing}
      ${shows('inputs') ? fileButtons(context) : nothing}
    </div>
    ${errors.map(([name, text]) => message(name, text))}${message('file', source.error)}
    ${source.measured?.warnings.map((warning) => html`<p class="note" part="message" role="alert">Warning: ${warning}</p>`)}
    <div class="stale-mark">${isStale ? html`<b>Out of date</b>` : nothing}</div>`;
}

export const statusStyles = css`
  .status {
    display: flex;
    align-items: center;
    flex-wrap: wrap;
    color: var(--muted);
    font-size: 0.9em;
  }
  .summary {
    flex: 1 1 12em;
    padding: 5px 0;
    overflow-wrap: anywhere;
  }
  .files {
    margin-left: auto;
  }
  .stale-mark {
    position: relative;
  }
  .stale-mark b {
    position: absolute;
    z-index: 1;
    right: 0;
    top: -26px;
    padding: 2px 10px;
    border: 1px solid;
    border-radius: 1em;
    background: Canvas;
    color: var(--error);
  }
`;
