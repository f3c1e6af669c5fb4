import { define } from '../elements/define.js';
import { QwTransformer } from '../elements/qw-transformer.js';

define('qw-transformer', QwTransformer);

export { QwTransformer };

declare global {
  interface HTMLElementTagNameMap {
    'qw-transformer': QwTransformer;
  }
}
