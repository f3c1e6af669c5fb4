import declaration from '../declarations/transmission-line.js';
import { define } from '../elements/define.js';
import { FigureElement } from '../elements/figure-element.js';
import { figureKind } from '../elements/figure-kind.js';
import { buildPanel } from '../features/build/views/panel.js';
import { exportPanel } from '../features/export/views/panel.js';
import { lineSchematicPanel, lineSmithPanel, lineWavePanel } from '../views/line/line-pictures.js';
import { readingPanel } from '../views/line/line-reading.js';
import { stepsPanel } from '../features/steps/views/panel.js';
import { sweepDrawer } from '../views/sweep/sweep.js';
import { probeValuesPanel } from '../views/panels/values.js';
import { yieldPanel } from '../features/yield/views/panel.js';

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
    steps: stepsPanel,
    yield: yieldPanel,
    build: buildPanel,
    export: exportPanel,
  });
}

define(TransmissionLine);
