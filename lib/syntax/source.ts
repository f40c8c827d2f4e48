export interface SourceLine {
  start: number;
  end: number;
  content: string;
}

/** A text with LF endings, and questions about it that stay cheap however often they are asked. */
export class Source {
  readonly chars: string;
  #line = { from: 0, end: -1 };
  readonly #lastMatches = new Map<RegExp, Map<string, number>>();

  constructor(chars: string) {
    this.chars = chars;
  }

  /** Where the line that holds an offset ends. */
  lineEnd(offset: number): number {
    if (offset < this.#line.from || offset > this.#line.end) {
      const end = this.chars.indexOf('\n', offset);
      this.#line = { from: offset, end: end < 0 ? this.chars.length : end };
    }
    return this.#line.end;
  }

  /** The line from an offset on, if the text has not ended. */
  lineFrom(start: number): SourceLine | undefined {
    if (start >= this.chars.length) return undefined;
    const end = this.lineEnd(start);
    return { start, end, content: this.chars.slice(start, end) };
  }

  *linesFrom(start: number): Iterable<SourceLine> {
    for (let line = this.lineFrom(start); line; line = this.lineFrom(line.end + 1)) yield line;
  }

  /** Tries a sticky pattern at an offset, or searches with a global one. */
  match(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.chars);
  }

  /** Whether `word` is among the matches of a global pattern after an offset. The text is searched only once. */
  occursAfter(pattern: RegExp, word: string, offset: number): boolean {
    let last = this.#lastMatches.get(pattern);
    if (!last) {
      this.#lastMatches.set(pattern, (last = new Map<string, number>()));
      pattern.lastIndex = 0;
      for (const match of this.chars.matchAll(pattern)) last.set(match[1] ?? match[0], match.index);
    }
    return (last.get(word) ?? -1) >= offset;
  }
}

/** How many spaces a line starts with. */
export function spacesAtStart(content: string): number {
  let count = 0;
  while (content.charCodeAt(count) === 0x20) count++;
  return count;
}

export function isBlank(content: string): boolean {
  return !/[^ \t]/.test(content);
}
