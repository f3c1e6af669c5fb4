import { createRef } from 'react';
import type { StubMatcher } from 'zmatch';
import 'zmatch/jsx';

export const good = [
  <stub-matcher ref={createRef<StubMatcher>()} key="a" class="wide" load="60-j80" stubs={2} max-vswr={1.5} />,
  <tapered-line exercise={false} seed={7} all-profiles />,
];

export const bad = [
  // @ts-expect-error React 18 would write "[object Object]".
  <stub-matcher load={{ re: 60, im: -80 }} />,
  // @ts-expect-error React 18 would write an attribute named "maxvswr".
  <stub-matcher maxVswr={1.5} />,
  // @ts-expect-error That attribute is another tag's.
  <l-network stubs={2} />,
];
