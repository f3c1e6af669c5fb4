import declaration from '../declarations/match-builder.js';
import { define } from '../elements/define.js';
import { FigureElement } from '../elements/figure-element.js';
import { figureKind } from '../elements/figure-kind.js';
import { buildPanel } from '../views/panels/build.js';
import { builderSmithPanel, partsPanel } from '../views/panels/builder.js';
import { exportPanel } from '../views/panels/export.js';
import { schematicPanel } from '../views/panels/schematic.js';
import { stepsPanel } from '../views/panels/steps.js';
import { sweepPanel } from '../views/panels/sweep.js';
import { valuesPanel } from '../views/panels/values.js';
import { wavePanel } from '../views/panels/wave.js';
import { yieldPanel } from '../views/panels/yield.js';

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
