// The half of the real-media feature's interface that the fields use: reading and writing the attributes' text.
import type { Phrase } from '../../core/phrase.js';
import type { Units } from '../../core/text/ruler.js';
import type { Spelling } from '../../core/text/spelling.js';
import type { Cable, Medium } from '../../core/types.js';

/** The value of each attribute that describes a cable or a board. */
export interface MediumSettings {
  medium: string | Medium;
  cableLoss: NonNullable<Cable['loss']>;
  substrate: string;
  dielectricConstant: number;
  lossTangent: number;
  substrateHeight: number;
  copperThickness: number;
  coplanarGap: number;
}

interface Context {
  name: string;
  spelling: Spelling;
  frequency(): number;
  units(): Units;
}

export interface MediumForm<T> {
  parse(text: string, context: Context): T;
  format?(value: T, context: Context): string;
  /** The entries of the attribute's menu, if it has one. */
  choices?: Record<string, Phrase | string>;
}

export interface MediumText {
  forms: { [Name in keyof MediumSettings]: MediumForm<MediumSettings[Name]> };
}
