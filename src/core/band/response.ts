// The search's inner loop: a ladder's miss at each sample, and its slope by the logarithm of each of its numbers.
//
// The load is given a fixed power. The waves at the source, V + Zs·I and V − Zs*·I, are then linear in each part's
// impedance or admittance, and the miss is the square of the first less 1. Without loss, that is the square of the second.
import type { Ladder, Place } from './ladders.js';
import { cosine, exponential, sine } from './portable.js';
import { omegaOf, type LineSample, type Sample } from './samples.js';

/** Two for each of six lines. */
export const MOST_VALUES = 12;
export const MOST_SAMPLES = 96;

// The results of the last call. Slopes are in rows of MOST_VALUES, one for each sample.
export const misses = new Float64Array(MOST_SAMPLES);
export const slopes = new Float64Array(MOST_SAMPLES * MOST_VALUES);
/** Of the reflected wave. */
export const waveSlopesRe = new Float64Array(MOST_SAMPLES * MOST_VALUES);
export const waveSlopesIm = new Float64Array(MOST_SAMPLES * MOST_VALUES);

// The voltage and the current, in row 0; and their slopes by each number that has been passed, in the rows after it.
const voltageRe = new Float64Array(MOST_VALUES + 1);
const voltageIm = new Float64Array(MOST_VALUES + 1);
const currentRe = new Float64Array(MOST_VALUES + 1);
const currentIm = new Float64Array(MOST_VALUES + 1);

const LEAST_MISS = 1e-30;

function clear(row: number): void {
  voltageRe[row] = voltageIm[row] = currentRe[row] = currentIm[row] = 0;
}

/** Adds to a row's voltage what the current of row `from` drops across an impedance. */
function addDrop(row: number, from: number, re: number, im: number): void {
  voltageRe[row] += re * currentRe[from] - im * currentIm[from];
  voltageIm[row] += re * currentIm[from] + im * currentRe[from];
}

/** Adds to a row's current what the voltage of row `from` drives through an admittance. */
function addLeak(row: number, from: number, re: number, im: number): void {
  currentRe[row] += re * voltageRe[from] - im * voltageIm[from];
  currentIm[row] += re * voltageIm[from] + im * voltageRe[from];
}

/** `row` is the first that is not yet in use, here and below. */
function passLumped({ isSeries, isRising, loss }: Place, value: number, omega: number, row: number): void {
  const size = isRising ? value : 1 / (value * (loss * loss + omega * omega));
  const sign = isRising ? 1 : -1;
  const re = size * loss;
  const im = sign * size * omega;
  clear(row);
  if (isSeries) {
    addDrop(row, 0, sign * re, sign * im);
    for (let earlier = 0; earlier < row; earlier++) addDrop(earlier, earlier, re, im);
  } else {
    addLeak(row, 0, sign * re, sign * im);
    for (let earlier = 0; earlier < row; earlier++) addLeak(earlier, earlier, re, im);
  }
}

