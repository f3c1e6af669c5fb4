// The hint for a student whose design does not match. If possible, it names the one value that is wrong.
import { best, evenly } from '../math/lists.js';
import { amountOf, isBranch, isLumped } from '../parts/parts.js';
import { say, type Phrase } from '../phrase.js';
import { withAmount, type Piece } from '../problem/outcome.js';
import type { Quantity } from '../types.js';
import type { Judge } from './judge.js';
import { namesOf, unknownsOf, type Unknown } from './unknowns.js';

/** A piece with one value changed, and the hint to give if that change makes the design pass. */
interface Change {
  piece: Piece;
  advice(name: Phrase): Phrase;
}

/** Other values to try for one unknown, nearest first. */
function alternatives(amount: number, quantity: Quantity): number[] {
  const steps = evenly(1, 250, 249).flatMap((step) => [step, -step]);
  return quantity === 'length'
    ? steps.map((step) => amount + step / 500).filter((length) => length >= 0)
    : steps.map((step) => amount * 1.015 ** step);
}

function adviceOnLength({ part }: Piece, change: number, name: Phrase): Phrase {
  if (Math.abs(Math.abs(change) - 0.25) < 0.005)
    return isBranch(part)
      ? say(
          'remark.stubQuarterWaveOff',
          'Only {name} is off, by a quarter wave. Check open against shorted, and impedance against admittance.',
          { name },
        )
      : say('remark.quarterWaveOff', 'Only {name} is off, by a quarter wave. Check impedance against admittance.', {
          name,
        });
  return change > 0
    ? say('remark.longer', 'Only {name} is off: make it longer.', { name })
    : say('remark.shorter', 'Only {name} is off: make it shorter.', { name });
}

const adviceOnSize = (change: number, name: Phrase): Phrase =>
  change > 0
    ? say('remark.larger', 'Only {name} is off: make it larger.', { name })
    : say('remark.smaller', 'Only {name} is off: make it smaller.', { name });

function otherValues(piece: Piece, quantity: Quantity): Change[] {
  const amount = amountOf(piece.part, quantity);
  return alternatives(amount, quantity).map((other) => ({
    piece: withAmount(piece, quantity, other),
    advice: (name) =>
      quantity === 'length' ? adviceOnLength(piece, other - amount, name) : adviceOnSize(other - amount, name),
  }));
}

/** Replaces an L with a C or a C with an L, at values from 1e-18 to 0.1 farads or henries. */
function otherKind(piece: Piece): Change[] {
  const { part } = piece;
  if (!isLumped(part)) return [];
  const kind = part.kind === 'inductor' ? 'capacitor' : 'inductor';
  const advice = (name: Phrase): Phrase =>
    kind === 'capacitor'
      ? say('remark.tryCapacitor', 'Only {name} is off: try a capacitor there.', { name })
      : say('remark.tryInductor', 'Only {name} is off: try an inductor there.', { name });
  return evenly(-18, -1, 3400).map((exponent) => ({
    piece: { ...piece, part: { ...part, kind, value: 10 ** exponent } },
    advice,
  }));
}

/** Every change to this one unknown that makes the design pass, with the |Γ| that remains. */
function fixesOf(judge: Judge, pieces: Piece[], unknown: Unknown): { remark: Phrase; gamma: number }[] {
  const { index, quantity } = unknown;
  return [...otherValues(pieces[index], quantity), ...otherKind(pieces[index])].flatMap(({ piece, advice }) => {
    const changed = pieces.with(index, piece);
    return judge.passes(changed)
      ? [{ remark: advice(namesOf(pieces, unknown).name), gamma: judge.peakGamma(changed) }]
      : [];
  });
}

function whereToStart(pieces: Piece[]): Phrase {
  if (!pieces[0].findsConnection)
    return say('remark.startAtLoad', 'No one value mends this. Work from the load, and start with {name}.', {
      name: namesOf(pieces, unknownsOf(pieces)[0]).name,
    });
  const connections = new Set(pieces.map(({ part }) => isBranch(part) && part.connection));
  return connections.size < pieces.length
    ? say('remark.sameConnection', 'Two parts in one connection act as one. Put one in series and the other in shunt.')
    : say(
        'remark.checkOrder',
        'No one value mends this. Check which part must come next to the load, series or shunt, and then its value.',
      );
}

export function remarkOn(judge: Judge, pieces: Piece[]): Phrase {
  const objection = judge.objection(pieces);
  if (objection) return objection;
  if (judge.isTooLong(pieces)) return say('remark.tooLong', 'A shorter one would do.');
  if (pieces[0].findsShortest) return say('remark.tooShort', 'It is too short.');
  const fixes = unknownsOf(pieces).flatMap((unknown) => fixesOf(judge, pieces, unknown));
  // Changing any of several values may just pass. The wrong value is the one whose change gives the best match.
  return fixes.length > 0 ? best(fixes, ({ gamma }) => -gamma.toFixed(6)).remark : whereToStart(pieces);
}
