// Short sound text is well-formed UTF-8 by chance now and then, and the model knows too little of capitals, signs and
// rare letters to tell. These are the shapes that such text takes.
import { wordsOf, type Piece } from './misreading';

/** For one character that stands alone, of which the model can say little. */
const LONE_CHARACTER_COST = 7;
/** For capitals and quotation marks, which many code pages have where UTF-8 has its first and further bytes. */
const CAPITALS_COST = 24;
/** For each of a run of plain accented letters, which people write as test data. */
const ACCENTED_LETTER_COST = 10;
/** For a word of two or three ideographs, which any shorter text beats a little. */
const SHORT_IDEOGRAPHS_COST = 6;
/** For a space that stands for the byte A0. */
const MANGLED_SPACE_COST = 3;
/** For the commonest garbling of all, where the model would take the sign after `Ã` for a sound one. */
const ACCENT_IN_WORD_BONUS = 4;

/** Letters of one alphabet, with capitals where words have them. */
const WORD_SHAPE =
  /^(?=\p{sc=Latn}+$|\p{sc=Cyrl}+$|\p{sc=Grek}+$|\p{sc=Arab}+$|\p{sc=Hebr}+$)(?:\p{Lu}?\p{Ll}+|\p{Lu}+|[^\p{LC}\p{P}\p{S}\p{N}ªº]+)$/u;
/** Latin-1, punctuation and emoji read as windows-1252. Sound text has these only at the end of a word in capitals. */
export const WELL_KNOWN = /^(?:Â[^ ŠŽšž]|Ã[^ ]|â[€„‚†ˆ‰–—˜™œš\x80-\x9e][^ ]|ðŸ..|ð\x9f..|ï»¿|ï¿½)/;
/** As in `IRMÃ”`, `PÅ…` and `groß“`. */
const WORD_END = /^\p{L}[ \xa0\xad»«›‹”“’‘…–—®™©°²³¹·•†´¡]+$/u;
const CAPITALS = /^[\p{Lu} \xa0»«„”“’‘…–—]+$/u;
/** A character or two show a misreading only if they are common. */
const EVERYDAY_RANGES = {
  latin: '\xa0-\u017e\u01a0-\u01b0\u0218-\u021b\u0259\u1ea0-\u1ef9',
  signsOfCodePages: '\u0192\u02c6\u02c7\u02d8-\u02dd\u0490\u0491',
  otherAlphabets: '\u0386-\u03ce\u0401-\u045f\u05d0-\u05ea\u0621-\u064a',
  signs: '\u2010-\u22ff\u2500-\u27bf\ufb00-\ufb04\ufeff\u{1f300}-\u{1faff}',
  eastAsian: '\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff5e',
};
const RARE = new RegExp(`[^\0-\x9f${Object.values(EVERYDAY_RANGES).join('')}]`, 'u');
/** What two bytes of other text read as by chance. */
const ACCIDENTAL = /[\u0180-\u0385\u0460-\u0530\u0600-\u060b\u0700-\u077f]/;
const OTHER_ALPHABET = /^[\u0370-\u07ff]/;
const SHORT = 3;

/** ASCII does not count. It comes from the second byte of a misread character. */
export function isOneCharacter({ meant }: Piece): boolean {
  return /^[\0-\x7f]*[^\0-\x7f][\0-\x7f]*$/u.test(meant);
}

/** Whether the characters are no word in any script. */
function isJumble(meant: string): boolean {
  const blocks = new Set(
    Array.from(meant.replace(/[\0-\x7f]|\ufe0f/g, ''), (one) => (one.codePointAt(0) as number) >> 7),
  );
  return [...meant].some((one) => RARE.test(one) && one !== '\ufe0f' && (blocks.size > 1 || ACCIDENTAL.test(one)));
}

/** Takes a letter and the signs after it, with two characters of the line on each side. */
function endsSoundWord(was: string, before: string, after: string): boolean {
  if (/^\p{Ll}/u.test(was)) return !WELL_KNOWN.test(was);
  if (/[«„“‘]$/.test(before) || (was.endsWith('’') && /^s\b/.test(after))) return true;
  const followsCapital = /\p{Lu}$/u.test(before);
  // A capital alone is a word in Welsh and in Norwegian, and the name of a letter anywhere.
  if (was.endsWith(' ') && !/[\p{L}\d]$/u.test(before)) return true;
  if (was.startsWith('Â') && !followsCapital) return false;
  if (was.endsWith(' ')) return followsCapital;
  if (/[\xa0\xad]$/.test(was)) return followsCapital && !/^\p{Ll}/u.test(after);
  return followsCapital && !/^\p{L}/u.test(after) && !/^Ã[©³¹¡]/.test(was);
}

