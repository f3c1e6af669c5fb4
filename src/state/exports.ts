// The files that an element can save, and the tag that reproduces it.
import { rangeOf } from '../core/analysis/load.js';
import { schematic } from '../core/figures/schematic.js';
import { toHtml } from '../core/files/write/markup.js';
import { toCsv } from '../core/files/write/csv.js';
import { toProfileCsv } from '../core/files/write/profile.js';
import { toSpice } from '../core/files/write/spice.js';
import { svgOf } from '../core/files/write/svg.js';
import { toS1p, toS2p } from '../core/files/write/touchstone.js';
import { evenly } from '../core/lists.js';
import { OPEN_PANELS, type Panel } from './common-fields.js';
import type { Measured } from './load-source.js';
import type { Model } from './model.js';
import type { Scene } from './scene.js';

export type Download = [label: string, fileName: string, write: () => string];

const INTERVALS = 400;

export function downloadsOf(scene: Scene, measured?: Measured): Download[] {
  const { design, problem, pieces, values } = scene;
  const { loadAt, load } = problem;
  const even = (): number[] => {
    const { frequencies } = scene.sweep();
    const [low, high] = [frequencies[0], frequencies[frequencies.length - 1]];
    return low < high ? evenly(low, high, INTERVALS) : [low];
  };
  // A measurement keeps its own points, unless the span has zoomed in between them.
  const points = (): number[] => {
    const grid = even();
    const own = measured?.frequencies.filter((hertz) => hertz >= grid[0] && hertz <= grid[grid.length - 1]) ?? [];
    return own.length > 1 ? own : grid;
  };
  const isMeasured = rangeOf(loadAt)[1] < Infinity;
  const profile: Download = [
    'Profile (.csv)',
    'profile.csv',
    () => toProfileCsv(design, { velocityFactor: values.velocityFactor }),
  ];
  return [
    ['Sweep (.csv)', 'sweep.csv', () => toCsv(design, loadAt, points())],
    ['Matched load (.s1p)', 'matched.s1p', () => toS1p(design, loadAt, points())],
    ['Network (.s2p)', 'network.s2p', () => toS2p(design, points())],
    [
      'SPICE netlist',
      'network.cir',
      () => toSpice(design, isMeasured ? loadAt : load, even(), isMeasured ? {} : { loadModel: values.loadModel }),
    ],
    [
      'Schematic (.svg)',
      'schematic.svg',
      () => svgOf(schematic({ problem, pieces, ruler: scene.ruler(), width: 720 })),
    ],
    ['Smith chart (.svg)', 'smith.svg', () => svgOf(scene.smith()())],
    ...(design.parts.some(({ kind }) => kind === 'taper') ? [profile] : []),
  ];
}

/** `opened` are the panels that the reader has opened. */
export function htmlOf(tag: string, { inputs, source, isSeeded }: Model, opened: Panel[]): string {
  const { measured } = source;
  const attributes = inputs.attributes(isSeeded ? ['seed'] : ['load', 'z0', 'frequency']);
  if (measured) delete attributes.load;
  if (!source.isPagesFileMissing) attributes.src = measured?.origin === 'src' ? measured.url : undefined;
  // The export panel is open only so that this could be copied.
  const panels = opened.filter((panel) => panel !== 'export');
  if (panels.length > 0) attributes.show ??= [...OPEN_PANELS, ...panels].join(' ');
  if (!measured || measured.origin === 'src') return toHtml(tag, attributes);

  // The load is written afresh, so that none of a file's own text reaches the page.
  delete attributes.port;
  return toHtml(tag, attributes, toS1p({ z0: 50, frequency: 1, parts: [] }, measured.at, measured.frequencies));
}
