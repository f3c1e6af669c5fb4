// The search's inner loop: a ladder's miss at each sample, and its slope by the logarithm of each of its numbers.
//
// The load is given a fixed power. The waves at the source, V + Zs·I and V − Zs*·I, are then linear in each part's
// impedance or admittance, and the miss is the square of the first less 1. Without loss, that is the square of the second.
import { cosine, exponential, sine } from '../../math/portable.js';
import type { Candidate, Ladder, Place } from './ladders.js';
import { omegaOf, type LineSample, type FrequencySample } from './samples.js';

/** Two for each of six lines. */
export const MOST_VALUES = 12;
export const MOST_SAMPLES = 96;

/** A ladder's response at each sample. The caller owns it and reuses it, so that the inner loop allocates nothing. */
export class LadderResponse {
  readonly misses = new Float64Array(MOST_SAMPLES);
  readonly slopes = new Float64Array(MOST_SAMPLES * MOST_VALUES);
  readonly waveSlopesRe = new Float64Array(MOST_SAMPLES * MOST_VALUES);
  readonly waveSlopesIm = new Float64Array(MOST_SAMPLES * MOST_VALUES);
}

/** Rows of a complex voltage and current: first the true ones, then their slopes by each number that has been passed. */
const state = new Float64Array(4 * (MOST_VALUES + 1));
const VOLTAGE = 0;
const CURRENT = 2;
const ROW = 4;

const LEAST_MISS = 1e-30;

function clear(row: number): void {
  state[row] = state[row + 1] = state[row + 2] = state[row + 3] = 0;
}

/** Adds the phasor at `from`, times an impedance or an admittance, to the one at `to`. */
function add(to: number, from: number, re: number, im: number): void {
  const fromRe = state[from];
  const fromIm = state[from + 1];
  state[to] += re * fromRe - im * fromIm;
  state[to + 1] += re * fromIm + im * fromRe;
}

/** `row` is where the first row that is not yet in use starts, here and below. */
function passLumped({ isSeries, isRising, loss }: Place, value: number, omega: number, row: number): void {
  const size = isRising ? value : 1 / (value * (loss * loss + omega * omega));
  const sign = isRising ? 1 : -1;
  const re = size * loss;
  const im = sign * size * omega;
  const changed = isSeries ? VOLTAGE : CURRENT;
  const kept = isSeries ? CURRENT : VOLTAGE;
  clear(row);
  add(row + changed, kept, sign * re, sign * im);
  for (let earlier = 0; earlier < row; earlier += ROW) add(earlier + changed, earlier + kept, re, im);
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
  clear(row + ROW);

  if (place.form === 'stub') {
    // Y = Y₀·T, where T is tanh γℓ or coth γℓ. The slope of either is 1 − T².
    const size = place.isRising ? coshRe * coshRe + coshIm * coshIm : sinhRe * sinhRe + sinhIm * sinhIm;
    const tRe = (even * (growth - even)) / (size + LEAST_MISS);
    const tIm = ((place.isRising ? 1 : -1) * sin * cos) / (size + LEAST_MISS);
    const slopeRe = 1 - tRe * tRe + tIm * tIm;
    const slopeIm = -2 * tRe * tIm;
    const re = yRe * tRe - yIm * tIm;
    const im = yRe * tIm + yIm * tRe;
    add(row + CURRENT, VOLTAGE, leakRe * slopeRe - leakIm * slopeIm, leakRe * slopeIm + leakIm * slopeRe);
    add(row + ROW + CURRENT, VOLTAGE, -re, -im);
    for (let earlier = 0; earlier < row; earlier += ROW) add(earlier + CURRENT, earlier + VOLTAGE, re, im);
    return;
  }

  const bRe = sinhRe * zRe - sinhIm * zIm;
  const bIm = sinhRe * zIm + sinhIm * zRe;
  const cRe = sinhRe * yRe - sinhIm * yIm;
  const cIm = sinhRe * yIm + sinhIm * yRe;
  add(row + ROW + VOLTAGE, CURRENT, bRe, bIm);
  add(row + ROW + CURRENT, VOLTAGE, -cRe, -cIm);
  for (let earlier = 0; earlier < row; earlier += ROW) {
    const vRe = state[earlier];
    const vIm = state[earlier + 1];
    const iRe = state[earlier + CURRENT];
    const iIm = state[earlier + CURRENT + 1];
    state[earlier] = coshRe * vRe - coshIm * vIm + bRe * iRe - bIm * iIm;
    state[earlier + 1] = coshRe * vIm + coshIm * vRe + bRe * iIm + bIm * iRe;
    state[earlier + CURRENT] = coshRe * iRe - coshIm * iIm + cRe * vRe - cIm * vIm;
    state[earlier + CURRENT + 1] = coshRe * iIm + coshIm * iRe + cRe * vIm + cIm * vRe;
  }
  // More length is a little more series impedance and shunt admittance at the near end.
  add(row + VOLTAGE, CURRENT, nepers * zRe - radians * zIm, nepers * zIm + radians * zRe);
  add(row + CURRENT, VOLTAGE, leakRe, leakIm);
}

