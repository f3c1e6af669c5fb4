// The files that a figure can save.
import { rangeOf } from '../../core/analysis/load.js';
import { sweepCsv } from '../../core/files/write/csv.js';
import { toProfileCsv } from '../../core/files/write/profile.js';
import { toSpice } from '../../core/files/write/spice.js';
import { schematicSvg, svgOf } from '../../core/files/write/svg.js';
import { toS1p, toS2p } from '../../core/files/write/touchstone.js';
import { evenly } from '../../core/math/lists.js';
import { isTapered } from '../../core/parts/parts.js';
import { say, type Translate } from '../../core/phrase.js';
import { withFeedline } from '../../core/problem/outcome.js';
import type { Measured } from '../../state/measurement/load-source.js';
import { smithChartOf } from '../../state/pictures/smith-chart.js';
import { sweepOf } from '../../state/pictures/sweep-curves.js';
import type { Scene } from '../../state/scene/scene.js';
import type { Download } from '../../views/controls/saving.js';

const INTERVALS = 400;

function evenFrequencies(scene: Scene): number[] {
  const [low, high] = sweepOf(scene).ends;
  return low < high ? evenly(low, high, INTERVALS) : [low];
}

/** A measurement is exported at its own frequencies, unless the span has zoomed in between them. */
function frequenciesOf(scene: Scene, measured?: Measured): number[] {
  const [low, high] = sweepOf(scene).ends;
  const own = measured?.frequencies.filter((hertz) => hertz >= low && hertz <= high) ?? [];
  return own.length > 1 ? own : evenFrequencies(scene);
}

export function downloadsOf(scene: Scene, measured: Measured | undefined, translate: Translate): Download[] {
  const { design, problem, pieces, values } = scene;
  const { loadAt, load } = problem;
  const points = (): number[] => frequenciesOf(scene, measured);
  const netlist = (): string =>
    rangeOf(loadAt)[1] < Infinity || problem.feedline
      ? toSpice(design, loadAt, evenFrequencies(scene))
      : toSpice(design, load, evenFrequencies(scene), { loadModel: values.loadModel });
  const profile = {
    label: say('download.profile', 'Profile (.csv)'),
    fileName: 'profile.csv',
    write: () => toProfileCsv(design, values),
  };
  return [
    {
      label: say('download.sweep', 'Sweep (.csv)'),
      fileName: 'sweep.csv',
      write: () => sweepCsv(design, loadAt, points(), withFeedline(problem, design)),
    },
    {
      label: say('download.matched', 'Matched load (.s1p)'),
      fileName: 'matched.s1p',
      write: () => toS1p(design, loadAt, points()),
    },
    { label: say('download.network', 'Network (.s2p)'), fileName: 'network.s2p', write: () => toS2p(design, points()) },
    { label: say('download.netlist', 'SPICE netlist'), fileName: 'network.cir', write: netlist },
    {
      label: say('download.schematic', 'Schematic (.svg)'),
      fileName: 'schematic.svg',
      write: () => schematicSvg({ problem, pieces, ruler: scene.ruler(), translate }),
    },
    {
      label: say('download.smith', 'Smith chart (.svg)'),
      fileName: 'smith.svg',
      write: () => svgOf(smithChartOf(scene, translate)()),
    },
    ...(design.parts.some(isTapered) ? [profile] : []),
  ];
}
