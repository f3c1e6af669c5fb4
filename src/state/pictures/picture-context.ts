import type { Style } from '../../core/figures/picture.js';
import { Scene } from '../scene/scene.js';
import type { Words } from '../words.js';

/** All that a picture depends on. A view's context is one, and so is a plain object in Node. */
export interface PictureContext<Shown extends Scene = Scene> {
  scene: Shown;
  /** The room for the figure, in the drawings' units. */
  width: number;
  words: Words;
  shows(panel: string): boolean;
  /** `highlight` is the label of the piece that the reader is pointing at. */
  display?: { highlight?: string };
}

/** One entry of the key under a plot. */
export interface KeyEntry {
  name: string;
  style: Style;
}
