// The custom-elements manifest, from the JSDoc of src/elements.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

const FOLDER = 'src/elements';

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

function moduleOf(element) {
  const { name, tagName } = element;
  const path = `dist/lib/tags/${tagName}.js`;
  const declaration = { name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [
      {
        ...element,
        superclass: { name: 'LitElement', package: 'lit' },
        members: flattened(element.members.filter(isPublic)),
        attributes: flattened(element.attributes),
        // The analyzer takes the variable in `new CustomEvent(type)` for an event's name.
        events: flattened(element.events.filter(({ description }) => description)),
        cssParts: flattened(element.cssParts),
        cssProperties: flattened(element.cssProperties).flatMap(withSeries),
      },
    ],
    exports: [
      { kind: 'js', name, declaration },
      { kind: 'custom-element-definition', name: tagName, declaration },
    ],
  };
}

/** Returns the manifest, and each setter's type by its name, which a manifest has no place for. */
export function analyze() {
  const setters = new Map();
  const collectSetters = {
    name: 'collect-setters',
    analyzePhase({ node }) {
      if (ts.isSetAccessor(node)) setters.set(node.name.getText(), node.parameters[0].type.getText());
    },
  };
  const sources = readdirSync(FOLDER)
    .sort()
    .map((name) => `${FOLDER}/${name}`)
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  const { schemaVersion, modules } = create({ modules: sources, plugins: [collectSetters] });
  const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  return { manifest: { schemaVersion, modules: elements.map(moduleOf) }, setters };
}
