import declaration from '../declarations/transmission-line.js';
import { define } from '../elements/define.js';
import { FigureElement } from '../elements/figure-element.js';
import { figureKind } from '../elements/figure-kind.js';
import { FEATURE_VIEWS } from '../views/feature-panels.js';
import { lineSchematicPanel, lineSmithPanel, lineWavePanel } from '../views/line/line-pictures.js';
import { readingPanel } from '../views/line/line-reading.js';
import { sweepDrawer } from '../views/sweep/sweep.js';
import { probeValuesPanel } from '../views/panels/values.js';

/**
 * A line of any length on any load, with a probe to move along it.
 *
 * @csspart reading - Z, Y and Γ at the probe.
 * @csspart probe - The strip that the probe is dragged along.
 */
export class TransmissionLine extends FigureElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, {
    reading: readingPanel,
    schematic: lineSchematicPanel,
    wave: lineWavePanel,
    smith: lineSmithPanel,
    values: probeValuesPanel,
    sweep: sweepDrawer,
    ...FEATURE_VIEWS,
  });
}

define(TransmissionLine);
