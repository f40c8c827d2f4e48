// Settles bytes that are valid both in UTF-8 and in a multi-byte legacy charset: `目录` in GBK is also `Ŀ¼` in UTF-8.
import { REPLACEMENT, type Charset } from '../charset';
import { UTF_8 } from '../utf8';
import { EAST_ASIAN, LATIN, OTHER_ALPHABETS, isMultiByte } from './candidates';
import { candidateLike } from './named';
import { readSample, survey, takeSample, type Sample } from './sample';
import { plausibility, scoreInAnyScript, scoreOfAny, scoreText, supportOfNeighbours } from './score';

/** Small, so that a lone `©` or `°` is still clear of the Chinese or Korean character that has its bytes. */
const CLEAR_LEAD = 1;
const NOT_ENGLISH_COST = 2;
/** Many common Chinese characters read as one Cyrillic or Hebrew letter, which alone is hardly ever text. */
const OTHER_ALPHABET_COST = 7;
/** Where UTF-8 is what the project wants, taking a file for anything else would garble it. */
const CLEAR_LAG = 4;
const STRAY_BYTE_COST = 8;
/** Signs that stand alone are too little to go by, and one real word with an accent settles it. */
const FOREIGN_PAIR = /[^\0-\x7f]{2}/u;
export const ACCENTED_WORD = /[a-zA-Z][\xdf-\u017e][a-z]|[a-z]{2}[\xdf-\xff][ -@]/;

function scoreAsUtf8(sample: Sample): number {
  const text = readSample(sample, UTF_8);
  const support = supportOfNeighbours(sample);
  return scoreOfAny([
    scoreText(text, LATIN, (code) => support(code) - (code === 'en' ? 0 : NOT_ENGLISH_COST)),
    scoreText(text, EAST_ASIAN) - NOT_ENGLISH_COST,
    scoreText(text, OTHER_ALPHABETS) - OTHER_ALPHABET_COST,
    scoreInAnyScript(text),
  ]);
}

function leadOfUtf8(bytes: Buffer, legacy: Charset): number {
  const sample = takeSample(survey(bytes));
  const candidate = candidateLike(legacy);
  const languages = candidate && isMultiByte(candidate) ? candidate.languages : EAST_ASIAN;
  return scoreAsUtf8(sample) - scoreText(readSample(sample, legacy), languages);
}

/** For bytes that are valid in both: whether UTF-8 is clearly a likelier reading than the declared charset. */
export function isClearlyUtf8(bytes: Buffer, declared: Charset): boolean {
  return leadOfUtf8(bytes, declared) > CLEAR_LEAD;
}

/** For valid UTF-8: whether a multi-byte charset is clearly the likelier reading. */
export function isClearlyLegacy(bytes: Buffer, legacy: Charset): boolean {
  const candidate = candidateLike(legacy);
  if (!candidate || !isMultiByte(candidate)) return false;
  const words = readSample(takeSample(survey(bytes)), UTF_8);
  return FOREIGN_PAIR.test(words) && !ACCENTED_WORD.test(words) && leadOfUtf8(bytes, legacy) < -CLEAR_LAG;
}

/** For bytes that look like damaged UTF-8, as a few words of GBK or DOS Cyrillic can: whether they read far better so. */
export function readsBetterThanDamagedUtf8(bytes: Buffer, legacy: Charset): boolean {
  const sample = takeSample(survey(bytes));
  const pieces = readSample(sample, UTF_8).split(REPLACEMENT);
  const asUtf8 = plausibility(pieces.join('').trim()) - STRAY_BYTE_COST * (pieces.length - 1);
  return plausibility(readSample(sample, legacy).trim()) > asUtf8 + CLEAR_LAG;
}
