// Keeps a long report short.
import { counted } from '../../base/counts';
import { printablePath } from '../escape';

/** With the longest file and the longest summary, a report stays under 400 lines. */
const LINES_IN_FULL = 240;
const FILES_BY_NAME = 50;

/** Lets the first files of a report through in full, and names the next with their counts. */
export class Abridger {
  #lines = 0;
  #named = 0;
  readonly #unnamed = { files: 0, findings: 0 };

  /** Takes the files in order, and gives what to print for each. */
  take(path: string, findings: number, text: string): string {
    if (text === '') return '';
    if (this.#lines < LINES_IN_FULL) {
      this.#lines += text.split('\n').length - 1;
      return text;
    }
    if (this.#named++ < FILES_BY_NAME) return `${printablePath(path)}: ${counted(findings, 'finding')}\n`;
    this.#unnamed.files++;
    this.#unnamed.findings += findings;
    return '';
  }

  finish(): string {
    const { files, findings } = this.#unnamed;
    const rest = files > 0 ? `and ${counted(files, 'more file')}, with ${counted(findings, 'finding')}\n` : '';
    return this.#named > 0 ? `${rest}--show-all prints every finding.\n\n` : '';
  }
}
