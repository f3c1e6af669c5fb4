// The panels that `show` can name: where each stands, when it is open, and which pictures it has.
import type { Picture } from '../../core/figures/picture.js';
import { isIdeal } from '../../core/network/design.js';
import { say, type Phrase } from '../../core/phrase.js';
import type { FigureValues } from '../fields/figure-fields.js';
import type { PictureContext } from '../pictures/picture-context.js';
import { plotSpecOf, type PlotSpec } from '../pictures/plot-spec.js';
import { mainSchematicOf } from '../pictures/schematic.js';
import { ringedPointOf, smithChartOf } from '../pictures/smith-chart.js';
import { networkWaveOf, type WavePicture } from '../pictures/wave.js';
import { Scene } from '../scene/scene.js';

/** The pictures of a figure, as far as it shows them. */
export interface FigurePictures {
  schematic?: Picture;
  smith?: Picture;
  sweep?: PlotSpec;
  /** The schematic that the wave lines up with, if that is not `schematic`. */
  waveSchematic?: Picture;
  wave?: WavePicture;
}

interface AnyPanel<Name extends string> {
  name: Name;
  /** The panel's pictures, before the reader has pointed at them or zoomed. */
  pictures?(context: PictureContext): FigurePictures | undefined;
}

/** A panel that is open unless `show` leaves it out. Charts stand side by side. */
interface OpenPanel<Name extends string> extends AnyPanel<Name> {
  place: 'answer' | 'picture' | 'chart';
}

/** A panel that is closed until it is asked for. Nothing in a closed drawer is computed. */
export interface DrawerDeclaration<Name extends string = string> extends AnyPanel<Name> {
  place: 'drawer';
  title: Phrase;
  /** Whether the drawer is withheld during an exercise. */
  givesAnswerAway?: boolean;
  /** Whether the page's attributes ask for the drawer to be open. */
  isAskedFor?(values: FigureValues): boolean;
  /** Whether the drawer has a button. A drawer that serves only some figures has none in the others. */
  isOffered?(scene: Scene): boolean;
  /** Whether the drawer stands beside a chart that would otherwise be alone. */
  joinsLoneChart?: boolean;
}

export type PanelDeclaration<Name extends string = string> = OpenPanel<Name> | DrawerDeclaration<Name>;

export const isWithheld = (panel: PanelDeclaration, { isExercise }: Scene): boolean =>
  isExercise && panel.place === 'drawer' && Boolean(panel.givesAnswerAway);

const SOLUTIONS_PANEL: PanelDeclaration<'solutions'> = { name: 'solutions', place: 'answer' };

export const SCHEMATIC_PANEL: PanelDeclaration<'schematic'> = {
  name: 'schematic',
  place: 'picture',
  pictures: (context) => ({ schematic: mainSchematicOf(context) }),
};

export const SMITH_PANEL: PanelDeclaration<'smith'> = {
  name: 'smith',
  place: 'chart',
  pictures: ({ scene, words }) => ({ smith: smithChartOf(scene, words)(undefined, ringedPointOf(scene)) }),
};

export const SWEEP_PANEL: PanelDeclaration<'sweep'> = {
  name: 'sweep',
  place: 'chart',
  pictures: ({ scene, words }) => ({ sweep: plotSpecOf(scene, words) }),
};

export const STEPS_PANEL: DrawerDeclaration<'steps'> = {
  name: 'steps',
  place: 'drawer',
  title: say('panel.steps', 'Steps'),
  givesAnswerAway: true,
  isAskedFor: ({ step, exercise, answerKey }) => step !== undefined || (exercise && answerKey),
  joinsLoneChart: true,
};

export const VALUES_PANEL: DrawerDeclaration<'values'> = {
  name: 'values',
  place: 'drawer',
  title: say('panel.values', 'Values'),
};

const TUNE_PANEL: DrawerDeclaration<'tune'> = {
  name: 'tune',
  place: 'drawer',
  title: say('panel.tune', 'Tune'),
  givesAnswerAway: true,
};

export const WAVE_PANEL: DrawerDeclaration<'wave'> = {
  name: 'wave',
  place: 'drawer',
  title: say('panel.wave', 'Standing wave'),
  pictures: networkWaveOf,
};

export const YIELD_PANEL: DrawerDeclaration<'yield'> = {
  name: 'yield',
  place: 'drawer',
  title: say('panel.yield', 'Yield'),
  givesAnswerAway: true,
  isAskedFor: ({ partTolerance }) => partTolerance !== undefined,
  isOffered: () => false,
};

export const BUILD_PANEL: DrawerDeclaration<'build'> = {
  name: 'build',
  place: 'drawer',
  title: say('panel.build', 'Build'),
  givesAnswerAway: true,
  isAskedFor: ({ power }) => power !== undefined,
  isOffered: ({ problem, values }) => !isIdeal(problem) || Boolean(problem.feedline) || values.units === 'imperial',
};

export const EXPORT_PANEL: DrawerDeclaration<'export'> = {
  name: 'export',
  place: 'drawer',
  title: say('panel.export', 'Export'),
};

/** The panels of a tag that solves, in their order on screen. */
export const METHOD_PANELS = [
  SOLUTIONS_PANEL,
  SCHEMATIC_PANEL,
  SMITH_PANEL,
  SWEEP_PANEL,
  STEPS_PANEL,
  VALUES_PANEL,
  TUNE_PANEL,
  WAVE_PANEL,
  YIELD_PANEL,
  BUILD_PANEL,
  EXPORT_PANEL,
];
