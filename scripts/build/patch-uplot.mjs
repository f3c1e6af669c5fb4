// uPlot is bundled, because it needs these patches. Each fails the build if its text is gone from a new version.

const literal = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
/** Replaces everything from `start` up to, but not including, `end`. */
const cut = (start, end, replacement = '') => [new RegExp(`${literal(start)}[^]*?(?=${literal(end)})`), replacement];
/** Makes a condition false wherever it stands, so that the minifier drops what it guards. */
const never = (condition) => [new RegExp(`(?<![\\w.])${condition.source}`, 'g'), 'false'];

/** It throws at import where navigator.language is not a valid locale, such as "en-US@posix" (uPlot#1053). */
const LOCALE = [
  "new Intl.NumberFormat(domEnv ? nav.language : 'en-US')",
  '/*#__PURE__*/ new Intl.NumberFormat("en-US")',
];

/** uPlot chooses these at run time, so no minifier can drop them. views/plot.ts draws plain lines on fixed linear axes. */
const UNUSED = {
  'static helpers and other series types': [
    cut('uPlot.assign = assign;', 'export { uPlot'),
    [/const mode = (self|u)\.mode;/g, 'const mode = 1;'],
    cut('const xySeriesOpts = {', 'const ySeriesOpts'),
    cut('\tself.addSeries = addSeries;', '\tconst sidesWithAxes'),
  ],
  'time axes': [
    [/let isTime = .*;/g, 'const isTime = false;'],
    [/^const (localTz|\[ timeIncrs).* = .*$/gm, ''],
    [/\w+\.map\(slice3\)|genIncrs\(2, .*\)/g, 'null'],
    [/^\tconst (_tzDate|_fmtDate|_timeAxisSplits|_timeAxisVals|_timeSeriesVal) += .*$/gm, ''],
  ],
  'other scales, and finding their ranges': [
    never(/((sc|scale|scaleX)\.distr|distr|xScaleDistr) [=>]= (2|3|4|100)\b/),
    never(/(scaleOpts|sc|wsc)\.from != null/),
    never(/scaleX\.ori == 1/),
    [/\b(scaleX|sx)\.ori == 0/g, 'true'],
    ['else if (_min == _max) {', 'else if (false) {'],
    ['if (scaleKey != xScaleKey || (mode == 2 && !isTime)) {', 'if (false) {'],
    cut('sc.range = fnOrSelf(rn ||', 'sc.auto = fnOrSelf', 'sc.range = rn;'),
    never(/s\.show && s\.auto/),
    [
      '(opts.padding || [autoPadSide,autoPadSide,autoPadSide,autoPadSide]).map(p => fnOrSelf(ifNull(p, autoPadSide)))',
      'opts.padding.map(fnOrSelf)',
    ],
  ],
  'the legend, cursor, selection and synchronisation': [
    cut('if (domEnv) {\n\ton(resize', 'const linearPath'),
    cut('\ton("click", wrap', '\tconst under'),
    cut('\tconst legend     = ', '\tlet fullWidCss', 'const showLegend = false, showCursor = false;'),
    cut('\tif (cursor.dataIdx == null) {', '\tfunction initSeries', 'const cursorOnePt = false;'),
    ['shouldSetCursor = shouldSetCursor || cursor.left >= 0;', ''],
    cut('\tlet dragging = false;', '\tfunction _setScale'),
    cut('\tfunction setSeries(', '\tself.valToPos = '),
    cut('\tself.setCursor = ', '\tfunction syncPxRatio'),
    cut('\tconst events = {};', '\tconst hooks = '),
    cut('\tconst syncOpts = assign({', '\t\toff(dppxchange', 'function destroy() {'),
    ['legendTable?.remove();', ''],
    ['\tsyncRect(true);', ''],
    never(/(select|legend)\.show/),
    never(/series\.some\(s => s\._focus\)/),
    cut('\t\t\taxes.forEach(({ _el,', '\t\t\t// invalidate ctx style cache'),
    [/^\t+setStylePx\((under|over|wrap),.*$/gm, ''],
    [/^.*placeDiv\((UNDER|OVER|AXIS),.*$/gm, ''],
  ],
  'points, fills, bands, gaps and decimation': [
    ['idx1 - idx0 >= xDim * 4', 'false'],
    cut('\t\t\tlet [ bandFillDir, bandClipDir ] = bandFillClipDirs(u, seriesIdx);', '\t\t\treturn _paths;'),
    cut('\t\t\tlet _ptDia = ptDia(', '\t\t}\n'),
    ['cacheStrokeFill(i, true);', ''],
    cut('\t\t\t\t\t\tlet _gaps = s._paths', '\t\t\t\t\t}\n\n\t\t\t\t\tif (ctxAlpha'),
    cut('\tpoints: {\n\t\tshow: seriesPointsShow', '\tvalues: null'),
    ['const pointsPath = points() ;', ''],
    ['fnOrSelf(s.fillTo || seriesFillTo)', 'null'],
    [/rectH,\s+arcH,\s+bezierCurveToH,/, ''],
    [/^const (rect[HV]|drawAcc[HV]) = /gm, '$&/*#__PURE__*/ '],
    cut('\t\t\t\tdrawAcc = drawAccH;', '\t\t\t}'),
    never(/flags != 0/),
    never(/(strokePath|fillPath) instanceof Map/),
    ['if (bandClip) {', 'if (false) {'],
  ],
  'ticks, borders, turned labels, titles, plug-ins, fading and deferred hooks': [
    never(/(ticks|border)\.show|opts\.title|opts\.id != null|axis\.align == [12]|isArr\((av|axis\.incrs)\)/),
    never(/ctxAlpha != (s\.alpha|_ctxAlpha)|_deferHooks(?= &&)/),
    [/let angle = .*;/, 'const angle = 0;'],
    [/^\t+axis\.(_rotate|rotate|(ticks|border)\.stroke) += .*;$/gm, ''],
    [/\(opts\.plugins \|\| \[\]\)\.forEach\([^]*?\n\t}\);/g, ''],
    cut('\tconst bands   = ', '\tconst xScaleKey'),
    cut('\tself.redraw = ', '\t// explicit, never re-ranged'),
    ['if (deferHooks)', 'if (false)'],
    ['sc.clamp = fnOrSelf(sc.clamp || clampScale);', ''],
    never(/dataLen == 0/),
  ],
  'defaults that are always given': [
    [/'12px system-ui.*'/, "''"],
    ['av || numAxisVals', 'av'],
    cut('\t\tif (mode == 1 || i > 0) {', '\t\tif (cursorOnePt || i > 0)'),
    [/^const microTask = .*/m, 'const microTask = (task) => queueMicrotask(task);'],
    [/^const (ticks|border) = assign[^;]*;/gm, 'const $1 = {};'],
    [/^\t+(doFill\(fillStyle, fillPath\)|fire\("(?!drawAxes)\w+".*\)|addClass\(root, (ORI_HZ|opts\.class)\));$/gm, ';'],
    [/val\.indexOf\("\\n"\) == -1/, 'true'],
    [/\[idx0, idx1\] = nonNullIdxs\(dataY, idx0, idx1\);/g, ''],
    [/^const (nonNull|positive)Idxs = /gm, '$&/*#__PURE__*/ '],
    ['getOuterIdxs(data[i])', '[0, dataLen - 1]'],
  ],
};

export const patchUplot = () => ({
  name: 'patch-uplot',
  transform(source, id) {
    if (!id.endsWith('uPlot.esm.js')) return null;
    const code = [LOCALE, ...Object.values(UNUSED).flat()].reduce((patched, [target, replacement]) => {
      const next = patched.replace(target, replacement);
      return next === patched ? this.error(`uPlot no longer contains ${target}`) : next;
    }, source);
    return { code, map: null };
  },
});
