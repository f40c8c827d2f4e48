// Settles bytes that are valid both in UTF-8 and in a multi-byte legacy charset: `目录` in GBK is also `Ŀ¼` in UTF-8.
import type { Charset } from '../charset';
import { findCharset } from '../names';
import { UTF_8 } from '../utf8';
import { scoreInAnyScript } from './any-script';
import { survey } from './blocks';
import { CANDIDATES, EAST_ASIAN, LATIN, OTHER_ALPHABETS, isMultiByte } from './candidates';
import { memoise } from './memoise';
import type { LanguageCode } from './model';
import { supportOfNeighbours } from './neighbours';
import { readSample, takeSample, type Sample } from './sample';
import { scoreOfAny, scoreText } from './score';

/** Small, so that a lone `©` or `°` is still clear of the Chinese or Korean character that has its bytes. */
const CLEAR_LEAD = 1;
const NOT_ENGLISH_COST = 2;
/** Many common Chinese characters read as one Cyrillic or Hebrew letter, which alone is hardly ever text. */
const OTHER_ALPHABET_COST = 7;
/** Two characters that each multi-byte candidate reads in its own way. */
const PROBE = [0xb0, 0xa1, 0xc4, 0xbf];

/** A charset has many names, so a declared one is known by how it reads. */
const languagesOf = memoise((declared: Charset): LanguageCode[] => {
  const read = (charset: Charset | undefined): string | undefined => charset?.decode(Buffer.from(PROBE));
  const same = CANDIDATES.filter(isMultiByte).find(({ name }) => read(findCharset(name)) === read(declared));
  return same?.languages ?? EAST_ASIAN;
});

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

/** For bytes that are valid in both: whether UTF-8 is clearly a likelier reading than the declared charset. */
export function isClearlyUtf8(bytes: Buffer, declared: Charset): boolean {
  const sample = takeSample(survey(bytes));
  const lead = scoreAsUtf8(sample) - scoreText(readSample(sample, declared), languagesOf(declared));
  return lead > CLEAR_LEAD;
}
