// Weighs charsets that somebody has named against the text, and against each other.
import { memoise } from '../../base/lazy';
import { countHighBytes, isValidIn, type Charset } from '../charset';
import { findCharset } from '../names';
import { CANDIDATES, isMultiByte, type Candidate } from './candidates';
import { STRAY_COST, hasLittleDamage, withoutDamage } from './damage';
import {
  CONFIDENT_LEAD,
  NOISE_COST_PER_BYTE,
  bestAgainst,
  guessCharset,
  bestReading,
  type Guess,
  type ScoredReading,
} from './guess';
import { isScattered, isTooLittleToTell, readSample, survey, takeSample, type Sample } from './sample';
import { bonusOfLists, foreignLines, foreignWordsOf, plausibility, scoreText, supportOfNeighbours } from './score';

/** Letters that each candidate reads in its own way. */
const PROBES = {
  multiByte: [0xb0, 0xa1, 0xc4, 0xbf],
  singleByte: [0xa4, 0xb9, 0xbe, 0xc1, 0xd0, 0xe0, 0xe8, 0xf0, 0xf8],
};
/** For text in a language that the charset was not made for, or that the model lacks. */
const OTHER_LANGUAGE_COST = 3;
/** The lead of a charset that was not named, from which a choice among the named ones is in doubt. */
const OUTSIDER_LEAD = 2;
/** The leads that speak against a named charset. They grow with the sample, as the model's own errors add up. */
const LEAD_OF_A_FILE = 7;
const LEAD_OF_A_LINE = 4;
const LEAD_OF_SWALLOWED_LETTERS = -2;
/** An abbreviation, or `à` and a no-break space, is often a word in another charset. */
const SHORT_WORD = { bytes: 4, lead: 6 };
const LEAD_PER_BYTE = 0.1;
/** A line is weighed against other charsets if it costs this much, and the excess on top. */
const USUAL_COST_PER_BYTE = 3;
const LEAST_EXCESS = 4;
const MOST_ODD_LINES = 12;
const QUOTED = 24;
/** A multi-byte charset reads such a word's sign or accent and the letter after it as one character. */
const WESTERN_WORD = /[a-z]{2}[’´–—ß-ÿ][a-z]|[^\0-\x7f][a-z]{3}|°[CF] |µ[smgAFV] /;
/** ISO 8859 has control codes where Windows has quotes, dashes and the euro sign. */
const WINDOWS_SIGN_AS_CONTROL = /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/;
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
  const ofAll = bestReading(sample, best.words);
  const isOutdone = ofAll.text !== best.words && ofAll.score - best.score >= OUTSIDER_LEAD;
  const isClear =
    !isOutdone && !isTooLittleToTell(bytes, sample) && best.score - (rival?.score ?? -Infinity) >= CONFIDENT_LEAD;
  const { charset, isDamaged, isMultiByte } = best;
  return { charset, isDamaged, isMultiByte, confidence: isText && isClear ? 'high' : 'low', runnerUp: rival?.charset };
}

/** Whether a rival is likelier than a charset by a lead, beyond the model's own errors. */
function beats(rival: ScoredReading, charset: Charset, sample: Sample, lead: number): boolean {
  const size = sample.words.length;
  const words = readSample(sample, charset);
  if (WINDOWS_SIGN_AS_CONTROL.test(words) && !WINDOWS_SIGN_AS_CONTROL.test(rival.text)) return true;
  if (rival.text === words || rival.score <= -NOISE_COST_PER_BYTE * size - CONFIDENT_LEAD) return false;
  const highest = rival.score - lead - LEAD_PER_BYTE * size;
  // The charset's own languages are quick to ask, and most often settle it.
  const candidate = candidateLike(charset);
  if (candidate && scoreText(words, candidate.languages) - OTHER_LANGUAGE_COST >= highest) return false;
  return scoreOfWords(words, charset, sample) < highest;
}

/** The distinct lines that read worst in a charset, and how many there are to choose from. */
function oddLines(charset: Charset, bytes: Buffer): { lines: string[]; count: number } {
  const candidate = candidateLike(charset);
  const [seen, odd] = [new Set<string>(), [] as { line: string; oddness: number }[]];
  for (const { was: line } of foreignLines(charset.decode(bytes))) {
    const words = foreignWordsOf(line);
    if (seen.size === seen.add(words).size) continue;
    let high = 0;
    let plain = 0;
    for (let index = 0; index < words.length; index++) {
      if (words.charCodeAt(index) >= 0x80) high += charset.table ? 1 : 2;
      else if (words[index] !== ' ') plain++;
    }
    const score = candidate ? scoreText(` ${words} `, candidate.languages) : plausibility(words);
    const excess = -score - USUAL_COST_PER_BYTE * (high + plain);
    if (excess > LEAST_EXCESS) odd.push({ line, oddness: excess / Math.sqrt(high) });
  }
  const oddest = odd.sort((a, b) => b.oddness - a.oddness).slice(0, MOST_ODD_LINES);
  return { lines: oddest.map(({ line }) => line), count: seen.size };
}

/** The lead that a rival needs on one of `count` lines. Among many, one is likelier to read well in it by chance. */
function leadOfLine(charset: Charset, rival: ScoredReading, sample: Sample, count: number): number {
  const isShortWord = !isScattered(sample) && countHighBytes(sample.words) <= SHORT_WORD.bytes;
  if (!charset.table && isScattered(sample) && WESTERN_WORD.test(rival.text)) return LEAD_OF_SWALLOWED_LETTERS;
  return LEAD_OF_A_LINE + Math.log(count) + (isShortWord ? SHORT_WORD.lead : 0);
}

/** A guess reads the whole sample in one charset, so a few lines in a second one hardly lower its score. */
function findOddLine(charset: Charset, bytes: Buffer): Objection | undefined {
  const { lines, count } = oddLines(charset, bytes);
  for (const line of count > 1 ? lines : []) {
    const sample = takeSample(survey(charset.encode(line)));
    const words = readSample(sample, charset);
    const rival = bestAgainst(words, candidateLike(charset) || undefined, sample);
    if (!rival) continue;
    if (!beats(rival, charset, sample, leadOfLine(charset, rival, sample, count))) continue;
    const [meant, read] = [rival.text, words].map((text) => JSON.stringify(text.trim().slice(0, QUOTED)));
    const { name } = rival.charset;
    return { name, why: `some lines may be in ${name}: ${meant} would become ${read}` };
  }
  return undefined;
}

export interface Objection {
  /** The charset that reads the bytes, or some lines of them, far better. */
  name: string;
  why: string;
}

/** What speaks against reading the bytes in a charset: one that reads them far better, or that they are no text in it. */
export function objectionTo(
  charset: Charset,
  bytes: Buffer,
  origin: 'named' | 'guessed',
): Objection | 'no text' | undefined {
  const sample = takeSample(survey(bytes));
  const size = sample.words.length;
  const words = readSample(sample, charset);
  const guess = guessCharset(bytes);
  if (guess.confidence === 'high' && readSample(sample, guess.charset) === words) return findOddLine(charset, bytes);
  const rival = bestReading(sample, words);
  const { name } = rival.charset;
  if (beats(rival, charset, sample, LEAD_OF_A_FILE))
    return { name, why: `it reads far better as ${name} than as ${charset.name}` };
  const isNoise =
    size >= FEWEST_BYTES_TO_TELL && scoreOfWords(words, charset, sample) < -NOT_TEXT_COST_PER_BYTE[origin] * size;
  return isNoise ? 'no text' : findOddLine(charset, bytes);
}
