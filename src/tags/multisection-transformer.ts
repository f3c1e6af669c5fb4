import { define } from '../elements/define.js';
import { MultisectionTransformer } from '../elements/multisection-transformer.js';

define('multisection-transformer', MultisectionTransformer);

export { MultisectionTransformer };

declare global {
  interface HTMLElementTagNameMap {
    'multisection-transformer': MultisectionTransformer;
  }
}
