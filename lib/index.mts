import Validator from './index.js';

export default Validator;
// Inferred types would name inner modules, which need Node's own types.
export const APPNAME: typeof Validator.APPNAME = Validator.APPNAME;
export const DEFAULTS: typeof Validator.DEFAULTS = Validator.DEFAULTS;
export const MESSAGES: typeof Validator.MESSAGES = Validator.MESSAGES;
export const PATTERNS: typeof Validator.PATTERNS = Validator.PATTERNS;
export const RECOMMENDED: typeof Validator.RECOMMENDED = Validator.RECOMMENDED;
export const decode: typeof Validator.decode = Validator.decode;
export type {
  Code,
  ConfigWarning,
  Decoded,
  DecodeOptions,
  FileError,
  Finding,
  InvalidFiles,
  InvalidLines,
  Options,
  Progress,
  RunOptions,
  RunResult,
  Settings,
} from './index.js';
