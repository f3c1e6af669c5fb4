// uPlot throws at import where navigator.language is not a valid locale, such as "en-US@posix" (uPlot#1053).
// That is why it is bundled. Nothing else in it is changed.

const FAULTY = "new Intl.NumberFormat(domEnv ? nav.language : 'en-US')";
/** Of the same length, so that the source map stays true. */
const FIXED = "new Intl.NumberFormat('en-US')".padEnd(FAULTY.length);

export const fixUplotLocale = () => ({
  name: 'fix-uplot-locale',
  transform(source, id) {
    if (!id.endsWith('uPlot.esm.js')) return null;
    if (!source.includes(FAULTY)) this.error('uPlot no longer has the expression that this fixes. Is the fix needed?');
    return { code: source.replace(FAULTY, FIXED), map: null };
  },
});
