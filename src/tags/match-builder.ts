import { middleOf } from '../core/analysis/bands.js';
import { say } from '../core/phrase.js';
import { define } from '../elements/define.js';
import { FigureElement } from '../elements/figure-element.js';
import { figureKind } from '../elements/figure-kind.js';
import { BUILDER_FIELDS, BuilderModel, type BuildingModel } from '../state/builder-model.js';
import { figureFields } from '../state/figure-fields.js';
import { buildPanel } from '../views/panels/build.js';
import { builderSmithPanel, partsPanel } from '../views/panels/builder.js';
import { exportPanel } from '../views/panels/export.js';
import { schematicPanel } from '../views/panels/schematic.js';
import { stepsPanel } from '../views/panels/steps.js';
import { sweepPanel } from '../views/panels/sweep.js';
import { valuesPanel } from '../views/panels/values.js';
import { wavePanel } from '../views/panels/wave.js';
import { yieldPanel } from '../views/panels/yield.js';

const PANELS = [
  partsPanel,
  schematicPanel,
  builderSmithPanel,
  sweepPanel,
  stepsPanel,
  valuesPanel,
  wavePanel,
  yieldPanel,
  buildPanel,
  exportPanel,
];

/**
 * Any chain of lines, stubs, inductors, capacitors and resistors, for the reader to build and tune.
 *
 * @csspart parts - The list of parts, with the buttons that add to it.
 */
export class MatchBuilder extends FigureElement {
  /** @internal */
  static override readonly kind = figureKind(
    {
      tag: 'match-builder',
      panels: PANELS,
      fields: { ...figureFields('20-j15', PANELS), ...BUILDER_FIELDS },
      title: () => say('title.builder', 'Network builder'),
      impliedFrequency: ({ bands, exercise }) => (bands && !exercise ? middleOf(bands) : undefined),
      controls: ({ parts, bands }) => ({
        main: bands.isPosed ? [{ input: bands }] : [],
        more: [{ input: parts }, { input: bands }],
        needsMore: Boolean(parts.complaint),
      }),
    },
    (declaration, onChange): BuildingModel => new BuilderModel(declaration, onChange),
  );
}

define(MatchBuilder);
