/** Every node of an ESTree syntax tree, parents first. */
export function nodesOf(root) {
  const nodes = [];
  const collect = (value) => {
    if (typeof value?.type === 'string') nodes.push(value);
    if (value && typeof value === 'object') Object.values(value).forEach(collect);
  };
  collect(root);
  return nodes;
}
