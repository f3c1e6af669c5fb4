// The build sheet's content: each part's size, voltage, current and heat, with notes and cautions.
import { cautionsOn, type BuildSheetRow } from '../../core/build/cautions.js';
import { dimensionsIn } from '../../core/build/dimensions.js';
import { ratingsOf, type Rating, type Ratings } from '../../core/build/ratings.js';
import { clamp } from '../../core/math/lists.js';
import { isBoard } from '../../core/media/media.js';
import { widthText } from '../../core/network/medium-notes.js';
import { endAllowanceOf } from '../../core/network/physical.js';
import { presentIn } from '../../core/network/pieces.js';
import { kindOf } from '../../core/parts/kinds.js';
import { hasLine, isLumped, lineImpedancesOf, mainQuantityOf } from '../../core/parts/parts.js';
import { formatAmount, nounOf } from '../../core/parts/wording.js';
import { listOf, say, type Phrase } from '../../core/phrase.js';
import { withFeedline, type Piece } from '../../core/problem/outcome.js';
import { formatBands } from '../../core/text/bands.js';
import {
  formatDigits,
  formatHertz,
  formatNumber,
  formatOhms,
  formatSi,
  plainLabel,
  round,
} from '../../core/text/format.js';
import { formatSize, metreDigits } from '../../core/text/ruler.js';
import type { Bands } from '../../core/types.js';
import { perObject } from '../../state/memo.js';
import type { Scene } from '../../state/scene/scene.js';

export interface SheetCell {
  text: Phrase | string;
  /** For a worst case over a band, the frequency at which it occurs. */
  where?: Phrase;
}

interface SheetRow {
  /** The feedline's row has no piece. */
  piece?: Piece;
  noun: Phrase;
  /** One cell for each heading. */
  cells: SheetCell[];
}

interface BuildSheet {
  title: Phrase;
  headings: Phrase[];
  /** From the load to the source. */
  rows: SheetRow[];
  /** How to read the numbers. */
  notes: Phrase[];
  cautions: Phrase[];
}

type Column = (row: BuildSheetRow, scene: Scene) => SheetCell;

/** Fewer digits would round away the correction that the design has for the loss. */
const MIN_DIGITS = 4;

function sizeOf({ part }: BuildSheetRow, scene: Scene): Phrase | string {
  const { extraDigits } = scene.ruler();
  if (!hasLine(part))
    return listOf([formatAmount(part, mainQuantityOf(part), extraDigits), kindOf(part).remark?.(part) ?? []].flat());
  const [source, load] = lineImpedancesOf(part).map((z0) => formatOhms(z0, MIN_DIGITS + extraDigits));
  return load ? say('figure.impedanceRange', '{source} to {load}', { source, load }) : source;
}

function cutOf({ part }: BuildSheetRow, scene: Scene): string | undefined {
  const { problem, values } = scene;
  const { metres } = dimensionsIn(problem, part);
  return metres === undefined
    ? undefined
    : formatSize(metres, values.units, Math.max(MIN_DIGITS, metreDigits(scene.ruler())));
}

/** Enough digits to tell the frequencies of the narrowest band apart. */
const digitsFor = (bands: Bands): number =>
  clamp(Math.max(...bands.map(([low, high]) => 3 + Math.ceil(Math.log10(high / (high - low))))), 4, 9);

const formatRating = (value: number, unit: string): string =>
  value < 1e9 ? formatSi(value, unit, 3, value ? formatDigits : formatNumber) : '∞';

const plainColumn =
  (textOf: (row: BuildSheetRow, scene: Scene) => Phrase | string | undefined): Column =>
  (row, scene) => ({ text: textOf(row, scene) ?? '' });

const ratingColumn =
  (key: keyof Rating, unit: string): Column =>
  ({ rating }, { judgedBands: bands }) => {
    if (!rating) return { text: '' };
    const { value, hertz } = rating[key];
    const text = formatRating(value, unit);
    if (!bands || !value) return { text };
    return { text, where: say('build.at', 'at {frequency}', { frequency: formatHertz(hertz, digitsFor(bands)) }) };
  };

const COLUMNS: [heading: Phrase, column: Column][] = [
  [say('figure.valueColumn', 'Value'), plainColumn(sizeOf)],
  [say('figure.lengthColumn', 'Length'), plainColumn(cutOf)],
  [
    say('figure.widthColumn', 'Width'),
    plainColumn(({ part }, { problem, values }) => widthText(problem, part, values.units)),
  ],
  [say('build.volts', '$V$ peak'), ratingColumn('peakVolts', 'V')],
  [say('build.amps', '$I$ rms'), ratingColumn('rmsAmps', 'A')],
  [say('build.heat', 'Heat'), ratingColumn('heatWatts', 'W')],
];

