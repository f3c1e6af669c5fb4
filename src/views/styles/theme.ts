// Colours. The page's own text colour decides between light and dark, whatever the system prefers.
import { css, unsafeCSS } from 'lit';
import { PRINT_COLOURS } from '../../core/figures/picture.js';

/** The colours and font as computed values, which is all that a canvas understands. */
export interface Palette {
  ink: string;
  tones: string[];
  font: string;
  /** How many times larger than usual the text is. Every drawing grows with it. It is never below 1. */
  scale: number;
  /** Nothing reads this. It makes the palette differ during a print, so that the plot is measured and drawn again. */
  isPaper?: boolean;
}

/** The font size, in pixels, that the drawings are made for. */
export const BASE_FONT_SIZE = 14;
const DARK_COLOURS = ['#7db7ff', '#ffa066', '#56d0a2', '#c9a4ff', '#ff93c4', '#e3c75e'];

const toneProperties = (colours: string[]): string =>
  colours.map((colour, tone) => `--tone-${tone}:var(--zmatch-${tone ? `part-${tone}` : 'accent'},${colour});`).join('');

/** `swatch` is a hidden element within the figure. */
export function readPalette(swatch: HTMLElement): Palette {
  const style = getComputedStyle(swatch);
  const colourOf = (className: string): string => {
    swatch.className = className;
    return style.color;
  };
  return {
    tones: PRINT_COLOURS.map((_, tone) => colourOf(`tone-${tone}`)),
    ink: colourOf(''),
    font: style.fontFamily,
    scale: Math.max(1, parseFloat(style.fontSize) / BASE_FONT_SIZE),
    isPaper: swatch.matches('.paper *'),
  };
}

/** Whether text around `probe` is light. Its outline mixes the text colour into sRGB, whatever space the page uses. */
export function hasLightText(probe: Element): boolean {
  const [red, green, blue] = (getComputedStyle(probe).outlineColor.match(/-?[\d.]+(e-\d+)?/g) ?? []).map(Number);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 0.55;
}

export const themeStyles = css`
  .figure {
    ${unsafeCSS(toneProperties(PRINT_COLOURS))}
    --accent: var(--tone-0);
    --error: var(--zmatch-error, #b3261e);
    --muted: color-mix(in srgb, currentColor 82%, transparent);
    --edge: color-mix(in srgb, currentColor 58%, transparent);
    --rule: color-mix(in srgb, currentColor 16%, transparent);
    --wash: color-mix(in srgb, currentColor 6%, transparent);
    color-scheme: light;
  }
  .dark {
    ${unsafeCSS(toneProperties(DARK_COLOURS))}
    --error: var(--zmatch-error, #ff9c92);
    color-scheme: dark;
  }
  /* A theme of its own cannot count on the page's background. */
  .own-theme {
    padding: 0.7em;
    border-radius: var(--zmatch-radius, 5px);
    background: var(--zmatch-background, #fff);
    color: #1b1d21;
  }
  .own-theme.dark {
    background: var(--zmatch-background, #17191d);
    color: #e6e8eb;
  }
  /* Drawn for a wide window, the pictures would be shrunk out of legibility. */
  .paper {
    max-width: 700px;
    color: #000;
    print-color-adjust: exact;
  }
  ${unsafeCSS(PRINT_COLOURS.map((_, tone) => `.tone-${tone}{color:var(--tone-${tone})}.step-${tone}{--tone:var(--tone-${tone})}`).join(''))}
  .probe {
    outline-color: color-mix(in srgb, currentColor 100%, black 0%);
  }
  /* This node's transition ends whenever the page changes a colour or the type size, by whatever means. */
  .ruler {
    background-color: var(--accent);
    border-color: var(--tone-1) var(--tone-2) var(--tone-3) var(--tone-4);
    outline-color: var(--tone-5);
    transition: 1ms;
    transition-property: color, background-color, border-color, outline-color, font-size;
  }
  @media (forced-colors: active) {
    .figure {
      ${unsafeCSS(PRINT_COLOURS.map((_, tone) => `--tone-${tone}:${tone ? 'CanvasText' : 'LinkText'};`).join(''))}
    }
    [hidden] {
      forced-color-adjust: preserve-parent-color;
    }
    .selected {
      outline: 1px solid;
      outline-offset: -1px;
    }
  }
`;
