// In C and its like, the text just above a line nearly always shows that the line starts in plain code. That spares
// lexing most files that have findings.
import type { Lines } from '../text/lines';
import type { TokenRule } from './token-rule';
import { STRING } from './regions';
import type { FileType } from './types/file-type';

const [STAR, SLASH, BACKSLASH, QUOTE, APOSTROPHE] = Buffer.from('*/\\"\'');
const MOST_CONTINUED_LINES = 50;

export class Shortcut {
  readonly #text: Lines;
  readonly #hasLongStrings: boolean;
  /** What the last question found, so that no stretch is read twice. */
  #asked = 0;
  #isOpen = false;
  #nextSlash: number;

  constructor(text: Lines, { longStringMark: mark, grammar }: FileType) {
    const opensLongString = ({ kind, endsWith, open }: TokenRule): boolean =>
      kind === STRING && !endsWith && open.test(text.chars);
    this.#text = text;
    this.#nextSlash = text.indexOf(SLASH, 0);
    this.#hasLongStrings =
      Boolean(mark && text.includes(mark, 'end')) && (grammar() as TokenRule[]).some(opensLongString);
  }

  /** False says nothing. */
  startsInCode(line: number): boolean {
    return !this.#hasLongStrings && !this.#mayContinueString(line) && !this.#mayBeInComment(this.#text.start(line));
  }

  #mayContinueString(line: number): boolean {
    const text = this.#text;
    for (let above = line - 1; above > 0 && text.codeAt(text.end(above) - 1) === BACKSLASH; above--) {
      if (line - above > MOST_CONTINUED_LINES) return true;
      for (let offset = text.start(above); offset < text.end(above); offset++) {
        if (text.codeAt(offset) === QUOTE || text.codeAt(offset) === APOSTROPHE) return true;
      }
    }
    return false;
  }

  /** Any comment ends at a closing mark, so one may be open only if an opening mark is nearer. */
  #mayBeInComment(start: number): boolean {
    const text = this.#text;
    if (start < this.#asked) return true;
    this.#asked = start;
    if (this.#nextSlash < 0 || this.#nextSlash >= start) return this.#isOpen;
    for (let slash = start; slash > this.#nextSlash;) {
      slash = text.lastIndexOf(SLASH, slash - 1);
      const opens = text.codeAt(slash + 1) === STAR;
      if (!opens && text.codeAt(slash - 1) !== STAR) continue;
      this.#isOpen = opens || text.codeAt(slash - 2) === SLASH;
      break;
    }
    this.#nextSlash = text.indexOf(SLASH, start);
    return this.#isOpen;
  }
}
