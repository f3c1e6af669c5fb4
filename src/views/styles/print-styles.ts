// On paper a figure keeps to one page, and its controls become plain text or go.
import { css } from 'lit';

export const printStyles = css`
  .figure.paper {
    font-size: min(var(--size), 14px);
  }
  @media print {
    .figure,
    .inputs,
    .answer,
    .charts,
    .values,
    li {
      break-inside: avoid;
    }
    .toggles,
    .files,
    .handle,
    .reader,
    .crosshair,
    .reading,
    .chart-options,
    .toolbar,
    .stepper,
    .saving,
    .inset,
    .actions > .switch,
    .panel[part='export'],
    .exercise .caption select,
    [type='range'],
    [part='button'] {
      display: none;
    }
    :is(select, [type='text']),
    .quiet select {
      min-height: 0;
      padding: 0;
      border: 0;
      background: none;
      appearance: none;
    }
    .caption {
      gap: 0.3em;
    }
    .link {
      color: inherit;
    }
    /* A worksheet: blanks to write in, and a chart to draw on. */
    .exercise .field [type='text'] {
      height: 2em;
      border-bottom: 1px solid;
      border-radius: 0;
    }
    .figure:has(.exercise) .sweep {
      display: none;
    }
    .figure:has(.exercise) .smith {
      flex-basis: 44em;
    }
  }
`;
