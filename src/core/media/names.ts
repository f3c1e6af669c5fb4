// Cables and substrates by name, in any usual spelling.
import { refuse } from '../input-error.js';
import { times } from '../math/lists.js';
import { listOf, say, verbatim, type Phrase } from '../phrase.js';
import { round } from '../text/format.js';
import { tidy } from '../text/number.js';
import type { Cable } from '../types.js';
import { CABLES, SUBSTRATES, type Named, type NamedCable, type Substrate } from './materials.js';

const NEAREST = 3;

/** "RG-58C/U coax" becomes "rg58". The letter of a revision is dropped, but the X of RG-8X names another cable. */
const normalised = (name: string): string =>
  name
    .toLowerCase()
    .replace(/ω|ohms/g, 'ohm')
    .replace(/[^a-z\d]/g, '')
    .replace(/^(?:rogers|belden|timesmicrowave)|(?<=.)(?:coax(?:ial)?(?:cable)?|cable)$/g, '')
    .replace(/^(rg\d+x?)[a-d]?u?$/, '$1');

const spellingsOf = ({ name, aliases = [] }: Named): string[] => [name, ...aliases].map(normalised);

/** The Levenshtein distance: how many letters must be added, dropped or changed to turn one word into the other. */
function editDistance(one: string, other: string): number {
  let above = times(other.length + 1, (index) => index);
  for (const letter of one) {
    const row = [above[0] + 1];
    for (let index = 0; index < other.length; index++)
      row.push(Math.min(row[index] + 1, above[index + 1] + 1, above[index] + Number(letter !== other[index])));
    above = row;
  }
  return above[other.length];
}

const find = <T extends Named>(text: string, known: readonly T[]): T | undefined =>
  known.find((one) => spellingsOf(one).includes(normalised(text)));

/** The entry that `text` names. If there is none, the error gives the nearest names. */
export function named<T extends Named>(field: string, text: string, known: readonly T[]): T {
  const found = find(tidy(field, text), known);
  if (found) return found;
  const distance = (one: T): number => Math.min(...spellingsOf(one).map((key) => editDistance(normalised(text), key)));
  const nearest = known.toSorted((one, other) => distance(one) - distance(other)).slice(0, NEAREST);
  const values = { text: verbatim(text), names: listOf(nearest.map(({ name }) => verbatim(name))) };
  refuse(
    field,
    field === 'medium' && find(text, SUBSTRATES)
      ? say(
          'medium.isSubstrate',
          '“{text}” is a substrate. The medium on it is microstrip, coplanar or stripline',
          values,
        )
      : say('medium.unknownName', '“{text}” is not known here. The nearest are {names}, or give its figures', values),
  );
}

export const mediumOfCable = ({ name, z0, velocityFactor, megahertz, dbPer100m }: NamedCable): Cable => ({
  kind: 'cable',
  name,
  z0,
  velocityFactor,
  loss: megahertz.map((point, index) => ({ frequency: point * 1e6, dbPerMetre: round(dbPer100m[index] / 100, 6) })),
});

export const cableNamed = (text: string): Cable => mediumOfCable(named('medium', text, CABLES));
export const substrateNamed = (text: string): Substrate => named('substrate', text, SUBSTRATES);

export const cableWording = (name: string): Phrase =>
  CABLES.find((cable) => cable.name === name)?.wording ?? verbatim(name);
