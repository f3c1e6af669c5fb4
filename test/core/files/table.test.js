import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readLoad } from '../../../dist/lib/core/index.js';
import { assertLoad, assertRefused, fixture, WITHOUT_PHASE } from './loads.js';

const HEADER = 'Frequency (MHz),R,X\n';

// Each is 30 − j40 Ω at 300 MHz: |Z| = 50 Ω at −53.13°, and Γ = 0.5 at −90°.
for (const content of [
  'f/GHz,Resistance,Reactance\n0.3,30,-40',
  'MHz,R,jX\n300,30,−40',
  'freq_khz,z_real,z_imag\n300000,30,-40',
  'f (MHz),ReZ,ImZ\n300,30,-40',
  'f (MHz),Zre,Zim\n300,30,-40',
  'f (MHz),R_s,X_s\n300,30,-40',
  'f (MHz),RL,XL\n300,30,-40',
  'f (MHz),Rp,Xp,Z0,Rin,Xin\n300,83,-62,50,30,-40',
  'f (MHz),R (kΩ),X (mΩ)\n300,0.03,-40000',
  'f (MHz),R (MΩ),X (kOhm)\n300,0.00003,-0.04',
  'f (MHz),R (kÙ),X (m?)\n300,0.03,-40000',
  'f (MHz),Mag(Z),Phase(Z)\n300,50,-53.13010235',
  'x: Frequency (MHz),R,X\n300,30,-40',
  'f (MHz),R err,R,X std,X\n300,1,30,2,-40',
  'MHz|R|X\n300,0|30,0|-40,0',
  `${HEADER}# 1 sweep\n300,30,-40`,
  'f (MHz),Re,Im\n300,30,-40',
  'f (MHz),Re,Im\n300,0,-0.5',
  'f (MHz),Real part,Imaginary part\n300,30,-40',
  'f (MHz),Magnitude,Phase\n300,50,-53.13010235',
  'f (MHz),Magnitude (dB),Phase (deg)\n300,-6.020599913,-90',
  'f (MHz),Phase (rad),|Z|\n300,-0.927295218,50',
  'f (MHz),Impedance (ohm),Angle\n300,50,-53.13010235',
  'f (MHz),|Γ|,∠Γ\n300,0.5,-90',
  'f (MHz),S11 real,S11 imag\n300,0,-0.5',
  'f (MHz),VSWR(S11),S11(MAG),S11(DEG)\n300,3,0.5,-90',
  'f (MHz),S21 (dB),Phase,S11 (dB),Phase\n300,-1,10,-6.020599913,-90',
  'f (MHz),Return Loss(dB),Phase(deg)\n300,6.020599913,-90',
  'f (MHz),RL (dB),Phase(deg)\n300,-6.020599913,-90',
  'f (MHz),re(S(1,1)),im(S(1,1))\n300,0,-0.5',
  'Freq,S11,S11\nMHz,dB,deg\n300,-6.020599913,-90',
  'Freq (MHz) R (ohm) X (ohm)\n300 30 -40',
  'Freq MHz   S11 real   S11 imag\n300   0   -0.5',
  '| f (MHz) | R | X |\n|---|---|---|\n| 300 | 30 | -40 |',
  `R and X versus frequency\n${HEADER}300,30,-40`,
  `# R 75\n# Z0 = 50 ohm\n${HEADER}300,30,-40`,
  'Time,Frequency (MHz),R,X\n2024-01-05 12:00,300,30,-40',
  'f (Hz),R,X\n"300,000,000",30,-40',
  'f (kHz)\tR\tX\n300,000\t30.0\t-40.0',
  'f (kHz);R;X\n300.000;30,0;-40,0',
  'f (Hz);R;X\n300 000 000;30,000;-40,000',
  'Frequency,R,X\n300 MHz,30 Ω,-40 ohms',
  'Frequency;R;X\n0,3GHz;30,0Ω;-40,0Ω',
  'Frequency\t|Z|\tPhase\n300 MHz\t50 Ohm\t-53.13010235°',
  'f (Hz),S11 (dB),S11 (deg)\n300000000 Hz,-6.020599913 dB,-90 deg',
]) {
  test(`reads ${JSON.stringify(content)}`, () => assertLoad(readLoad(content), [[300e6, 30, -40]]));
}

test('the port picks the columns', () => {
  const content = 'f (Hz),S11(REAL),S11(IMAG),S22(REAL),S22(IMAG)\n1,0,0,0.5,0';
  assertLoad(readLoad(content), [[1, 50, 0]]);
  assertLoad(readLoad(content, { port: 2 }), [[1, 150, 0]]);
  assertRefused(fixture('hand-r-x.csv'), /no port 2/, { port: 2, field: 'port' });
});

