import { define } from '../elements/define.js';
import { MatchCompare } from '../elements/match-compare.js';

define('match-compare', MatchCompare);

export { MatchCompare };

declare global {
  interface HTMLElementTagNameMap {
    'match-compare': MatchCompare;
  }
}
