// The key under a plot.
import { css, html, type TemplateResult } from 'lit';
import { stroke } from '../../core/figures/picture.js';
import type { KeyEntry } from '../../state/pictures/picture-context.js';
import { showing } from '../dom/directives.js';
import { subscripted } from './controls.js';

export const keyEntry = ({ name, style }: KeyEntry): TemplateResult =>
  html`<span
    ><svg
      aria-hidden="true"
      ${showing({ width: 22, height: 8, description: name, shapes: [stroke('M0 4h22', style)] })}
    ></svg
    >${subscripted(name)}</span
  >`;

export const keyStyles = css`
  .key {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 0.85em;
    color: var(--muted);
    font-size: 0.85em;
  }
  .key svg {
    display: inline;
    width: 1.55em;
    margin: 0 0.3em 1px 0;
  }
`;
