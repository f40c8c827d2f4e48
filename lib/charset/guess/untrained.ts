// Chances for what files hold and the training text hardly does: symbols, boxes, vowel points and half-width kana.
import { EAST_ASIAN } from './candidates';
import { ASCII_LETTER, GAP, SYMBOL, type Character } from './characters';
import type { LanguageCode } from './model';

const USUAL_SYMBOLS = '’‘“”„–—…•·©®™°±×µ€£§«»\xa0²³½№¿¡´';
const USUAL_EAST_ASIAN_SYMBOLS = '、。，．・：；？！（）「」『』【】《》“”‘’…—～〜\u3000→※';
const USUAL_SYMBOL_CHANCE = 0.015;
const RARE_SYMBOL_CHANCE = 0.0003;
/** Outside English source code, the byte of `¤` is nearly always the euro sign of ISO-8859-15. */
const CURRENCY_SIGN_CHANCE = 0.00001;

/** The chance of a symbol among symbols, before what was counted is added. */
export function chanceAmongSymbols(code: LanguageCode, symbol: string): number {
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
export function straySymbolRate(code: LanguageCode, previous: Character, { kind, folded }: Character): number {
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

/** What to add to the chance of a character that is rare, but likely in the right company. */
export function chanceInCompany(code: LanguageCode, { folded: previous }: Character, { folded }: Character): number {
  if (folded === previous && LINE_SYMBOL.test(folded)) return LINE_GOES_ON;
  if (BOX_PART.test(folded) && BOX_PART.test(previous)) return BOX_GOES_ON;
  if (SYMBOL_PAIR.test(previous + folded)) return SYMBOL_PAIR_CHANCE;
  if (folded === '\u3000') return IDEOGRAPHIC_SPACE_CHANCE;
  if (VOWEL_POINT.test(folded) && POINTED_LETTER.test(previous)) return POINT_CHANCE;
  if (code === 'ja' && HALF_WIDTH_KANA.test(folded)) return HALF_WIDTH_KANA.test(previous) ? KANA_GOES_ON : KANA_STARTS;
  return code === 'en' && BORROWED_LETTER.test(folded) ? BORROWED_LETTER_CHANCE : 0;
}
