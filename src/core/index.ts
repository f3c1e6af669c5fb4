export { bandwidth, type Band } from './analysis/bandwidth.js';
export { efficiency } from './analysis/efficiency.js';
export { behindLine, type FeedlineOptions } from './analysis/feedline.js';
export { bodeFanoLimit, measuredLoad, modelLoad } from './analysis/load.js';
export { sweep, type Sweep } from './analysis/sweep.js';
export { impedances } from './analysis/trace.js';
export { dimensions, type Dimensions } from './build/dimensions.js';
export { toBoardSvg, toDxf } from './files/write/board.js';
export { toCsv } from './files/write/csv.js';
export { toSpice } from './files/write/spice.js';
export { toS1p, toS2p } from './files/write/touchstone.js';
export { readLoad } from './files/read/index.js';
export { InputError } from './input-error.js';
export { lineProperties, type LineProperties } from './media/line-properties.js';
export type { StubOptions, Termination } from './solvers/stubs/branch.js';
export { doubleStub } from './solvers/stubs/double-stub.js';
export type { ESeries } from './parts/e-series.js';
export { lNetwork, type LNetworkOptions } from './solvers/lumped/l-network.js';
export { lineTransformer } from './solvers/transformers/line-transformer.js';
export { multisection, type MultisectionOptions, type ResponseShape } from './solvers/broadband/multisection.js';
export { piNetwork, tNetwork, type ThreePartOptions } from './solvers/lumped/pi-and-t.js';
export type { MatchOptions } from './problem/problem.js';
export { quarterWave } from './solvers/transformers/quarter-wave.js';
export { seriesSection, type SeriesSectionOptions } from './solvers/transformers/series-section.js';
export { singleStub, type SingleStubOptions } from './solvers/stubs/single-stub.js';
export { taper, type TaperOptions } from './solvers/broadband/taper.js';
export { tripleStub, type TripleStubOptions } from './solvers/stubs/triple-stub.js';
export type { DoubleStubOptions } from './solvers/stubs/fixed-stubs.js';
export { parseImpedance } from './text/parse-complex.js';
export { parseFrequency } from './text/parse.js';
export type {
  Complex,
  Connection,
  Design,
  Load,
  LoadFunction,
  LoadModel,
  Measurement,
  Medium,
  Part,
  Profile,
  Result,
} from './types.js';
export { toHtml } from './text/markup.js';
export { toSchematicSvg, toSmithSvg } from './files/write/svg.js';
export { toProfileCsv } from './files/write/profile.js';
export { bandMatch } from './band/band-match.js';
export type { Footprint } from './band/footprint.js';
export type { BandMatchOptions, PartChoice } from './band/task.js';
export { toleranceYield, type YieldOptions } from './yield/yield.js';
