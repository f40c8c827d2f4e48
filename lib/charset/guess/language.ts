// How likely a character is after another, in one language. scripts/train-guess.js writes the counts in model.json.
import { lazy, memoise } from '../../base/lazy';
import { EAST_ASIAN, type LanguageCode } from './candidates';
import { ASCII_LETTER, GAP, LETTER, SYMBOL, describe, kindOf, type Character, type Kind } from './characters';

const model = lazy(() => require('./model.json') as typeof import('./model.json'));

type Counts = Map<string, number>;

/** `3ab5c` says that `a` and `b` were seen about 2³ times, and `c` about 2⁵ times. */
function unpack(packed: string): Counts {
  const counts: Counts = new Map();
  for (const [, power, characters] of packed.matchAll(/(\d+)(\D+)/g)) {
    const count = 2 ** Number(power);
    for (const character of characters) counts.set(character, count);
  }
  return counts;
}

// Chances for what files hold and the training text hardly does: symbols, boxes, vowel points and half-width kana.

const USUAL_SYMBOLS = '’‘“”„–—…•·©®™°±×µ€£§«»\xa0²³½№¿¡´';
const USUAL_EAST_ASIAN_SYMBOLS = '、。，．・：；？！（）「」『』【】《》“”‘’…—～〜\u3000→※';
const USUAL_SYMBOL_CHANCE = 0.015;
const RARE_SYMBOL_CHANCE = 0.0003;
/** Outside English source code, the byte of `¤` is nearly always the euro sign of ISO-8859-15. */
const CURRENCY_SIGN_CHANCE = 0.00001;

/** The chance of a symbol among symbols, before what was counted is added. */
function chanceAmongSymbols(code: LanguageCode, symbol: string): number {
  if (symbol === '¤' && code !== 'en') return CURRENCY_SIGN_CHANCE;
  const usual = EAST_ASIAN.includes(code) ? USUAL_EAST_ASIAN_SYMBOLS : USUAL_SYMBOLS;
  return usual.includes(symbol) ? USUAL_SYMBOL_CHANCE : RARE_SYMBOL_CHANCE;
}

/** English has a high byte mostly by way of a symbol, so given one they are likely, however rare they are in prose. */
const ENGLISH_SYMBOL_RATE = 0.3;
const SYMBOL_RATE = 0.01;
const SYMBOLS_THAT_END_WORDS = '’”®™…²³\xa0';
/** How much less likely the other symbols are right after a letter. */
const ATTACHED_SYMBOL_FACTOR = 0.1;

/** The chance of a symbol that has nothing to do with the words around it, such as a copyright sign. */
function straySymbolRate(code: LanguageCode, previous: Character, { kind, folded }: Character): number {
  if (kind !== SYMBOL || previous.kind > ASCII_LETTER || EAST_ASIAN.includes(code)) return 0;
  const rate = code === 'en' ? ENGLISH_SYMBOL_RATE : SYMBOL_RATE;
  return previous.kind === GAP || SYMBOLS_THAT_END_WORDS.includes(folded) ? rate : rate * ATTACHED_SYMBOL_FACTOR;
}

/** Boxes and dividing lines are drawn by repeating one of these. */
const LINE_SYMBOL = /[\xa0·•—―…\u2500-\u2606\u3000＊－＝]/;
const LINE_GOES_ON = 0.5;
const BOX_PART = /[\u2500-\u259f]/;
const BOX_GOES_ON = 0.005;
/** Empty quotation marks, and a no-break space beside a dash, a bullet or a guillemet. */
const SYMBOL_PAIR = /‘’|“”|„“|«»|»«|[–—•·«©]\xa0|\xa0[–—•·»€]/;
const SYMBOL_PAIR_CHANCE = 0.05;
/** An input method slips it into code that is otherwise ASCII. */
const IDEOGRAPHIC_SPACE_CHANCE = 0.01;
const HALF_WIDTH_KANA = /[\uff66-\uff9f]/;
const KANA_STARTS = 0.0001;
const KANA_GOES_ON = 0.015;
/** Each is in one charset's languages only, so no language needs naming. */
const VOWEL_POINT = /[\u05b0-\u05c2\u064b-\u0652]/;
const POINTED_LETTER = /[\u05b0-\u05ea\u0621-\u0652]/;
const POINT_CHANCE = 0.003;
/** English takes these from names and borrowed words. */
const BORROWED_LETTER = /[ß-ïñ-öø-ü]/;
const BORROWED_LETTER_CHANCE = 0.002;

