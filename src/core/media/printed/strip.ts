// Any printed line: the impedance, speed and loss of a strip of a given width.
import { clamp } from '../../math/lists.js';
import type { Board } from '../../types.js';
import { SPEED_OF_LIGHT, type LineParameters } from '../medium.js';
import { COPLANAR } from './coplanar.js';
import { ETA, type CrossSection, type Strip, type Validity } from './cross-section.js';
import { MICROSTRIP } from './microstrip.js';
import { STRIPLINE } from './stripline.js';

const CROSS_SECTIONS: Record<Board['kind'], CrossSection> = {
  microstrip: MICROSTRIP,
  coplanar: COPLANAR,
  stripline: STRIPLINE,
};

/** The resistivity of copper, in ohm metres. */
const RESISTIVITY = 1.72e-8;
const PERMEABILITY = ETA / SPEED_OF_LIGHT;
/** The lowest εr that is used. The filling factor is 0/0 for air itself. */
const ALMOST_AIR = 1 + 1e-9;

const stripOn = ({ permittivity, height, thickness = 0, lossTangent = 0, gap = 0 }: Board, width: number): Strip => ({
  permittivity: Math.max(ALMOST_AIR, permittivity),
  height,
  thickness,
  lossTangent,
  gap,
  width,
});

/** Wheeler's incremental inductance rule: how fast the impedance in air grows as every wall recedes into the metal. */
function recessionRate({ inAir }: CrossSection, strip: Strip): number {
  const { width, thickness, height, gap } = strip;
  const depth = Math.min(thickness, width, gap || Infinity) / 1000;
  const receded = (by: number): number =>
    inAir({ ...strip, width: width - by, thickness: thickness - by, height: height + by, gap: gap + by });
  return (receded(2 * depth) - receded(-2 * depth)) / (2 * depth);
}

export function stripParameters(board: Board, width: number): (hertz: number) => LineParameters {
  const [section, strip] = [CROSS_SECTIONS[board.kind], stripOn(board, width)];
  const { permittivity, thickness, lossTangent } = strip;
  const waveAt = section.wave(strip);
  // In ohms per metre: the skin resistance at 1 Hz, and the DC resistance, which dominates at low frequencies.
  const skin = thickness && (Math.sqrt(Math.PI * PERMEABILITY * RESISTIVITY) * recessionRate(section, strip)) / ETA;
  const dcResistance = thickness && RESISTIVITY / (width * thickness);
  return (hertz) => {
    const { z0, effectivePermittivity } = waveAt(hertz);
    const filling = clamp((effectivePermittivity - 1) / (permittivity - 1), 0, 1);
    return {
      z0,
      effectivePermittivity,
      conductorLoss: Math.sqrt(skin * skin * hertz + dcResistance * dcResistance) / (2 * z0),
      dielectricLoss:
        (Math.PI * hertz * lossTangent * permittivity * filling) / (SPEED_OF_LIGHT * Math.sqrt(effectivePermittivity)),
    };
  };
}

export const impedanceOfStrip = (board: Board, width: number, hertz: number): number =>
  CROSS_SECTIONS[board.kind].wave(stripOn(board, width))(hertz).z0;

/** What an open end adds to a strip's length, where the kind of line has a model of that. */
export const openEndOf = (board: Board, width: number, hertz: number): number =>
  CROSS_SECTIONS[board.kind].openEnd?.(
    stripOn(board, width),
    stripParameters(board, width)(hertz).effectivePermittivity,
  ) ?? 0;

/** The ratios of a strip that are outside the range in which its model is known to be accurate. */
export function beyondModel(board: Board, width: number, hertz: number): Validity[] {
  const strip = stripOn(board, width);
  const skinDepth = Math.sqrt(RESISTIVITY / (Math.PI * hertz * PERMEABILITY));
  const skin = { symbol: 'δ/t', value: strip.thickness && skinDepth / strip.thickness, min: 0, max: 1 / 3 };
  return [...CROSS_SECTIONS[board.kind].validity(strip, hertz), skin].filter(
    ({ value, min, max }) => value < min || value > max,
  );
}
