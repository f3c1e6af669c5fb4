// uPlot is bundled, because it needs these patches. Each fails the build if its text is gone from a new version.

const PATCHES = [
  // It throws at import where navigator.language is not a valid locale, such as "en-US@posix" (uPlot#1053).
  ["new Intl.NumberFormat(domEnv ? nav.language : 'en-US')", "new Intl.NumberFormat('en-US')"],

  // uPlot decides these at run time, so no minifier can drop them. views/plot.ts never turns them on.
  [/^uPlot\.assign = assign;[^]*(?=^export )/m, ''],
  ['const mode = self.mode;', 'const mode = 1;'],
  ['const showLegend = legend.show;', 'const showLegend = false;'],
  [/const showCursor = +cursor\.show;/, 'const showCursor = false;'],
  [/let isTime = .*;/g, 'const isTime = false;'],
  [/^const localTz = .*$/m, 'const localTz = null;'],
  [/^const \[ timeIncrs.* = genTimeStuffs.*$/gm, ''],
  [/^\tconst (_tzDate|_fmtDate|_timeAxisSplits|_timeAxisVals|_timeSeriesVal) += .*$/gm, ''],
  [/\b(sc|scale|scaleX)\.distr == (2|3|4|100)\b/g, 'false'],
];

export const patchUplot = () => ({
  name: 'patch-uplot',
  transform(source, id) {
    if (!id.endsWith('uPlot.esm.js')) return null;
    const code = PATCHES.reduce((patched, [target, replacement]) => {
      const next = patched.replace(target, replacement);
      return next === patched ? this.error(`uPlot no longer contains ${target}`) : next;
    }, source);
    return { code, map: null };
  },
});
