import type { Verdict } from '../state/exercise.js';
import type { Panel } from '../state/common-fields.js';
import type { Model } from '../state/model.js';
import type { Scene } from '../state/scene.js';
import type { Attachments } from './attachments.js';
import type { Palette } from './theme.js';

/** What is on screen but is no input: it changes no design and fires no event. */
export interface Display {
  opened: Panel[];
  isMoreOpen?: boolean;
  /** The id of the control that has the focus. */
  focused?: string;
  /** The label of the piece that is pointed at. */
  highlight?: string;
  /** The sweep's cursor, in hertz. */
  cursor?: number;
  /** Where a click, a touch or a key left the cursor. It returns there when the mouse leaves. */
  pinned?: number;
  isAnimating?: boolean;
  /** The text being typed into a field of the tuner. */
  draft?: { key: string; text: string; error?: string };
  copied?: { html: string; isOnClipboard: boolean };
  exportError?: string;
  isDropping?: boolean;
  /** What a screen reader was last told. */
  announcement?: string;
}

/** What the element gives its views. */
export interface Context {
  tag: string;
  model: Model;
  display: Display;
  /** The room for the figure, in CSS pixels. */
  width: number;
  palette: Palette;
  attach: Attachments['attach'];
  shows(panel: Panel): boolean;
  /** The reader changes a field. Typing and dragging are `isOngoing`: the layout holds still until they pause. */
  edit(name: string, value: unknown, isOngoing?: boolean): void;
  setDragging(isDragging: boolean): void;
  /** True in most frames of a drag. A long table that stays as it is then leaves the time to the charts. */
  maySkipTable(): boolean;
  setDisplay(change: Partial<Display>): void;
  /** Reports an exercise's attempt. */
  answer(verdict: Verdict): void;
}

/** For views that have something to draw. */
export interface SceneContext extends Context {
  scene: Scene;
}
