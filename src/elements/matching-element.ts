import type { MatchValues } from '../state/match-fields.js';
import { MatchModel, type Method, type SolvingModel } from '../state/match-model.js';
import type { Panel } from '../views/panel.js';
import { buildPanel } from '../views/panels/build.js';
import { exportPanel } from '../views/panels/export.js';
import { schematicPanel } from '../views/panels/schematic.js';
import { smithPanel } from '../views/panels/smith.js';
import { solutionsPanel } from '../views/panels/solutions.js';
import { stepsPanel } from '../views/panels/steps.js';
import { sweepPanel } from '../views/panels/sweep.js';
import { tunePanel } from '../views/panels/tune.js';
import { valuesPanel } from '../views/panels/values.js';
import { wavePanel } from '../views/panels/wave.js';
import { yieldPanel } from '../views/panels/yield.js';
import { FigureElement } from './figure-element.js';
import { figureKind, type FigureKind, type Property } from './figure-kind.js';

/** The panels that follow the answer, in their order on screen. */
export const DESIGN_PANELS = [
  schematicPanel,
  smithPanel,
  sweepPanel,
  stepsPanel,
  valuesPanel,
  tunePanel,
  wavePanel,
  yieldPanel,
  buildPanel,
  exportPanel,
];
export const METHOD_PANELS = [solutionsPanel, ...DESIGN_PANELS];

interface SolvingTag<Values extends MatchValues> extends Method<Values> {
  tag: string;
  panels: readonly Panel<SolvingModel<NoInfer<Values>>>[];
}

export const solving = <Values extends MatchValues>(tag: SolvingTag<Values>): FigureKind =>
  figureKind<Values, SolvingModel<Values>>(tag, (_, onChange) => new MatchModel(tag, onChange));

/**
 * An element that solves: it has solutions to choose from, and to tune.
 *
 * @csspart solutions - The list of designs.
 * @csspart solution - One design in it.
 * @csspart tune - The tuner.
 */
export abstract class MatchingElement extends FigureElement {
  /** @internal */
  override readProperty(property: Property): unknown {
    const value = super.readProperty(property);
    // `solution` gives the design that is on screen, whether or not anyone has chosen it.
    return property.name === 'solution' ? (this.hasUpdated && this.model.selected) || (value ?? 1) : value;
  }
}
