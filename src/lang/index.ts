export { setPhrases, type Phrases } from './registry.js';
