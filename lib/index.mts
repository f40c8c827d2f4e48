import Validator from './index.js';

export default Validator;
export { Validator };
// Inferred types would name inner modules, which need Node's own types.
export const APPNAME: typeof Validator.APPNAME = Validator.APPNAME;
export const DEFAULTS: typeof Validator.DEFAULTS = Validator.DEFAULTS;
export const MESSAGES: typeof Validator.MESSAGES = Validator.MESSAGES;
export const PATTERNS: typeof Validator.PATTERNS = Validator.PATTERNS;
export const RECOMMENDED: typeof Validator.RECOMMENDED = Validator.RECOMMENDED;
export const decode: typeof Validator.decode = Validator.decode;
export const createDecodeStream: typeof Validator.createDecodeStream = Validator.createDecodeStream;
export const repair: typeof Validator.repair = Validator.repair;
export const restore: typeof Validator.restore = Validator.restore;
export const infer: typeof Validator.infer = Validator.infer;
export const suggest: typeof Validator.suggest = Validator.suggest;
export type {
  Code,
  ConfigWarning,
  DecodeOptions,
  DecodeStream,
  DecodeStreamOptions,
  Decoded,
  DecodedCharset,
  ErrorCode,
  FileError,
  Finding,
  FormatName,
  InvalidFiles,
  InvalidLines,
  Options,
  Progress,
  Repair,
  Repaired,
  Restored,
  RestoreOptions,
  Result,
  ResultFinding,
  RunOptions,
  RunResult,
  Settings,
  TypedFinding,
} from './index.js';
