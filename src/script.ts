// The classic script: it registers every element, and its global holds the core.
import './index.js';

export * from './core/index.js';
export { setPhrases } from './lang/index.js';
