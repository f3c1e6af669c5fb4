// A board's places for lumped parts.
import { listOf, say, type Phrase } from '../phrase.js';
import type { Connection } from '../types.js';
import { connectionOf, type Ladder } from './search/ladders.js';

export type Footprint = 'any' | 'pi' | 't' | 'l';
export const FOOTPRINTS: readonly Footprint[] = ['any', 'pi', 't', 'l'];

const LAYOUTS: Record<Footprint, Connection[][]> = {
  any: [],
  pi: [['shunt', 'series', 'shunt']],
  t: [['series', 'shunt', 'series']],
  l: [
    ['shunt', 'series'],
    ['series', 'shunt'],
  ],
};

export const placesOn = (footprint: Footprint): number => LAYOUTS[footprint][0]?.length ?? Infinity;

/** Each place from the load, with the index of the part in it, or −1. Undefined if the ladder does not fit. */
function seatsOf(footprint: Footprint, ladder: Ladder): [Connection, number][] | undefined {
  for (const layout of LAYOUTS[footprint]) {
    let seated = 0;
    const seats = layout.map((connection): [Connection, number] => [
      connection,
      connectionOf(ladder[seated]) === connection ? seated++ : -1,
    ]);
    if (seated === ladder.length) return seats;
  }
  return undefined;
}

export const fits = (footprint: Footprint, ladder: Ladder): boolean =>
  footprint === 'any' || seatsOf(footprint, ladder) !== undefined;

export function placesPhrase(footprint: Footprint, ladder: Ladder, labels: string[]): Phrase {
  const places = (seatsOf(footprint, ladder) ?? []).map(([connection, index]) => {
    const values = { symbol: labels[index] };
    if (connection === 'series')
      return index < 0 ? say('band.link', 'a link in series') : say('band.inSeries', '{symbol} in series', values);
    return index < 0 ? say('band.empty', 'a shunt place left empty') : say('band.inShunt', '{symbol} in shunt', values);
  });
  return say('band.places', 'On the board, from the load: {places}.', { places: listOf(places) });
}
