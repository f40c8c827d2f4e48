// Words, and whether one is the damaged form of another.
import { REPLACEMENT, type Charset } from '../charset/charset';
import { UTF_8 } from '../charset/utf8';
import { isValidUtf8, NOT_ASCII, REPLACEMENT_BYTES, read, write, type Bytes } from './version';

/** A word has every byte that can be the second half of a character. Any other byte but a space stands alone. */
const WORD = /[0-9?-\xff]+|[^ \t\r\n]/g;
/** U+FFFD that was misread in its turn. */
export const GARBLED_REPLACEMENT = new RegExp(write('ï¿½|Ã¯Â¿Â½|пїЅ|锟斤拷', UTF_8));
/** What a tool writes for a character that it has lost. */
export const MARK = new RegExp(`\\?|${REPLACEMENT_BYTES}|${GARBLED_REPLACEMENT.source}`);
const MARKS = new RegExp(MARK, 'g');
const MARK_RUN = /([?\uFFFD]+)/;
/** A person may well put `?` in the place of these. */
const LIKE_A_QUESTION_MARK = /[？﹖¿؟\u037e❓❔。！…]/g;
/** What other decoders give for bytes that ours does not know. */
const UNKNOWN_BYTES = /[?\uFFFD\x80-\x9f\p{Co}]/u;
/** Converters differ on these: the second of each pair is Microsoft's. */
const TWINS: Record<string, string> = { '〜': '～', '‖': '∥', '−': '－', '—': '―', '¢': '￠', '£': '￡', '¬': '￢' };
export const TWIN = new RegExp(`[${Object.keys(TWINS).join('')}]`, 'g');

export function withoutTwins(text: string): string {
  return text.replace(TWIN, (character) => TWINS[character]);
}

export interface Word {
  start: number;
  bytes: Bytes;
}

/** A stretch of a line as it is now, and the bytes that it was. */
export interface Patch extends Word {
  was: Bytes;
}

export function wordsOf(bytes: Bytes): Word[] {
  return Array.from(bytes.matchAll(WORD), ({ 0: word, index }) => ({ start: index, bytes: word }));
}

/** As `wordsOf`, but where the mishap swallows the byte after a word, that and the next word belong to it. */
export function wordsUnder(bytes: Bytes, image: (bytes: Bytes) => Bytes): Word[] {
  const words: Word[] = [];
  let swallowedUpTo = 0;
  for (const { start, bytes: own } of wordsOf(bytes)) {
    const end = start + own.length;
    const next = bytes.charAt(end);
    const reach = own.at(-1)! >= '\x80' && image(own + next) !== image(own) + next ? end + 1 : end;
    const isJoined = swallowedUpTo > 0 && start <= swallowedUpTo && (start < swallowedUpTo || /[0-9?-\xff]/.test(own));
    const first = isJoined ? (words.pop() as Word).start : start;
    words.push({ start: first, bytes: bytes.slice(first, reach) });
    if (reach > end || start >= swallowedUpTo) swallowedUpTo = reach > end ? reach : 0;
  }
  return words;
}

export function withoutMarks(bytes: Bytes): Bytes {
  return bytes.replace(MARKS, '');
}

/** Whether it is marks with no letter to tell them by. */
export function isBare(word: Bytes): boolean {
  return MARK.test(word) && !/[a-z\x80-\xff]/i.test(withoutMarks(word));
}

/** Whether the only change is one that a person makes: a plain question mark for another sign that ends a sentence. */
export function isAskingNow(was: string, now: string): boolean {
  return was !== now && was.replace(LIKE_A_QUESTION_MARK, '?') === now.replace(LIKE_A_QUESTION_MARK, '?');
}

/** A `?` comes for each character, UTF-16 unit or byte. A character that was cut in two gives a U+FFFD for each piece. */
function standsFor(marks: string, lost: string): boolean {
  const [characters, bytes] = [[...lost].length, Buffer.byteLength(lost)];
  if (marks.includes(REPLACEMENT) && characters === 1) return marks.length <= bytes;
  return [characters, lost.length, bytes].includes(marks.length);
}

