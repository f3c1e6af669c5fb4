// Parsers for values as datasheets and board makers write them: a cable's loss, a thickness of copper, a power.
import { refuse } from '../input-error.js';
import { say, verbatim } from '../phrase.js';
import { round } from '../text/format.js';
import {
  matchWhole,
  NUMBER,
  parseNumber,
  parseQuantity,
  readNumber,
  refuseEmpty,
  tidy,
  type Unit,
} from '../text/number.js';
import { isPhysical, parseMetres, readFrequency } from '../text/parse.js';
import { LANGUAGE_FREE, ownWords, type Spelling } from '../text/spelling.js';
import type { Cable } from '../types.js';
import { checkLoss } from './check.js';

/** The metres in each unit of length. The keys are patterns for its spellings. */
const PER_METRE: Record<string, number> = { km: 1e3, 'met(?:re|er)s?|m': 1, "feet|foot|ft|['′]": 0.3048 };
const LOSS_EXAMPLE = '4.9 dB/100 m @ 10 MHz';
const WATT: Unit = { symbol: 'W', pattern: 'watts?|w', example: say('text.powerExample', '100 W, 1.5 kW or 30 dBm') };
/** The thickness in metres of “1 oz” copper, which weighs one ounce per square foot. */
const OUNCE = 35e-6;
/** A size with no unit is in metres up to this. A larger one is probably meant in millimetres, and is refused. */
const LARGEST_BARE = 0.02;

function lossPoint(
  field: string,
  text: string,
  designFrequency: number,
  spelling: Spelling,
): NonNullable<Cable['loss']>[number] {
  const ownAt = ownWords('at', spelling);
  // Turkish, Japanese and Chinese put the frequency first.
  const lossFirst = text.replace(new RegExp(`^(.+hz) ?(?:${ownAt}) ?(.+)$`, 'i'), '$2 @ $1');
  const units = Object.keys(PER_METRE);
  const pattern = `([+-]?)(${NUMBER}) ?db ?(?:/|per) ?(\\d+)? ?(${units.join('|')})(?:,? ?(?:at|${ownAt}|@|\\() ?([^)]+)\\)?)?`;
  const [, sign, digits, count = '1', unit, at] = matchWhole(field, lossFirst, pattern, LOSS_EXAMPLE);
  if (/^[\d.,]+$/.test(at ?? ''))
    refuse(field, say('text.needsFrequencyUnit', '“{text}” needs a unit, such as MHz', { text: verbatim(at) }));
  const metres =
    Number(count) * PER_METRE[units.find((spellings) => new RegExp(`^(?:${spellings})$`, 'i').test(unit)) ?? ''];
  return {
    frequency: at ? readFrequency('frequency', at, spelling) : designFrequency,
    dbPerMetre: (Number(`${sign}1`) * readNumber(field, digits, spelling)) / metres,
  };
}

/** Reads `4.9 dB/100 m at 10 MHz`, or several such with `;`. Without a frequency, it is at the design frequency. */
export function parseLoss(
  field: string,
  text: string,
  designFrequency: number,
  spelling = LANGUAGE_FREE,
): NonNullable<Cable['loss']> {
  if (new RegExp(`^\\s*(?:0|none|${ownWords('none', spelling)})\\s*$`, 'i').test(text)) return [];
  const items = text.split(/[;；\n]|(?<=hz\)?),/i).filter((item) => item.trim());
  if (items.length === 0) refuseEmpty(field);
  return checkLoss(
    field,
    items.map((item) => lossPoint(field, tidy(field, item, spelling), designFrequency, spelling)),
  );
}

/** Reads a board's size in metres: `1.6 mm`, `20 mil`, `35 µm`, or for copper `1 oz`. */
export function parseBoardSize(field: string, text: string, spelling = LANGUAGE_FREE): number {
  const tidied = tidy(field, text, spelling);
  if (/oz$/i.test(tidied)) return OUNCE * parseMetres(field, `${tidied.slice(0, -2)} m`, NaN, spelling);
  const metres = parseMetres(field, tidied, NaN, spelling);
  if (!isPhysical(tidied) && !(metres <= LARGEST_BARE))
    refuse(
      field,
      say('text.needsSizeUnit', '“{text}” needs a unit, such as mm, µm or mil', { text: verbatim(tidied) }),
    );
  return round(metres, 12);
}

/** Reads a power in watts: `100 W`, `1.5 kW`, `30 dBm`. */
export function parsePower(field: string, text: string, spelling = LANGUAGE_FREE): number {
  const [, level, milli] = /^(.+?) ?db(?:(m)w?|w)$/i.exec(tidy(field, text, spelling)) ?? [];
  if (!level) return parseQuantity(field, text.replace(/ ?pep$/i, ''), WATT, spelling);
  return 10 ** (parseNumber(field, level, WATT.example, '', spelling) / 10 - (milli ? 3 : 0));
}
