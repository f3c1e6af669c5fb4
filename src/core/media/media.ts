// From a medium's plain data to its lines.
import { cache } from '../math/cache.js';
import type { Board, Medium } from '../types.js';
import { widthFor } from './board.js';
import { cableFigures } from './cable.js';
import { IDEAL } from './ideal.js';
import { propagationOf, type LineFigures, type MediumModel, type Propagation } from './medium.js';
import { stripFigures } from './strip.js';

/** A line that has a given impedance at the design frequency. */
export interface RealLine {
  /** On a board, in metres. */
  width?: number;
  figuresAt(hertz: number): LineFigures;
  propagationAt(hertz: number): Propagation;
}

interface Material extends MediumModel {
  realLine(z0: number, frequency: number): RealLine;
}

export const isBoard = (medium?: Medium): medium is Board => medium !== undefined && medium.kind !== 'cable';

export const isLossy = (medium?: Medium): boolean =>
  isBoard(medium)
    ? Boolean(medium.thickness || medium.lossTangent)
    : Boolean(medium?.loss?.some(({ dbPerMetre }) => dbPerMetre > 0));

/** One that does not change when the caller changes its own. */
export const copyOfMedium = (medium: Medium): Medium =>
  isBoard(medium) || !medium.loss ? { ...medium } : { ...medium, loss: medium.loss.map((point) => ({ ...point })) };

function shapesIn(medium: Medium): (z0: number, frequency: number) => Omit<RealLine, 'propagationAt'> {
  if (!isBoard(medium)) {
    const figuresOf = cableFigures(medium);
    return (z0) => ({ figuresAt: (hertz) => figuresOf(z0, hertz) });
  }
  return (z0, frequency) => {
    const width = widthFor(medium, z0, frequency);
    const ownFigures = stripFigures(medium, width);
    // This is 1 unless the board cannot give the impedance. The nearest strip then lends its loss and its dispersion.
    const stretch = z0 / ownFigures(frequency).z0;
    const figuresAt = (hertz: number): LineFigures => {
      const figures = ownFigures(hertz);
      figures.z0 *= stretch;
      return figures;
    };
    return { width, figuresAt };
  };
}

/** A fit or a width is slow to find, and every view of a design asks for the same ones. */
const materials = cache<Material>(32);

function materialOf(medium: Medium): Material {
  return materials(JSON.stringify(medium), () => {
    const shapeOf = shapesIn(copyOfMedium(medium));
    const lines = cache<RealLine>(2000);
    const realLine = (z0: number, frequency: number): RealLine =>
      lines(`${z0} ${frequency}`, () => {
        const shape = shapeOf(z0, frequency);
        return { ...shape, propagationAt: propagationOf(shape.figuresAt, frequency) };
      });
    return { realLine, line: (z0, frequency) => realLine(z0, frequency).propagationAt };
  });
}

export const lineIn = (medium: Medium, z0: number, frequency: number): RealLine =>
  materialOf(medium).realLine(z0, frequency);

/** In wavelengths, a cable without loss is the ideal medium. */
export const modelOf = (medium?: Medium): MediumModel =>
  medium && (isBoard(medium) || isLossy(medium)) ? materialOf(medium) : IDEAL;

/** The impedance of a particular cable. */
export const ownImpedanceOf = (medium?: Medium): number | undefined => (isBoard(medium) ? undefined : medium?.z0);
