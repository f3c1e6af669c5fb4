// The option line: # MHz S RI R 50
import { complex } from '../../../math/complex.js';
import { say } from '../../../phrase.js';
import type { Complex } from '../../../types.js';
import { startsAsNumber, wordsOf, type TextRow } from '../plain-text/cells.js';
import { parseComplexCell } from '../plain-text/complex-cell.js';
import type { TextLine } from '../plain-text/lines.js';
import { parseDecimal } from '../plain-text/numbers.js';
import type { TextFile } from '../plain-text/text-file.js';
import { hertzPerUnit, refuseReference, type PairFormat } from '../quantities.js';
import { excerpt, refuseFile, refuseTimeSweep } from '../refusal.js';

export interface TouchstoneOptions {
  hertz: number;
  parameter: 's' | 'z' | 'y';
  format: PairFormat;
}

const isOption = (word: string): boolean => /^([kmgt]?hz|[szyhgr]|ri|ma|db|ohms?)$/.test(word);
const isUnknown = (word: string): boolean => !isOption(word) && !startsAsNumber(word);

/** Whether the line holds options and nothing else, unlike a remark or a bare `#`. */
export const holdsOnlyOptions = ({ cells }: TextRow): boolean => isOption(cells[0]) && !cells.some(isUnknown);

export const statedFormat = ({ cells }: TextRow): PairFormat | undefined =>
  (['ri', 'db', 'ma'] as const).find((format) => cells.includes(format));

/** Whether a `#` line is meant as an option line, even a faulty one. At least half of its words must be options. */
function isMeantAsOptions({ cells }: TextRow): boolean {
  const namesColumns = cells.some((word) => /^(f|freq\w*|x)$/.test(word));
  return !namesColumns && cells.filter(isUnknown).length <= cells.filter(isOption).length;
}

/** Splits an option line into words. They may have no spaces between them, and a number may be complex. */
function optionWords({ line, text }: TextLine): TextRow {
  const spaced = wordsOf(text.toLowerCase().replace('#', '')).join(' ');
  return { line, cells: spaced.match(/[-+\d.][-+\d.,e]*(j[\d.]*)?|[a-z]+/g) ?? [] };
}

/** The first line that holds options; failing that, a bare `#` or a faulty option line. */
export function findOptionLine(file: TextFile): TextRow | undefined {
  const hashLines = file.outline.lines.filter(({ text }) => /^[\s"]*#/.test(text)).map(optionWords);
  return hashLines.find(holdsOnlyOptions) ?? hashLines.find(isMeantAsOptions);
}

export function readOptions(optionLine: TextRow): TouchstoneOptions {
  const { line, cells } = optionLine;
  const text = cells.join(' ');
  // In "# s S RI" the first s stands for seconds.
  if (/\b(time|[mun]?sec(onds?)?|[mun]s|s s)\b/.test(text)) refuseTimeSweep(line);

  const unknown = cells.find(isUnknown);
  if (unknown) {
    refuseFile(
      say('file.unknownOption', 'Line {line} has the unknown option “{text}”.', { line, text: excerpt(unknown) }),
    );
  }
  const hybrid = cells.find((word) => word === 'h' || word === 'g');
  if (hybrid) {
    refuseFile(
      say('file.hybridParameters', 'Line {line} has {letter} parameters. Save the load as S parameters, in .s1p.', {
        line,
        letter: hybrid.toUpperCase(),
      }),
    );
  }
  return {
    hertz: hertzPerUnit(text) ?? 1e9,
    parameter: (['z', 'y'] as const).find((letter) => cells.includes(letter)) ?? 's',
    format: statedFormat(optionLine) ?? 'ma',
  };
}

/** Reads the reference impedances. There may be one for all ports, one for each port, or none. */
export function readReferences({ line, cells }: TextRow, ports: number): Complex[] {
  const references = cells.map((cell) => {
    const written = /j/i.test(cell) ? parseComplexCell(cell) : undefined;
    return written ? complex(written.first, written.second) : complex(parseDecimal(cell));
  });
  const isCountRight = references.length <= 1 || references.length === ports;
  if (!isCountRight || !references.every(({ re, im }) => re > 0 && Number.isFinite(re + im))) refuseReference(line);
  return references;
}
