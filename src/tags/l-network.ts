import { define } from '../elements/define.js';
import { LNetwork } from '../elements/l-network.js';

define('l-network', LNetwork);

export { LNetwork };

declare global {
  interface HTMLElementTagNameMap {
    'l-network': LNetwork;
  }
}
