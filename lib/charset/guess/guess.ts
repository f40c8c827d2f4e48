// The guess of a legacy charset. docs/guess.md describes the method.
import { lazy } from '../../base/lazy';
import type { Charset } from '../charset';
import { survey } from './blocks';
import { isMultiByte } from './candidates';
import { NOT_TEXT, STRAY_COST, hasLittleDamage } from './damage';
import { rankReadings, type ScoredReading } from './readings';
import { takeSample } from './sample';
import { isValidInMultiByte, isValidInSingleByte } from './validity';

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
  const isTelling = !isMultiByte(best.candidate) || LETTER.test(best.text);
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
