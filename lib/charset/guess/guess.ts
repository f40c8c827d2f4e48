// The guess of a legacy charset.
// 1. Take a sample of the distinct words that have a high byte (sample.ts).
// 2. Shortlist the candidates by those bytes alone (shortlist.ts).
// 3. Decode the sample in each, and score how likely it is as text in that charset's languages (score.ts).
// 4. Let chardet settle a close call.
// 5. Take the likeliest charset in which the whole file is valid, unless one with a little damage is far likelier.
import { chardet } from '../../base/dependencies';
import { lazy, memoise, onceFor } from '../../base/lazy';
import { REPLACEMENT, isValidIn, type Charset } from '../charset';
import { findCharset } from '../names';
import { CANDIDATES, LATIN, isMultiByte, type Candidate } from './candidates';
import { NOT_TEXT, STRAY_COST, hasLittleDamage, withoutDamage } from './damage';
import { isScattered, isTooLittleToTell, readSample, survey, takeSample, type Sample } from './sample';
import { bonusOfLists, scoreText, supportOfNeighbours } from './score';
import { FALLBACK, charsetOf, shortlist } from './shortlist';

/** chardet gives low scores to short input, whatever it holds. */
const FEWEST_BYTES = 256;
const NOT_LEGACY = /^(UTF|ISO-2022|ASCII)/;

/**
 * The sampled words as chardet would read them. It goes by the commonest runs of three letters in whole lines, so it
 * knows English when it sees it, where the model has only a name or a symbol to go by.
 */
function readingOfChardet(sample: Sample): string | undefined {
  const { lines } = sample;
  for (const { name } of chardet().analyse(
    Buffer.alloc(lines.length * Math.ceil(FEWEST_BYTES / lines.length), lines),
  )) {
    const charset = NOT_LEGACY.test(name) ? undefined : findCharset(name);
    const text = charset && readSample(sample, charset);
    if (text !== undefined && !text.includes(REPLACEMENT)) return text;
  }
  return undefined;
}

/** Other scripts fill whole words with high bytes, where accents and symbols stand alone. */
const SCATTERED_SCRIPT_COST = 6;
/** Enough to settle a close call, and no more: on a few foreign words chardet is often wrong. */
const CHARDET_VOTE = 1;
/** A winner that costs more than this may have won only because a better one was not on the shortlist. */
const GOOD_COST_PER_BYTE = 3.8;
const START = { bytes: 48, lead: 20 };

interface Reading {
  candidate: Candidate;
  charset: Charset;
  /** Without what is damaged in it. */
  text: string;
  damageCost: number;
}

export interface ScoredReading extends Reading {
  score: number;
}

function readAll(candidates: Candidate[], sample: Sample): Reading[] {
  return candidates.flatMap((candidate): Reading[] => {
    const charset = charsetOf(candidate);
    const words = readSample(sample, charset);
    // One stray byte must not turn a whole Western file into another charset.
    const sound =
      charset === FALLBACK ? { text: words, cost: 0 } : withoutDamage(words, isMultiByte(candidate), sample);
    return sound ? [{ candidate, charset, text: sound.text, damageCost: sound.cost }] : [];
  });
}

function ranked(readings: Reading[], scoreOf: (reading: Reading) => number): ScoredReading[] {
  return readings
    .map((reading) => {
      const { candidate, charset, text, damageCost } = reading;
      return { candidate, charset, text, damageCost, score: scoreOf(reading) - candidate.handicap - damageCost };
    })
    .sort((first, second) => second.score - first.score);
}

function rankInFull(readings: Reading[], sample: Sample): ScoredReading[] {
  const scatteredCost = isScattered(sample) ? SCATTERED_SCRIPT_COST : 0;
  const support = lazy(() => supportOfNeighbours(sample));
  return ranked(readings, ({ candidate: { languages }, charset, text }) => {
    if (!LATIN.includes(languages[0])) return scoreText(text, languages) - scatteredCost;
    return scoreText(text, languages, support()) + (charset === FALLBACK ? bonusOfLists(text) : 0);
  });
}

function leadOf([best, ...others]: ScoredReading[]): number {
  return best.score - (others.find(({ text }) => text !== best.text)?.score ?? -Infinity);
}

function isGood([best]: ScoredReading[], bytes: number): boolean {
  return best !== undefined && best.score > -GOOD_COST_PER_BYTE * bytes;
}

/** The ranking by the start of a long sample, if its leader cannot be caught. The scores are those of that start. */
function rankByStart(readings: Reading[], { words }: Sample): ScoredReading[] | undefined {
  if (words.length < 2 * START.bytes) return undefined;
  const byStart = ranked(readings, ({ candidate, text }) =>
    scoreText(`${text.slice(0, Math.ceil((text.length * START.bytes) / words.length))} `, candidate.languages),
  );
  return isGood(byStart, START.bytes) && leadOf(byStart) >= START.lead ? byStart : undefined;
}

