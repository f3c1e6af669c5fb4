// Pictures as plain data. An element shows them as live SVG, and an export writes the same shapes as text.
import { rounded, type Point } from '../math/geometry.js';
import type { Translate } from '../phrase.js';
import { withDecimalMark } from '../text/format.js';
import { SUBSCRIPT_MARK } from '../text/notation.js';

export type Attributes = Record<string, string | number | undefined>;
/** An SVG `text` if it has text, and otherwise a `path`. */
export interface Shape {
  attributes: Attributes;
  text?: string;
}

export interface Picture {
  width: number;
  height: number;
  /** The text equivalent. */
  description: string;
  shapes: Shape[];
}

export interface Style {
  /** An index into PRINT_COLOURS. Without one, the colour is the text's. */
  tone?: number;
  width?: number;
  opacity?: number;
  dash?: readonly number[];
  anchor?: 'start' | 'middle' | 'end';
  size?: number;
}

export const ACCENT = 0;
/** The accent, then the parts' colours. An element's style sheet replaces them to suit its theme. */
export const PRINT_COLOURS = ['#0b5cad', '#b8430a', '#0a7350', '#7b3fb8', '#a8236b', '#7a5c00'];
export const FONT_SIZE = 12;

export const toneOf = (index: number): number => 1 + (index % (PRINT_COLOURS.length - 1));

/** Tells further curves apart without relying on colour. */
export function rivalStyle(index: number): Style {
  const dashes = [
    [7, 3],
    [3, 2.5],
    [9, 3, 2, 3],
    [14, 4],
    [6, 2, 2, 2, 2, 2],
    [4, 6],
  ];
  return {
    tone: index % 6 ? toneOf(index) : undefined,
    dash: dashes[(index + Math.floor(index / 6)) % 6],
    width: 1.25,
    opacity: 0.85,
  };
}

/** Adds the style's colour and opacity. */
function painted(attributes: Attributes, { tone, opacity }: Style): Attributes {
  attributes.opacity = opacity;
  if (tone !== undefined) {
    attributes.class = `tone-${tone}`;
    attributes.color = PRINT_COLOURS[tone];
  }
  return attributes;
}

export function stroke(d: string, style: Style = {}): Shape {
  const outline = {
    d,
    fill: 'none',
    stroke: 'currentColor',
    'stroke-width': style.width,
    'stroke-dasharray': style.dash?.join(' '),
  };
  return { attributes: painted(outline, style) };
}

export const fill = (d: string, style: Style = {}): Shape => ({ attributes: painted({ d }, style) });

export function label(text: string, [x, y]: Point, style: Style = {}): Shape {
  // The point is the middle of the letters' height, not their baseline.
  const baseline = y + 0.35 * (style.size ?? FONT_SIZE);
  const place = { x: rounded(x), y: rounded(baseline), 'text-anchor': style.anchor, 'font-size': style.size };
  return { text, attributes: painted(place, style) };
}

/** The font is the page's, so this is an estimate, generous enough for wide ones. */
export function textWidth(text: string, size = FONT_SIZE): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  // Chinese and Japanese characters are square, and a subscript's marks take no room.
  return (
    size *
    (0.62 * (text.length - count(/\u2063/g)) - 0.28 * count(/[ .,()₀-₉jrtil]/g) + 0.4 * count(/[\u2e80-\uffee]/g))
  );
}

/** What every shape inherits. */
export const rootAttributes = ({ width, height, description }: Picture): Attributes => ({
  viewBox: `0 0 ${width} ${height}`,
  role: 'img',
  'aria-label': description,
  fill: 'currentColor',
  'fill-rule': 'evenodd',
  'stroke-linejoin': 'round',
  'font-size': FONT_SIZE,
  'text-anchor': 'middle',
});

/** A drawing's words are translated as it is laid out, but not the plain numbers on its scales. */
export function withNumbersBy(translate: Translate, picture: Picture): Picture {
  const decimalMark = translate('0.5')[1];
  if (decimalMark === '.') return picture;
  const shapes = picture.shapes.map((shape) =>
    shape.text ? { ...shape, text: withDecimalMark(shape.text, decimalMark) } : shape,
  );
  return { ...picture, shapes };
}

/** A text's stretches, with the attributes that lower each subscript and raise what follows it. */
export const textRunsOf = (text: string): { text: string; attributes: Attributes }[] =>
  text.split(SUBSCRIPT_MARK).map((stretch, index) => ({
    text: stretch,
    attributes: index % 2 ? { dy: 3, 'font-size': '75%' } : { dy: index > 0 ? -3 : undefined },
  }));
