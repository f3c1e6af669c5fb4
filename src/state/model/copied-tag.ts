// The attributes and data that reproduce what is on screen.
import { writeParts } from '../../core/network/part-list.js';
import { partsOf } from '../../core/problem/outcome.js';
import { formatBands } from '../../core/text/bands.js';
import type { Input } from '../inputs/input.js';
import type { Scene } from '../scene/scene.js';
import type { Model } from './model.js';

export interface CopiedTag {
  attributes: Record<string, string | undefined>;
  /** A measurement to put inside the tag. */
  data?: string;
}

export const BUILDER_TAG = 'match-builder';

/** With this many digits, a design copied to the builder matches as well as anyone could build it. */
const BUILDER_DIGITS = 9;

/** `panels` are those on screen, if the reader has opened any. */
export function copiedTagOf(model: Model, panels?: string[]): CopiedTag {
  const isStated = ({ name, isSet, field }: Input<unknown>): boolean =>
    isSet || Boolean(model.isSeeded ? name === 'seed' : field.isAlwaysCopied);
  const tag = tagWith(model, model.allInputs.filter(isStated));
  tag.attributes.show ??= panels?.join(' ');
  return tag;
}

/** A `<match-builder>` with the network on screen. */
export function builderTagOf(model: Model, scene: Scene): CopiedTag {
  const tag = tagWith(
    model,
    model.allInputs.filter(({ isSet, field }) => field.isCopiedToBuilder && (isSet || field.isAlwaysCopied)),
  );
  const { judgedBands } = scene;
  if (judgedBands) tag.attributes.bands ??= formatBands(judgedBands);
  tag.attributes.parts = writeParts(partsOf(scene.pieces), Math.min(17, BUILDER_DIGITS + scene.ruler().extraDigits));
  return tag;
}

function tagWith({ source, features }: Model, inputs: Input<unknown>[]): CopiedTag {
  const { measured } = source;
  const attributes: CopiedTag['attributes'] = Object.fromEntries(
    inputs.flatMap(({ attribute }) => (attribute ? [attribute] : [])),
  );
  if (measured) delete attributes.load;
  if (!source.isPageFileMissing) attributes.src = measured?.url;
  attributes.columns = measured ? measured.columns : source.columns;
  if (!measured || measured.origin === 'src') return { attributes };

  // The load is written afresh, so that none of a file's own text reaches the page. The new data has one port and no
  // columns to choose.
  delete attributes.port;
  delete attributes.columns;
  return { attributes, data: features.files.write(measured.at, measured.frequencies) };
}
