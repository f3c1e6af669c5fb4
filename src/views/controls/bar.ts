// A bar that shows a share of a table's cell.
import { css, html, nothing, type TemplateResult } from 'lit';
import { clamp } from '../../core/math/lists.js';
import { withElement } from '../dom/directives.js';

const percent = (share: number): string => `${100 * clamp(share || 0, 0, 1)}%`;

/** `mark` is the share at which a line crosses the bar. Screen readers skip the bar, so put its number beside it. */
export const bar = (share: number, mark?: number): TemplateResult =>
  html`<span class="bar" aria-hidden="true"
    ><i ${withElement(({ style }) => (style.width = percent(share)))}></i
    >${mark === undefined ? nothing : html`<b ${withElement(({ style }) => (style.left = percent(mark)))}></b>`}</span
  >`;

export const barStyles = css`
  .bar {
    position: relative;
    display: flex;
    align-items: center;
    align-self: stretch;
    min-width: 0;
  }
  .bar i {
    min-width: 1px;
    border-top: 0.55em solid var(--tone, var(--accent));
    opacity: 0.7;
  }
  .bar b {
    position: absolute;
    inset: 0 auto;
    border-left: 1px solid;
  }
`;
