// Footprints: the fixed series and shunt places that a board has for lumped parts.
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

export const placeCountOf = (footprint: Footprint): number => LAYOUTS[footprint][0]?.length ?? Infinity;

/** Each place from the load, with the index of its part, or −1 if it has none. Undefined if the ladder does not fit. */
function assignPlaces(footprint: Footprint, ladder: Ladder): [Connection, number][] | undefined {
  for (const layout of LAYOUTS[footprint]) {
    let assigned = 0;
    const places = layout.map((connection): [Connection, number] => [
      connection,
      connectionOf(ladder[assigned]) === connection ? assigned++ : -1,
    ]);
    if (assigned === ladder.length) return places;
  }
  return undefined;
}

export const fitsFootprint = (footprint: Footprint, ladder: Ladder): boolean =>
  footprint === 'any' || assignPlaces(footprint, ladder) !== undefined;

export function placesPhrase(footprint: Footprint, ladder: Ladder, labels: string[]): Phrase {
  const places = (assignPlaces(footprint, ladder) ?? []).map(([connection, index]) => {
    const values = { symbol: labels[index] };
    if (connection === 'series')
      return index < 0 ? say('band.link', 'a link in series') : say('band.inSeries', '{symbol} in series', values);
    return index < 0 ? say('band.empty', 'a shunt place left empty') : say('band.inShunt', '{symbol} in shunt', values);
  });
  return say('band.places', 'On the board, from the load: {places}.', { places: listOf(places) });
}