/** The reflected wave is V − Zs*·I, and the incident wave is that plus 2·Rs·I. */
function meetSource(
  { sourceRe, sourceIm, isLossy }: FrequencySample,
  index: number,
  end: number,
  response: LadderResponse,
): void {
  const { misses, slopes, waveSlopesRe, waveSlopesIm } = response;
  const extra = isLossy ? 2 * sourceRe : 0;
  let waveRe = 0;
  let waveIm = 0;
  for (let row = 0, at = index * MOST_VALUES - 1; row < end; row += ROW, at++) {
    const currentRe = state[row + CURRENT];
    const currentIm = state[row + CURRENT + 1];
    const re = state[row] - sourceRe * currentRe - sourceIm * currentIm;
    const im = state[row + 1] - sourceRe * currentIm + sourceIm * currentRe;
    if (row === 0) {
      waveRe = re + extra * currentRe;
      waveIm = im + extra * currentIm;
    } else {
      waveSlopesRe[at] = re;
      waveSlopesIm[at] = im;
      slopes[at] = 2 * (waveRe * (re + extra * currentRe) + waveIm * (im + extra * currentIm));
    }
  }
  misses[index] = Math.max(LEAST_MISS, waveRe * waveRe + waveIm * waveIm - (isLossy ? 1 : 0));
}

/** The miss is the square of a weighted Γ = b/a, the reflected wave over the incident. Its slope is (b′ − Γ·a′)/a. */
function reflectAtSource(
  { sourceRe, sourceIm, reflectionWeight }: FrequencySample,
  index: number,
  end: number,
  response: LadderResponse,
): void {
  const { misses, slopes, waveSlopesRe, waveSlopesIm } = response;
  const size = Math.sqrt(reflectionWeight);
  let inverseRe = 0;
  let inverseIm = 0;
  let gammaRe = 0;
  let gammaIm = 0;
  for (let row = 0, at = index * MOST_VALUES - 1; row < end; row += ROW, at++) {
    const currentRe = state[row + CURRENT];
    const currentIm = state[row + CURRENT + 1];
    const bRe = state[row] - sourceRe * currentRe - sourceIm * currentIm;
    const bIm = state[row + 1] - sourceRe * currentIm + sourceIm * currentRe;
    const aRe = bRe + 2 * sourceRe * currentRe;
    const aIm = bIm + 2 * sourceRe * currentIm;
    if (row === 0) {
      inverseRe = aRe / (aRe * aRe + aIm * aIm);
      inverseIm = -aIm / (aRe * aRe + aIm * aIm);
      gammaRe = bRe * inverseRe - bIm * inverseIm;
      gammaIm = bRe * inverseIm + bIm * inverseRe;
    } else {
      const re = size * (bRe - gammaRe * aRe + gammaIm * aIm);
      const im = size * (bIm - gammaRe * aIm - gammaIm * aRe);
      waveSlopesRe[at] = re * inverseRe - im * inverseIm;
      waveSlopesIm[at] = re * inverseIm + im * inverseRe;
      slopes[at] = 2 * size * (gammaRe * waveSlopesRe[at] + gammaIm * waveSlopesIm[at]);
    }
  }
  misses[index] = Math.max(LEAST_MISS, reflectionWeight * (gammaRe * gammaRe + gammaIm * gammaIm));
}

/** Fills `response`, and returns the worst miss. */
export function respond(
  ladder: Ladder,
  values: Float64Array,
  samples: FrequencySample[],
  response: LadderResponse,
): number {
  let worst = 0;
  for (let index = 0; index < samples.length; index++) {
    const sample = samples[index];
    state[VOLTAGE] = sample.loadRe * sample.current;
    state[VOLTAGE + 1] = sample.loadIm * sample.current;
    state[CURRENT] = sample.current;
    state[CURRENT + 1] = 0;
    let passed = 0;
    for (let at = 0; at < ladder.length; at++) {
      const place = ladder[at];
      if (place.form === 'lumped') passLumped(place, values[passed], omegaOf(sample), ROW * ++passed);
      else {
        const line = sample.lines[at % sample.lines.length];
        passLineOrStub(place, values[passed], values[passed + 1], line, ROW * (passed + 1));
        passed += 2;
      }
    }
    if (sample.reflectionWeight > 0) reflectAtSource(sample, index, ROW * (passed + 1), response);
    else meetSource(sample, index, ROW * (passed + 1), response);
    worst = Math.max(worst, response.misses[index]);
  }
  return worst < Infinity ? worst : Infinity;
}

const unread = new LadderResponse();

export const missOf = ({ ladder, values }: Omit<Candidate, 'miss'>, samples: FrequencySample[]): number =>
  respond(ladder, Float64Array.from(values), samples, unread);
