// The check before a write, that only damage was undone. It goes by the bytes, and not by how the lines were matched.
import { lazy } from '../base/lazy';
import type { Charset } from '../charset/charset';
import { UTF_8 } from '../charset/utf8';
import { imageOf, type Mishap } from './mishaps';
import { BOM, read, type Bytes } from './version';
import { MARK, withoutTwins, wordsOf } from './words';

/** ASCII that damage cannot have touched. After a high byte or a mark, it may be half of a character. */
const PLAIN = /(?<![?\x80-\xff])[^?\x80-\xff]/g;
const FOREIGN = /[^\0-\x7f\uFFFD\uFEFF]/gu;

function hasPlainBytesOf(line: Bytes, other: Bytes): boolean {
  let offset = 0;
  return (other.match(PLAIN) ?? []).every((byte) => (offset = line.indexOf(byte, offset) + 1) > 0);
}

export interface Evidence {
  /** The lines of the earlier version. */
  before: Bytes[];
  /** The legacy charsets that either version may be in. */
  charsets: Charset[];
  mishap: Mishap | undefined;
}

/** The index of the first line in which more than damage differs, or -1. */
export function findOverreach(after: Bytes[], restored: Bytes[], { before, charsets, mishap = [] }: Evidence): number {
  const charactersOf = (...texts: Bytes[]): Set<string> =>
    new Set(
      texts.flatMap((bytes) =>
        [UTF_8, ...charsets].flatMap((one) => withoutTwins(read(bytes, one)).match(FOREIGN) ?? []),
      ),
    );
  const earlier = lazy(() => charactersOf(before.join('\n')));
  const garbled = lazy(() => charactersOf(imageOf([BOM, ...before].join('\n'), mishap)));
  // A look-alike is ASCII that stands for a character.
  const mayLookAlike = mishap.some(([, writes]) => writes !== UTF_8);
  const oldLines = lazy(() => new Set(before));
  return after.findIndex((line, index) => {
    // An earlier line that the mishap turns into this very one needs no closer look.
    const own = restored[index];
    if (own === line || (oldLines().has(own) && imageOf(own, mishap) === line)) return false;
    const lead = /^[ \t]/.test(line) ? /^[ \t]*/ : BOM;
    const [now, result] = [line, own].map((one) => one.replace(lead, ''));
    if (now === result) return false;
    if (/\x1b\$/.test(result)) return !charsets.some((one) => read(result, one) === read(now, UTF_8));
    const keepsAscii =
      hasPlainBytesOf(result, now) || (mayLookAlike && (now.match(PLAIN)?.length ?? 0) <= result.length);
    if (!keepsAscii || !hasPlainBytesOf(now, result)) return true;
    const [present, kept] = [charactersOf(now), charactersOf(result, imageOf(result, mishap))];
    const isExplained = (bytes: Bytes, isKnown: (character: string) => boolean): boolean =>
      [UTF_8, ...charsets].some(
        (one) =>
          (withoutTwins(read(bytes, one)).match(FOREIGN) ?? []).every(isKnown) &&
          !(one === UTF_8 && charsets.length > 0 && !read(bytes, one).match(FOREIGN)),
      );
    const foreignWords = (line: Bytes): Bytes[] =>
      wordsOf(line).flatMap(({ bytes }) => (/[\x80-\xff]/.test(bytes) ? bytes : []));
    const isInvented = (word: Bytes): boolean =>
      !now.includes(imageOf(word, mishap)) && !isExplained(word, (one) => present.has(one) || earlier().has(one));
    const isLost = (word: Bytes): boolean =>
      !MARK.test(word) &&
      !isExplained(word, (one) => kept.has(one) || garbled().has(one) || /[\x80-\x9f\p{Co}]/u.test(one));
    return foreignWords(result).some(isInvented) || foreignWords(now).some(isLost);
  });
}
