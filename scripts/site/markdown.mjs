// Markdown to HTML, with the anchors that GitHub gives, so that one link serves in both places.
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ html: true });
export const escaped = markdown.utils.escapeHtml;

// What scrolls sideways must take the focus, or a keyboard could not scroll it.
const { rules } = markdown.renderer;
const { fence } = rules;
rules.fence = (...parameters) => fence(...parameters).replace('<pre', '<pre tabindex="0"');
rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
rules.table_close = () => '</table></div>\n';

/** Gives the HTML, and each heading's tag, text and id. */
export function render(text) {
  const slugger = new Slugger();
  const environment = {};
  const tokens = markdown.parse(text, environment);
  const headings = [];
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'heading_open') continue;
    const words = tokens[index + 1].children.map(({ content }) => content).join('');
    token.attrSet('id', slugger.slug(words));
    headings.push({ tag: token.tag, words, id: token.attrGet('id') });
  }
  return { html: markdown.renderer.render(tokens, markdown.options, environment), headings };
}
