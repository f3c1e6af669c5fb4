export const pointsOf = ({ attributes }) =>
  attributes.d
    .slice(1)
    .split('L')
    .map((point) => point.split(' ').map(Number));

export const textsOf = ({ shapes }) => shapes.flatMap(({ text }) => text || []);
