// From a tag's name and attributes to its pictures, with no DOM.
import type { Phrase } from '../core/phrase.js';
import { HEADLESS_FEATURES } from '../features/headless.js';
import { languageFor } from '../lang/language.js';
import { isWithheld, type FigurePictures } from '../state/declare/panels.js';
import { isPanelShown } from '../state/declare/tag-declaration.js';
import { attributeOf } from '../state/fields/field.js';
import type { Model } from '../state/model/model.js';
import { followPage, setProperty } from '../state/model/properties.js';
import { wordsIn, type Words } from '../state/words.js';
import { findDeclaration } from './find-declaration.js';

export interface FigureOptions {
  /** The text of a measured load: the tag's inline data, or the file that `src` names, which is not fetched here. */
  data?: string;
  /** The figure's width, in the drawings' units. */
  width?: number;
}

export interface ComputedFigure {
  model: Model;
  /** Puts a phrase into the figure's `lang`, if that pack has been imported, and into its `symbols`. */
  words: Words;
  pictures: FigurePictures;
  /** What is wrong with the attributes or the data. */
  faults: Phrase[];
}

export async function computeFigure(
  tag: string,
  attributes: Record<string, string | undefined>,
  { data, width = 720 }: FigureOptions = {},
): Promise<ComputedFigure> {
  if (attributes.src && !data) throw new Error('The file that src names must be given as data.');
  const declaration = await findDeclaration(tag);
  const model = declaration.createModel(HEADLESS_FEATURES, () => undefined);
  for (const [name, text] of Object.entries(attributes)) {
    const property = declaration.properties.find((one) => attributeOf(one.name) === name);
    if (property && name !== 'src') setProperty(model, property, text);
  }
  followPage(model, { inline: data });
  // Settling asks for the scene, and so starts any long search.
  model.settle();
  await model.solving;

  const { scene, source } = model;
  const words = wordsIn(languageFor(attributes.lang ?? ''), model.notation);
  const shows = (panel: string): boolean => isPanelShown(declaration, model, panel);
  const pictures: FigurePictures = {};
  for (const panel of declaration.panels)
    if (scene && shows(panel.name) && !isWithheld(panel, scene))
      Object.assign(pictures, panel.pictures?.({ scene, width, words, shows }));
  return { model, words, pictures, faults: [...model.faults.values(), ...(source.error ? [source.error] : [])] };
}
