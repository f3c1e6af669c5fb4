// The optional features without their views, for Node.
import type { Features } from '../state/model/features.js';
import { EXERCISES } from './exercises/logic.js';
import { FILE_READERS } from './files/logic.js';
import { REAL_MEDIA } from './media/index.js';
import { YIELD_ANALYSIS } from './yield/logic.js';

export const HEADLESS_FEATURES: Features = {
  files: FILE_READERS,
  media: REAL_MEDIA,
  exercises: EXERCISES,
  yield: YIELD_ANALYSIS,
};
