// What any figure shows for one set of inputs: a network on a load. What costs time is computed when a view asks for it.
import { bandOf, type Band } from '../../core/analysis/bandwidth.js';
import { transducerGain } from '../../core/analysis/efficiency.js';
import { rangeOf } from '../../core/analysis/load.js';
import { impedances } from '../../core/analysis/trace.js';
import { rulerFor } from '../../core/figures/precision.js';
import type { Grid } from '../../core/figures/smith/grid.js';
import { clamp, evenly } from '../../core/math/lists.js';
import { ALMOST_DC } from '../../core/media/medium.js';
import { hasLoss } from '../../core/network/design.js';
import { plainRuler } from '../../core/network/physical.js';
import { presentIn } from '../../core/network/pieces.js';
import { say, type Phrase } from '../../core/phrase.js';
import {
  designOf,
  gammaOfPieces,
  withFeedline,
  type Guide,
  type NamedNetwork,
  type Piece,
  type Problem,
} from '../../core/problem/outcome.js';
import { scoreOver, type Score } from '../../core/problem/score.js';
import { finerOf, type Ruler } from '../../core/text/ruler.js';
import type { Bands, Complex, Design } from '../../core/types.js';
import type { FigureValues } from '../fields/figure-fields.js';
import { Memo, once, perObject } from '../memo.js';
import type { Exercise, PassMark } from './exercise.js';
import { unrevealedAfter, type Working } from './working.js';

/** A curve that no network has, such as a theory's. */
export interface Prediction {
  name: Phrase;
  /** |Γ| at a frequency. */
  predict(hertz: number): number;
}

export interface Plane {
  impedance: Complex;
  /** The piece on the plane's load side. A plane without one has a name. */
  after?: Piece;
  name?: Phrase;
}

/** The interface of the yield feature. */
export interface YieldAnalysis {
  checkTolerance(field: string, tolerance: number): number;
  /** Some builds of the scene's network, each with its parts off by random amounts within the part tolerance. */
  buildsOf(scene: Scene): Design[];
}

export interface SceneFeatures {
  yield: YieldAnalysis;
}

/** These caches are keyed by the pieces, which belong to one problem and outlive a scene when only the display changes. */
const bands = new WeakMap<Piece[], Band | undefined>();
const rulers = perObject<Piece[], Memo<Ruler>>(() => new Memo());

export function bandOfPieces(problem: Problem, pieces: Piece[]): Band | undefined {
  if (!bands.has(pieces)) bands.set(pieces, bandOf(designOf(problem, pieces), problem.loadAt, problem.maxGamma));
  return bands.get(pieces);
}

export class Scene<Values extends FigureValues = FigureValues> {
  readonly design: Design;
  /** What the network on screen is called in the sweep's key. */
  name: Phrase = say('curve.network', 'network');
  /** The network that the one on screen has been tuned away from. */
  ideal?: Piece[];
  /** Construction circles for the Smith chart. */
  guides?: Guide[];
  /** The bands that the network is made for and judged over. */
  bands?: Bands;
  /** The Q that the network is made for. */
  q?: number;
  /** The frequencies that the network is made for, as multiples of the design frequency. */
  passband?: [number, number];
  /** The part of the passband that was asked for, if it has two edges. */
  wantedBand?: [number, number];
  /** Whether a search may yet find a better network. */
  isProvisional = false;
  /** In an exercise, what the network is judged by. */
  goal?: PassMark;
  /** Whether the reader is to find the answer, so that no panel may give it away. */
  readonly isExercise: boolean;
  /** A point of the chart to ring, as an impedance. */
  marked?: Complex;
  /** The Smith chart's grid, unless the page or the reader chooses another. */
  protected naturalGrid: Grid = 'impedance';

  /** `pieces` are the network on screen, from the load to the source. */
  constructor(
    readonly problem: Problem,
    readonly pieces: Piece[],
    readonly values: Values,
    readonly features: SceneFeatures,
    readonly exercise?: Exercise,
  ) {
    this.design = designOf(problem, pieces);
    this.isExercise = Boolean(exercise) && !values.answerKey;
  }

