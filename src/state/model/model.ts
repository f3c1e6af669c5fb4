// What the views and the element see of any figure's state.
import type { Phrase } from '../../core/phrase.js';
import type { Notation } from '../../core/text/notation.js';
import type { Design, Medium } from '../../core/types.js';
import type { Choices } from '../fields/field.js';
import type { FigureValues } from '../fields/figure-fields.js';
import type { Input, InputsOf } from '../inputs/input.js';
import type { LoadSource } from '../measurement/load-source.js';
import type { Scene } from '../scene/scene.js';
import type { Features } from './features.js';

/** An input's control. The optional fields replace what the input itself would show. */
export interface Control {
  input: Input<unknown>;
  shown?: string;
  /** A slider's value in words. */
  spoken?: Phrase;
  choices?: Choices;
  /** What an empty box stands for just now. */
  placeholder?: Phrase | string;
}

export interface Controls {
  /** The controls that follow the load, Z₀ and the frequency. */
  main: Control[];
  /** The controls under "More". */
  more?: Control[];
  /** Whether "More" must be open even if the reader has not opened it. */
  needsMore?: boolean;
}

export interface Model<Shown extends Scene = Scene, Values extends FigureValues = FigureValues> {
  readonly input: InputsOf<Values>;
  readonly allInputs: Input<unknown>[];
  readonly values: Readonly<Values>;
  /** The medium is undefined for ideal lines. */
  readonly medium: Medium | undefined;
  readonly source: LoadSource;
  readonly features: Features;
  readonly title: Phrase;
  readonly controls: Controls;
  /** The scene of the latest valid inputs. Asking for it changes no input. */
  readonly scene: Shown | undefined;
  /** Whether the scene lags behind the inputs. */
  readonly isStale: boolean;
  /** Defined while a long solve is under way. It settles when the solve ends. */
  readonly solving: Promise<void> | undefined;
  /** Whether the problem comes from `seed`. */
  readonly isSeeded: boolean;
  readonly faults: ReadonlyMap<Input<unknown>, Phrase>;
  /** The page's own symbols, unless they would give two things in the scene one name. */
  readonly notation: Notation | undefined;
  readonly designs: Design[];
  /** Which of the designs is on screen, from 1; 0 if there is none. */
  readonly selected: number;
  /** What a screen reader is told when an edit ends. */
  readonly summary: Phrase | undefined;

  /** Finds an input that not every tag has, or whose name is only known at run time. */
  inputNamed(name: string): Input<unknown> | undefined;
  /** The reader changes an input, in whatever way `change` does. */
  edit(input: Input<unknown>, change: () => void): void;
  /** The reader has stopped typing or dragging, or has made one choice. */
  endEdit(): void;
  /** The reader is about to drag the load. */
  startDrag(): void;
  /** Ends a batch of changes, and clears the inputs that they have made out of date. */
  settle(): void;
  /** Drops the scene, since something other than an input has changed it. */
  refresh(): void;
  /** Stops a long solve. It starts again when the scene is next asked for. */
  pause(): void;
}
