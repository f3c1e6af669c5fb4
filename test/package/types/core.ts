import { InputError, parseImpedance, singleStub, sweep, type Design } from 'zmatch/core';

const load = parseImpedance('60-j80');
const designs: Design[] = singleStub({ load, termination: 'open' }).designs;
export const gammas: Float64Array[] = designs.map((design) => sweep(design, load, [1e9]).re);
export const fieldOf = (error: unknown): string => (error instanceof InputError ? error.field : '');

// @ts-expect-error There is no such termination.
singleStub({ load, termination: 'closed' });
