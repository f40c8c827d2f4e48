import { Report } from './api/report';
import type { Result, RunOptions, RunResult } from './api/types';
import { asBuffer } from './base/bytes';
import { lazy } from './base/lazy';
import type { FormatName } from './formats/names';
import type { InvalidFiles, InvalidLines } from './report/finding';
import type { FixMode } from './run/process';
import type { FileResult } from './run/result';
import type { ConfigWarning } from './settings/layer';
import type { OptionValues, Options } from './settings/options';
import type { SettingsResolver } from './settings/resolver';

/** @internal */
export const engine = lazy(() => require('./api/engine') as typeof import('./api/engine'));

/** Checks and fixes files, and holds the findings of the last look at each. */
export class ValidatorCore {
  readonly #options: Options | undefined;
  readonly #report = new Report();
  #resolver: SettingsResolver | undefined;

  /** Never throws and reads nothing. Unknown keys are ignored. */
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
    this.#process(path);
  }

  /** As `validate`, on content. The path picks the settings and need not exist. */
  validateContent(path: string, content: Uint8Array | string): void {
    this.#process(path, typeof content === 'string' ? content : asBuffer(content));
  }

  /** Checks files, folders and globs. A file that cannot be read is listed in `errors`, and the others go on. */
  async validateFiles(paths: string | readonly string[], run: RunOptions = {}): Promise<RunResult> {
    return engine().validateFiles(this.#settings, this.#report, [paths].flat(), run);
  }

  /** Fixes one file in place. The report then holds what is left. */
  fix(path: string): { changed: boolean } {
    return { changed: this.#process(path, undefined, 'write').fix?.changed === true };
  }

  /** Gives the fixed bytes, or the fixed string for a string, and writes nothing. The report then holds what is left. */
  fixContent(path: string, content: Uint8Array): Uint8Array;
  fixContent(path: string, content: string): string;
  fixContent(path: string, content: Uint8Array | string): Uint8Array | string;
  fixContent(path: string, content: Uint8Array | string): Uint8Array | string {
    const given = typeof content === 'string' ? content : asBuffer(content);
    const fixed = this.#process(path, given, 'preview').snapshot?.content ?? given;
    return typeof fixed === 'string' ? fixed : Buffer.from(fixed);
  }

  /** The report so far, as the command prints it in that format, with no colour. */
  format(name: FormatName = 'pretty'): string {
    return engine().formatReport(this.#settings, this.#report, name);
  }

  /** The report so far as plain data: one entry a file, with each finding's column and what a fix would do about it. */
  getResults(): Result[] {
    return this.#report.results.size === 0 ? [] : engine().getResults(this.#settings, this.#report);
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

  /** Everything that was ignored in the configuration read so far. */
  getConfigWarnings(): ConfigWarning[] {
    return this.#settings.warnings();
  }

  get #settings(): SettingsResolver {
    return (this.#resolver ??= engine().createResolver(this.#options));
  }

  #process(given: string, content?: Buffer | string, fix?: FixMode): FileResult {
    const path = String(given);
    // Findings from an earlier check must not outlive a failed one.
    this.#report.forget(path);
    return engine().validate(this.#settings, this.#report, { path, isWanted: true, content }, fix);
  }
}
