// Writes dist/embed.html: the page and its script, with the elements, in one file.
import { readFileSync } from 'node:fs';

const inline = (code) => `<script>${code.trim().replace(/<(\/script|!--)/gi, '\\x3c$1')}</script>`;

export const embedPage = () => ({
  name: 'embed-page',
  generateBundle(_, bundle) {
    const [[name, { code }]] = Object.entries(bundle);
    const source = readFileSync('src/embed/embed.html', 'utf8').replace('<!-- scripts -->', () => inline(code));
    Reflect.deleteProperty(bundle, name);
    this.emitFile({ type: 'asset', fileName: 'embed.html', source });
  },
});
