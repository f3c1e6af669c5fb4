export type { AnswerDetail, ChangeDetail } from './elements/events.js';
export { LNetwork } from './tags/l-network.js';
export { LineTransformer } from './tags/line-transformer.js';
export { MatchCompare } from './tags/match-compare.js';
export { MultisectionTransformer } from './tags/multisection-transformer.js';
export { QwTransformer } from './tags/qw-transformer.js';
export { StubMatcher } from './tags/stub-matcher.js';
export { TaperedLine } from './tags/tapered-line.js';