  get grid(): Grid {
    return this.values.grid ?? this.naturalGrid;
  }

  /** What the element's `designs` gives. */
  get designs(): Design[] {
    return [this.design];
  }

  /** The highest |Γ| that counts as a match. */
  get tolerance(): number {
    return this.goal?.limit ?? this.problem.maxGamma;
  }

  /** Where the network must work, if not at the design frequency alone: its bands, or a transformer's passband. */
  get judgedBands(): Bands | undefined {
    const { frequency, loadAt } = this.problem;
    if (!this.wantedBand) return this.bands;
    const [low, high] = this.wantedBand.map((ratio) =>
      clamp(Math.max(ALMOST_DC, ratio) * frequency, ...rangeOf(loadAt)),
    );
    return [[low, high]];
  }

  /** The worked steps, and the pieces that their labels name. */
  get working(): Working | undefined {
    return this.#working();
  }

  readonly #working = once(() => this.computeWorking?.());

  protected computeWorking?(): Working | undefined;

  /** The points at which the impedance is tabulated, from the load on. */
  get planes(): Plane[] {
    const present = presentIn(this.pieces);
    return impedances(this.design, this.problem.load).map((impedance, index) => {
      const piece = present[index - 1];
      return { impedance, after: piece, name: piece ? undefined : say('plane.load', 'load') };
    });
  }

  /** The labels of the pieces whose arcs the chart is not yet to show. */
  get unrevealed(): string[] {
    const { step } = this.values;
    return step !== undefined && this.working ? unrevealedAfter(this.working, step) : [];
  }

  /** Builds with inexact parts, for the charts to draw if the page asks for the yield. */
  get sampleBuilds(): Design[] {
    const { partTolerance, show } = this.values;
    return partTolerance !== undefined || show?.includes('yield') ? this.features.yield.buildsOf(this) : [];
  }

  /** Other networks for the sweep to draw. */
  get comparedNetworks(): (NamedNetwork & { pieces?: Piece[] })[] {
    return [];
  }

  get predictions(): Prediction[] {
    return [];
  }

  /** Other shapes of the same network, for the schematic to draw over it. */
  get alternatives(): NamedNetwork[] {
    return [];
  }

  /** Whether the curves differ in their ripple, which the sweep should then magnify. */
  get comparesRipple(): boolean {
    return false;
  }

  bandOf(pieces = this.pieces): Band | undefined {
    return bandOfPieces(this.problem, pieces);
  }

  /** |Γ| at the design frequency. */
  gammaOf(pieces = this.pieces): number {
    return gammaOfPieces(this.problem, pieces);
  }

  /** How the network on screen does at its worst in the bands, if there are any. */
  get score(): Score | undefined {
    return this.#score();
  }

  readonly #score = once(() => this.bands && scoreOver(this.problem, this.design, this.bands));

  /** Whether any power is lost between the source and the load, in the network or in a feedline. */
  hasLoss(pieces = this.pieces): boolean {
    return hasLoss(withFeedline(this.problem, designOf(this.problem, pieces))[0]);
  }

  /** The share of the available power that reaches the load, through any feedline. */
  deliveredBy(pieces = this.pieces, hertz = this.problem.frequency): number {
    return transducerGain(...withFeedline(this.problem, designOf(this.problem, pieces)))(hertz);
  }

  rulerFor(pieces: Piece[]): Ruler {
    const { problem, values } = this;
    return rulers(pieces).get([problem.frequency, values.units], () => {
      const design = designOf(problem, pieces);
      // Between two bands, the design frequency says nothing about how exact the values must be.
      const inBands = this.bands?.flatMap((edges) => evenly(...edges, 2));
      return rulerFor(design, inBands ? problem.loadAt : problem.load, plainRuler(problem, values.units), inBands);
    });
  }

  /** The ruler of the network on screen. Tuning never takes digits away, so that they do not flicker under a slider. */
  readonly ruler = once((): Ruler => {
    const own = this.rulerFor(this.pieces);
    return this.ideal ? finerOf(own, this.rulerFor(this.ideal)) : own;
  });
}