/** What to add, in any language, to the chance of a character that is rare, but likely in the right company. */
function chanceInCompany({ folded: previous }: Character, { kind, folded }: Character): number {
  if (VOWEL_POINT.test(folded) && POINTED_LETTER.test(previous)) return POINT_CHANCE;
  if (kind !== SYMBOL) return 0;
  if (folded === previous && LINE_SYMBOL.test(folded)) return LINE_GOES_ON;
  if (BOX_PART.test(folded) && BOX_PART.test(previous)) return BOX_GOES_ON;
  if (SYMBOL_PAIR.test(previous + folded)) return SYMBOL_PAIR_CHANCE;
  return folded === '\u3000' ? IDEOGRAPHIC_SPACE_CHANCE : 0;
}

function chanceInOwnCompany(code: LanguageCode, { folded: previous }: Character, { folded }: Character): number {
  if (code === 'ja' && HALF_WIDTH_KANA.test(folded)) return HALF_WIDTH_KANA.test(previous) ? KANA_GOES_ON : KANA_STARTS;
  return code === 'en' && BORROWED_LETTER.test(folded) ? BORROWED_LETTER_CHANCE : 0;
}

/** The natural logarithm of the chance of `character`, after `previous`. */
type Language = (previous: Character, character: Character, inCompany: number) => number;

// Each share is the part of a chance that is kept for what the training text did not show.
const UNSEEN_ASCII_SHARE = 0.1;
const UNSEEN_LETTER_SHARE = 0.002;
const UNSEEN_IDEOGRAPH_SHARE = 0.005;
const UNSEEN_SYMBOL_SHARE = 0.5;
const UNSEEN_PAIR_SHARE = 0.05;
const ASCII_LETTERS = 26;
const UNSEEN_LETTERS = 100;
const UNSEEN_IDEOGRAPHS = 8000;
/** How much each different character that was seen to follow another speaks for more of them. */
const NOVELTY = 4;
/** The least chance of any kind of character after any other. */
const KIND_FLOOR = 0.01;
const SYMBOL_AFTER_LETTER_FLOOR = 0.003;
/** Keeps a few sightings from making a symbol look common. */
const SYMBOL_COUNT_PADDING = 100;

function sum(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}

function mix(seen: number, unseenShare: number, unseenCount: number): number {
  return (1 - unseenShare) * seen + unseenShare / unseenCount;
}

/** The chance of a character among those of its kind. */
export const chancesAlone = memoise((code: LanguageCode): ((character: Character) => number) => {
  const singles = unpack(model()[code].singles);
  const totals: Record<Kind, number> = [1, 1, 1, SYMBOL_COUNT_PADDING];
  for (const [character, count] of singles) totals[kindOf(character)] += count;
  const isEastAsian = EAST_ASIAN.includes(code);
  return ({ folded, kind }) => {
    const seen = (singles.get(folded) ?? 0) / totals[kind];
    switch (kind) {
      case GAP:
        return 1;
      case ASCII_LETTER:
        return mix(seen, UNSEEN_ASCII_SHARE, ASCII_LETTERS);
      case LETTER:
        return isEastAsian
          ? mix(seen, UNSEEN_IDEOGRAPH_SHARE, UNSEEN_IDEOGRAPHS)
          : mix(seen, UNSEEN_LETTER_SHARE, UNSEEN_LETTERS);
      case SYMBOL:
        return (1 - UNSEEN_SYMBOL_SHARE) * seen + chanceAmongSymbols(code, folded);
    }
  };
});

