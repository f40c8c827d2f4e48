// Weighs charsets that somebody has named against the text, and against each other.
import { memoise } from '../../base/lazy';
import { isValidIn, type Charset } from '../charset';
import { findCharset } from '../names';
import { CANDIDATES, isMultiByte, type Candidate } from './candidates';
import { STRAY_COST, hasLittleDamage, withoutDamage } from './damage';
import { CONFIDENT_LEAD, NOISE_COST_PER_BYTE, rankReadings, type Guess } from './guess';
import { readSample, survey, takeSample, type Sample } from './sample';
import { bonusOfLists, plausibility, scoreText, supportOfNeighbours } from './score';

/** Letters that each candidate reads in its own way. */
const PROBES = {
  multiByte: [0xb0, 0xa1, 0xc4, 0xbf],
  singleByte: [0xa4, 0xb9, 0xbe, 0xc1, 0xd0, 0xe0, 0xe8, 0xf0, 0xf8],
};
/** For text in a language that the charset was not made for, or that the model lacks. */
const OTHER_LANGUAGE_COST = 3;
/** The lead of a charset that was not named, from which a choice among the named ones is in doubt. */
const OUTSIDER_LEAD = 2;
/** The lead that speaks against a named charset. It grows with the sample, as the model's own errors add up. */
const CONTRADICTING_LEAD = { least: 7, perByte: 0.1 };
/** No language costs this much, not even one that the model lacks. A guess is trusted less than a person. */
const NOT_TEXT_COST_PER_BYTE = { named: 6.5, guessed: NOISE_COST_PER_BYTE };
const FEWEST_BYTES_TO_TELL = 32;

/** A charset has many names, so it is known by how it reads. */
export const candidateLike = memoise((charset: Charset): Candidate | false => {
  const readsAlike = (candidate: Candidate): boolean => {
    const probe = Buffer.from(PROBES[isMultiByte(candidate) ? 'multiByte' : 'singleByte']);
    return findCharset(candidate.name)?.decode(probe) === charset.decode(probe);
  };
  return CANDIDATES.find(readsAlike) ?? false;
});

function scoreOfWords(text: string, charset: Charset, sample: Sample): number {
  const candidate = candidateLike(charset);
  const inAnyLanguage = plausibility(text.slice(1, -1)) + bonusOfLists(text);
  if (!candidate) return inAnyLanguage;
  return Math.max(
    scoreText(text, candidate.languages, supportOfNeighbours(sample)) + bonusOfLists(text),
    inAnyLanguage - OTHER_LANGUAGE_COST,
  );
}

/** The likeliest of the charsets, or `undefined` if the bytes are in none. Of those that score alike, the first wins. */
export function guessAmong(bytes: Buffer, charsets: Charset[]): Guess | undefined {
  const file = survey(bytes);
  const sample = takeSample(file);
  const readings = charsets.flatMap((charset) => {
    const isDamaged = !isValidIn(charset, bytes);
    const words = readSample(sample, charset);
    const isWide = words.length < sample.words.length;
    const sound = isDamaged
      ? hasLittleDamage(charset, file) && withoutDamage(words, isWide, sample)
      : { text: words, cost: 0 };
    if (!sound) return [];
    const score = scoreOfWords(sound.text, charset, sample) - (isDamaged ? sound.cost || STRAY_COST : 0);
    return [{ charset, isDamaged, isMultiByte: isWide, words, score }];
  });
  const [best, ...others] = readings.sort((first, second) => second.score - first.score);
  if (!best) return undefined;
  const rival = others.find(({ words }) => words !== best.words);
  const isText = best.score > -NOISE_COST_PER_BYTE * sample.words.length;
  // The text may be in none of them.
  const [ofAll] = rankReadings(sample);
  const isOutdone = ofAll.text !== best.words && ofAll.score - best.score >= OUTSIDER_LEAD;
  const isClear = !isOutdone && best.score - (rival?.score ?? -Infinity) >= CONFIDENT_LEAD;
  const { charset, isDamaged, isMultiByte } = best;
  return { charset, isDamaged, isMultiByte, confidence: isText && isClear ? 'high' : 'low', runnerUp: rival?.charset };
}

/** What speaks against reading the bytes in a charset: one that reads them far better, or that they are no text in it. */
export function objectionTo(
  charset: Charset,
  bytes: Buffer,
  origin: 'named' | 'guessed',
): Charset | 'no text' | undefined {
  const sample = takeSample(survey(bytes));
  const size = sample.words.length;
  const words = readSample(sample, charset);
  const [best] = rankReadings(sample);
  const score = scoreOfWords(words, charset, sample);
  const isRival = best.text !== words && best.score > -NOISE_COST_PER_BYTE * size - CONFIDENT_LEAD;
  if (isRival && best.score - score > CONTRADICTING_LEAD.least + CONTRADICTING_LEAD.perByte * size) return best.charset;
  return size >= FEWEST_BYTES_TO_TELL && score < -NOT_TEXT_COST_PER_BYTE[origin] * size ? 'no text' : undefined;
}
