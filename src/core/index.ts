export { InputError } from './input-error.js';
export type {
  Complex,
  Connection,
  Design,
  Load,
  LoadFunction,
  LoadModel,
  Measurement,
  Part,
  Profile,
  Result,
} from './types.js';
