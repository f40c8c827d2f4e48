import Validator from './index.js';

export default Validator;
// Inferred types would name inner modules, which need Node's own types.
export const APPNAME: typeof Validator.APPNAME = Validator.APPNAME;
export const DEFAULTS: typeof Validator.DEFAULTS = Validator.DEFAULTS;
export const MESSAGES: typeof Validator.MESSAGES = Validator.MESSAGES;
export const PATTERNS: typeof Validator.PATTERNS = Validator.PATTERNS;
export const RECOMMENDED: typeof Validator.RECOMMENDED = Validator.RECOMMENDED;
export const decode: typeof Validator.decode = Validator.decode;
export const createDecodeStream: typeof Validator.createDecodeStream = Validator.createDecodeStream;
export const repair: typeof Validator.repair = Validator.repair;
export type {
  Code,
  ConfigWarning,
  Decoded,
  DecodedCharset,
  DecodeOptions,
  DecodeStream,
  DecodeStreamOptions,
  FileError,
  Finding,
  InvalidFiles,
  InvalidLines,
  Options,
  Progress,
  Repair,
  Repaired,
  RunOptions,
  RunResult,
  Settings,
} from './index.js';
