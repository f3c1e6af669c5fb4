// The HTML and the copy buttons under each figure. The figures themselves need none of this.
const { make, linkButtons } = window.copying;

/** The tag as this page has it. What a reader changes never reaches an element's attributes. */
function sourceOf(element) {
  const source = element.outerHTML.replaceAll('=""', '');
  const indent = /\n( *)[^\n]*$/.exec(source)?.[1] ?? '';
  return source.replaceAll(`\n${indent}`, '\n');
}

async function addTools(figure, index) {
  const element = figure.firstElementChild;
  const name = `figure ${index + 1}`;
  const output = make('div', { className: 'copied', role: 'status' });
  const listing = make(
    'details',
    {},
    make('summary', { ariaLabel: `HTML of ${name}` }, 'HTML'),
    make('pre', {}, make('code', {}, sourceOf(element))),
  );
  const buttons = make('div', { className: 'buttons' });
  figure.after(make('div', { className: 'tools' }, listing, buttons, output));
  buttons.append(...(await linkButtons(() => element, { name, output })));
}

document.querySelectorAll('figure').forEach(addTools);
