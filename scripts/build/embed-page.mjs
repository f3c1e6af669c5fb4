// Writes dist/embed.html: the page, the library and the page's own script in one file.
import { readFileSync } from 'node:fs';

const inline = (code) => `<script>${code.trim().replace(/<(\/script|!--)/gi, '\\x3c$1')}</script>`;

export const embedPage = () => ({
  name: 'embed-page',
  generateBundle(_, bundle) {
    const [[name, { code }]] = Object.entries(bundle);
    // The page is one file, with no map beside it.
    const library = readFileSync('dist/zmatch.js', 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '');
    const scripts = inline(library) + inline(code);
    const source = readFileSync('src/embed/embed.html', 'utf8').replace('<!-- scripts -->', () => scripts);
    Reflect.deleteProperty(bundle, name);
    this.emitFile({ type: 'asset', fileName: 'embed.html', source });
  },
});
