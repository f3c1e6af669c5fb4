// Yield: the share of builds that would work when no part is quite its value.
import type { BrowserFeatures } from '../../views/context.js';
import { YIELD_ANALYSIS } from './logic.js';
import { yieldPanel } from './views/panel.js';

export const YIELD_FEATURE: BrowserFeatures['yield'] = { ...YIELD_ANALYSIS, ...yieldPanel };
