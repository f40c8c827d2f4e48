/** An opening and a closing mark. */
export type Delimiters = readonly [open: string, close: string];

export interface Region {
  start: number;
  end: number;
}

/**
 * Each stretch from an opening mark to its closing one, leftmost first. A regular expression would search to the end
 * of the text from every mark that is never closed; this does so once.
 */
export function* findRegions(
  chars: string,
  kinds: readonly Delimiters[],
  isOpening: (offset: number) => boolean = () => true,
): Iterable<Region> {
  const next = kinds.map(([open]) => chars.indexOf(open));
  for (;;) {
    let kind = -1;
    for (let other = 0; other < next.length; other++) {
      if (next[other] >= 0 && (kind < 0 || next[other] < next[kind])) kind = other;
    }
    if (kind < 0) return;
    const start = next[kind];
    const [open, close] = kinds[kind];
    let end = start + 1;
    if (isOpening(start)) {
      const closing = chars.indexOf(close, start + open.length);
      if (closing < 0) {
        next[kind] = -1;
        continue;
      }
      end = closing + close.length;
      yield { start, end };
    }
    for (let other = 0; other < next.length; other++) {
      if (next[other] >= 0 && next[other] < end) next[other] = chars.indexOf(kinds[other][0], end);
    }
  }
}

export const TRIPLE_QUOTES: readonly Delimiters[] = [
  ["'''", "'''"],
  ['"""', '"""'],
];