/** Whether `now` is `was` with marks in the place of some characters that are not ASCII. */
function hasLostSome(was: string, now: string): boolean {
  const [start, ...rest] = now.split(MARK_RUN);
  let offset = start.length;
  for (let index = 0; index < rest.length; index += 2) {
    const [marks, next] = [rest[index], rest[index + 1]];
    const reach = /^[^\0->@-\x7f]*/.exec(was.slice(offset, offset + 2 * marks.length))![0].length;
    const fits = (length: number): boolean =>
      (index + 2 < rest.length || offset + length + next.length === was.length) &&
      was.startsWith(next, offset + length) &&
      standsFor(marks, was.slice(offset, offset + length));
    const lengths = [marks.length, 2 * marks.length, ...[2, 3, 4].map((size) => Math.ceil(marks.length / size)), 1];
    const length = lengths.find((one) => one <= reach && fits(one));
    if (length === undefined) return false;
    offset += length + next.length;
  }
  return offset === was.length && was.startsWith(start);
}

function isAlike(image: string, now: string, mayStandIn: (mark: string, character: string) => boolean): boolean {
  return (
    image.length === now.length &&
    now.split('').every((character, at) => character === image[at] || mayStandIn(image[at], character))
  );
}

/** Whether a word is what is left of some bytes, with no more marks than bytes are gone, and with all their words of ASCII. */
function isRemnant(was: Bytes, word: Bytes): boolean {
  const left = withoutMarks(word);
  let offset = 0;
  for (const byte of left) if ((offset = was.indexOf(byte, offset) + 1) === 0) return false;
  const marks = word.split(MARK).length - was.split(MARK).length;
  return (
    marks > 0 &&
    marks <= was.length - left.length &&
    (was.match(/(?<![\x80-\xff])[\0-\x7f]+/g) ?? []).every((part) => part === '?' || word.includes(part))
  );
}

/** How many kinds of harm a word shows, of `?`, U+FFFD and bytes that are not UTF-8. */
function countHarms(bytes: Bytes): number {
  return [bytes.includes('?'), bytes.includes(REPLACEMENT_BYTES), !isValidUtf8(bytes)].filter(Boolean).length;
}

/** A look-alike is what Windows picks for a character that a charset lacks. A remnant may also be a shortened text. */
export type Likeness = 'damaged' | 'look-alike' | 'remnant';

/** How a word that is not quite the `image` of an earlier one may still stem from it. */
export function likenessOf(source: Bytes, image: Bytes, word: Bytes, writes: Charset): Likeness | undefined {
  const [was, now] = [image, word].map((bytes) => withoutTwins(read(bytes, writes.name === 'ascii' ? UTF_8 : writes)));
  // Bytes that are not valid there read as U+FFFD too, but are no loss.
  if (now.includes(REPLACEMENT) && !MARK.test(word)) return undefined;
  if (was === now || (MARK.test(word) && hasLostSome(was, now))) return 'damaged';
  if (isAlike(was, now, (mark, character) => MARK_RUN.test(mark) && UNKNOWN_BYTES.test(character))) return 'damaged';
  if (isAlike(was, now, (mark) => mark === '?')) return 'look-alike';
  if (!isRemnant(source, word)) return undefined;
  // No edit gives that: the word went through more tools than one.
  return countHarms(word) > Math.max(countHarms(source), countHarms(image), 1) ? 'damaged' : 'remnant';
}

/** For a word that was edited beside its damage: where that lies in it, and what it was. */
export function damageWithin(source: Bytes, word: Bytes, image: (bytes: Bytes) => Bytes): Patch | undefined {
  const start = source.search(NOT_ASCII);
  let end = source.length;
  while (!NOT_ASCII.test(source[end - 1])) end--;
  // The byte after the last high one may be its second half, or have been swallowed. After a lone one it is neither.
  const isLone = end - start === 1 || !NOT_ASCII.test(source[end - 2]);
  for (const was of isLone
    ? [source.slice(start, end + 1), source.slice(start, end)]
    : [source.slice(start, end + 1)]) {
    const bytes = image(was);
    const at = word.indexOf(bytes);
    const rest = word.slice(0, at) + word.slice(at + bytes.length);
    // A lone `?` among other characters may be the end of any of them.
    const isUnclear = MARK.test(rest) || (/^\?+$/.test(bytes) && NOT_ASCII.test(rest));
    if (at < 0 || bytes === was || isUnclear) continue;
    // A mark or two stand in many a word, so half of the ASCII around them must be as it was.
    const [head, tail] = [source.slice(0, start), source.slice(start + was.length)];
    let [left, right] = [0, 0];
    while (left < head.length && head[start - 1 - left] === word[at - 1 - left]) left++;
    while (right < tail.length && tail[right] === word[at + bytes.length + right]) right++;
    if (NOT_ASCII.test(withoutMarks(bytes)) || 2 * (left + right) >= head.length + tail.length)
      return { start: at, bytes, was };
  }
  return undefined;
}