function titleOf({ judgedBands: bands, problem }: Scene): Phrase {
  const rounded = bands?.map((edges) => edges.map((hertz) => round(hertz, digitsFor(bands))) as Bands[number]);
  return say('build.title', 'From the load to the source, for {frequency}', {
    frequency: rounded ? formatBands(rounded) : formatHertz(problem.frequency, 9),
  });
}

function powerNotes({ judgedBands: bands, design, values }: Scene, { delivered }: Ratings): Phrase[] {
  const watts = { power: formatSi(values.power ?? 0, 'W'), delivered: formatRating(delivered.value, 'W') };
  const alongLine = say('build.alongLine', 'A line’s voltage and current are the highest along it.');
  if (!bands)
    return [
      say('build.power', 'Of {power} available in a steady carrier, {delivered} reaches the load.', watts),
      alongLine,
    ];
  return [
    say('build.worstCase', 'Each voltage, current and heat is the highest at any of these frequencies.'),
    alongLine,
    say(
      'build.leastPower',
      'Of {power} available in a steady carrier, at least {delivered} reaches the load. It is least at {frequency}.',
      { ...watts, frequency: formatHertz(delivered.hertz, digitsFor(bands)) },
    ),
    ...(design.parts.some((part) => isLumped(part) && part.q)
      ? [
          say('build.qAt', 'Each $Q$ is the value at {frequency}, and grows in proportion to frequency.', {
            frequency: formatHertz(design.frequency, 9),
          }),
        ]
      : []),
  ];
}

function shorteningNotes({ problem, pieces, values }: Scene): Phrase[] {
  return presentIn(pieces).flatMap(({ part, label }) => {
    const allowance = endAllowanceOf(problem, part);
    const shortened = { symbol: plainLabel(label), size: formatSize(allowance, values.units) };
    return allowance
      ? [say('build.shortened', '{symbol} is already shortened by {size} for its open end.', shortened)]
      : [];
  });
}

function limitNotes({ problem: { medium, source }, design: { parts } }: Scene): Phrase[] {
  const stubs = parts.filter((part) => part.kind === 'stub');
  const hasUnshortenedEnd = medium?.kind !== 'microstrip' && stubs.some(({ termination }) => termination === 'open');
  return [
    ...(isBoard(medium) && stubs.length > 0
      ? [
          say(
            'build.fromEdge',
            'A stub is measured from the edge of the main line to its end or its via, and a line to the stub’s middle.',
          ),
        ]
      : []),
    ...(isBoard(medium) && source
      ? [
          say(
            'build.atSource',
            'Put the source right at the network. Each millimetre of track between them changes the match, so add yours as a line in the builder.',
          ),
        ]
      : []),
    say(
      'build.notModelled',
      'Not modelled: tees, steps, vias, ground pads, connectors, coupling, radiation and self-resonance.',
    ),
    ...(hasUnshortenedEnd
      ? [say('build.openEnds', 'Nor is the field at an open end, so expect to trim an open stub.')]
      : []),
  ];
}

export const buildSheetOf = perObject((scene: Scene): BuildSheet => {
  const { problem, values } = scene;
  const [design, load] = withFeedline(problem, scene.design);
  const bands = scene.judgedBands ?? [[problem.frequency, problem.frequency]];
  const ratings = values.power && problem.load.re >= 0 ? ratingsOf(design, load, values.power, bands) : undefined;
  const present = presentIn(scene.pieces);
  const pieces = design.parts.length > present.length ? [undefined, ...present] : present;
  const parts = pieces.map((piece, index) => ({
    part: design.parts[index],
    name: piece ? plainLabel(piece.label) : say('build.theFeedline', 'The feedline'),
    rating: ratings?.parts[index],
  }));
  const columns = COLUMNS.map(([heading, column]) => ({
    heading,
    cells: parts.map((part) => column(part, scene)),
  })).filter(({ cells }) => cells.some(({ text }) => text));
  return {
    title: titleOf(scene),
    headings: columns.map(({ heading }) => heading),
    rows: pieces.map((piece, index) => ({
      piece,
      noun: piece ? nounOf(parts[index].part) : say('build.feedline', 'feedline'),
      cells: columns.map(({ cells }) => cells[index]),
    })),
    notes: [...(ratings ? powerNotes(scene, ratings) : []), ...shorteningNotes(scene), ...limitNotes(scene)],
    cautions: cautionsOn(problem, parts, bands, values.units),
  };
});
