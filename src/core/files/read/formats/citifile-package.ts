// The parts of a CITIfile: what its VAR and DATA lines declare, and its blocks of numbers.
import { wordsOf, type TextRow } from '../plain-text/cells.js';
import type { TextFile } from '../plain-text/text-file.js';

/** `VAR FREQ MAG 201` or `DATA S[1,1] RI`, in upper case. */
export interface CitiDeclaration {
  line: number;
  name: string;
  format: string;
  /** The number of values, for a variable. */
  count: number;
}

/** A file may hold several packages, each starting with CITIFILE. */
export interface CitiPackage {
  line: number;
  variables: CitiDeclaration[];
  arrays: CitiDeclaration[];
  /** Where the next package starts. */
  endLine: number;
}

/**
 * Lists hold the values of variables, and blocks hold the values of arrays. Both are in the order of their
 * declarations.
 */
const STARTS = { list: /^[\s"]*(VAR|SEG)_LIST_BEGIN\b/i, block: /^[\s"]*BEGIN\b/i };
const END = /^[\s"]*((VAR|SEG)_LIST_)?END\b/i;

export const PACKAGE_START = /^[\s"]*CITIFILE\s+A\./i;

export function packagesIn(file: TextFile): CitiPackage[] {
  const packages: CitiPackage[] = [];
  for (const { line, text } of file.outline.lines) {
    const current = packages.at(-1);
    if (PACKAGE_START.test(text)) {
      if (current) current.endLine = line;
      packages.push({ line, variables: [], arrays: [], endLine: Infinity });
    }
    const [keyword, name = '', format = '', count] =
      text
        .toUpperCase()
        .replace(/, /g, ',')
        .match(/[^\s"]+/g) ?? [];
    const declaration = { line, name, format, count: Number(count) };
    if (keyword === 'VAR') current?.variables.push(declaration);
    if (keyword === 'DATA') current?.arrays.push(declaration);
  }
  return packages;
}

/** The rows of a package's list or block. `place` counts from 0. */
export function* packageRows(
  file: TextFile,
  { line: start, endLine }: CitiPackage,
  kind: keyof typeof STARTS,
  place: number,
): Generator<TextRow> {
  let current = -1;
  for (const { line, text } of file.lines()) {
    if (line < start) continue;
    if (line >= endLine || (current === place && END.test(text))) return;
    if (STARTS[kind].test(text)) current++;
    else if (current === place && /^\s*(?!COMMENT)[^\s#]/i.test(text))
      yield { line, cells: wordsOf(text.replaceAll(',', ' ')) };
  }
}
