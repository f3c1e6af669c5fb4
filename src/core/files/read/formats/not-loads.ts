// Files that are known but not read. Each is refused by name, with what to use in its place.
import { say, type Phrase } from '../../../phrase.js';
import type { FileFormat } from '../format.js';
import { refuseFile } from '../refusal.js';

const refusedIfItOpensWith = (opening: RegExp, cause: () => Phrase): FileFormat => ({
  recognises: (file) => opening.test(file.opening),
  read: () => refuseFile(cause()),
});

export const webPage = refusedIfItOpensWith(/^\s*<[!?hb]/i, () =>
  say('file.webPage', 'The file is an HTML page or XML. Check its address.'),
);

export const qucsDataset = refusedIfItOpensWith(/^\s*<Qucs /i, () =>
  say('file.qucsDataset', 'The file is a Qucs dataset or schematic. Export the graph of S[1,1] as CSV.'),
);

export const otherJson = refusedIfItOpensWith(/^\s*(\[\s*)?\{\s*"/, () =>
  say('file.otherJson', 'The file is JSON, but not an AntScope measurement. Save the load as .s1p or .csv.'),
);

export const necModel = refusedIfItOpensWith(/^GW[ \t,]+\d[^]{0,9999}?^GE\b/m, () =>
  say('file.necModel', 'The file is a NEC model, not its results. Run it, and open the output file.'),
);

export const spiceRaw = refusedIfItOpensWith(/^Plotname:/m, () =>
  say('file.spiceRaw', 'The file is a SPICE raw file. Export the impedance over frequency as text.'),
);

export const mininecOutput = refusedIfItOpensWith(/^\s{0,99}IMPEDANCE = \([^()]{1,99}J ?\)/im, () =>
  say(
    'file.mininec',
    'The file is MININEC output. Copy its frequencies and impedances into a table with the columns “Frequency (MHz), R, X”.',
  ),
);

export const mdif = refusedIfItOpensWith(/^BEGIN[ \t]+ACDATA\b|^VAR[ \t][^=\n]{1,99}=.{0,99}\s{1,9}BEGIN\b/im, () =>
  say('file.mdif', 'The file is an MDIF file. Export one of its sweeps as .s1p.'),
);

/** An MDIF file with an option line looks like Touchstone except for its END, so it is tested for before Touchstone. */
export const mdifWithOptionLine: FileFormat = {
  ...mdif,
  recognises: (file) => mdif.recognises(file) && Boolean(file.find(/^\s*#.*\bR\b/i) && file.find(/^END\b/i)),
};
