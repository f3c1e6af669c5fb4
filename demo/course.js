// The theme switch, and the HTML and copy buttons under each figure. The figures themselves need none of this.
// It is a classic script, since a page on file:// cannot load modules.

const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

function connectThemeSwitch() {
  const menu = document.querySelector('#theme');
  const apply = () => (document.documentElement.dataset.theme = menu.value);
  menu.addEventListener('change', apply);
  // After a reload, the browser may restore the menu's choice.
  addEventListener('pageshow', apply);
}

/** The tag as this page has it. What a reader changes never reaches an element's attributes. */
function sourceOf(element) {
  const source = element.outerHTML.replaceAll('=""', '');
  const indent = /\n( *)[^\n]*$/.exec(source)?.[1] ?? '';
  return source.replaceAll(`\n${indent}`, '\n');
}

async function copy(text, label, output) {
  try {
    await navigator.clipboard.writeText(text);
    output.replaceChildren('Copied.');
  } catch {
    // An insecure page has no clipboard, and a browser may refuse it.
    const box = make('textarea', { value: text, readOnly: true, rows: 3, ariaLabel: label });
    output.replaceChildren('Select this and copy it:', box);
    box.focus();
    box.select();
  }
}

function addTools(figure, index, links) {
  const element = figure.firstElementChild;
  const name = `figure ${index + 1}`;
  const output = make('div', { className: 'copied', role: 'status' });
  const button = (what, write) =>
    make(
      'button',
      {
        type: 'button',
        ariaLabel: `Copy ${what} of ${name}`,
        onclick() {
          const text = write();
          if (text.length > links.MAX_LINK_LENGTH) output.replaceChildren(links.TOO_LONG);
          else copy(text, `The ${what} of ${name}`, output);
        },
      },
      `Copy ${what}`,
    );
  const page = new URL('../dist/embed.html', location.href).href;
  const source = sourceOf(element);
  const listing = make(
    'details',
    {},
    make('summary', { ariaLabel: `HTML of ${name}` }, 'HTML'),
    make('pre', {}, make('code', {}, source)),
  );
  const buttons = make('div', { className: 'buttons' });
  if (links)
    buttons.append(
      button('link', () => links.linkTo(element, page)),
      button('iframe', () => links.iframeFor(element, page)),
    );
  figure.after(make('div', { className: 'tools' }, listing, buttons, output));
}

async function addAllTools() {
  // A link into someone's own disk is of no use to anyone else.
  const links = location.protocol === 'file:' ? undefined : await import('../dist/lib/embed/links.js');
  document.querySelectorAll('figure').forEach((figure, index) => addTools(figure, index, links));
}

connectThemeSwitch();
addAllTools();
