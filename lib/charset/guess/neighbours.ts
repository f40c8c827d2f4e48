// What the plain words beside the sampled ones say of the language: `è` among Italian words is not a Czech `č`.
import { LATIN } from './candidates';
import { charactersOf } from './characters';
import type { LanguageCode } from './model';
import type { Sample } from './sample';
import { scoreWords } from './score';

const PLAIN_WORD = /(?<![\w\x80-\xff])[a-z]{2,16}(?![\w\x80-\xff])/gi;
const MOST_WORDS = 16;
/** The rest are taken to be English or code, whatever the language of the file. */
const NATIVE_SHARE = 0.5;
/** Pairs of letters overstate what one word shows. */
const WEIGHT = 0.7;

/** How much likelier the neighbouring words are in a language than in English, as a score. */
export function supportOfNeighbours({ lines }: Sample): (code: LanguageCode) => number {
  const distinct = [...new Set(lines.toString('latin1').match(PLAIN_WORD))];
  const english = LATIN.indexOf('en');
  const totals = LATIN.map(() => 0);
  scoreWords(charactersOf(['', ...distinct.slice(0, MOST_WORDS), ''].join(' ')), LATIN, (word) => {
    word.forEach((score, language) => {
      totals[language] += WEIGHT * Math.log(NATIVE_SHARE * Math.exp(score - word[english]) + 1 - NATIVE_SHARE);
    });
  });
  return (code) => totals[LATIN.indexOf(code)] ?? 0;
}
