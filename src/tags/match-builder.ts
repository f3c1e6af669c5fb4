import declaration from '../declarations/match-builder.js';
import { define } from '../elements/define.js';
import { FigureElement } from '../elements/figure-element.js';
import { figureKind } from '../elements/figure-kind.js';
import { FEATURE_VIEWS } from '../views/feature-panels.js';
import { builderSmithPanel, partsPanel } from '../views/builder/builder.js';
import { schematicPanel } from '../views/panels/schematic.js';
import { sweepPanel } from '../views/sweep/sweep.js';
import { valuesPanel } from '../views/panels/values.js';
import { wavePanel } from '../views/panels/wave.js';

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
    ...FEATURE_VIEWS,
  });
}

define(MatchBuilder);
