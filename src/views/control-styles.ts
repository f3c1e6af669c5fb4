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
  select {
    padding: 0 2px 0 4px;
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
  [type='radio'],
  [type='checkbox'] {
    flex: none;
    width: 15px;
    height: 15px;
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
    border: 0;
    field-sizing: content;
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
