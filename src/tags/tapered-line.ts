import { define } from '../elements/define.js';
import { TaperedLine } from '../elements/tapered-line.js';

define('tapered-line', TaperedLine);

export { TaperedLine };

declare global {
  interface HTMLElementTagNameMap {
    'tapered-line': TaperedLine;
  }
}
