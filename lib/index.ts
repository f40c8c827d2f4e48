import type * as run from './api/types';
import type * as errors from './base/errors';
import type * as decoding from './charset/decode';
import type * as streaming from './charset/decode-stream';
import type * as decoded from './charset/decode-types';
import type * as repairing from './charset/repair/repair';
import type * as formats from './formats/names';
import type * as restoring from './guard/restore-types';
import type * as codes from './report/codes';
import type * as finding from './report/finding';
import { MESSAGES } from './report/messages';
import type * as layer from './settings/layer';
import * as options from './settings/options';
import { PATTERNS } from './text/ignores';
import { ValidatorCore, engine } from './validator';

// The statics are own properties of the export, so that compiled `import { decode }` finds them.
class Validator extends ValidatorCore {
  static readonly APPNAME = options.APPNAME;
  static readonly DEFAULTS = options.DEFAULTS;
  static readonly MESSAGES = MESSAGES;
  static readonly PATTERNS = PATTERNS;
  static readonly RECOMMENDED = options.RECOMMENDED;

  /** The charset normaliser on its own. Throws on binary data, and on bytes that are not in a given `encoding`. */
  static readonly decode: typeof decoding.decode = (bytes, decodeOptions) => engine().decode(bytes, decodeOptions);

  /** As `decode`, for a stream of any length. */
  static readonly createDecodeStream: typeof streaming.createDecodeStream = (streamOptions) =>
    engine().createDecodeStream(streamOptions);

  /** Undoes the misreadings that garbled a text, where the result is clearly the likelier one. */
  static readonly repair: typeof repairing.repair = (text) => engine().repair(text);

  /** Undoes what an edit broke in `after`, such as its line endings, charset or letters, and keeps every real edit. */
  static readonly restore = (
    before: Uint8Array,
    after: Uint8Array,
    restoreOptions?: restoring.RestoreOptions,
  ): restoring.Restored => engine().restore(before, after, restoreOptions);

  /** The `.editorconfig` that the files follow best, as `--infer` prints it. */
  static readonly infer = (paths: string | readonly string[] = '.'): Promise<string> =>
    Promise.resolve().then(() => engine().infer([paths].flat()));

  /** The sections that make `.editorconfig` fit the files, as `--suggest` prints them. Nothing is written. */
  static readonly suggest = (paths: string | readonly string[] = '.'): Promise<string> =>
    Promise.resolve().then(() => engine().suggest([paths].flat()));

  /** For `const { Validator } = require(…)`. */
  static readonly Validator: typeof Validator = this;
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
  type ErrorCode = errors.ErrorCode;
  type FileError = errors.FileError;
  type Finding = finding.ReportedFinding;
  type FormatName = formats.FormatName;
  type InvalidFiles = finding.InvalidFiles;
  type InvalidLines = finding.InvalidLines;
  type Options = options.Options;
  type Progress = run.Progress;
  type Repair = repairing.Repair;
  type Repaired = repairing.Repaired;
  type Restored = restoring.Restored;
  type RestoreOptions = restoring.RestoreOptions;
  type Result = run.Result;
  type ResultFinding = finding.ResultFinding;
  type RunOptions = run.RunOptions;
  type RunResult = run.RunResult;
  type Settings = options.OptionValues;
  type TypedFinding = finding.TypedFinding;
  type Validator = ValidatorCore;
}

export = Validator;
