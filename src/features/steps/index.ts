// Worked steps: the drawer that shows them, and the formula renderer. The steps themselves come from the solvers.
import type { BrowserFeatures } from '../../views/context.js';
import { stepsPanel } from './views/panel.js';
import { stepList } from './views/step-list.js';

export const STEPS_FEATURE: BrowserFeatures['steps'] = { ...stepsPanel, list: stepList };
