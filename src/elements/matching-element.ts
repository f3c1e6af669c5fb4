// What the tags that solve share: a base class, and the views of their panels.
import type { Property } from '../state/model/properties.js';
import { FEATURE_VIEWS } from '../views/feature-panels.js';
import { schematicPanel } from '../views/panels/schematic.js';
import { tunePanel } from '../views/panels/tune.js';
import { valuesPanel } from '../views/panels/values.js';
import { wavePanel } from '../views/panels/wave.js';
import { smithPanel } from '../views/smith/smith.js';
import { solutionsPanel } from '../views/solutions/solutions.js';
import { sweepPanel } from '../views/sweep/sweep.js';
import { FigureElement } from './figure-element.js';

/** The usual view of each of `METHOD_PANELS`. */
export const METHOD_VIEWS = {
  solutions: solutionsPanel,
  schematic: schematicPanel,
  smith: smithPanel,
  sweep: sweepPanel,
  values: valuesPanel,
  tune: tunePanel,
  wave: wavePanel,
  ...FEATURE_VIEWS,
};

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
