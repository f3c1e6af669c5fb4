// gzip looks back only 32 kB, so the script is smaller by a kilobyte and more when like code stands together.
import { readdirSync } from 'node:fs';

const LIBRARIES = ['lit', 'lit/directives/live.js', 'lit/directives/guard.js', './vendor/uplot.js'];
const GROUPS = [
  'core/files/read/read-load',
  'core/text/parse',
  'core/files/write/spice',
  'core/files/write/touchstone',
  'core/files/write/csv',
  'core/analysis/',
  'core/solvers/',
  'core/figures/',
  'core/exercise/',
  'state/',
  'elements/attributes',
];

/** Imports modules group by group ahead of the entry's own imports. Tree shaking still drops what is unused. */
export const groupModules = () => ({
  name: 'group-modules',
  transform(code, id) {
    if (!this.getModuleInfo(id).isEntry) return null;
    const modules = readdirSync('dist/lib', { recursive: true })
      .map((name) => name.replaceAll('\\', '/'))
      .filter((name) => name.endsWith('.js'))
      .sort();
    const grouped = GROUPS.flatMap((group) =>
      modules.filter((name) => name.startsWith(group)).map((name) => `./${name}`),
    );
    return { code: [...LIBRARIES, ...grouped].map((name) => `import '${name}';`).join('') + code, map: null };
  },
});