test('each frequency may have a unit of its own, which overrules the header', () => {
  const measurement = readLoad(`${HEADER}100,50,50\n200000 kHz,25,0\n0.3 GHz,30,-40`);
  assertLoad(measurement);
  assert.deepEqual(measurement.warnings, []);
});

test('R and X with units need no warning', () => assert.deepEqual(readLoad(fixture('hand-r-x.csv')).warnings, []));

for (const [what, content, warning] of [
  ['the assumed reference', fixture('keysight-pna.csv'), /^Line 5 .*against 50 ohms\.$/],
  ['values taken as ohms', 'f (MHz),Re,Im\n1,30,-40', /"Re", read as ohms/],
  ['a frequency taken as hertz', 'Freq,R,X\n14000000,30,-40', /"Freq", read as Hz/],
  ['several loads', 'f (MHz),R a,X a,R b,X b\n1,1,1,2,2', /"R a", read as the first of several/],
  ['a footer', `${HEADER}1,30,-40\nMean,30,-40`, /^Line 3 .*not read/],
  ['a second block', `${HEADER}1,30,-40\nEND\n${HEADER}2,30,-40`, /^Line 4 .*not read/],
]) {
  test(`warns of ${what}`, () => assert.match(readLoad(content).warnings.join(), warning));
}

for (const [what, content, message] of [
  ...WITHOUT_PHASE.map((name) => [name, fixture(name), /phase, which a match needs.*\.s1p/]),
  ['transmission only', '#\nfreq[Hz];re:Trc1_S21;im:Trc1_S21;\n1;0.5;0;', /^Line 2 has no impedance or reflection/],
  ['receiver readings', 'Freq(Hz),"R1,1"(REAL),"R1,1"(IMAG)\n1,2,3', /no impedance/],
  ['admittance', 'f (Hz),Re(Y) (S),Im(Y) (S)\n1,2,3', /no impedance/],
  ['an unsigned reactance', 'f (Hz),R,|X|\n1,2,3', /no impedance/],
  ['a time sweep', 'Time(s),S11(REAL),S11(IMAG)\n0,0,0', /time sweep/],
  ['no header', '100,30,-40', /^Line 1 needs an option line or a header/],
  ['no frequency unit', 'Frequency,R,X\n100,30,-40', /^Line 1 needs a frequency unit/],
  ['a scaled frequency', 'Frequency (x10^6 Hz),R,X\n140,30,-40', /^Line 1 needs a plain frequency unit/],
  ['an angular frequency', 'Frequency (rad/s),R,X\n1e9,30,-40', /^Line 1 needs a plain frequency unit/],
  ['a reflection in per cent', 'f (MHz),|Γ| (%),Phase\n140,20,20', /no impedance/],
  ['an empty cell', `${HEADER}1,30,-40\n2,,-40`, /^Line 3 has nothing where it needs a number/],
  ['a unit on only some frequencies', 'Frequency,R,X\n100 MHz,50,50\n200,25,0', /^Line 1 needs a frequency unit/],
  ['kilohms in a column of ohms', `${HEADER}1,0.03 kΩ,-40`, /^Line 2 has "0.03 kΩ"/],
  ['ohms in a column of kilohms', 'f (MHz),R (kΩ),X (kΩ)\n1,30 Ω,0', /^Line 2 has "30 Ω"/],
  ['degrees in a column of radians', 'f (MHz),|Z|,Phase (rad)\n1,50,45°', /^Line 2 has "45°"/],
  ['decibels in a column of magnitudes', 'f (MHz),S11(MAG),S11(DEG)\n1,0.5 dB,0', /^Line 2 has "0.5 dB"/],
  ['a spreadsheet error', `${HEADER}#N/A,30,-40\n2,30,-40`, /^Line 2 has "#N\/A"/],
  ['an error that ends in !', `${HEADER}#DIV/0!,30,-40\n2,30,-40`, /^Line 2 has "#DIV\/0"/],
  ['a broken first row', `${HEADER}one,30,-40\n2,30,-40`, /^Line 2 has "one"/],
  ['a broken only row', `${HEADER}one,30,-40`, /no data/],
  ['decimal commas between commas', `${HEADER}1,30,5,-40`, /^Line 2 needs 3 cells, but has 4/],
  ['a gap between spaces', 'MHz SWR R X Q\n1 30 -40 2', /^Line 2 needs 5 cells/],
  ['a comma that may mark thousands', 'MHz\tR\tX\n1,200\t30\t-40', /^Line 2 has the ambiguous number "1,200"/],
]) {
  test(`refuses ${what}`, () => assertRefused(content, message));
}
