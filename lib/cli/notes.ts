// What a check or a fix says on stderr, beside its report.
import { counted } from '../base/counts';
import type { CloseCall } from '../fix/convert';
import { describeUnsafe, describeWantedBoms, summariseFix } from '../formats/pretty/summary';
import type { Totals } from '../formats/totals';
import { BINARY } from '../origin/reasons';
import type { FileResult } from '../run/result';
import type { Invocation } from './flags';
import { tell } from './output';

/** A line as both charsets read it, so that a person can choose. */
function describeCloseCall(guessed: string, { line, readings }: CloseCall): string[] {
  const width = Math.max(...readings.map(([charset]) => charset.length));
  return [
    `${guessed} Line ${line} reads:`,
    ...readings.map(([charset, text]) => `  ${charset.padEnd(width)}  ${text}`),
  ];
}

export class Notes {
  readonly #invocation: Invocation;
  readonly #weakGuesses: string[][] = [];

  constructor(invocation: Invocation) {
    this.#invocation = invocation;
  }

  tellOf({ path, status, skipped, error, fix }: FileResult): void {
    const { verbose, diff } = this.#invocation;
    if (verbose) tell(`${path}: ${fix?.changed ? 'changed' : skipped === BINARY ? BINARY : status}`);
    if (fix?.needsStaging) tell(`Fixed in the working file; stage it again: ${path}`);
    if (fix?.guess) {
      const { from, to, closeCall } = fix.guess;
      const guessed = `${path}: guessed ${from}, to convert to ${to}.`;
      if (closeCall) this.#weakGuesses.push(describeCloseCall(guessed, closeCall));
      else tell(guessed);
    }
    if (fix?.isRepaired && !diff) tell(`${path}: repaired garbled text.`);
    if (error) tell(`error: ${error.message}`);
  }

  /** What the report itself does not say of a fix. */
  tellOfRun(totals: Totals, isComplete: boolean): void {
    const { fix, diff, format, outputFile, paths } = this.#invocation;
    if (diff && isComplete) {
      if (totals.findings > 0)
        [`${counted(totals.findings, 'finding')} would be left.`, ...describeUnsafe(totals)].forEach(tell);
      describeWantedBoms(totals).forEach(tell);
    }
    if (fix && !diff && (format !== 'pretty' || outputFile !== undefined)) summariseFix(totals).forEach(tell);
    if (this.#weakGuesses.length === 0) return;
    const cure = `${fix && !diff && !paths.includes('-') ? 'restore the file and ' : ''}name its charset with --from`;
    tell(`${counted(this.#weakGuesses.length, 'file')} with a weak guess. Where it is wrong, ${cure}:`);
    this.#weakGuesses.flat().forEach(tell);
  }
}
