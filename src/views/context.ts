// What an element gives its views, and what the view of a panel gives back.
import type { CSSResultGroup } from 'lit';
import type { Phrase } from '../core/phrase.js';
import type { Design } from '../core/types.js';
import type { Input } from '../state/inputs/input.js';
import type { CopiedTag } from '../state/model/copied-tag.js';
import type { Features } from '../state/model/features.js';
import type { Model } from '../state/model/model.js';
import type { ExerciseVerdict } from '../state/scene/exercise.js';
import type { Working } from '../state/scene/working.js';
import type { Words } from '../state/words.js';
import type { Attachments } from './dom/attachments.js';
import type { Palette } from './styles/theme.js';

/** The view state that several panels share. Unlike an input, it changes no design and fires no event. */
export interface Display {
  /** The drawers that the reader has opened. */
  opened: string[];
  isMoreOpen?: boolean;
  /** The id of the control that has the focus. */
  focused?: string;
  /** The label of the piece that is pointed at. */
  highlight?: string;
  /** The sweep's cursor, in hertz. */
  cursor?: number;
  isDropping?: boolean;

  /** What a screen reader was last told. */
  announcement?: Phrase;
}

/** A judged attempt at an exercise. */
export interface ExerciseAttempt extends ExerciseVerdict {
  design: Design;
  attempts: number;
  hints: number;
}

/** The part of a view's context that is the same whatever the model. */
export interface Host {
  tag: string;
  features: BrowserFeatures;
  /** This stays the same object for as long as the element lives. */
  display: Display;
  /** The room for the figure, in the drawings' units, each of `palette.scale` CSS pixels. */
  width: number;
  isPrinting: boolean;
  palette: Palette;
  /** Counts the times that the element has been put into a page. Attachments must start again each time. */
  mounts: number;
  words: Words;
  attach: Attachments['attach'];
  shows(panel: string): boolean;
  copiedTag(): CopiedTag;
  /** The reader picks a value. Sliding and dragging are `isOngoing`: the layout holds still until they end. */
  choose<T>(input: Input<T>, value: T | string | undefined, isOngoing?: boolean): void;
  /** The reader types into an input's box. */
  type(input: Input<unknown>, text: string): void;
  /** `grip` is what the reader has taken hold of, or undefined when they let go. */
  setDragging(grip?: Element): void;
  /** Whether some of the answer is out of sight, since showing it would have moved the chart under the pointer. */
  isAnswerCut: boolean;
  showWholeAnswer(): void;
  /** True in most frames of a drag. A long table that stays as it is then leaves the time to the charts. */
  maySkipTable(): boolean;
  /** Whether a panel may skip this update, during a drag that the device cannot keep up with. */
  maySkipPanel(name: string): boolean;
  setDisplay(change: Partial<Display>): void;
  redraw(): void;
  /** Moves the focus to a control, once it has been drawn. */
  focus(id: string): void;
  /** Reports an attempt at an exercise. */
  report(attempt: ExerciseAttempt): void;
}

export interface Context<M extends Model = Model> extends Host {
  model: M;
}

/** The context of a view that is drawn only when there is a scene. */
export interface SceneContext<M extends Model = Model> extends Context<M> {
  scene: NonNullable<M['scene']>;
}

/** How a panel is drawn. Its name and its place are declared in state/declare/panels.ts. */
export interface PanelView<M extends Model = Model> {
  styles?: CSSResultGroup;
  /** All that the view reads, beyond the width, the language and the colours. It is drawn only when one of them changes. */
  dependsOn?: (context: SceneContext<M>) => unknown[] | undefined;
  view: (context: SceneContext<M>) => unknown;
  /** What must be said even where `show` leaves the panel out. A drawer has no use for it. */
  whenHidden?: (context: SceneContext<M>) => unknown;
  /** Hears a key that is pressed anywhere in the figure. */
  onKey?: (context: SceneContext<M>, event: KeyboardEvent) => void;
}

/** The optional features with their views. A view touches one only when the figure shows something of it. */
export interface BrowserFeatures extends Features {
  files: Features['files'] & {
    styles: CSSResultGroup;
    /** The line that says how a table is read, with the chooser. `isLoadStated` is whether the status line is shown. */
    columnsView(context: Context, isLoadStated: boolean): unknown;
  };
  exercises: Features['exercises'] & {
    styles: CSSResultGroup;
    /** The scene's exercise, or its answer key. `answer` draws what the figure would show without an exercise. */
    view(context: SceneContext, answer: () => unknown): unknown;
  };
  steps: PanelView & {
    /** The first `count` steps, as an exercise's hints show them. */
    list(context: SceneContext, working: Working, options: { count: number }): unknown;
  };
  yield: Features['yield'] & PanelView;
  build: PanelView;
  export: PanelView;
}
