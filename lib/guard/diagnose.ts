// Finds the mishap that a file has met with, and by that what its changed bytes were in the earlier version.
import type { Charset } from '../charset/charset';
import { guessCharset } from '../charset/guess/guess';
import { UTF_8 } from '../charset/utf8';
import { imageUnder, likeliestMishap, type Mishap } from './mishaps';
import { recoverUnder, type Recovery } from './recovery';
import { rejoin, unjoin } from './swallowed';
import { BOM, isValidUtf8, NOT_ASCII, read, REPLACEMENT_BYTES, toBuffer, type Bytes, type Version } from './version';

function recoverWith(mishap: Mishap, before: Version, after: Version): Recovery {
  const image = imageUnder(mishap);
  const unjoined = unjoin(before, after, image);
  const recovery = recoverUnder(mishap, image, before, unjoined?.version ?? after);
  return unjoined ? rejoin(recovery, unjoined) : recovery;
}

/** Of the lines that match the pattern. */
function linesNotIn(other: Version, { lines }: Version, pattern: RegExp): Bytes[] {
  const matching = lines.filter((line) => pattern.test(line));
  if (matching.length === 0) return [];
  const counts = new Map<Bytes, number>();
  other.lines.forEach((line) => counts.set(line, (counts.get(line) ?? 0) + 1));
  return matching.filter((line) => (counts.set(line, (counts.get(line) ?? 0) - 1).get(line) as number) < 0);
}

/** The legacy charset of the new lines, where it is not the earlier one. One real edit must not pass for that. */
function otherCharsetOf(added: Bytes, before: Version, after: Version): Charset | undefined {
  if (isValidUtf8(added)) return undefined;
  if (!before.legacy) return after.legacy;
  const { charset, confidence } = guessCharset(toBuffer(added));
  return confidence === 'high' && read(added, charset) !== read(added, before.legacy) ? charset : undefined;
}

/** Text that is misread in such a charset has marks, or rare characters that the file did not have. */
function mayBeMisreadAsEastAsian(added: Bytes, { lines }: Version): boolean {
  const runs = read(added, UTF_8).match(/\??[\u3000-\uffff][?\u3000-\uffff]*|\?\?/g) ?? [];
  const known = new Set(runs.length > 0 ? read(lines.join(''), UTF_8) : '');
  return runs.some(
    (run) => /[?\uFFFD・]/.test(run) || [...run].filter((one) => known.has(one)).length <= run.length / 5,
  );
}

function recoverLines(before: Version, after: Version): Recovery {
  const gone = linesNotIn(after, before, NOT_ASCII);
  const added = linesNotIn(before, after, /[?\x1b\x80-\xff]/);
  const [was, allAdded] = [before.legacy ?? UTF_8, added.join('\n')];
  if (gone.length > 0 && added.length > 0) {
    const [now, isUtf8Now] = [otherCharsetOf(allAdded, before, after), isValidUtf8(allAdded)];
    const mayBeEastAsian = was !== UTF_8 || !isUtf8Now || mayBeMisreadAsEastAsian(allAdded, before);
    // A single-byte charset makes two characters or more of one.
    const mayBeMisread = mayBeEastAsian || /[?\uFFFD]|[\x80-\u2fff]{2}/.test(read(allAdded, UTF_8));
    const mishap = mayBeMisread ? likeliestMishap(gone, added, { was, now, isUtf8Now, mayBeEastAsian }) : undefined;
    const recovery = mishap && recoverWith(mishap, before, after);
    if (recovery?.mishap) return recovery;
  }
  // Single characters may be lost with no misreading at all.
  const mayHaveLost = allAdded.includes(REPLACEMENT_BYTES) || (gone.length > 0 && allAdded.includes('?'));
  const same = before.legacy && after.legacy ? was : (after.legacy ?? UTF_8);
  return mayHaveLost
    ? recoverWith([[was, same]], before, after)
    : { mishap: undefined, patches: new Map(), losses: new Map() };
}

export function recover(before: Version, after: Version): Recovery {
  const [first] = before.lines;
  // A tool that misreads a file takes its BOM for text.
  if (
    before.boms > 0 &&
    first !== undefined &&
    /^[?\x80-\xff]/.test(after.lines[0] ?? '') &&
    after.lines[0] !== first
  ) {
    const recovery = recoverLines({ ...before, lines: before.lines.with(0, BOM + first) }, after);
    if (recovery.patches.get(0)?.[0].was.startsWith(BOM)) return { ...recovery, hasDamagedBom: true };
  }
  return recoverLines(before, after);
}
