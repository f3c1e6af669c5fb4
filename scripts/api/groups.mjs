/** One of the manifest's lists, grouped by the tags that have each item. What every tag has comes first. */
export function groupsOf(elements, list) {
  const groups = new Map();
  const identity = ({ name, description }) => `${name} ${description}`;
  const items = new Map(elements.flatMap((element) => element[list]).map((item) => [identity(item), item]));
  for (const [key, item] of items) {
    const tags = elements
      .filter((element) => element[list].some((other) => identity(other) === key))
      .map(({ tagName }) => tagName);
    const group = groups.get(String(tags)) ?? { tags, items: [] };
    // Each tag has its own panels, and they are listed with it.
    group.items.push(item.name === 'show' ? { ...item, type: { text: 'string[] | undefined' } } : item);
    groups.set(String(tags), group);
  }
  return [...groups.values()].sort((one, other) => other.tags.length - one.tags.length);
}

export const panelsOf = ({ attributes }) =>
  attributes
    .find(({ name }) => name === 'show')
    .type.text.match(/(?<=')\w+(?=')/g)
    .sort();
