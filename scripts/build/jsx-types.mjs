// The typings of `zmatch/jsx`, from the manifest.

const PREAMBLE = `import type * as React from 'react';
import type * as zmatch from './lib/index.js';

/** React 19 sets properties and listens for custom events. React 18 sets attributes, as text, and nothing else. */
type InReact19<Props> = typeof React extends { useActionState: unknown } ? Props : unknown;

type Attribute<Value> = string | Extract<Value, number | boolean> | null | undefined;
type Property<Value> = Value | Attribute<Value>;
type Setting<Value> = InReact19<never> extends never ? Property<Value> : Attribute<Value>;
type Listener<Type extends keyof HTMLElementEventMap> = ((event: HTMLElementEventMap[Type]) => void) | undefined;
type Tag<Element> = React.DetailedHTMLProps<React.HTMLAttributes<Element>, Element> & { class?: string | undefined };
`;

const prop = (name, type, description) => `      /** ${description} */\n      '${name}'?: ${type};\n`;

function tagType({ name: className, tagName, description, attributes, events }, setters) {
  // A seed is read as text, but may be set as a number.
  const valueOf = (field) => (setters.get(field) === 'Setting<number>' ? 'number' : `zmatch.${className}['${field}']`);
  const everywhere = attributes.map(({ name, fieldName, description }) =>
    prop(name, `${name === fieldName ? 'Setting' : 'Attribute'}<${valueOf(fieldName)}>`, description),
  );
  const properties = attributes
    .filter(({ name, fieldName }) => name !== fieldName)
    .map(({ fieldName, description }) => prop(fieldName, `Property<${valueOf(fieldName)}>`, description));
  const listeners = events.map(({ name, description }) => prop(`on${name}`, `Listener<'${name}'>`, description));
  return `    /** ${description} */
    '${tagName}': Tag<zmatch.${className}> & {
${everywhere.join('')}    } & InReact19<{
${[...properties, ...listeners].join('')}    }>;
`;
}

export const jsxTypes = ({ modules }, setters) => `${PREAMBLE}
declare module 'react' {
  namespace JSX { interface IntrinsicElements {
${modules.map(({ declarations: [element] }) => tagType(element, setters)).join('')}  } }
}

export {};
`;
