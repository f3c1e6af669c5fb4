import { TaperedLine, type AnswerDetail, type ChangeDetail } from 'zmatch';
import type { Complex, Design } from 'zmatch/core';

const matcher = document.createElement('stub-matcher');
matcher.load = '60-j80';
matcher.load = { re: 60, im: -80 };
export const load: Complex = matcher.load;
export const designs: Design[] = matcher.designs;
export const taper: TaperedLine | null = document.querySelector('tapered-line');
export const made: HTMLElement = new TaperedLine();
matcher.addEventListener('zmatch-change', ({ detail }): ChangeDetail => detail);
document.addEventListener('zmatch-answer', ({ detail }): AnswerDetail => detail);

// @ts-expect-error The designs are read-only.
matcher.designs = [];
// @ts-expect-error There are at most three stubs.
matcher.stubs = 4;
// @ts-expect-error That property is another tag's.
matcher.profile = 'linear';
// @ts-expect-error Internals are not typed.
matcher.write('load', '50');
// @ts-expect-error That detail is the other event's.
matcher.addEventListener('zmatch-change', ({ detail }) => detail.correct);
