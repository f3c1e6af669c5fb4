// The only place where the elements' code imports the optional features.
import type { BrowserFeatures } from '../views/context.js';
import { BUILD_FEATURE } from './build/index.js';
import { EXERCISES_FEATURE } from './exercises/index.js';
import { EXPORT_FEATURE } from './export/index.js';
import { FILES_FEATURE } from './files/index.js';
import { REAL_MEDIA } from './media/index.js';
import { STEPS_FEATURE } from './steps/index.js';
import { YIELD_FEATURE } from './yield/index.js';

export const BROWSER_FEATURES: BrowserFeatures = {
  files: FILES_FEATURE,
  media: REAL_MEDIA,
  exercises: EXERCISES_FEATURE,
  steps: STEPS_FEATURE,
  yield: YIELD_FEATURE,
  build: BUILD_FEATURE,
  export: EXPORT_FEATURE,
};
