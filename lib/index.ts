import type * as decoding from './charset/decode';
import type * as streaming from './charset/decode-stream';
import type * as decoded from './charset/decode-types';
import type * as repairing from './charset/repair/repair';
import { createDecodeStream, decode, repair } from './engine';
import type * as errors from './base/errors';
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

  /** As `decode`, for a stream of any length. */
  static readonly createDecodeStream: typeof streaming.createDecodeStream = createDecodeStream;

  /** Undoes the misreadings that garbled a text, where the result is clearly the likelier one. */
  static readonly repair: typeof repairing.repair = repair;
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to put types beside `export =`
declare namespace Validator {
  type Code = codes.Code;
  type ConfigWarning = layer.ConfigWarning;
  type Decoded = decoded.Decoded;
  type DecodedCharset = decoded.DecodedCharset;
  type DecodeOptions = decoded.DecodeOptions;
  type DecodeStream = decoded.DecodeStream;
  type DecodeStreamOptions = decoded.DecodeStreamOptions;
  type FileError = errors.FileError;
  type Finding = finding.Finding;
  type InvalidFiles = finding.InvalidFiles;
  type InvalidLines = finding.InvalidLines;
  type Options = options.Options;
  type Progress = run.Progress;
  type Repair = repairing.Repair;
  type Repaired = repairing.Repaired;
  type RunOptions = run.RunOptions;
  type RunResult = run.RunResult;
  type Settings = options.OptionValues;
}

export = Validator;
