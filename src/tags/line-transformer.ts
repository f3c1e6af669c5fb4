import { define } from '../elements/define.js';
import { LineTransformer } from '../elements/line-transformer.js';

define('line-transformer', LineTransformer);

export { LineTransformer };

declare global {
  interface HTMLElementTagNameMap {
    'line-transformer': LineTransformer;
  }
}
