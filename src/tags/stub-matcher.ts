import { define } from '../elements/define.js';
import { StubMatcher } from '../elements/stub-matcher.js';

define('stub-matcher', StubMatcher);

export { StubMatcher };

declare global {
  interface HTMLElementTagNameMap {
    'stub-matcher': StubMatcher;
  }
}
