// Pictures as plain data. An element shows them as live SVG, and an export writes the same shapes as text.
import { rounded, type Point } from '../math/geometry.js';
import type { Translate } from '../phrase.js';
import { withDecimalMark } from '../text/format.js';
import type { Attributes } from '../text/markup.js';
import { SUBSCRIPT_MARK } from '../text/notation.js';

/** A shape is an SVG `text` element if it has text, and otherwise a `path`. */
export interface Shape {
  attributes: Attributes;
  text?: string;
}

export interface Picture {
  width: number;
  height: number;
  /** The text alternative, for screen readers. */
  description: string;
  shapes: Shape[];
}

export interface Style {
  /** An index into PRINT_COLOURS. A shape with no tone has the colour of the text. */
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

/** The tone of the part with this index. */
export const toneOf = (index: number): number => 1 + (index % (PRINT_COLOURS.length - 1));

/** The style of a curve that is shown for comparison. Dashes tell the curves apart without relying on colour. */
export function comparisonStyle(index: number): Style {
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

function withColour(attributes: Attributes, { tone, opacity }: Style): Attributes {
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
  return { attributes: withColour(outline, style) };
}

export const fill = (d: string, style: Style = {}): Shape => ({ attributes: withColour({ d }, style) });

export function label(text: string, [x, y]: Point, style: Style = {}): Shape {
  // The point is the middle of the letters' height, not their baseline.
  const baseline = y + 0.35 * (style.size ?? FONT_SIZE);
  const place = { x: rounded(x), y: rounded(baseline), 'text-anchor': style.anchor, 'font-size': style.size };
  return { text, attributes: withColour(place, style) };
}

/** Estimates a text's width in pixels. The page chooses the font, so the estimate allows for a wide one. */
export function textWidth(text: string, size = FONT_SIZE): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  // Chinese and Japanese characters are square, and a subscript's marks take no room.
  return (
    size *
    (0.62 * (text.length - count(/\u2063/g)) - 0.28 * count(/[ .,()₀-₉jrtil]/g) + 0.4 * count(/[\u2e80-\uffee]/g))
  );
}

/** The attributes of the `svg` element, which every shape inherits. */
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

/**
 * Gives a picture's numbers the language's decimal mark. Words are translated during layout, but bare numbers are not.
 */
export function withLocalNumbers(translate: Translate, picture: Picture): Picture {
  const decimalMark = translate('0.5')[1];
  if (decimalMark === '.') return picture;
  const shapes = picture.shapes.map((shape) =>
    shape.text ? { ...shape, text: withDecimalMark(shape.text, decimalMark) } : shape,
  );
  return { ...picture, shapes };
}

/**
 * Splits a text into runs for `tspan` elements, with attributes that lower each subscript and raise what follows it.
 */
export const textRunsOf = (text: string): { text: string; attributes: Attributes }[] =>
  text.split(SUBSCRIPT_MARK).map((run, index) => ({
    text: run,
    attributes: index % 2 ? { dy: 3, 'font-size': '75%' } : { dy: index > 0 ? -3 : undefined },
  }));
