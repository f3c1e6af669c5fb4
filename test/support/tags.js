/** The tags that solve. */
export const METHOD_TAGS = [
  'qw-transformer',
  'line-transformer',
  'stub-matcher',
  'l-network',
  'pi-network',
  't-network',
  'series-section',
  'multisection-transformer',
  'tapered-line',
  'match-compare',
];

export const TAGS = [...METHOD_TAGS, 'band-matcher', 'transmission-line', 'match-builder'];

/** What a tag needs in order to have a design for any everyday load. */
export const reachOf = (tag) => (tag === 'series-section' ? 'section-z0="300"' : '');

const OWN_PANELS = { 'transmission-line': 'reading', 'match-builder': 'parts' };

/** The part that holds a tag's answer. */
export const answerOf = (tag) => OWN_PANELS[tag] ?? 'solutions';

export const panelsOf = (tag) =>
  `inputs ${OWN_PANELS[tag] ?? 'solutions tune'} schematic smith sweep steps values wave yield build export`;

/** Every tag, with every panel open. */
export const EVERYTHING = TAGS.map((tag) => `<${tag} show="${panelsOf(tag)}"></${tag}>`).join('');
