import { smithChart, type SmithChart } from '../core/figures/smith.js';
import type { Translate } from '../core/phrase.js';
import type { Scene } from './scene.js';
import { sweepOf } from './sweep-curves.js';

/** A scene's Smith chart, the same on screen and in a file. */
export const smithChartOf = (scene: Scene, translate: Translate): SmithChart =>
  smithChart({
    problem: { ...scene.problem, maxGamma: scene.tolerance },
    pieces: scene.pieces,
    grid: scene.grid,
    guides: scene.guides,
    swept: sweepOf(scene).swept,
    ghost: scene.ideal,
    ...{ translate },
  });
