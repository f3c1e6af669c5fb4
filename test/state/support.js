// An element's state, with no element round it.
import { inEnglish } from '../../dist/lib/core/phrase.js';
import { HEADLESS_FEATURES } from '../../dist/lib/features/headless.js';
import { findDeclaration } from '../../dist/lib/headless/find-declaration.js';
import { TAGS } from '../support/tags.js';

const declarations = new Map(await Promise.all(TAGS.map(async (tag) => [tag, await findDeclaration(tag)])));

/** A tag's model, with nothing set and nothing solved. */
export const newModel = (tag) => declarations.get(tag).createModel(HEADLESS_FEATURES, () => {});

/** The model of a tag, with these properties set as a page would set them. */
export function modelOf(tag, settings = {}) {
  const model = newModel(tag);
  for (const [name, value] of Object.entries(settings)) model.input[name].set(value);
  model.settle();
  return model;
}

/** The reader types one key after another over what was in the box. */
export function typeOver(model, name, text) {
  for (let length = 1; length <= text.length; length++) {
    model.edit(model.input[name], () => model.input[name].type(text.slice(0, length)));
    model.settle();
  }
}

export const faultsOf = (model) => [...model.faults.values()].map(inEnglish);

/** The same as `modelOf`, once any search is over. `data` is a measurement to paste. */
export async function solvedModelOf(tag, settings, data) {
  const model = modelOf(tag, settings);
  if (data) model.source.paste(data);
  void model.scene;
  await model.solving;
  return model;
}
