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

function tagType({ name: className, tagName, description, attributes, events }) {
  const valueOf = ({ fieldName, accepts }) =>
    [`zmatch.${className}['${fieldName}']`, accepts].filter(Boolean).join(' | ');
  const everywhere = attributes.map((one) =>
    prop(one.name, `${one.name === one.fieldName ? 'Setting' : 'Attribute'}<${valueOf(one)}>`, one.description),
  );
  const properties = attributes
    .filter(({ name, fieldName }) => name !== fieldName)
    .map((one) => prop(one.fieldName, `Property<${valueOf(one)}>`, one.description));
  const listeners = events.map(({ name, description }) => prop(`on${name}`, `Listener<'${name}'>`, description));
  return `    /** ${description} */
    '${tagName}': Tag<zmatch.${className}> & {
${everywhere.join('')}    } & InReact19<{
${[...properties, ...listeners].join('')}    }>;
`;
}

export const jsxTypes = ({ modules }) => `${PREAMBLE}
declare module 'react' {
  namespace JSX { interface IntrinsicElements {
${modules.map(({ declarations: [element] }) => tagType(element)).join('')}  } }
}

export {};
`;