/** The likeliest readings, the best first. */
function rankReadings(shortlisted: Reading[], sample: Sample): ScoredReading[] {
  const readings = rankInFull(shortlisted, sample);
  return isGood(readings, sample.words.length) ? readings : rankInFull(readAll(CANDIDATES, sample), sample);
}

/** The likeliest reading of all. chardet is asked only if that is not the `expected` text. */
export function bestReading(sample: Sample, expected: string): ScoredReading {
  const readings = rankReadings(readAll(shortlist(sample.words), sample), sample);
  return (readings[0].text === expected ? readings : withVoteOfChardet(readings, sample))[0];
}

/** The best other reading than `words`, of those that may beat a candidate at a glance. Most often there is none. */
export function bestAgainst(words: string, own: Candidate | undefined, sample: Sample): ScoredReading | undefined {
  const others = readAll(shortlist(sample.words, own), sample);
  return rankInFull(
    others.filter(({ text, damageCost }) => text !== words && damageCost === 0),
    sample,
  )[0];
}

function withVoteOfChardet(readings: ScoredReading[], sample: Sample): ScoredReading[] {
  const voted = readingOfChardet(sample);
  return readings
    .map((one) => (one.text === voted ? { ...one, score: one.score + CHARDET_VOTE } : one))
    .sort((first, second) => second.score - first.score);
}

/** A lead of 5 is odds of about 150 to 1. */
export const CONFIDENT_LEAD = 5;
/** A reading that costs more than this is little better than random bytes: the true charset may be no candidate. */
export const NOISE_COST_PER_BYTE = 4.3;

const LETTER = /(?![a-zA-Z])\p{L}/u;

export interface Guess {
  charset: Charset;
  /** A multi-byte charset that fits says something; a single-byte one fits nearly any bytes. */
  isMultiByte: boolean;
  /** Whether a few of the bytes are not valid in it. */
  isDamaged: boolean;
  confidence: 'high' | 'low';
  /** The best of the other valid charsets that read the sampled words differently. */
  runnerUp: Charset | undefined;
}

/** Whether chardet's vote could change the winner, or how sure it is. It takes longer than all the rest. */
function isClose(readings: ScoredReading[]): boolean {
  const lead = leadOf(readings);
  return lead <= CHARDET_VOTE || Math.abs(lead - CONFIDENT_LEAD) <= CHARDET_VOTE;
}

function guessOnce(bytes: Buffer): Guess {
  const file = survey(bytes);
  const sample = takeSample(file);
  const isValidAs = memoise((charset: Charset) => isValidIn(charset, bytes));
  const isValid = ({ charset }: ScoredReading): boolean => isValidAs(charset);
  const shortlisted = readAll(shortlist(sample.words), sample);
  const quick = rankByStart(shortlisted, sample) ?? rankReadings(shortlisted, sample);
  // Any bytes are valid in one of them all.
  const all = lazy(() => rankInFull(readAll(CANDIDATES, sample), sample));
  const unvoted = isValid(quick[0]) ? quick : all();
  const readings = isClose(unvoted) ? withVoteOfChardet(unvoted, sample) : unvoted;
  const place = readings.findIndex(isValid);
  // The score has paid only for damage that lies in the sample.
  const isLikelierThoughDamaged = ({ score, damageCost, charset }: ScoredReading): boolean =>
    score - (damageCost > 0 ? 0 : STRAY_COST) > readings[place].score && hasLittleDamage(charset, file);
  const best = readings.slice(0, place).find(isLikelierThoughDamaged) ?? readings[place];
  const isRival = ({ text }: ScoredReading): boolean => text !== best.text;
  // A likelier rival that is not valid still counts against the guess, as the file may be a damaged one of its kind.
  const lead = best.score - (readings.find(isRival)?.score ?? -Infinity);
  const isText = !NOT_TEXT.test(best.text) && best.score > -NOISE_COST_PER_BYTE * sample.words.length;
  // The East Asian charsets have their signs in the same places, so signs alone do not show which it is.
  const isTelling = (!isMultiByte(best.candidate) || LETTER.test(best.text)) && !isTooLittleToTell(bytes, sample);
  const runnerUp = lazy(() => [...readings, ...all()].find((other) => isRival(other) && isValid(other)));
  return {
    charset: best.charset,
    isMultiByte: isMultiByte(best.candidate),
    isDamaged: best !== readings[place],
    confidence: isText && isTelling && lead >= CONFIDENT_LEAD ? 'high' : 'low',
    // It takes another pass over the file, and few callers want it.
    get runnerUp() {
      return runnerUp()?.charset;
    },
  };
}

/** The likeliest legacy charset of bytes that hold a high one. The check, the labels and a conversion all ask. */
export const guessCharset = onceFor(guessOnce);
