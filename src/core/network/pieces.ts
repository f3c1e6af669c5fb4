// Parts with labels, and which of them are in the network.
import { kindOf } from '../parts/kinds.js';
import { hasLine, quantitiesOf } from '../parts/parts.js';
import type { PhraseValue } from '../phrase.js';
import type { Design, Part, Quantity } from '../types.js';

/** A part with its label. This is as much of a `Piece` as a drawing needs. */
export interface LabelledPart {
  part: Part;
  /** An underscore starts a subscript: `ℓ_1`. */
  label: string;
  /** The quantities that the method finds. If `z0` is one, the label stands for the part's impedance. */
  found: Quantity[];
  /** Whether the part stays in the network at any value, as in a stored design. Then a series 0 F is an open circuit. */
  isAsGiven?: boolean;
  /** What worked steps call the impedance or admittance on its source side: `Z_A`. */
  plane?: string;
  /** What a drawing calls a line that has no label, from the fullest to the briefest. */
  wordings?: PhraseValue[];
}

/** A solver gives a part that it does not need as a placeholder: a line of no length, or an L or C of no value. */
export const isLeftOut = ({ part, isAsGiven }: LabelledPart): boolean =>
  !isAsGiven && Boolean(kindOf(part).isPlaceholder?.(part));

/** The pieces that are in the network. Whatever analyses or draws pieces starts from this list. */
export const presentIn = <Piece extends LabelledPart>(pieces: Piece[]): Piece[] =>
  pieces.filter((piece) => !isLeftOut(piece));

/** The quantities that can be tuned. A placeholder line can be given a length, but a placeholder L or C has no true kind. */
export const tunableOf = (piece: LabelledPart): Quantity[] =>
  isLeftOut(piece) && !hasLine(piece.part) ? [] : quantitiesOf(piece.part);

/** Every part of a design, with a label. */
export function labelledParts({ parts, z0 }: Pick<Design, 'parts' | 'z0'>): LabelledPart[] {
  const letters = parts.map((part) => kindOf(part).letter(part, z0));
  return parts.map((part, index) => {
    const { letter, quantity } = letters[index];
    const countIn = (among: typeof letters): number => among.filter((other) => other.letter === letter).length;
    // Textbooks number sections from the source, since Z₀ is there, and everything else from the load.
    const isSection = quantity === 'z0';
    const number = countIn(isSection ? letters.slice(index) : letters.slice(0, index + 1));
    const label = isSection || countIn(letters) > 1 ? `${letter}_${number}` : letter;
    return { part, label, found: [quantity], isAsGiven: true };
  });
}
