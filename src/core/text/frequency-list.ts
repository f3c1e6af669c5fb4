// Reads a list of frequencies, in which a number may take its unit from a neighbour.
import { positive, refuse } from '../input-error.js';
import { compact } from '../math/lists.js';
import { say, verbatim } from '../phrase.js';
import { ownWords, type Spelling } from './spelling.js';

/** The geometric midpoint between one SI prefix and the next. */
const FAR_APART = Math.sqrt(1000);
/** A bare number from here up may be in hertz, as a program writes it. */
const MIN_BARE_HERTZ = 1e4;

/** A pattern for the separator between the two edges of a range. */
export const rangeSign = (spelling: Spelling): string => `(?<=[^e])-|to|\\.{2,}|[…~〜]|, |${ownWords('to', spelling)}`;

/** The unit of a frequency, which is whatever follows its last digit. */
export const unitOf = (text: string): string => /\d[.,]?(\D*)$/.exec(text)?.[1].trim() ?? '';

const ratioOf = (one: number, other: number): number => Math.max(one / other, other / one);

/**
 * Reads the edges of each band in a list. A number without a unit takes the unit of its band's other edge, or else of
 * the neighbouring bands. If that would be a guess, as in `900–930; 2.4–2.5 GHz`, the list is refused.
 */
export function readFrequencies(field: string, bands: string[][], parse: (text: string) => number): number[][] {
  const edges = bands.flatMap((texts, band) => texts.map((text) => ({ text, band, unit: unitOf(text) })));
  const stated = edges.filter(({ unit }) => unit);

  const read = (edge: (typeof edges)[number], index: number): number => {
    const asWritten = parse(edge.text);
    const before = stated.findLast((other) => edges.indexOf(other) < index);
    const after = stated.find((other) => edges.indexOf(other) > index);
    const partner = stated.find(({ band }) => band === edge.band);
    const neighbours = partner ? [partner] : compact([before, after]);
    if (edge.unit || neighbours.length === 0) return asWritten;

    const readings = neighbours.map((neighbour) => {
      const [shared, beside] = [parse(`${edge.text} ${neighbour.unit}`), parse(neighbour.text)];
      const looksLikeHertz = asWritten >= MIN_BARE_HERTZ && ratioOf(asWritten, beside) < ratioOf(shared, beside);
      if (looksLikeHertz || shared === asWritten) return asWritten;
      const isInOrder = neighbour === after ? shared <= beside : shared >= beside;
      return isInOrder || ratioOf(shared, beside) < FAR_APART ? shared : NaN;
    });
    if (readings.some((hertz) => hertz !== readings[0]))
      refuse(
        field,
        say('text.needsFrequencyUnit', '“{text}” needs a unit, such as MHz', { text: verbatim(edge.text) }),
      );
    return positive(field, readings[0]);
  };
  const values = edges.map(read);
  return bands.map((_, band) => values.filter((_value, index) => edges[index].band === band));
}