/** Whether the piece says nothing for a misreading, however well its result reads. */
export function looksSound(line: string, piece: Piece): boolean {
  const { start, end, meant } = piece;
  const was = line.slice(start, end);
  const before = line.slice(Math.max(start - 2, 0), start);
  const after = line.slice(end, end + 2);
  const touchesAscii = /[a-z]$/i.test(before) || /^(?:[a-z]|'\p{L})/iu.test(after);
  // Two ideographs are a common word, and their four bytes often two letters, or a character and a sign.
  if (/^\p{Ideographic}{2}$/u.test(was) && meant.length === 2 && !touchesAscii) return true;
  if (!isOneCharacter(piece)) return meant.length <= SHORT && isJumble(meant);
  if (!WELL_KNOWN.test(was)) {
    const breaksCase = /[a-z]$/.test(before) && /^[Ä-Ì][^ \xa0]/.test(was);
    const isOtherScript = OTHER_ALPHABET.test(meant) || (meant >= '\u3000' && /^[\p{L}«»„“”]+$/u.test(was));
    if ((RARE.test(meant) && !breaksCase) || (touchesAscii && isOtherScript)) return true;
    if (!/[\p{L}\d]/u.test(before + after)) return true;
  }
  return WORD_END.test(was) && endsSoundWord(was, before, after);
}

/** Whether a piece and its word could be sound in some language. The model may lack it, and score it far too low. */
export function isWordShaped(line: string, piece: Piece): boolean {
  const was = line.slice(piece.start, piece.end);
  if (WELL_KNOWN.test(was) || !/^\p{L}+$/u.test(was)) return false;
  return WORD_SHAPE.test(wordsOf(line, piece)[0].replace(/^\P{L}+|\P{L}+$/gu, ''));
}

export function costOfShape(line: string, piece: Piece): number {
  const { start, end, meant } = piece;
  const was = line.slice(start, end);
  const before = line.slice(Math.max(start - 2, 0), start);
  const isWellKnown = WELL_KNOWN.test(was);
  let cost = MANGLED_SPACE_COST * (was.split(' ').length - 1);
  // As Italian `è`. One ideograph among plain words is more likely to be meant.
  const isWordInSentence = was.length > 1 && /[a-z] $/i.test(before) && /^[àè]$/.test(meant);
  const isAlone = isOneCharacter(piece) && !/[a-z]/i.test(before.slice(-1) + line.charAt(end));
  if (isAlone && !isWellKnown && !isWordInSentence) cost += LONE_CHARACTER_COST;
  if (!isWellKnown && CAPITALS.test(was) && !/\p{Ll}/u.test(wordsOf(line, piece)[0])) cost += CAPITALS_COST;
  if (/^\p{Ideographic}{2,3}$/u.test(was) && meant >= '\u3000') cost += SHORT_IDEOGRAPHS_COST;
  if (/^[À-ÖØ-Þ]?[ß-öø-ÿ]+$/.test(was)) cost += ACCENTED_LETTER_COST * was.length;
  return /^Ã[\xa1-\xbf]$/.test(was) && /[a-z]$/.test(before) ? cost - ACCENT_IN_WORD_BONUS : cost;
}

function baseOf(letter: string): string {
  return letter.normalize('NFD')[0].toLowerCase();
}

/** Tables of letters go up through the alphabet, or list the forms of one letter. Ornaments repeat a few signs. */
export function isTable(runs: string[]): boolean {
  let [steps, orderly] = [0, 0];
  for (const run of runs) {
    for (let index = 1; index < run.length; index++, steps++) {
      const step = run[index].toLowerCase().charCodeAt(0) - run[index - 1].toLowerCase().charCodeAt(0);
      if ((step >= 0 && step <= 2) || baseOf(run[index]) === baseOf(run[index - 1])) orderly++;
    }
  }
  return orderly > 0.6 * steps;
}
