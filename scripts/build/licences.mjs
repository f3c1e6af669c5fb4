// The notices that must travel with each file that contains lit or uPlot.
import { readFileSync } from 'node:fs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

export const licenceOf = (name) => readFileSync(`node_modules/${name}/LICENSE`, 'utf8').trim();

export const uplotBanner = `/*! uPlot, with one fix for zmatch.\n\n${licenceOf('uplot')}\n*/`;

// With a byte-order mark, a page in any encoding reads the script as UTF-8.
export const scriptBanner = `\ufeff/*! zmatch ${version}, MIT licence. It contains lit and uPlot.

lit: ${licenceOf('lit')}

uPlot: ${licenceOf('uplot')}
*/`;

export const packBanner =
  '\ufeff/*! A zmatch language pack, MIT licence. Model-translated, and not yet reviewed by a native speaker. */';
