import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readLoad } from '../../../../dist/lib/core/index.js';
import { assertLoad, assertRefused, fixture } from './loads.js';

const asd = (Measurements, indent) => JSON.stringify({ DotsNumber: 3, Measurements }, null, indent);
const MEASUREMENTS = [
  { fq: 100, r: 50, x: 50 },
  { x: 0, r: 25, fq: 200 },
  { fq: 300, r: 30, x: -40 },
];

test('an AntScope file may be on one line, and null skips a point', () => {
  assertLoad(readLoad(asd(MEASUREMENTS)));
  const measurement = readLoad(asd([{ fq: 1, r: null, x: 0 }, ...MEASUREMENTS], 2));
  assertLoad(measurement);
  assert.match(measurement.warnings.join(), /^Line 4 has NaN/);
});

/** As Fortran prints it, with no space before a minus sign. */
const necStep = (megahertz, ...impedances) =>
  [
    '  - - - - - - FREQUENCY - - - - - -',
    `  FREQUENCY= ${megahertz} MHZ`,
    '  - - - STRUCTURE EXCITATION DATA AT NETWORK CONNECTION POINTS - - -',
    `     9     9${' 9.00000E+00'.repeat(9)}`,
    '  - - - ANTENNA INPUT PARAMETERS - - -',
    '   TAG   SEG.    VOLTAGE (VOLTS)  CURRENT (AMPS)  IMPEDANCE (OHMS)  ADMITTANCE (MHOS)  POWER',
    '   NO.   NO.    REAL IMAG.  REAL IMAG.  REAL IMAG.  REAL IMAG.  (WATTS)',
    ...impedances.map(
      (z) => `     1     6 1.00000E+00 0.00000E+00 1.00000E-02-1.00000E-02 ${z} 1.00000E-02-1.00000E-02 5.00000E-03`,
    ),
    '  - - - CURRENTS AND LOCATION - - -',
    `     1     1${' 7.00000E+00'.repeat(8)}\n`,
  ].join('\n');

test('each source of a NEC model is a port', () => {
  const content = necStep('3.0000E+02', '3.00000E+01-4.00000E+01', '2.50000E+01 0.00000E+00');
  assertLoad(readLoad(content), [[300e6, 30, -40]]);
  const second = readLoad(content, { port: 2 });
  assertLoad(second, [[300e6, 25, 0]]);
  assert.match(second.warnings.join(), /2 sources.*source 2, with all of them driven/);
  assertRefused(content, /no port 3, only ports 1, 2/, { port: 3, field: 'port' });
});

const SEGMENT = 'SEG_LIST_BEGIN\nSEG 100000000 300000000 3\nSEG_LIST_END';
const block = (...rows) => `BEGIN\n${rows.join('\n')}\nEND`;
const citi = (...lines) => ['CITIFILE A.01.01', '#NA REGISTER 1', 'NAME DATA', ...lines].join('\n');
const citiOf = (declaration, ...rows) => citi('VAR FREQ MAG 3', `DATA ${declaration}`, SEGMENT, block(...rows));

for (const [declaration, ...rows] of [
  ['S RI', '0.2,0.4', '-0.3333333333,0', '0,-0.5'],
  ['S[1,1] MAGANGLE', '0.4472135955, 63.43494882', '0.3333333333, 180', '0.5, -90'],
  ['S11 DBANGLE', '-6.989700043,63.43494882', '-9.542425094,180', '-6.020599913,-90'],
  ['Z[1,1] RI', '50,50', '25,0', '30,-40'],
  ['Y[1,1] RI', '0.01,-0.01', '0.04,0', '0.012,0.016'],
]) {
  test(`a CITIfile of ${declaration} is read over its segment`, () =>
    assertLoad(readLoad(citiOf(declaration, ...rows))));
}

