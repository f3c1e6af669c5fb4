import { PROFILES } from '../core/parts.js';
import { solveTaper } from '../core/solvers/taper.js';
import type { Profile } from '../core/types.js';
import { TEXTBOOK, TOLERANCE } from '../state/common-fields.js';
import { asWritten, lengthField, menuField, switchField } from '../state/field.js';
import type { Method } from '../state/model.js';
import { propertiesOf, type Setting } from './attributes.js';
import { MatchingElement } from './matching-element.js';

const PROFILE = menuField('profile', 'Profile', { ...asWritten(PROFILES), klopfenstein: 'Klopfenstein' });
const LENGTH = { ...lengthField('length', 'Length'), placeholder: 'shortest' };
const ALL_PROFILES = switchField('allProfiles', 'All profiles');

const METHOD: Method = {
  example: '200',
  fields: [PROFILE, LENGTH, TEXTBOOK, ALL_PROFILES],
  isBroadband: true,
  title: () => 'Tapered line',
  // In an exercise, the length is what the student is to find.
  solve: (options) =>
    solveTaper('exercise' in options && options.exercise ? { ...options, length: undefined } : options),
  controls: () => [[TOLERANCE, PROFILE, LENGTH, TEXTBOOK, ALL_PROFILES]],
};

/**
 * A line whose impedance changes smoothly: the shortest that keeps the tolerance, or one of a given length.
 * @tag tapered-line
 */
export class TaperedLine extends MatchingElement {
  /** @internal */
  static override properties = propertiesOf(METHOD);

  constructor() {
    super(METHOD);
  }

  /**
   * `klopfenstein`, `exponential`, `linear`, `triangular` or `raised-cosine`.
   * @attr profile
   * @default klopfenstein
   */
  get profile(): Profile {
    return this.read('profile');
  }
  set profile(value: Setting<Profile>) {
    this.write('profile', value);
  }

  /**
   * In wavelengths up to 50, or `270°`, `120 mm`. Without it, the shortest that keeps the tolerance.
   * @attr length
   */
  get length(): number | undefined {
    return this.read('length');
  }
  set length(value: Setting<number>) {
    this.write('length', value);
  }

  /**
   * Shows small-reflection theory's result beside the exact one.
   * @attr textbook
   */
  get textbook(): boolean {
    return this.read('textbook');
  }
  set textbook(value: Setting<boolean>) {
    this.write('textbook', value);
  }

  /**
   * Overlays the other four profiles at the same length.
   * @attr all-profiles
   */
  get allProfiles(): boolean {
    return this.read('allProfiles');
  }
  set allProfiles(value: Setting<boolean>) {
    this.write('allProfiles', value);
  }
}
