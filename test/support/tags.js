export const TAGS = [
  'qw-transformer',
  'line-transformer',
  'stub-matcher',
  'l-network',
  'multisection-transformer',
  'tapered-line',
  'match-compare',
];
