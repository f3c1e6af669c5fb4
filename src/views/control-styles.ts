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
    min-height: 30px;
    padding: 0 7px;
    border: 1px solid var(--edge);
    border-radius: var(--zmatch-radius, 5px);
    background: none;
  }
  /* WebKit paints its own grey box around any menu that keeps the system's look, so the arrow is drawn here. */
  select {
    --arrow: transparent calc(50% - 1px), currentColor calc(50% - 0.5px) calc(50% + 0.5px), transparent calc(50% + 1px);
    appearance: none;
    padding-right: 21px;
    background:
      linear-gradient(45deg, var(--arrow)) right 11px center / 4px 4px no-repeat,
      linear-gradient(-45deg, var(--arrow)) right 7px center / 4px 4px no-repeat;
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
    padding: 0 10px;
  }
  button:hover {
    background: var(--wash);
  }
  [type='range'] {
    min-width: 0;
    height: 30px;
  }
  /* On a dark page WebKitGTK fills an empty one with white, and it looks chosen. */
  [type='radio'],
  [type='checkbox'] {
    appearance: none;
    display: inline-grid;
    flex: none;
    place-content: center;
    width: 15px;
    height: 15px;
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
    border: 4px solid;
    background: currentColor;
    border-radius: 50%;
  }
  [type='checkbox']:checked::before {
    width: 3px;
    height: 7px;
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
  .primary {
    border-color: var(--accent);
    color: var(--accent);
    font-weight: 600;
  }
  .link,
  .disclosure {
    min-height: 24px;
    padding: 0 4px;
    border: 0;
    color: var(--accent);
  }
  .disclosure::before {
    content: '';
    display: inline-block;
    margin: 0 5px 1px 1px;
    padding: 2.5px;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }
  [aria-expanded='true']::before {
    rotate: 45deg;
    translate: 0 -2px;
  }
  .quiet select {
    min-height: 24px;
    padding: 0 17px 0 4px;
    border: 0;
    background-position:
      right 9px top 55%,
      right 5px top 55%;
    field-sizing: content;
  }
  /* Forced colours take away the drawn arrow. */
  @media (forced-colors: active) {
    select,
    .quiet select {
      appearance: auto;
      padding-right: 2px;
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
    padding: 1px 8px;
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
