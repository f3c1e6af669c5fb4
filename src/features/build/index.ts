// The build sheet: each part's size and stress, and a board's copper.
import type { BrowserFeatures } from '../../views/context.js';
import { buildPanel } from './views/panel.js';

export const BUILD_FEATURE: BrowserFeatures['build'] = buildPanel;
