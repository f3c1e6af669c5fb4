// The line under the inputs: what the load is, where it came from, and what is wrong.
import { css, html, nothing, type TemplateResult } from 'lit';
import { rangeOf } from '../core/analysis/load.js';
import { abs, invert, TAU } from '../core/complex.js';
import { say, sayCounted, type Phrase } from '../core/phrase.js';
import { formatFixed, formatHertz, formatRange, formatSi, formatVswr } from '../core/text/format.js';
import type { Measured } from '../state/load-source.js';
import type { Model } from '../state/model.js';
import type { Scene } from '../state/scene.js';
import type { Context } from './context.js';
import { button, message, prose } from './controls.js';

function describeModel({ problem: { load, loadAt, frequency }, values: { loadModel } }: Scene): Phrase {
  if (typeof loadAt !== 'function') return say('status.constant', 'constant over frequency');
  const isSeries = loadModel === 'series';
  const { re, im } = isSeries ? load : invert(load);
  const values = {
    resistance: formatSi(isSeries ? re : 1 / re, 'Ω', 3),
    part: formatSi((im > 0 ? im : -1 / im) / (TAU * frequency), load.im > 0 ? 'H' : 'F', 3),
  };
  return isSeries
    ? say('status.series', '{resistance} in series with {part}', values)
    : say('status.parallel', '{resistance} in parallel with {part}', values);
}

const describeFile = ({ name, frequencies, at }: Measured): Phrase =>
  sayCounted(
    'status.file',
    { one: '{name}, {count} point, {range}', other: '{name}, {count} points, {range}' },
    { name, count: frequencies.length, range: formatRange(...rangeOf(at)) },
  );

function describeLoad(scene: Scene, measured?: Measured): Phrase {
  const { gamma, vswr, frequency, loadAt } = scene.problem;
  const origin = measured ? describeFile(measured) : describeModel(scene);
  // An exercise states its own load, and an out-of-date scene's figures are not those of a new file.
  if (scene.isExercise || (measured && loadAt !== measured.at)) return say('status.load', 'Load: {origin}', { origin });
  return say('status.loadWithFigures', 'Load |Γ| {gamma}, VSWR {vswr} at {frequency}: {origin}', {
    gamma: formatFixed(abs(gamma), 3),
    vswr: formatVswr(vswr),
    frequency: formatHertz(frequency, 6),
    origin,
  });
}

function fileButtons({ model: { source }, words }: Context): TemplateResult {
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
  const wording = source.measured ? say('source.other', 'Other file…') : say('source.open', 'Measured load…');
  return html`<span
    class="files"
    title=${words(say('source.hint', 'Open, drop or paste a Touchstone file or a table'))}
  >
    ${button(words(wording), browse, 'link')}${source.measured ? button(words(say('source.remove', 'Remove')), remove, 'link') : nothing}
    <input type="file" hidden aria-label=${words(say('source.picker', 'Measured load file'))} @change=${pick} />
  </span>`;
}

function progressOf({ source, solving }: Model): Phrase | string {
  if (source.loading) return say('status.loading', 'Loading {name}…', { name: source.loading });
  return solving ? say('status.solving', 'Working…') : '';
}

export function statusView(context: Context): TemplateResult {
  const { model, display, shows, words } = context;
  const { source, scene, isStale, faults } = model;
  // The fault of a box that has the focus floats beside it.
  const listed = [...faults].filter(([{ name }]) => display.focused !== name);
  const isWanted = scene?.isExercise
    ? typeof scene.problem.loadAt === 'function'
    : shows('inputs') || shows('solutions');
  const summary = scene && isWanted && !source.loading && describeLoad(scene, source.measured);
  const warnings = source.measured?.warnings.map((warning) => say('status.warning', 'Warning: {warning}', { warning }));
  return html`<div class="status" part="status">
      <span role="status">${words(progressOf(model))}</span>
      ${summary ? html`<span class="summary">${prose(words(summary))}</span>` : nothing}
      ${shows('inputs') ? fileButtons(context) : nothing}
    </div>
    ${listed.map(([{ name }, fault]) => message(name, words(fault)))}${message('file', source.error && words(source.error))}
    ${warnings?.map((warning) => html`<p class="note" part="message" role="alert">${words(warning)}</p>`)}
    <div class="stale-mark">${isStale ? html`<b>${words(say('status.stale', 'Out of date'))}</b>` : nothing}</div>`;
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
    padding: 0.35em 0;
    overflow-wrap: anywhere;
  }
  .status > [role]:not(:empty) {
    padding-right: 0.6em;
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
    top: -1.85em;
    padding: 2px 0.7em;
    border: 1px solid;
    border-radius: 1em;
    background: Canvas;
    color: var(--error);
  }
`;
