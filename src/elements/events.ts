// The `detail` of the zmatch-change and zmatch-answer events.
import type { Complex, Design } from '../core/types.js';

export interface ChangeDetail {
  /** The property that the reader changed. */
  field: string;
  /** The load at the design frequency, as the network sees it through any feedline. */
  load: Complex;
  z0: number;
  frequency: number;
  designs: Design[];
  /** Which of them is selected, from 1; 0 if there is none. */
  solution: number;
  /** The network on screen: the selected design as tuned, or the latest attempt at an exercise. */
  design: Design;
}

export interface AnswerDetail {
  correct: boolean;
  /** The highest |Γ| where the design was judged. */
  gamma: number;
  /** What the student was told, in English and the standard symbols. */
  remark: string;
  /** What the student entered. */
  design: Design;
  load: Complex;
  /** Null if the page gave the load. */
  seed: string | null;
  /** The attempts at this problem so far, this one included, and the hints taken. */
  attempts: number;
  hints: number;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'zmatch-change': CustomEvent<ChangeDetail>;
    'zmatch-answer': CustomEvent<AnswerDetail>;
  }
}
