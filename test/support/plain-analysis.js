// A slow, plain analysis straight from the textbook formulas. It shares no code with the library that it checks.

export const z = (re, im = 0) => ({ re, im });
export const plus = (a, b) => z(a.re + b.re, a.im + b.im);
export const minus = (a, b) => z(a.re - b.re, a.im - b.im);
export const times = (a, b) => z(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const size = (a) => Math.hypot(a.re, a.im);
export function over(a, b) {
  const { re, im } = times(a, z(b.re, -b.im));
  return z(re / size(b) ** 2, im / size(b) ** 2);
}
export const inverse = (a) => (size(a) === Infinity ? z(0) : over(z(1), a));

export const gammaOf = (impedance, z0) => over(minus(impedance, z(z0)), plus(impedance, z(z0)));

/** From the share of the power that the load takes, which keeps its digits where |Γ| is nearly 1. */
export const vswrOf = (load, z0) =>
  (1 + size(gammaOf(load, z0))) ** 2 / ((4 * load.re * z0) / size(plus(load, z(z0))) ** 2);

/** Zin = Z₀(Z + jZ₀ tan βℓ)/(Z₀ + jZ tan βℓ) */
export function throughLine(load, z0, angle) {
  const jTan = z(0, Math.tan(angle));
  return times(z(z0), over(plus(load, times(z(z0), jTan)), plus(z(z0), times(load, jTan))));
}

/** I₁(x)/x */
function besselOverX(x) {
  let total = 0;
  for (let k = 1, term = 0.5; term > 1e-17 * total; k++) {
    total += term;
    term *= (x * x) / (4 * k * (k + 1));
  }
  return total;
}

/** Klopfenstein's φ(x, A) by three-point Gauss quadrature, going on from the x of the last call. */
function runningPhi(a) {
  const integrand = (y) => besselOverX(a * Math.sqrt(Math.max(0, 1 - y * y)));
  let [at, total] = [0, 0];
  return (x) => {
    const panels = Math.ceil(Math.abs(x - at) * 200);
    const half = (x - at) / panels / 2;
    for (let panel = 0; panel < panels; panel++) {
      const [middle, reach] = [at + (2 * panel + 1) * half, half * Math.sqrt(0.6)];
      total += (half * (5 * integrand(middle - reach) + 8 * integrand(middle) + 5 * integrand(middle + reach))) / 9;
    }
    at = x;
    return total;
  };
}

/** Z(u), from u = 0 at the source to 1 at the load. */
export function plainProfile({ profile, zLoad, zSource, ripple }) {
  if (profile === 'linear') return (u) => zSource + (zLoad - zSource) * u;
  if (profile === 'raised-cosine') return (u) => zSource + (zLoad - zSource) * Math.sin((Math.PI * u) / 2) ** 2;
  const log = Math.log(zLoad / zSource);
  if (profile === 'exponential') return (u) => zSource * Math.exp(log * u);
  if (profile === 'triangular') return (u) => zSource * Math.exp(log * (u < 0.5 ? 2 * u * u : 1 - 2 * (1 - u) ** 2));
  const a = Math.acosh(Math.abs(log / 2) / ripple);
  const phi = runningPhi(a);
  return (u) => Math.sqrt(zLoad * zSource) * Math.exp((log / 2 / Math.cosh(a)) * a * a * phi(2 * u - 1));
}

/** Uniform steps from the load on, crowded toward the ends, where a high ratio makes some profiles very steep. */
function staircase(taper, count) {
  const impedanceAt = plainProfile(taper);
  const place = (t) => 1 - t + Math.sin(2 * Math.PI * t) / (2 * Math.PI);
  const [widths, impedances] = [new Float64Array(count), new Float64Array(count)];
  for (let step = 0; step < count; step++) {
    widths[step] = place(step / count) - place((step + 1) / count);
    impedances[step] = impedanceAt(place((step + 0.5) / count));
  }
  return { widths, impedances };
}

function throughStaircase({ re, im }, { widths, impedances }, angle) {
  for (let step = 0; step < widths.length; step++) {
    const [z0, tan] = [impedances[step], Math.tan(angle * widths[step])];
    const [belowRe, belowIm, aboveIm] = [z0 - im * tan, re * tan, im + z0 * tan];
    const factor = z0 / (belowRe * belowRe + belowIm * belowIm);
    [re, im] = [(re * belowRe + aboveIm * belowIm) * factor, (aboveIm * belowRe - re * belowIm) * factor];
  }
  return z(re, im);
}

const staircases = new WeakMap();

/** Two staircases, one twice as fine, with their second-order error extrapolated away. */
export function throughTaper(load, taper, angle, fineness = 1) {
  const steps = 40 * Math.abs(Math.log(taper.zLoad / taper.zSource)) + 6 * angle + 60;
  const count = fineness * 2 ** Math.ceil(Math.log2(steps));
  const known = staircases.get(taper) ?? {};
  staircases.set(taper, known);
  const [coarse, fine] = [count, 2 * count].map((n) =>
    gammaOf(throughStaircase(load, (known[n] ??= staircase(taper, n)), angle), taper.zSource),
  );
  const gamma = plus(fine, over(minus(fine, coarse), z(3)));
  return times(z(taper.zSource), over(plus(z(1), gamma), minus(z(1), gamma)));
}

function branchReactance(part, angle, omega) {
  if (part.kind === 'inductor') return omega * part.value;
  if (part.kind === 'capacitor') return -1 / (omega * part.value);
  return part.termination === 'short' ? part.z0 * Math.tan(angle) : -part.z0 / Math.tan(angle);
}

export const branchImpedance = (part, angle, omega) =>
  part.kind === 'resistor' ? z(part.value) : z(0, branchReactance(part, angle, omega));

export const connected = (before, { connection }, impedance) =>
  connection === 'series' ? plus(before, impedance) : inverse(plus(inverse(before), inverse(impedance)));

/** The impedance toward the load: first the load's own, then after each part. */
export function plainImpedances({ parts, frequency }, load, hertz = frequency) {
  const all = [typeof load === 'function' ? load(hertz) : load];
  for (const part of parts) {
    const [before, angle] = [all.at(-1), (2 * Math.PI * part.length * hertz) / frequency];
    if (part.kind === 'line') all.push(throughLine(before, part.z0, angle));
    else if (part.kind === 'taper') all.push(throughTaper(before, part, angle));
    else all.push(connected(before, part, branchImpedance(part, angle, 2 * Math.PI * hertz)));
  }
  return all;
}

export const plainGamma = (design, load, hertz) => gammaOf(plainImpedances(design, load, hertz).at(-1), design.z0);

export const plainMismatch = (design, load, hertz) => size(plainGamma(design, load, hertz));

export const spread = (from, to, intervals) =>
  Array.from({ length: intervals + 1 }, (_, index) => from + ((to - from) * index) / intervals);

/** The top of the one peak between two points, by golden section. */
function summit(curve, low, high, rounds) {
  const golden = (Math.sqrt(5) - 1) / 2;
  const probe = (x) => ({ x, y: curve(x) });
  let [left, right] = [probe(high - golden * (high - low)), probe(low + golden * (high - low))];
  for (let round = 0; round < rounds; round++) {
    if (left.y > right.y) [high, right, left] = [right.x, left, probe(right.x - golden * (right.x - low))];
    else [low, left, right] = [left.x, right, probe(left.x + golden * (high - left.x))];
  }
  return Math.max(left.y, right.y);
}

/** The height of each peak that lies among these points. */
export function peaksOf(curve, points, rounds = 30) {
  const values = points.map((x) => curve(x));
  return values.flatMap((value, index) =>
    value > values[index - 1] && value >= values[index + 1]
      ? [summit(curve, points[index - 1], points[index + 1], rounds)]
      : [],
  );
}

export const highestOf = (curve, points, rounds) =>
  Math.max(curve(points[0]), curve(points.at(-1)), ...peaksOf(curve, points, rounds));
