// The line under the inputs: what the load is, where it came from, and what is wrong.
import { css, html, nothing, type TemplateResult } from 'lit';
import { rangeOf } from '../../core/analysis/load.js';
import { loadVswr, vswrOf } from '../../core/analysis/mismatch.js';
import { abs, reflectionOf } from '../../core/math/complex.js';
import { say, sayCounted, sentencesOf, type Phrase } from '../../core/phrase.js';
import { givenLoad } from '../../core/problem/outcome.js';
import { formatFixed, formatHertz, formatRange, formatVswr } from '../../core/text/format.js';
import type { Measured } from '../../state/measurement/load-source.js';
import { conditionsOf, describeModel, warningsOn } from '../../state/model/conditions.js';
import type { Model } from '../../state/model/model.js';
import type { Scene } from '../../state/scene/scene.js';
import type { Context, SceneContext } from '../context.js';
import { button, message, prose, warningView } from '../controls/controls.js';
import { faultView } from './fault.js';

const describeFile = ({ name, frequencies, at }: Measured): Phrase =>
  sayCounted(
    'status.file',
    { one: '{name}, {count} point, {range}', other: '{name}, {count} points, {range}' },
    { name, count: frequencies.length, range: formatRange(...rangeOf(at)) },
  );

function describeLoad(scene: Scene, measured?: Measured): Phrase {
  const { z0, frequency, source, feedline, mismatch } = scene.problem;
  const { load, loadAt } = givenLoad(scene.problem);
  const origin = measured ? describeFile(measured) : describeModel(load, scene.values.loadModel, frequency);
  // An exercise states its own load, and an out-of-date scene's numbers are not those of a new file.
  if (scene.isExercise || (measured && loadAt !== measured.at)) return say('status.load', 'Load: {origin}', { origin });
  const values = { frequency: formatHertz(frequency, 6), origin };
  const matchValues = (gamma: number, vswr: number): Record<'gamma' | 'vswr', string> => ({
    gamma: formatFixed(gamma, 3),
    vswr: formatVswr(vswr),
  });
  if (source && !feedline)
    return say('status.loadOnSource', 'Load on this source |Γ| {gamma}, VSWR {vswr} at {frequency}: {origin}', {
      ...values,
      ...matchValues(mismatch, vswrOf(mismatch)),
    });
  const own = feedline?.part.z0 ?? z0;
  return say('status.loadWithFigures', 'Load |Γ| {gamma}, VSWR {vswr} at {frequency}: {origin}', {
    ...values,
    ...matchValues(abs(reflectionOf(load, own)), loadVswr(load, own)),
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
    source.remove();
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
  const conditions = scene && conditionsOf(model, scene);
  const warnings = source.measured?.warnings.map((warning) => say('status.warning', 'Warning: {warning}', { warning }));
  return html`<div class="status" part="status">
      <span role="status">${words(progressOf(model))}</span>
      ${summary ? html`<span class="summary">${prose(words(summary))}</span>` : nothing}
      ${shows('inputs') ? fileButtons(context) : nothing}
    </div>
    ${conditions?.length ? html`<p class="conditions" part="conditions">${prose(words(sentencesOf(conditions)))}</p>` : nothing}
    ${listed.map(([input]) => faultView(context, input))}${message('file', source.error && words(source.error))}
    ${(source.refusedTable ?? source.measured?.table) && context.features.files.columnsView(context, Boolean(summary))}
    ${warnings?.map((warning) => html`<p class="note" part="message" role="alert">${words(warning)}</p>`)}
    <div class="stale-mark">${isStale ? html`<b>${words(say('status.stale', 'Out of date'))}</b>` : nothing}</div>`;
}

/** The warnings stand under the answer, since they are about it. */
export const warningsView = ({ model, scene, words }: SceneContext): unknown =>
  warningsOn(model, scene).map((warning) => warningView(words(warning)));

export const statusStyles = css`
  .conditions {
    padding-bottom: 0.35em;
    color: var(--muted);
    font-size: 0.9em;
  }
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
