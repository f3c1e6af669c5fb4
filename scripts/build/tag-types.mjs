// The typings of one tag, from the manifest. They are written out because no mapped type can give a property a setter
// that takes more than its getter gives.
import { CORE_NAMES } from './attributes.mjs';

/** The text of dist/lib/setting.d.ts. */
export const SETTING_TYPE = `/** A setter takes the typed value or the attribute's text. Null or undefined restores the default. */
export type Setting<T> = T | string | null | undefined;
`;

function memberType({ kind, name, description, type, accepts, attribute, return: result }) {
  const comment = `  /** ${description} */\n`;
  if (kind === 'method') return `${comment}  ${name}(): ${result.type.text};\n`;
  const getter = `${comment}  get ${name}(): ${type.text};\n`;
  const taken = [type.text.replace(' | undefined', ''), accepts].filter(Boolean).join(' | ');
  return attribute ? `${getter}  set ${name}(value: Setting<${taken}>);\n` : getter;
}

export function tagTypes({ name, tagName, description, members }) {
  const body = members.map(memberType).join('');
  const signatures = body.replace(/\/\*\*.*?\*\//gs, '');
  const used = CORE_NAMES.filter((type) => /^[A-Z]/.test(type) && new RegExp(`\\b${type}\\b`).test(signatures));
  return `import { LitElement } from 'lit';
import type { ${used.join(', ')} } from '../core/index.js';
import '../elements/events.js';
import type { Setting } from '../setting.js';

/** ${description} */
export declare class ${name} extends LitElement {
${body}}

declare global {
  interface HTMLElementTagNameMap {
    '${tagName}': ${name};
  }
}
`;
}
