import declaration from '../declarations/match-builder.js';
import { define } from '../elements/define.js';
import { FigureElement } from '../elements/figure-element.js';
import { figureKind } from '../elements/figure-kind.js';
import { buildPanel } from '../features/build/views/panel.js';
import { builderSmithPanel, partsPanel } from '../views/builder/builder.js';
import { exportPanel } from '../features/export/views/panel.js';
import { schematicPanel } from '../views/panels/schematic.js';
import { stepsPanel } from '../features/steps/views/panel.js';
import { sweepPanel } from '../views/sweep/sweep.js';
import { valuesPanel } from '../views/panels/values.js';
import { wavePanel } from '../views/panels/wave.js';
import { yieldPanel } from '../features/yield/views/panel.js';

/**
 * Any chain of lines, stubs, inductors, capacitors and resistors, for the reader to build and tune.
 *
 * @csspart parts - The list of parts, with the buttons that add to it.
 */
export class MatchBuilder extends FigureElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, {
    parts: partsPanel,
    schematic: schematicPanel,
    smith: builderSmithPanel,
    sweep: sweepPanel,
    values: valuesPanel,
    wave: wavePanel,
    steps: stepsPanel,
    yield: yieldPanel,
    build: buildPanel,
    export: exportPanel,
  });
}

define(MatchBuilder);