function passLineOrStub(place: Place, length: number, ohms: number, line: LineSample, row: number): void {
  const nepers = line.alpha * length;
  const radians = line.beta * length;
  const growth = nepers > 0 ? exponential(nepers) : 1;
  const even = (growth + 1 / growth) / 2;
  const cos = cosine(radians);
  const sin = sine(radians);
  const coshRe = even * cos;
  const coshIm = (growth - even) * sin;
  const sinhRe = (growth - even) * cos;
  const sinhIm = even * sin;
  const zRe = ohms * line.ratioRe;
  const zIm = ohms * line.ratioIm;
  const yRe = zRe / (zRe * zRe + zIm * zIm);
  const yIm = (-zIm * yRe) / zRe;
  // γℓ·Y₀
  const leakRe = nepers * yRe - radians * yIm;
  const leakIm = nepers * yIm + radians * yRe;
  clear(row);
  clear(row + 1);

  if (place.form === 'stub') {
    // Y = Y₀·T, where T is tanh γℓ or coth γℓ. The slope of either is 1 − T².
    const size = place.isRising ? coshRe * coshRe + coshIm * coshIm : sinhRe * sinhRe + sinhIm * sinhIm;
    const tRe = (even * (growth - even)) / (size + LEAST_MISS);
    const tIm = ((place.isRising ? 1 : -1) * sin * cos) / (size + LEAST_MISS);
    const slopeRe = 1 - tRe * tRe + tIm * tIm;
    const slopeIm = -2 * tRe * tIm;
    const re = yRe * tRe - yIm * tIm;
    const im = yRe * tIm + yIm * tRe;
    addLeak(row, 0, leakRe * slopeRe - leakIm * slopeIm, leakRe * slopeIm + leakIm * slopeRe);
    addLeak(row + 1, 0, -re, -im);
    for (let earlier = 0; earlier < row; earlier++) addLeak(earlier, earlier, re, im);
    return;
  }

  const bRe = sinhRe * zRe - sinhIm * zIm;
  const bIm = sinhRe * zIm + sinhIm * zRe;
  const cRe = sinhRe * yRe - sinhIm * yIm;
  const cIm = sinhRe * yIm + sinhIm * yRe;
  addDrop(row + 1, 0, bRe, bIm);
  addLeak(row + 1, 0, -cRe, -cIm);
  for (let earlier = 0; earlier < row; earlier++) {
    const vRe = voltageRe[earlier];
    const vIm = voltageIm[earlier];
    const iRe = currentRe[earlier];
    const iIm = currentIm[earlier];
    voltageRe[earlier] = coshRe * vRe - coshIm * vIm + bRe * iRe - bIm * iIm;
    voltageIm[earlier] = coshRe * vIm + coshIm * vRe + bRe * iIm + bIm * iRe;
    currentRe[earlier] = coshRe * iRe - coshIm * iIm + cRe * vRe - cIm * vIm;
    currentIm[earlier] = coshRe * iIm + coshIm * iRe + cRe * vIm + cIm * vRe;
  }
  // More length is a little more series impedance and shunt admittance at the near end.
  addDrop(row, 0, nepers * zRe - radians * zIm, nepers * zIm + radians * zRe);
  addLeak(row, 0, leakRe, leakIm);
}

function meetSource({ sourceRe, sourceIm, isLossy }: Sample, index: number, count: number): void {
  // The incident wave is the reflected one plus 2·Rs·I.
  const extra = isLossy ? 2 * sourceRe : 0;
  const waveRe = voltageRe[0] + (extra - sourceRe) * currentRe[0] - sourceIm * currentIm[0];
  const waveIm = voltageIm[0] + (extra - sourceRe) * currentIm[0] + sourceIm * currentRe[0];
  misses[index] = Math.max(LEAST_MISS, waveRe * waveRe + waveIm * waveIm - (isLossy ? 1 : 0));
  for (let row = 1, at = index * MOST_VALUES; row <= count; row++, at++) {
    const re = voltageRe[row] - sourceRe * currentRe[row] - sourceIm * currentIm[row];
    const im = voltageIm[row] - sourceRe * currentIm[row] + sourceIm * currentRe[row];
    waveSlopesRe[at] = re;
    waveSlopesIm[at] = im;
    slopes[at] = 2 * (waveRe * (re + extra * currentRe[row]) + waveIm * (im + extra * currentIm[row]));
  }
}

/** Fills the results above, and returns the worst miss. */
export function respond(ladder: Ladder, values: number[], samples: Sample[]): number {
  let worst = 0;
  for (let index = 0; index < samples.length; index++) {
    const sample = samples[index];
    voltageRe[0] = sample.loadRe * sample.current;
    voltageIm[0] = sample.loadIm * sample.current;
    currentRe[0] = sample.current;
    currentIm[0] = 0;
    let passed = 0;
    for (let at = 0; at < ladder.length; at++) {
      const place = ladder[at];
      if (place.form === 'lumped') passLumped(place, values[passed], omegaOf(sample), ++passed);
      else {
        const line = sample.lines[at % sample.lines.length];
        passLineOrStub(place, values[passed], values[passed + 1], line, passed + 1);
        passed += 2;
      }
    }
    meetSource(sample, index, passed);
    worst = Math.max(worst, misses[index]);
  }
  return worst < Infinity ? worst : Infinity;
}