test('a CITIfile’s port picks its block and its PortZ', () => {
  const content = citi(
    ...['VAR bias MAG 1', 'VAR freq MAG 1', 'DATA S[2,1] RI', 'DATA S[2,2] RI', 'DATA S[1,1] RI', 'DATA PORTZ[2] RI'],
    ...['VAR_LIST_BEGIN\n5\nVAR_LIST_END', 'VAR_LIST_BEGIN\n1e6\nVAR_LIST_END'],
    ...['0.9,0', '0.5,0', '-0.6,0', '75,0'].map((row) => block(row)),
  );
  assertLoad(readLoad(content), [[1e6, 12.5, 0]]);
  assert.match(readLoad(content).warnings.join(), /“S\[1,1\]”, read as a reflection against 50 ohms/);
  assertLoad(readLoad(content, { port: 2 }), [[1e6, 225, 0]]);
  assert.deepEqual(readLoad(content, { port: 2 }).warnings, []);
});

test('of a CITIfile’s packages, the first with a load is read', () => {
  const packages = [citiOf('E[1] RI', '1,1', '1,1', '1,1'), citiOf('Z RI', '50,50', '25,0', '30,-40')];
  const measurement = readLoad([...packages, citiOf('Z RI', '1,1', '1,1', '1,1')].join('\n'));
  assertLoad(measurement);
  assert.deepEqual(measurement.warnings, ['Line 27 starts another sweep, which is not read.']);
});

const ANALYSER = fixture('layouts/two-traces-4294a.txt');

test('two traces, one after the other, make one load', () => {
  assertLoad(readLoad('Freq (MHz),X\n100,50\n200,0\n300,-40\n\nFreq (MHz),R\n100,50\n200,25\n300,30'));
  assertLoad(readLoad('Trace A\nf (Hz)\t|Y|\n1\t0.02\nTrace B\nf (Hz)\tPhase\n1\t53.13010235'), [[1, 30, -40]]);
  const { impedances } = readLoad(ANALYSER.replace('MAG PHASE (DEG)', 'REAL IMAG'));
  assert.deepEqual(impedances[0], { re: 52.5, im: -53.13010235 });
});

for (const [what, content, message] of [
  ['an AntScope file that is cut short', asd(MEASUREMENTS, 2).slice(0, -30), /^Line 14 of the AntScope file/],
  ['an AntScope measurement with no x', asd([{ fq: 1, r: 2 }]), /AntScope.*fq, r and x/],
  ['an AntScope file with no measurements', asd([]), /no data/],
  ['NEC output with no source', 'NUMERICAL ELECTROMAGNETICS CODE\n--- STRUCTURE SPECIFICATION ---', /voltage source/],
  ['NEC output with a number that overflowed', necStep('1.0E+00', '*********** ***********'), /^Line 8 of the NEC/],
  ['NEC output with no frequency', necStep('', '1.0E+00 1.0E+00'), /^Line 5 .*no FREQUENCY/],
  ['a CITIfile of transmission', citiOf('S[2,1] RI', '1,0', '1,0', '1,0'), /only “S\[2,1\] RI”/],
  ['a CITIfile of magnitudes', citiOf('S[1,1] MAG', '1', '1', '1'), /with phase, only “S\[1,1\] MAG”/],
  ['a CITIfile that lacks a value', citiOf('S RI', '0,0', '0,0'), /^Line 5 .*2 values for 3 frequencies/],
  ['a CITIfile that lacks half a value', citiOf('S RI', '0,0', '0', '0,0'), /^Line 11 needs 2 numbers, but has 1/],
  [
    'a CITIfile with no frequencies',
    citi('VAR FREQ MAG 1', 'DATA S RI', block('0,0')),
    /does not list its frequencies/,
  ],
  ['a CITIfile over time', citi('VAR TIME MAG 3', 'DATA S RI'), /^Line 4 starts a time sweep/],
  ['a CITIfile over two variables', citi('VAR L MAG 2', 'VAR FREQ MAG 3', 'DATA S RI'), /^Line 4 sweeps “L”/],
  ['a CITIfile with an endless segment', citiOf('S RI', '0,0').replace('0 3\n', '0 1e12\n'), /limit of 500,001 points/],
  ['a 4294A file of Cp and D', ANALYSER.replace('IMPEDANCE MAG PHASE (DEG)', 'CP-D'), /^Line 3 .*4294A.*“CP-D”/],
  ['traces over different frequencies', 'f (Hz),R\n1,30\n2,30\nf (Hz),X\n1,0\n3,0', /^Line 3 .*other trace/],
]) {
  test(`refuses ${what}`, () => assertRefused(content, message));
}
