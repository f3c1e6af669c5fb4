// Which controls stand under "More", in which groups.
import { say, type Phrase } from '../core/phrase.js';
import type { Medium } from '../core/types.js';
import { asWritten } from '../state/field-kinds.js';
import { Input } from '../state/input.js';
import { mediumKindOf } from '../state/medium.js';
import type { Control, Model } from '../state/model.js';
import type { Context } from './context.js';

export interface Group {
  title?: Phrase;
  controls: Control[];
}

/** If the page sets one of these, the figure is about it, and it stands in the main row. */
const HEADLINES = ['source', 'lineZ0', 'medium', 'feedline', 'inductorQ', 'capacitorQ', 'power', 'partTolerance'];

const BOARD_FIGURES = ['substrate', 'dielectricConstant', 'lossTangent', 'substrateHeight', 'copperThickness'];
const FIGURES: Record<Medium['kind'] | 'ideal', string[]> = {
  ideal: ['velocityFactor'],
  cable: ['velocityFactor', 'cableLoss'],
  microstrip: BOARD_FIGURES,
  coplanar: [...BOARD_FIGURES, 'coplanarGap'],
  stripline: BOARD_FIGURES,
};

/** Those of the inputs that this figure has. */
const controlsNamed = ({ allInputs, values }: Model, names: (string | false)[]): Control[] =>
  names.flatMap((name) => {
    const input = allInputs.find((one) => one.name === name);
    const shown = name === 'medium' && typeof values.medium === 'object' ? values.medium.kind : undefined;
    return input ? [{ input, shown }] : [];
  });

export const headlineControls = (model: Model): Control[] =>
  controlsNamed(model, HEADLINES).filter(({ input }) => input.isPosed);

/** Unless a port is chosen, a file's first is read. */
function portControl(input: Input<number>, ports: number[]): Control {
  const shown = input.isSet ? input.value : ports[0];
  return { input, shown: String(shown), choices: asWritten([...ports, shown].map(String)) };
}

/** Without any control that the main row has. */
export function moreGroups({ model, display }: Context, main: Control[], own: Control[] = []): Group[] {
  const { input, source, allInputs, faults, values } = model;
  const has = (name: string): boolean => allInputs.some((one) => one.name === name && one.value !== undefined);
  const aboutLoad = source.measured ? portControl(input.port, source.measured.ports) : { input: input.loadModel };
  // A field that the method does not use just now must still be there to correct.
  const faulty = allInputs.filter((one) => !one.field.isCosmetic && (faults.has(one) || display.focused === one.name));
  const groups: Group[] = [
    { controls: [...own, { input: input.maxGamma }] },
    {
      title: say('more.ends', 'Load and source'),
      controls: [
        aboutLoad,
        ...controlsNamed(model, [
          'feedline',
          has('feedline') && 'feedlineZ0',
          'source',
          has('source') && 'sourceModel',
        ]),
      ],
    },
    {
      title: say('more.materials', 'Lines and parts'),
      controls: controlsNamed(model, [
        'medium',
        ...FIGURES[mediumKindOf(values) ?? 'ideal'],
        'inductorQ',
        'capacitorQ',
      ]),
    },
    { title: say('more.building', 'Building'), controls: controlsNamed(model, ['power', 'units', 'partTolerance']) },
    { controls: faulty.map((one) => ({ input: one })) },
  ];
  const seen = new Set(main.map((control) => control.input));
  return groups
    .map(({ title, controls }) => ({
      title,
      controls: controls.filter((one) => !seen.has(one.input) && seen.add(one.input)),
    }))
    .filter(({ controls }) => controls.length > 0);
}
