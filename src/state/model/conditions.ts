// The line that states the source, the medium, the parts' Q and the feedline, and the warnings about them.
import { modelLoad, valueAt } from '../../core/analysis/load.js';
import { conjugate, invert, TAU } from '../../core/math/complex.js';
import { realMedium } from '../../core/media/media.js';
import { say, type Phrase } from '../../core/phrase.js';
import { measurementNotes } from '../../core/problem/measurement-notes.js';
import {
  formatHertz,
  formatImpedance,
  formatNumber,
  formatOhms,
  formatRange,
  formatSi,
} from '../../core/text/format.js';
import { pointText, withoutNoise } from '../../core/text/point-text.js';
import { formatSize } from '../../core/text/ruler.js';
import type { Complex, Load, LoadModel } from '../../core/types.js';
import type { Scene } from '../scene/scene.js';
import type { Model } from './model.js';
import { unusedInputsOf } from './unused-inputs.js';

/** A long measurement is searched for negative resistance at no more points than this. */
const MAX_POINTS = 2000;
const DEFAULT_Z0 = 50;

/** Describes the resistor and the L or C that have this impedance, or says that the impedance is constant. */
export function describeModel(impedance: Complex, model: LoadModel | undefined, frequency: number): Phrase {
  if (typeof modelLoad(impedance, model ?? 'constant', frequency) !== 'function')
    return say('status.constant', 'constant over frequency');
  const isSeries = model === 'series';
  const { re, im } = isSeries ? impedance : invert(impedance);
  const values = {
    resistance: formatSi(isSeries ? re : 1 / re, 'Ω', 3),
    part: formatSi((im > 0 ? im : -1 / im) / (TAU * frequency), impedance.im > 0 ? 'H' : 'F', 3),
  };
  return isSeries
    ? say('status.series', '{resistance} in series with {part}', values)
    : say('status.parallel', '{resistance} in parallel with {part}', values);
}

function sourceText({ problem: { source, sourceModel, frequency } }: Scene): Phrase[] {
  if (!source) return [];
  const own = formatImpedance(source);
  if (!source.im) return [say('condition.realSource', 'The source is {own}.', { own })];
  const values = {
    own,
    model: describeModel(source, sourceModel, frequency),
    wanted: formatImpedance(conjugate(source)),
  };
  return [say('condition.source', 'The source is {own}, {model}, so it wants to see Zs* = {wanted}.', values)];
}

function mediumText({ features, input }: Model, { problem, values }: Scene): Phrase[] {
  const medium = realMedium(problem.medium);
  if (medium) return features.media.describe(problem, medium, values, input);
  const factor = formatNumber(values.velocityFactor);
  return values.velocityFactor === 1 ? [] : [say('condition.velocity', 'Velocity factor {factor}.', { factor })];
}

const partsText = ({ problem: { inductorQ, capacitorQ } }: Scene): Phrase[] => [
  ...(inductorQ ? [say('condition.inductorQ', 'Inductor $Q$ {q}.', { q: formatNumber(inductorQ) })] : []),
  ...(capacitorQ ? [say('condition.capacitorQ', 'Capacitor $Q$ {q}.', { q: formatNumber(capacitorQ) })] : []),
];

function feedlineText({ input }: Model, { problem, bands, values: { units } }: Scene): Phrase[] {
  const { feedline, load, z0, frequency } = problem;
  if (!feedline) return [];
  const seen = { load: pointText(load, z0).Z, frequency: formatHertz(frequency, 6) };
  const values = {
    length: formatSize(Math.abs(feedline.metres), units),
    impedance: formatOhms(feedline.part.z0),
    load: bands ? say('condition.loadAt', '{load} at {frequency}', seen) : seen.load,
  };
  return [
    feedline.metres > 0
      ? say('condition.feedline', 'Through {length} of {impedance} feedline, the network sees {load}.', values)
      : say('condition.takenOff', 'With {length} of {impedance} line taken off, the load is {load}.', values),
    ...(z0 === DEFAULT_Z0 || input.z0.isSet || problem.source
      ? []
      : [
          say('condition.cablesZ0', 'The match is to the cable’s own {impedance}: for a 50 Ω radio, set Z₀ to 50.', {
            impedance: formatOhms(z0),
          }),
        ]),
  ];
}

export const conditionsOf = (model: Model, scene: Scene): Phrase[] => [
  ...sourceText(scene),
  ...mediumText(model, scene),
  ...partsText(scene),
  ...feedlineText(model, scene),
  ...unusedInputsOf(model),
];

/** Warns where taking off too much line has turned a passive load into an active one. */
function overCorrection({ source: { measured } }: Model, scene: Scene): Phrase[] {
  const { feedline, loadAt, frequency } = scene.problem;
  if (!feedline || feedline.metres > 0) return [];
  const points = measured?.at === feedline.loadAt ? measured.frequencies : [frequency];
  const stride = Math.ceil(points.length / MAX_POINTS);
  const isActive = (load: Load, hertz: number): boolean => withoutNoise(valueAt(load, hertz), feedline.part.z0).re < 0;
  const active = points.filter(
    (hertz, index) => index % stride === 0 && isActive(loadAt, hertz) && !isActive(feedline.loadAt, hertz),
  );
  if (active.length === 0) return [];
  const where = active.length > 1 ? formatRange(active[0], active[active.length - 1]) : formatHertz(active[0]);
  return [
    say(
      'warning.overCorrected',
      'Taking the line off leaves a negative resistance ({where}), which no passive load has. Its length or its loss is too high.',
      { where },
    ),
  ];
}

/** An exercise gets no warnings about the medium, since they may name an impedance that is the answer. */
export const warningsOn = (model: Model, scene: Scene): Phrase[] => [
  ...overCorrection(model, scene),
  ...measurementNotes(scene.problem, scene.judgedBands),
  ...(scene.isExercise || !realMedium(scene.problem.medium)
    ? []
    : model.features.media.warningsOn(scene.problem, scene.pieces)),
];