/** Goes by the counts of pairs, and falls back on the kinds of the two and the count of the second. */
const languageOf = memoise((code: LanguageCode): Language => {
  const { kinds, pairs } = model()[code];
  const withinKind = chancesAlone(code);
  const chancesOfKinds = kinds.map((counts, previous) =>
    counts.map((count, kind) => {
      const floor = previous === LETTER && kind === SYMBOL ? SYMBOL_AFTER_LETTER_FLOOR : KIND_FLOOR;
      return count / (sum(counts) + 1) + floor;
    }),
  );
  // A row is a character and then the packed counts of those that follow it. Chinese, Japanese and Korean have none.
  const rows = new Map(pairs.split('|').map((row) => [row[0], row]));
  const followersOf = memoise((first: string) => {
    const counts = unpack(rows.get(first)?.slice(1) ?? '');
    return { counts, total: sum(counts.values()), spare: NOVELTY * counts.size };
  });
  return (previous, character, inCompany) => {
    // A run of gaps was counted as one.
    if (previous.kind === GAP && character.kind === GAP) return 0;
    const within = withinKind(character);
    const alone = chancesOfKinds[previous.kind][character.kind] * within;
    const { counts, total, spare } = followersOf(previous.folded);
    const paired = total > 0 ? ((counts.get(character.folded) ?? 0) + spare * alone) / (total + spare) : alone;
    const untrained =
      straySymbolRate(code, previous, character) * within +
      (inCompany || chanceInOwnCompany(code, previous, character));
    return Math.log((1 - UNSEEN_PAIR_SHARE) * paired + UNSEEN_PAIR_SHARE * alone + untrained);
  };
});

/** Bounds memory in a run over many files. */
const MOST_CACHED_PAIRS = 30_000;
const [FIRST_EAST_ASIAN, FIRST_HALF_WIDTH] = [0x2e80, 0xff66];

/** The scores of pairs of characters in several languages, each worked out when it is first met. */
export class PairTable {
  /** A row for each pair, with a score for each language. `rowOf` may replace it with a larger one. */
  scores = new Float32Array(1024);
  readonly #languages: Language[];
  readonly #ideograph = describe('一');
  readonly #rows = new Map<number, number>();

  constructor(codes: LanguageCode[]) {
    this.#languages = codes.map(languageOf);
  }

  /** Where the pair's row starts. It holds until the next call. */
  rowOf(given: Character, next: Character): number {
    // No pairs of East Asian letters were counted, so one stands for all.
    const isEastAsian = given.code >= FIRST_EAST_ASIAN && given.code < FIRST_HALF_WIDTH && given.kind === LETTER;
    const previous = isEastAsian ? this.#ideograph : given;
    const fits = (previous.code | next.code) <= 0xffff;
    const key = fits ? (previous.code << 16) | next.code : 2 ** 32 * (previous.code + 1) + next.code;
    return this.#rows.get(key) ?? this.#add(key, previous, next);
  }

  #add(key: number, previous: Character, next: Character): number {
    if (this.#rows.size === MOST_CACHED_PAIRS) this.#rows.clear();
    const languages = this.#languages;
    const row = this.#rows.size * languages.length;
    if (row + languages.length > this.scores.length) {
      const old = this.scores;
      (this.scores = new Float32Array(2 * old.length)).set(old);
    }
    const inCompany = chanceInCompany(previous, next);
    for (let at = 0; at < languages.length; at++) this.scores[row + at] = languages[at](previous, next, inCompany);
    this.#rows.set(key, row);
    return row;
  }
}

const knownCharacters = lazy(() => new Set(Object.values(model()).flatMap(({ singles }) => [...singles])));

/** Whether a character shows a language that the model lacks. It has seen too few ideographs to say so of one. */
export function isUnknownLetter(character: string): boolean {
  const { kind, code, folded } = describe(character);
  return kind === LETTER && code < FIRST_EAST_ASIAN && !knownCharacters().has(folded);
}
