import Validator from './index.js';

export default Validator;
export const { APPNAME, DEFAULTS, MESSAGES, PATTERNS, RECOMMENDED, decode } = Validator;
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
