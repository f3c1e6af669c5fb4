// How controls look, the same in every browser engine.
import { css } from 'lit';

export const controlStyles = css`
  input,
  select,
  button,
  textarea {
    margin: 0;
    font: inherit;
    color: inherit;
    accent-color: var(--accent);
  }
  [type='text'],
  select,
  button,
  textarea {
    min-width: 0;
    max-width: 100%;
    min-height: max(30px, 2.15em);
    padding: 0 0.5em;
    border: 1px solid var(--edge);
    border-radius: var(--zmatch-radius, 5px);
    background: none;
  }
  /* WebKit paints its own grey box around any menu that keeps the system's look, so the arrow is drawn here. */
  select {
    --arrow: transparent calc(50% - 1px), currentColor calc(50% - 0.5px) calc(50% + 0.5px), transparent calc(50% + 1px);
    appearance: none;
    padding-right: 1.5em;
    background:
      linear-gradient(45deg, var(--arrow)) right 0.8em center / 0.3em 0.3em no-repeat,
      linear-gradient(-45deg, var(--arrow)) right 0.5em center / 0.3em 0.3em no-repeat;
    text-overflow: ellipsis;
  }
  /* Firefox gives a scroll bar a white track on a dark page. */
  .figure {
    scrollbar-color: var(--edge) transparent;
  }
  option {
    color: CanvasText;
    background: Canvas;
  }
  ::placeholder {
    color: var(--muted);
  }
  [readonly] {
    background: var(--wash);
  }
  [aria-invalid='true'] {
    border-color: var(--error);
    box-shadow: 0 0 0 1px var(--error);
  }
  button,
  select,
  [type='range'],
  [type='radio'],
  [type='checkbox'] {
    cursor: pointer;
  }
  button {
    padding: 0 0.7em;
  }
  button:hover {
    background: var(--wash);
  }
  [type='range'] {
    min-width: 0;
    height: max(30px, 2.15em);
  }
  /* On a dark page WebKitGTK fills an unchecked box with white, and it looks chosen. */
  [type='radio'],
  [type='checkbox'] {
    appearance: none;
    display: inline-grid;
    flex: none;
    place-content: center;
    width: 1.05em;
    height: 1.05em;
    padding: 0;
    border: 1px solid var(--edge);
    border-radius: 3px;
    background: none;
  }
  [type='radio'] {
    border-radius: 50%;
  }
  input:checked {
    border-color: currentColor;
    color: var(--accent);
  }
  /* The marks are borders, since a printer may leave out backgrounds. */
  input:checked::before {
    content: '';
    width: 1px;
    height: 1px;
    border: 0.28em solid;
    background: currentColor;
    border-radius: 50%;
  }
  [type='checkbox']:checked::before {
    width: 0.22em;
    height: 0.5em;
    margin-top: -2px;
    border-width: 0 2px 2px 0;
    border-radius: 0;
    background: none;
    rotate: 45deg;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  [aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
  .icon {
    width: max(26px, 1.85em);
    min-height: max(26px, 1.85em);
    padding: 0;
    border: 0;
    color: var(--accent);
  }
  .icon svg {
    width: 0.9em;
    margin: auto;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
  }
  .primary {
    border-color: var(--accent);
    color: var(--accent);
    font-weight: 600;
  }
  .link,
  .disclosure {
    min-height: max(24px, 1.7em);
    padding: 0 0.3em;
    border: 0;
    color: var(--accent);
  }
  .disclosure::before {
    content: '';
    display: inline-block;
    margin: 0 0.35em 1px 1px;
    padding: 0.18em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }
  [aria-expanded='true']::before {
    rotate: 45deg;
    translate: 0 -2px;
  }
  .menu {
    display: contents;
  }
  /* A menu in a caption is as wide as its choice, not as its longest option. Only Chromium can do that by itself. */
  .quiet .menu {
    position: relative;
    display: inline-grid;
    align-items: center;
    min-height: max(24px, 1.7em);
    white-space: nowrap;
  }
  .quiet .menu::after {
    content: attr(data-chosen);
    padding: 0 1.3em 0 0.3em;
    visibility: hidden;
  }
  .quiet select {
    position: absolute;
    width: 100%;
    min-height: max(24px, 1.7em);
    padding: 0 1.2em 0 0.3em;
    border: 0;
    background-position:
      right 0.65em top 55%,
      right 0.35em top 55%;
  }
  /* Forced colours take away the drawn arrow. */
  @media (forced-colors: active) {
    select,
    .quiet select {
      appearance: auto;
      padding-right: 2px;
    }
    .quiet .menu::after {
      padding-right: 2em;
    }
  }
  /* A drag that starts on a chart would otherwise select the labels that it passes. */
  .chart,
  .plot,
  [role='slider'] {
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  /* WebKit starts a selection even there, and takes in whatever else the drag reaches. */
  .figure:has(.chart:active, .plot:active, [role='slider']:active) {
    -webkit-user-select: none;
  }
  .message {
    padding: 1px 0.55em;
    border-left: 3px solid;
    color: var(--error);
    overflow-wrap: anywhere;
  }
  .whole {
    white-space: nowrap;
  }
  .symbol {
    font-weight: 600;
  }
`;
