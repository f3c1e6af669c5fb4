// How much heat a cable can give off to still air.
import { CABLES } from '../media/materials.js';
import type { Cable } from '../types.js';

/**
 * The limit in watts per metre, for each millimetre of diameter. A jacket gives off about 20 W/m² per kelvin, so this
 * power heats it by 80 K. The inside is hotter still, and polyethylene melts.
 */
const HEAT_LIMIT = 5;
/** A PTFE cable survives this many times more heat, since it works at 200 °C, where radiation helps too. */
const PTFE_FACTOR = 4;
/** A cable with no name is taken to be as thick as the thickest common ones, in millimetres. */
const UNKNOWN_DIAMETER = 10;

/** The heat that is certain to damage a cable, which is far above a maker's rating. The diameter is in metres. */
export function heatLimitOf({ name }: Cable): { wattsPerMetre: number; diameter: number } {
  const { diameter = UNKNOWN_DIAMETER, isPtfe = false } = CABLES.find((cable) => cable.name === name) ?? {};
  return { wattsPerMetre: HEAT_LIMIT * diameter * (isPtfe ? PTFE_FACTOR : 1), diameter: diameter / 1000 };
}
