// The custom-elements manifest: each class's own comments, with the attributes that its table of fields declares.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import * as classes from '../../dist/lib/index.js';
import { attributeOf } from '../../dist/lib/state/fields/field.js';
import { attributesOf } from './attributes.mjs';

/** Where an item is inherited from is private: no base class is exported. */
const flattened = (items) => items.map((item) => ({ ...item, inheritedFrom: undefined }));

const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#');

/** A numbered series is documented once, on its first member, as "`-2` to `-5` follow". */
function withSeries(property) {
  const last = Number(/`-2` to `-(\d+)`/.exec(property.description)?.[1] ?? 1);
  const followers = Array.from({ length: last - 1 }, (_, index) => ({
    name: property.name.replace(/1$/, index + 2),
    description: `The same for part ${index + 2}.`,
  }));
  return [property, ...followers];
}

/** A tag's attributes. `accepts` is what a setter takes beyond the type, which a manifest has no place for. */
function attributesIn({ tag, properties }) {
  const described = attributesOf(tag);
  return properties.map(({ name, initial }) => {
    const { description, type, accepts, initial: stated } = described.get(name);
    // The load's default is a worked example, and a switch is off unless it is present.
    const shown = stated || (name === 'load' || type === 'boolean' ? undefined : initial);
    return { name: attributeOf(name), fieldName: name, description, type: { text: type }, default: shown, accepts };
  });
}

function elementOf(declared, kind) {
  const attributes = attributesIn(kind);
  const properties = attributes.map(({ name, fieldName, ...rest }) => ({
    ...rest,
    kind: 'field',
    name: fieldName,
    attribute: name,
  }));
  return {
    ...declared,
    tagName: kind.tag,
    customElement: true,
    superclass: { name: 'LitElement', package: 'lit' },
    members: [...properties, ...flattened(declared.members.filter(isPublic))],
    attributes,
    // The analyzer takes the variable in `new CustomEvent(type)` for an event's name.
    events: flattened(declared.events.filter(({ description }) => description)),
    cssParts: flattened(declared.cssParts),
    cssProperties: flattened(declared.cssProperties).flatMap(withSeries),
  };
}

function moduleOf(element) {
  const { name, tagName } = element;
  const path = `dist/lib/tags/${tagName}.js`;
  const declaration = { name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [element],
    exports: [
      { kind: 'js', name, declaration },
      { kind: 'custom-element-definition', name: tagName, declaration },
    ],
  };
}

export function analyze() {
  const sources = ['src/elements', 'src/tags']
    .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  const { schemaVersion, modules } = create({ modules: sources });
  const declarations = modules.flatMap((module) => module.declarations);
  const elements = Object.entries(classes).map(([name, { kind }]) =>
    elementOf(
      declarations.find((one) => one.name === name),
      kind,
    ),
  );
  return { schemaVersion, modules: elements.map(moduleOf) };
}
