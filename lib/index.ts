import type * as decoding from './charset/decode';
import { decode } from './engine';
import type * as errors from './errors';
import type * as codes from './report/codes';
import type * as finding from './report/finding';
import { MESSAGES } from './report/messages';
import type * as run from './run/validate-files';
import type * as layer from './settings/layer';
import * as options from './settings/options';
import { PATTERNS } from './text/ignores';
import { ValidatorCore } from './validator';

// The statics are own properties of the export, so that compiled `import { decode }` finds them.
class Validator extends ValidatorCore {
  static readonly APPNAME = options.APPNAME;
  static readonly DEFAULTS = options.DEFAULTS;
  static readonly MESSAGES = MESSAGES;
  static readonly PATTERNS = PATTERNS;
  static readonly RECOMMENDED = options.RECOMMENDED;

  /** The charset normaliser on its own. Throws on binary data, and on bytes that are not in a given `encoding`. */
  static readonly decode: typeof decoding.decode = decode;
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to put types beside `export =`
declare namespace Validator {
  type Code = codes.Code;
  type ConfigWarning = layer.ConfigWarning;
  type Decoded = decoding.Decoded;
  type DecodeOptions = decoding.DecodeOptions;
  type FileError = errors.FileError;
  type Finding = finding.Finding;
  type InvalidFiles = finding.InvalidFiles;
  type InvalidLines = finding.InvalidLines;
  type Options = options.Options;
  type Progress = run.Progress;
  type RunOptions = run.RunOptions;
  type RunResult = run.RunResult;
  type Settings = options.OptionValues;
}

export = Validator;
