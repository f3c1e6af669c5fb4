// The printed output of NEC-2, as nec2c, nec2++ and 4nec2 write it. Each source of the model is a port.
import { times } from '../../../math/lists.js';
import { say } from '../../../phrase.js';
import type { FileFormat, LoadFile } from '../format.js';
import { MAX_PORTS } from '../limits.js';
import { readPlainNumber } from '../plain-text/numbers.js';
import type { TextFile } from '../plain-text/text-file.js';
import { Points } from '../points.js';
import { choosePort } from '../ports.js';
import { hertzPerUnit, pairToComplex } from '../quantities.js';
import { refuseFile } from '../refusal.js';

const BANNER = /NUMERICAL ELECTROMAGNETICS CODE/i;
const HEADING = /^[\s-]*ANTENNA INPUT PARAMETERS[\s-]*$/i;
const FREQUENCY = /^\s*FREQUENCY\s*[:=]\s*([-+\d.e]+)\s*([kmg]?hz)/i;
/** Fortran may leave no space before a minus sign. The tag and the segment are integers, so they do not match. */
const REAL_NUMBER = /[-+]?(?:(?<!\d)\d+\.\d+(?:e[-+]?\d\d\d?)?|nan|inf)/gi;
/** The resistance follows the real and imaginary parts of the voltage and of the current. */
const RESISTANCE_AT = 4;
/** A row has at least a complex voltage, current, impedance and admittance. */
const MIN_NUMBERS = 8;
const TITLE_LINES = 3;

interface Source {
  line: number;
  hertz: number;
  port: number;
  numbers: string[];
}

function refuseSource(line: number): never {
  refuseFile(
    say(
      'file.necBadSource',
      'Line {line} of the NEC output needs a source’s voltage, current, impedance and admittance.',
      { line },
    ),
  );
}

function* sourcesIn(file: TextFile): Generator<Source> {
  let hertz: number | undefined;
  // The table that is being read: its rows so far, and the lines of titles above them.
  let table: { hertz: number; rows: number; titles: number } | undefined;

  for (const { line, text } of file.lines()) {
    const frequency = FREQUENCY.exec(text);
    if (frequency) hertz = readPlainNumber(frequency[1], line) * (hertzPerUnit(frequency[2]) ?? 1);

    if (HEADING.test(text)) {
      if (hertz === undefined) {
        refuseFile(
          say('file.necNoFrequency', 'Line {line} of the NEC output has no FREQUENCY line above it.', { line }),
        );
      }
      table = { hertz, rows: 0, titles: 0 };
    } else if (table && /^\s*\d/.test(text)) {
      const numbers = text.match(REAL_NUMBER) ?? [];
      if (numbers.length < MIN_NUMBERS) refuseSource(line);
      yield { line, hertz: table.hertz, port: ++table.rows, numbers };
    } else if (table?.rows) table = undefined;
    else if (table && ++table.titles > TITLE_LINES) refuseSource(line);
  }
}

function read(file: TextFile, port = 1): LoadFile {
  const points = new Points();
  let sources = 0;
  for (const { line, hertz, numbers, port: source } of sourcesIn(file)) {
    sources = Math.max(sources, source);
    if (source !== port) continue;
    const [resistance, reactance] = numbers
      .slice(RESISTANCE_AT, RESISTANCE_AT + 2)
      .map((text) => readPlainNumber(text, line));
    points.add(hertz, pairToComplex('ri', resistance, reactance, line), line);
  }

  if (!sources) {
    refuseFile(
      say('file.necNoSource', 'The NEC output has no ANTENNA INPUT PARAMETERS. Run the model with a voltage source.'),
    );
  }
  const ports = times(Math.min(sources, MAX_PORTS), (index) => index + 1);
  choosePort(ports, port);
  if (sources > 1) {
    points.warn(
      say(
        'file.necSources',
        'The model has {sources} sources. The load is that of source {port}, with all of them driven.',
        {
          sources,
          port,
        },
      ),
    );
  }
  return points.finish(ports);
}

export const necOutput: FileFormat = {
  // A table made from NEC's results may name the program too, but has no such sections.
  recognises: (file) => Boolean(file.find(HEADING) ?? (file.find(BANNER) && file.find(/- STRUCTURE SPECIFICATION -/i))),
  read,
};
