// Reads model.json, which scripts/train-guess.js writes.
import { lazy } from '../../base/lazy';

const model = lazy(() => require('./model.json') as typeof import('./model.json'));

export type LanguageCode = keyof ReturnType<typeof model>;
export type Counts = Map<string, number>;

interface PackedLanguage {
  kinds: number[][];
  singles: string;
  pairs: string;
}

/** What was counted in a language's training text, by folded character. */
export interface LanguageCounts {
  /** How often each kind of character follows each kind. */
  kinds: number[][];
  singles: Counts;
  /** The characters that follow each character. Empty for Chinese, Japanese and Korean. */
  pairs: Map<string, Counts>;
}

/** `3ab5c` says that `a` and `b` were seen about 2³ times, and `c` about 2⁵ times. */
function unpack(packed: string): Counts {
  const counts: Counts = new Map();
  for (const [, power, characters] of packed.matchAll(/(\d+)(\D+)/g)) {
    for (const character of characters) counts.set(character, 2 ** Number(power));
  }
  return counts;
}

export function countsOf(code: LanguageCode): LanguageCounts {
  const { kinds, singles, pairs }: PackedLanguage = model()[code];
  // A row is a character and then the packed counts of those that follow it.
  const rows = pairs === '' ? [] : pairs.split('|');
  return { kinds, singles: unpack(singles), pairs: new Map(rows.map((row) => [row[0], unpack(row.slice(1))])) };
}
