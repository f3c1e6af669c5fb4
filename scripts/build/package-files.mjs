// Writes what the package ships beside its code: the manifest, the tags' typings, the English phrases and the licences of what is bundled.
import { mkdirSync, writeFileSync } from 'node:fs';
import { jsxTypes } from './jsx-types.mjs';
import { licenceOf } from './licences.mjs';
import { analyze } from './manifest.mjs';
import { englishCatalogue } from './phrases.mjs';
import { SETTING_TYPE, tagTypes } from './tag-types.mjs';

const BUNDLED = {
  lit: 'lit, in zmatch.js and embed.html',
  uplot: 'uPlot, in zmatch.js, embed.html and lib/vendor/uplot.js',
};

const manifest = analyze();
writeFileSync(
  'dist/custom-elements.json',
  JSON.stringify(manifest, (key, value) => (key === 'accepts' ? undefined : value)),
);
for (const { path, declarations } of manifest.modules)
  writeFileSync(path.replace(/js$/, 'd.ts'), tagTypes(declarations[0]));
writeFileSync('dist/lib/setting.d.ts', SETTING_TYPE);
writeFileSync('dist/jsx.d.ts', jsxTypes(manifest));
// `import 'zmatch/jsx'` survives compilation, so there must be something to import.
writeFileSync('dist/jsx.js', 'export {};\n');

mkdirSync('dist/lang', { recursive: true });
writeFileSync('dist/lang/en.json', `${JSON.stringify(englishCatalogue(), undefined, 2)}\n`);

const licences = Object.entries(BUNDLED).map(([name, heading]) => `${heading}\n\n${licenceOf(name)}\n`);
writeFileSync('dist/third-party-licenses.txt', licences.join('\n\n'));
