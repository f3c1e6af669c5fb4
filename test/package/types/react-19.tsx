import 'zmatch/jsx';

export const good = [
  <stub-matcher load={{ re: 60, im: -80 }} maxVswr={1.5} onzmatch-change={({ detail }): number => detail.load.re} />,
  <match-compare methods={['l-network']} max-gamma="0.2" onzmatch-answer={({ detail }): boolean => detail.correct} />,
];

export const bad = [
  // @ts-expect-error React 19 throws on a property that has no setter.
  <stub-matcher designs={[]} />,
  // @ts-expect-error There are at most three stubs.
  <stub-matcher stubs={4} />,
  // @ts-expect-error That detail is the other event's.
  <l-network onzmatch-change={({ detail }) => detail.correct} />,
];
