// The source with its feed line, and the load.
import { abs, isOpen } from '../../math/complex.js';
import { circle } from '../../math/geometry.js';
import { say } from '../../phrase.js';
import { formatOhms } from '../../text/format.js';
import { FONT_SIZE, label, textWidth, type Shape } from '../picture.js';
import { impedanceText, LOAD_LABEL, textOf } from '../wording.js';
import type { Sheet } from './sheet.js';

/** Continues the top wire from the network, through the generator, and back along the bottom. */
export function feedWires({ problem, topWireAt, bottom, source, input }: Sheet): string {
  const top = topWireAt(problem.z0);
  const middle = (top + bottom) / 2;
  const generator = `${circle([source, middle], 10)}m4 0q3-8 6 0t6 0`;
  // A source with its own impedance has a box in place of the feed line.
  const impedanceBox = problem.source ? `H${source + 40}v-6h-22v12h22v-6m-22 0` : '';
  return `H${input}V${top}${impedanceBox}H${source}V${middle - 10}m0 20V${bottom}H${input}${generator}`;
}

export function loadWires({ problem, load, loadTop, bottom, spans, input }: Sheet): string {
  const returnWire = `H${spans[0]?.right ?? input}`;
  const terminal = (y: number): string => circle([load + 3, y], 3);
  if (isOpen(problem.load)) return `${terminal(loadTop)}${terminal(bottom)}M${load} ${bottom}${returnWire}`;
  const box = abs(problem.load) > 0 ? `V${(loadTop + bottom) / 2 - 10}h6v20h-12v-20h6m0 20` : '';
  return `M${load} ${loadTop}${box}V${bottom}${returnWire}`;
}

function feedLabel({ problem, width, source, input, bottom, isNarrow, translate }: Sheet): Shape {
  const x = source - 11;
  if (!problem.source)
    return label(translate(`${isNarrow ? 'Z₀' : 'Z₀ ='} ${formatOhms(problem.z0)}`), [x, bottom + 22], {
      anchor: 'start',
    });
  const text = translate(
    say('figure.sourceWithImpedance', 'source {impedance}', { impedance: impedanceText(problem.source) }),
  );
  const size = FONT_SIZE * Math.min(1, ((isNarrow ? width / 2 : input) - x) / textWidth(text));
  return label(text, [x, bottom + (isNarrow ? 38 : 22)], { anchor: 'start', size });
}

export function endLabels(sheet: Sheet): Shape[] {
  const { problem, width, load, loadTop, bottom, isNarrow, translate } = sheet;
  const impedance = impedanceText(problem.load);
  const feed = feedLabel(sheet);
  if (isNarrow) {
    const text = translate(say('figure.loadWithImpedance', 'load {impedance}', { impedance }));
    const size = problem.source && FONT_SIZE * Math.min(1, (width / 2 - 6) / textWidth(text));
    return [feed, label(text, [width - 1, bottom + 38], { anchor: 'end', size })];
  }
  const text = textOf(impedance, translate);
  const middle = (loadTop + bottom) / 2;
  const size = FONT_SIZE * Math.min(1, (width - load - 14) / textWidth(text));
  return [
    feed,
    label(translate(LOAD_LABEL), [load + 13, middle - 8], { anchor: 'start' }),
    label(text, [load + 13, middle + 8], { anchor: 'start', size }),
  ];
}
