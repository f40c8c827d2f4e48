// Joins the files' results into one report, a file at a time.
import { sumOf } from '../base/counts';
import { FORMATS } from '../formats';
import type { Format } from '../formats/format';
import { Abridger } from '../formats/pretty/abridge';
import type { Tally } from '../formats/tally';
import type { Result, Style } from './result';
import type { Spooled } from './spool';

export class Printout {
  readonly tally: Tally;
  readonly #style: Style;
  readonly #format: Partial<Format>;
  readonly #abridger: Abridger | undefined;
  #separator = '';

  constructor(style: Style, tally: Tally) {
    this.tally = tally;
    this.#style = style;
    this.#format = style.format === 'diff' ? {} : FORMATS[style.format];
    this.#abridger = style.format === 'pretty' && !style.showsAll ? new Abridger() : undefined;
  }

  get head(): string {
    return this.#format.head ?? '';
  }

  /** Takes the results in order. Gives what goes before the file's output, and that output. */
  add(result: Result): [before: string, output: Spooled] {
    const { path, codes, error } = result;
    this.tally.add(result);
    if (error !== undefined) this.tally.errors.push({ path, message: error });
    const output =
      this.#abridger && typeof result.output === 'string'
        ? this.#abridger.take(path, sumOf(codes), result.output)
        : result.output;
    if (output === '') return ['', ''];
    const before = this.#separator;
    this.#separator = this.#format.separator ?? '';
    return [before, output];
  }

  finish(): string {
    return (this.#abridger?.finish() ?? '') + (this.#format.tail?.(this.tally, this.#style) ?? '');
  }
}
