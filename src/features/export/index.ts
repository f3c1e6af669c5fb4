// Exports: the files that a figure can save, and its tag as HTML.
import type { BrowserFeatures } from '../../views/context.js';
import { exportPanel } from './views/panel.js';

export const EXPORT_FEATURE: BrowserFeatures['export'] = exportPanel;
