/** @deprecated use network/taper/profiles.js */
export { halfLogRatio, klopfensteinA, profileOf } from '../network/taper/profiles.js';
