import { positive, refuse } from '../input-error.js';
import { say } from '../phrase.js';
import type { Medium } from '../types.js';
import { checkSize } from './check.js';
import { checkAvailable, isBoard, mediumFrom, modelOf } from './media.js';
import { dbPerMetreOf, type LineParameters } from './medium.js';
import { stripParameters } from './printed/strip.js';

export interface LineProperties {
  /** In ohms. */
  z0: number;
  /** On a board, in metres. */
  width?: number;
  effectivePermittivity: number;
  /** The loss of a matched line. */
  dbPerMetre: number;
}

const propertiesOf = (line: LineParameters, width?: number): LineProperties => ({
  z0: line.z0,
  ...(width !== undefined && { width }),
  effectivePermittivity: line.effectivePermittivity,
  dbPerMetre: dbPerMetreOf(line),
});

/** A uniform line at one frequency, from its strip's width or from its impedance. `medium` may be a cable's name. */
export function lineProperties(
  medium: Medium | string,
  line: { width: number } | { z0: number },
  hertz: number,
): LineProperties {
  const material = mediumFrom(medium);
  const { width, z0 = NaN }: { width?: number; z0?: number } = line ?? {};
  positive('frequency', hertz);
  if (width === undefined) {
    checkAvailable('z0', material, z0, hertz);
    const model = modelOf(material);
    return { ...propertiesOf(model.parameters(z0, hertz), model.width?.(z0, hertz)), z0 };
  }
  if (!isBoard(material)) refuse('width', say('medium.noWidth', 'a cable has none. Give its z0'));
  return propertiesOf(stripParameters(material, checkSize('width', width))(hertz), width);
}
