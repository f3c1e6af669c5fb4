// Which controls stand under "More", in which groups.
import { say, type Phrase } from '../../core/phrase.js';
import { asWritten } from '../../state/fields/field-kinds.js';
import type { MoreGroupName } from '../../state/fields/field.js';
import { Input } from '../../state/inputs/input.js';
import type { Control, Model } from '../../state/model/model.js';
import { factsOf } from '../../state/model/unused-inputs.js';
import type { Context } from '../context.js';

export interface Group {
  title?: Phrase;
  controls: Control[];
}

/** A medium that a script has given as an object is shown in the menu by its kind. */
const controlOf = ({ input: { medium }, values, features }: Model, input: Input<unknown>): Control => ({
  input,
  choices: input.field.choicesFrom?.(features),
  shown: input === medium && typeof values.medium === 'object' ? values.medium.kind : undefined,
});

/** The controls of the inputs that have a rank, lowest first. */
const rankedControls = (model: Model, rankOf: (input: Input<unknown>) => number | undefined): Control[] =>
  model.allInputs
    .filter((input) => rankOf(input) !== undefined)
    .sort((one, other) => (rankOf(one) ?? 0) - (rankOf(other) ?? 0))
    .map((input) => controlOf(model, input));

/** The controls that join the main row because the page has set their attributes. */
export const promotedControls = (model: Model): Control[] =>
  rankedControls(model, ({ isSetByPage, field }) => (isSetByPage ? field.mainRowOrder : undefined));

/** Unless a port is chosen, the file's first port is read. */
function portControl(input: Input<number>, ports: number[]): Control {
  const shown = input.isSet ? input.value : ports[0];
  return { input, shown: String(shown), choices: asWritten([...ports, shown].map(String)) };
}

/** The groups under "More". They leave out any control that the main row has. */
export function moreGroups({ model, display }: Context, main: Control[], own: Control[] = []): Group[] {
  const { input, source, allInputs, faults } = model;
  const facts = factsOf(model);
  const membersOf = (group: MoreGroupName): Control[] =>
    rankedControls(model, ({ field: { more } }) =>
      more?.group === group && more.isOffered?.(facts) !== false ? (more.order ?? 0) : undefined,
    );
  const aboutLoad = source.measured ? portControl(input.port, source.measured.ports) : { input: input.loadModel };
  // A field that the method does not use just now must still be there to correct.
  const faulty = allInputs.filter((one) => !one.field.isCosmetic && (faults.has(one) || display.focused === one.name));
  const groups: Group[] = [
    { controls: [...own, { input: input.maxGamma }] },
    { title: say('more.ends', 'Load and source'), controls: [aboutLoad, ...membersOf('ends')] },
    { title: say('more.materials', 'Lines and parts'), controls: membersOf('materials') },
    { title: say('more.building', 'Building'), controls: membersOf('building') },
    { controls: faulty.map((one) => controlOf(model, one)) },
  ];
  const seen = new Set(main.map((control) => control.input));
  return groups
    .map(({ title, controls }) => ({
      title,
      controls: controls.filter((one) => !seen.has(one.input) && seen.add(one.input)),
    }))
    .filter(({ controls }) => controls.length > 0);
}
