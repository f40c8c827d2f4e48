import { asBuffer } from './base/bytes';
import { createResolver, processPath, validateFiles } from './engine';
import type { InvalidFiles, InvalidLines } from './report/finding';
import { Report } from './report/report';
import type { Outcome, Request } from './run/process-file';
import type { RunOptions, RunResult } from './run/validate-files';
import type { ConfigWarning } from './settings/layer';
import type { OptionValues, Options } from './settings/options';
import type { SettingsResolver } from './settings/resolver';

/** Checks and fixes files, and holds the findings of the last look at each. */
export class ValidatorCore {
  readonly #options: Options | undefined;
  readonly #report = new Report();
  #resolver: SettingsResolver | undefined;

  /** Never throws and reads nothing. Unknown keys are passed over. */
  constructor(options?: Options) {
    this.#options = options;
  }

  /** The live object behind `getInvalidFiles()`. gulp-lintspaces deletes keys from it. */
  get _invalid(): InvalidFiles {
    return this.#report.invalid;
  }

  set _invalid(invalid: InvalidFiles) {
    this.#report.invalid = invalid;
  }

  /** Checks one file. A second check of a path replaces its findings. */
  validate(path: string): void {
    this.#process(path, {});
  }

  /** As `validate`, on content. The path picks the settings and need not exist. */
  validateContent(path: string, content: Uint8Array | string): void {
    this.#process(path, { content: typeof content === 'string' ? content : asBuffer(content) });
  }

  /** Checks files, folders and globs. A file that cannot be read is listed in `errors`, and the others go on. */
  async validateFiles(paths: string | readonly string[], run: RunOptions = {}): Promise<RunResult> {
    return validateFiles(this.#settings, [paths].flat(), run, (path, entry) => this.#report.record(path, entry));
  }

  /** Fixes one file in place. The report then holds what is left. */
  fix(path: string): { changed: boolean } {
    return { changed: this.#process(path, { fix: 'write' })?.before !== undefined };
  }

  /** Gives the fixed bytes and writes nothing. The report then holds what is left in them. */
  fixContent(path: string, bytes: Uint8Array): Uint8Array {
    const content = asBuffer(bytes);
    return Buffer.from(this.#process(path, { content, fix: 'preview' })?.subject.reading?.bytes ?? content);
  }

  /** `{ path: { line: [finding] } }`. Clean files have no key. */
  getInvalidFiles(): InvalidFiles {
    return this._invalid;
  }

  getInvalidLines(path: string): InvalidLines {
    return Object.hasOwn(this._invalid, path) ? this._invalid[path] : {};
  }

  /** How many distinct paths were handed in, skipped ones included. */
  getProcessedFiles(): number {
    return this.#report.processed.size;
  }

  /** `{ path: reason }`. */
  getSkippedFiles(): Record<string, string> {
    return { ...this.#report.skipped };
  }

  /** The options in force for a path, which need not exist. `false` is off. */
  getSettings(path: string): OptionValues {
    return this.#settings.optionValuesFor(path);
  }

  /** Everything that was passed over in the configuration read so far. */
  getConfigWarnings(): ConfigWarning[] {
    return this.#settings.warnings();
  }

  get #settings(): SettingsResolver {
    return (this.#resolver ??= createResolver(this.#options));
  }

  #process(given: string, request: Request): Outcome | undefined {
    const path = String(given);
    // Findings from an earlier check must not outlive a failed one.
    this.#report.record(path, undefined);
    const outcome = processPath(this.#settings, path, request);
    this.#report.record(path, 'skipped' in outcome ? outcome : outcome.findings);
    return 'skipped' in outcome ? undefined : outcome;
  }
}
