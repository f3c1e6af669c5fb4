import type { RealMedia } from '../inputs/medium.js';
import type { FileReaders } from '../measurement/file-readers.js';
import type { Exercises } from '../scene/exercise.js';
import type { YieldAnalysis } from '../scene/scene.js';

/**
 * The optional features that a model can use without a DOM. A model is given them, and touches one only when its
 * attributes or its data call for it. src/features/ implements them.
 */
export interface Features {
  files: FileReaders;
  media: RealMedia;
  exercises: Exercises;
  yield: YieldAnalysis;
}
