// Finds the stretches between an opening and a closing mark, for the names in `ignores`.

/** An opening and a closing mark. */
export type Delimiters = readonly [open: string, close: string];

export interface Region {
  start: number;
  end: number;
}

export const TRIPLE_QUOTES: readonly Delimiters[] = [
  ["'''", "'''"],
  ['"""', '"""'],
];

/**
 * Finds each stretch from an opening mark to its closing one, leftmost first. A regular expression would search to the
 * end of the text from every mark that is never closed; this does so once.
 */
export class RegionFinder {
  readonly #chars: string;
  readonly #kinds: readonly Delimiters[];
  readonly #isOpening: ((offset: number) => boolean) | undefined;
  /** For each kind, where its next opening mark is, or -1. */
  readonly #ahead: number[];

  constructor(chars: string, kinds: readonly Delimiters[], isOpening?: (offset: number) => boolean) {
    this.#chars = chars;
    this.#kinds = kinds;
    this.#isOpening = isOpening;
    this.#ahead = kinds.map(([open]) => chars.indexOf(open));
  }

  next(): Region | undefined {
    const ahead = this.#ahead;
    for (;;) {
      let kind = -1;
      for (let other = 0; other < ahead.length; other++) {
        if (ahead[other] >= 0 && (kind < 0 || ahead[other] < ahead[kind])) kind = other;
      }
      if (kind < 0) return undefined;
      const start = ahead[kind];
      if (this.#isOpening?.(start) === false) {
        this.#skipTo(start + 1);
        continue;
      }
      const marks = this.#kinds[kind];
      const closing = this.#chars.indexOf(marks[1], start + marks[0].length);
      if (closing >= 0) return { start, end: this.#skipTo(closing + marks[1].length) };
      ahead[kind] = -1;
    }
  }

  #skipTo(offset: number): number {
    const ahead = this.#ahead;
    for (let kind = 0; kind < ahead.length; kind++) {
      if (ahead[kind] >= 0 && ahead[kind] < offset) ahead[kind] = this.#chars.indexOf(this.#kinds[kind][0], offset);
    }
    return offset;
  }
}
