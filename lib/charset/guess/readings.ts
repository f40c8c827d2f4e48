// Reads a sample in every candidate charset, and asks how likely each reading is as text.
import type { Charset } from '../charset';
import { latin1 } from '../legacy';
import { findCharset } from '../names';
import { CANDIDATES, LATIN, isMultiByte, type Candidate } from './candidates';
import { withoutDamage } from './damage';
import { bonusOfLists } from './letter-lists';
import { supportOfNeighbours } from './neighbours';
import { headOf, readSample, type Sample } from './sample';
import { scoreText } from './score';
import { readingOfChardet } from './chardet';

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
  const isScattered = !/[\x80-\xff]{2}/.test(sample.words.toString('latin1'));
  const support = supportOfNeighbours(sample);
  const votedText = readingOfChardet(sample);
  const readings = dropHopeless(decodeAll(sample), sample).map((decoded): ScoredReading => {
    const { languages, handicap } = decoded.candidate;
    let score = scoreText(decoded.text, languages, support) - handicap - decoded.damageCost;
    if (decoded.charset === FALLBACK) score += bonusOfLists(decoded.text);
    if (isScattered && !LATIN.includes(languages[0])) score -= SCATTERED_SCRIPT_COST;
    if (decoded.text === votedText) score += CHARDET_VOTE;
    return { ...decoded, score };
  });
  return readings.sort((first, second) => second.score - first.score);
}
