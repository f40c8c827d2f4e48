// A cut last character or a few stray bytes count against a charset, but do not rule it out.
import { REPLACEMENT, type Charset } from '../charset';
import { blocksWithHighBytes, type Sample, type Surveyed } from './sample';

/** C1 control codes are valid in ISO 8859, but no text holds them. */
export const NOT_TEXT = /[\x80-\x9f\uFFFD]/;
export const STRAY_COST = 16;
/** Files and fields are cut at a count of bytes, which so often falls inside a character. */
const CUT_COST = 8;
const CUT_AT_END_COST = 3;
/** What a decoder makes of the first three of a character's four bytes. */
const CUT_OF_FOUR = /\uFFFD\d\uFFFD/g;
const SOUND_FOR_THE_FIRST = 1;
const SOUND_FOR_EACH_MORE = 20;

function isFew(damaged: number, sound: number): boolean {
  return sound >= SOUND_FOR_THE_FIRST + SOUND_FOR_EACH_MORE * (damaged - 1);
}

/** A reading of the sampled words without its damage, and what that costs. `undefined` where the damage is too much. */
export function withoutDamage(
  words: string,
  isMultiByte: boolean,
  { endsFile }: Sample,
): { text: string; cost: number } | undefined {
  if (!NOT_TEXT.test(words)) return { text: words, cost: 0 };
  const parts = words.replace(CUT_OF_FOUR, REPLACEMENT).split(NOT_TEXT);
  const text = parts.join('');
  const sound = text.replace(/[\0-\x7f\uff61-\uff9f]/g, '').length;
  const costs = parts.slice(1).map((after, index): number => {
    if (isMultiByte && endsFile && after === ' ' && index === parts.length - 2) return CUT_AT_END_COST;
    return isMultiByte && after.startsWith(' ') && parts[index].slice(-1) > '\x7f' ? CUT_COST : STRAY_COST;
  });
  // One sound character is too little, unless the file was plainly cut.
  if (!isFew(costs.length, sound) || (sound === 1 && costs[0] !== CUT_AT_END_COST)) return undefined;
  return { text, cost: costs.reduce((sum, cost) => sum + cost) };
}

/** Whether a whole file has so little damage in a charset that it may still be in it. */
export function hasLittleDamage(charset: Charset, file: Surveyed): boolean {
  let [damaged, sound] = [0, 0];
  let end = 0;
  for (const [blockStart, blockEnd] of blocksWithHighBytes(file)) {
    const start = Math.max(end, blockStart);
    // No character goes on after a byte below the digits.
    for (end = Math.max(end, blockEnd); end < file.bytes.length && file.bytes[end - 1] >= 0x30;) end++;
    const text = charset.decode(file.bytes.subarray(start, end)).replace(CUT_OF_FOUR, REPLACEMENT);
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit === 0xfffd) damaged++;
      else if (unit > 0x7f) sound++;
    }
  }
  return isFew(damaged, sound);
}
