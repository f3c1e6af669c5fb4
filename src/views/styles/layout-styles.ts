// The layout of the whole figure.
import { css, unsafeCSS } from 'lit';

/** CSS declarations that leave a node to screen readers alone. */
export const VISUALLY_HIDDEN = unsafeCSS(
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);',
);

export const layoutStyles = css`
  :host {
    display: block;
    width: -webkit-fill-available;
    container-type: inline-size;
    contain-intrinsic-inline-size: 280px;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  * {
    box-sizing: border-box;
  }
  /* The font and colour are the page's, but not its alignment or a slide's huge size. */
  .figure {
    position: relative;
    isolation: isolate;
    container-type: inline-size;
    /* A large root font is a wish for large type, as on a projector. */
    --size: var(--zmatch-font-size, max(clamp(13px, 0.875em, 14px), min(0.875em, 0.875rem)));
    font-size: var(--size);
    font-variant-numeric: tabular-nums;
    line-height: 1.3;
    direction: ltr;
    text-align: left;
    text-indent: 0;
    white-space: normal;
    hyphens: manual;
  }
  .waiting {
    height: 600px;
  }
  p {
    margin: 0;
  }
  b {
    font-weight: 600;
  }
  small,
  .aside {
    color: var(--muted);
    font-size: 0.88em;
  }
  .aside:not(:empty) {
    margin-top: 0.3em;
  }
  .note {
    padding: 0.55em 0.7em;
    border-left: 3px solid var(--tone, var(--accent));
    background: var(--wash);
    overflow-wrap: anywhere;
  }
  table {
    border-collapse: collapse;
    font: inherit;
    color: inherit;
  }
  svg {
    display: block;
    width: 100%;
  }
  .charts {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.3em 1.3em;
    margin-top: 0.3em;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.45em;
  }
  .actions > span {
    flex: 1;
  }
  .toggles,
  .panel {
    margin-top: 0.45em;
    padding-top: 0.3em;
    border-top: 1px solid var(--rule);
  }
  .toggles {
    gap: 0 3%;
  }
  .panel {
    padding-block: 0.55em 2px;
  }
  .panel:first-child,
  .charts > .panel {
    margin: 0;
    border: 0;
  }
  .beside,
  .charts > .panel {
    flex: 1 1 18em;
    min-width: 0;
  }
  .beside {
    align-self: center;
  }
  .charts:has(> .panel) > .sweep {
    min-height: 22em;
  }
  .charts:has(> .panel) > :is(.smith, .sweep) {
    position: sticky;
    top: 0;
    align-self: start;
  }
  .stale {
    filter: grayscale(1);
  }
  .stale :is(svg, canvas) {
    opacity: 0.5;
  }
  .answer {
    position: relative;
    display: flow-root;
  }
  .show-all {
    position: absolute;
    z-index: 1;
    inset: auto 0 0;
    background: Canvas;
    color: var(--accent);
  }
  .show-all:hover {
    background: color-mix(in srgb, CanvasText 6%, Canvas);
  }
  .unseen {
    ${VISUALLY_HIDDEN}
  }
  .dropping {
    outline: 2px dashed var(--accent);
    outline-offset: 4px;
  }
  @container (width < 40em) {
    .toggles {
      justify-content: space-between;
      gap: 0;
    }
    .smith {
      flex-basis: var(--zmatch-chart-size, 26em);
    }
    .charts:has(> .panel) > :is(.smith, .sweep) {
      position: static;
    }
    .sweep {
      flex-basis: 100%;
      min-height: 21.45em;
    }
  }
`;
