// The guess of a legacy charset: reads a sample in every candidate, and asks how likely each reading is as text.
import { chardet } from '../../base/dependencies';
import { lazy } from '../../base/lazy';
import { REPLACEMENT, type Charset } from '../charset';
import { latin1 } from '../legacy';
import { findCharset } from '../names';
import { CANDIDATES, LATIN, isMultiByte, type Candidate } from './candidates';
import {
  NOT_TEXT,
  STRAY_COST,
  hasLittleDamage,
  isValidInMultiByte,
  isValidInSingleByte,
  withoutDamage,
} from './damage';
import { headOf, isScattered, isTooLittleToTell, readSample, survey, takeSample, type Sample } from './sample';
import { bonusOfLists, scoreText, supportOfNeighbours } from './score';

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

/** Every byte is valid in it. */
const FALLBACK = latin1('windows-1252');
/** Other scripts fill whole words with high bytes, where accents and symbols stand alone. */
const SCATTERED_SCRIPT_COST = 6;
/** Enough to settle a close call, and no more: on a few foreign words chardet is often wrong. */
const CHARDET_VOTE = 1;
/** On a long sample, the first bytes show which readings are too far behind to be worth scoring in full. */
const HEAD_BYTES = 64;
const HOPELESS_LAG = 40;
const FEWEST_CONTENDERS = 6;

interface Decoded {
  candidate: Candidate;
  charset: Charset;
  /** Without what is damaged in it. */
  text: string;
  damageCost: number;
}

export interface ScoredReading extends Decoded {
  score: number;
}

function decodeAll(sample: Sample): Decoded[] {
  return CANDIDATES.flatMap((candidate): Decoded[] => {
    const charset = candidate.name === FALLBACK.name ? FALLBACK : findCharset(candidate.name);
    if (!charset) return [];
    const words = readSample(sample, charset);
    // One stray byte must not turn a whole Western file into another charset.
    const sound =
      charset === FALLBACK ? { text: words, cost: 0 } : withoutDamage(words, isMultiByte(candidate), sample);
    return sound ? [{ candidate, charset, text: sound.text, damageCost: sound.cost }] : [];
  });
}

function dropHopeless(all: Decoded[], sample: Sample): Decoded[] {
  if (sample.words.length <= 2 * HEAD_BYTES || all.length <= FEWEST_CONTENDERS) return all;
  const head = headOf(sample, HEAD_BYTES);
  const scores = all.map(({ candidate, charset }) => scoreText(readSample(head, charset), candidate.languages));
  const ranked = scores.toSorted((first, second) => second - first);
  const lowest = Math.min(ranked[0] - HOPELESS_LAG, ranked[FEWEST_CONTENDERS - 1]);
  return all.filter(({ charset }, index) => scores[index] >= lowest || charset === FALLBACK);
}

/** The readings that could be text, the likeliest first. Among them is one in which any bytes are valid. */
export function rankReadings(sample: Sample): ScoredReading[] {
  const scatteredCost = isScattered(sample) ? SCATTERED_SCRIPT_COST : 0;
  const support = supportOfNeighbours(sample);
  const votedText = readingOfChardet(sample);
  const readings = dropHopeless(decodeAll(sample), sample).map((decoded): ScoredReading => {
    const { languages, handicap } = decoded.candidate;
    let score = scoreText(decoded.text, languages, support) - handicap - decoded.damageCost;
    if (decoded.charset === FALLBACK) score += bonusOfLists(decoded.text);
    if (!LATIN.includes(languages[0])) score -= scatteredCost;
    if (decoded.text === votedText) score += CHARDET_VOTE;
    return { ...decoded, score };
  });
  return readings.sort((first, second) => second.score - first.score);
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

/** The likeliest legacy charset. The bytes hold a high one and are not UTF-8. */
export function guessCharset(bytes: Buffer): Guess {
  const file = survey(bytes);
  const sample = takeSample(file);
  const readings = rankReadings(sample);
  const isValid = ({ candidate, charset }: ScoredReading): boolean =>
    isMultiByte(candidate) ? isValidInMultiByte(charset, file) : isValidInSingleByte(charset, file);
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
  const runnerUp = lazy(() => readings.slice(place).find((other) => isRival(other) && isValid(other)));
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
