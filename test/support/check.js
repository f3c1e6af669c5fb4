// Assertions and seeded inputs that the core's tests share.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../dist/lib/core/index.js';
import { inverse, minus, plainMismatch, size, vswrOf, z } from './plain-analysis.js';

const asComplex = (value) => (typeof value === 'number' ? z(value) : value);
const show = ({ re, im }) => (im ? `${re} + j${im}` : re);

/** For real or complex values. NaN never passes. */
export function near(actual, expected, tolerance, what = 'value') {
  const [one, other] = [actual, expected].map(asComplex);
  if (!(size(minus(one, other)) <= tolerance))
    assert.fail(`${what}: ${show(one)} is not within ${tolerance} of ${show(other)}`);
}

export const nearInRatio = (actual, expected, share, what) =>
  near(actual, expected, share * size(asComplex(expected)), what);

export const refuses = (action, field, cause = /./) =>
  assert.throws(action, (error) => {
    assert.ok(error instanceof InputError, `${action} threw ${error}`);
    assert.equal(error.field, field);
    assert.match(error.message, cause);
    return true;
  });

/** Set SEED to try other cases, and RUNS to multiply their number. */
export const forAll = (arbitrary, runs, check) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: Number(process.env.SEED ?? 1), numRuns: runs * Number(process.env.RUNS ?? 1) },
  );

/** Even over the range. fc.double is even over the bit patterns, which puts nearly every value next to zero. */
export const between = (least, most) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((step) => least + ((most - least) * step) / 1e9);

export const decades = (least, most) => between(Math.log(least), Math.log(most)).map(Math.exp);

const signed = (sizes) => fc.tuple(fc.constantFrom(1, -1), sizes).map(([sign, value]) => sign * value);
const pair = (re, im) => fc.tuple(re, im).map((parts) => z(...parts));
const ohms = decades(0.01, 1e6);
const hair = fc.oneof(fc.constant(0), signed(decades(1e-16, 1e-6)));

/** Loads for a 50 Ω line, from 0.01 Ω to 1 MΩ, many of them on or a hair from X = 0, R = Z₀ or G = Y₀. */
export const anyLoad = fc.oneof(
  pair(ohms, signed(ohms)),
  pair(decades(5, 500), between(-200, 200)),
  pair(ohms, hair),
  pair(hair, signed(ohms)).map(({ re, im }) => z(50 * (1 + re), im)),
  pair(hair, signed(ohms)).map(({ re, im }) => inverse(z((1 + re) / 50, 1 / im))),
);

export const everydayLoad = pair(decades(5, 500), fc.oneof(fc.constant(0), between(-200, 200), between(-50, 50)));

export const stubStyle = {
  connection: fc.constantFrom('shunt', 'series'),
  termination: fc.constantFrom('short', 'open', 'lumped'),
  stubZ0: fc.option(decades(20, 200), { nil: undefined, freq: 2 }),
};

export const stubPlaces = {
  spacing: fc.oneof(fc.constantFrom(0.125, 0.25, 0.375, 0.625), between(0.02, 0.48)),
  offset: fc.oneof(fc.constantFrom(0, 0.125, 0.25), between(0, 1)),
};

export const PROFILES = ['linear', 'exponential', 'triangular', 'raised-cosine', 'klopfenstein'];

export const designWith = (...parts) => ({ z0: 50, frequency: 1e9, parts });
export const line = (z0, length) => ({ kind: 'line', z0, length });
export const stub = (connection, termination, length, z0 = 50) => ({
  kind: 'stub',
  connection,
  termination,
  z0,
  length,
});
export const lumped = (kind, connection, value) => ({ kind, connection, value });

export const taperPart = (profile, zLoad, length, ripple = 0.02) => ({
  kind: 'taper',
  profile,
  zLoad,
  zSource: 50,
  length,
  ...(profile === 'klopfenstein' && { ripple }),
});

const { connection } = stubStyle;
export const anyPart = fc.oneof(
  fc.tuple(decades(10, 250), between(0, 2)).map((values) => line(...values)),
  fc.tuple(connection, fc.constantFrom('short', 'open'), between(0.01, 1), decades(10, 250)).map((v) => stub(...v)),
  fc.tuple(connection, decades(1e-9, 1e-7)).map((values) => lumped('inductor', ...values)),
  fc.tuple(connection, decades(1e-13, 1e-11)).map((values) => lumped('capacitor', ...values)),
);

export const anyResistor = fc.tuple(connection, decades(1, 1000)).map((values) => lumped('resistor', ...values));
export const anyTaper = fc
  .tuple(fc.constantFrom(...PROFILES), decades(60, 500), between(0.1, 3))
  .map((values) => taperPart(...values));

/**
 * The design is plain JSON, can be built, and matches. A length rounded to a double already leaves a |Γ| of about
 * 1e-15 times the highest VSWR in the network, so that is the true limit; `strain` is that VSWR over the load's own.
 */
export function assertMatches(design, load, strain = 1) {
  assert.deepEqual(JSON.parse(JSON.stringify(design)), design);
  for (const part of design.parts) {
    if ('value' in part) assert.ok(part.value > 0);
    else assert.ok(part.z0 > 0 && (part.kind === 'stub' ? part.length >= 0 : part.length > 0));
    if (part.kind === 'stub') assert.ok(part.length < 0.5);
  }
  near(plainMismatch(design, load), 0, 1e-9 + 1e-14 * strain * vswrOf(load, design.z0), '|Γ|');
}

export function assertShortestFirst(designs) {
  const lengths = designs.map(({ parts }) => parts.reduce((total, { length = 0 }) => total + length, 0));
  assert.deepEqual(
    lengths,
    lengths.toSorted((one, other) => one - other),
  );
}
