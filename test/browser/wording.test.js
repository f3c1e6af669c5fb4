import { expect } from 'chai';
import { click, findAll, mount, panelsOf, TAGS } from './support.js';

/** A language in which every word is a mark. */
const inMarks = (text) => {
  if (typeof text === 'string') return text;
  const wording = text.english.other ?? text.english;
  return wording.replace(/\{(\w+)\}|[a-z]+/gi, (_, name) => (name ? inMarks(valueOf(text.values[name])) : '§'));
};
const valueOf = (value) => (typeof value === 'number' ? String(value) : value);

/** Units, symbols, and the names of functions and products are the same in every language. */
const NEUTRAL = /[kMGT]?Hz|ar(c(cos|sin|tan|osh)|sinh|g)|(cos|sin|tan|cot)h?|exp|jZ|LMR|duroid|\bmil\b|\bmin\b|\bin\b/g;

function englishIn(element) {
  const walker = document.createTreeWalker(element.shadowRoot, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode.data);
  for (const node of findAll(element, '*'))
    texts.push(
      ...['aria-label', 'aria-valuetext', 'title', 'placeholder', 'data-name'].map(
        (name) => node.getAttribute(name) ?? '',
      ),
    );
  return [...new Set(texts.filter((text) => /[a-z]{3}/i.test(text.replace(NEUTRAL, ' '))).map((text) => text.trim()))];
}

describe('another language can replace every word', () => {
  const VARIANTS = [
    ...TAGS.flatMap((tag) => [
      `${tag} show="${panelsOf(tag)}" textbook scales all-profiles`,
      `${tag} exercise`,
      `${tag} load="-5"`,
    ]),
    'stub-matcher medium="microstrip" termination="open" source="5-j40" power="10 W" step="99"',
    't-network medium="RG-58" feedline="20 m" inductor-q="100" units="imperial" power="1 kW"',
    'stub-matcher stubs="2" load="12+j4"',
    'stub-matcher stubs="3" step="2" load-model="series"',
    'l-network load="0.5-j900" frequency="1.8 MHz" e-series="E24"',
  ];
  for (const variant of VARIANTS)
    it(`of <${variant}>`, async () => {
      const element = await mount(`<${variant}>`);
      for (const button of findAll(element, 'button').filter(({ textContent }) =>
        /More|Tools|Hint|All /.test(textContent),
      ))
        await click(element, button);
      element.words = inMarks;
      element.requestUpdate();
      await element.updateComplete;
      expect(englishIn(element)).to.eql([]);
    });
});
