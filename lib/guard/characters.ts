// Finds what the changed bytes of a file were in its earlier version: whole lines first, then the words of edited ones.
import { groupBy } from '../base/counts';
import { lazy } from '../base/lazy';
import { isValidIn, type Charset } from '../charset/charset';
import { guessCharset } from '../charset/guess/guess';
import { plausibility } from '../charset/guess/score';
import { UTF_8 } from '../charset/utf8';
import { AMBIGUOUS, sourcesOf, type Sources } from './align';
import { EditedLines, ENOUGH_BARE_WORDS } from './edited-lines';
import { imageOf, imageUnder, likeliestMishap, originOf, possibleMishaps, writerOf } from './mishaps';
import type { Image, Mishap } from './mishaps';
import { unjoin, type Unjoined } from './swallowed';
import { BOM, isValidUtf8, NOT_ASCII, read, REPLACEMENT_BYTES, toBuffer, type Bytes, type Version } from './version';
import { GARBLED_REPLACEMENT, isAskingNow, isBare, MARK, wordsOf, type Patch, type Word } from './words';

export interface Recovery {
  /** What explains the patches. */
  mishap: Mishap | undefined;
  /** By the index of the line, and in order. */
  patches: Map<number, Patch[]>;
  /** The lines with a loss that cannot be put back, and the first word that has one. */
  losses: Map<number, Word & { isAmbiguous: boolean }>;
  /** Whether the first patch is for the BOM too. */
  hasDamagedBom?: boolean;
}

/** A `?` that hardly anybody types. */
const LOST_AS_QUESTION_MARK = /\?\?\?|[a-z]\?+[a-z]|\?\?[a-z]|[\x80-\xff]\?|\?[\x80-\xff]/i;

/** Whether a damaged line is told from others by more than the length of a word or two. */
function isDistinct(line: Bytes): boolean {
  const words = wordsOf(line).map(({ bytes }) => bytes);
  const bare = words.filter(isBare).length;
  return bare === 0 || bare >= ENOUGH_BARE_WORDS || words.some((word) => !isBare(word) && /[a-z\x80-\xff]/i.test(word));
}

/** The lines that are the image of an earlier one, or a copy of such a line. */
function patchLines(before: Version, after: Version, sources: Sources, image: Image): Map<number, Patch> {
  const [known, byImage] = [lazy(() => new Set(before.lines)), lazy(() => groupBy(new Set(before.lines), image))];
  const originalOf = (copy: Bytes): Bytes | undefined => {
    const originals = copy.includes(REPLACEMENT_BYTES) && !known().has(copy) ? byImage().get(copy) : undefined;
    return originals?.length === 1 && isDistinct(copy) ? originals[0] : undefined;
  };
  const patches = new Map<number, Patch>();
  for (const [line, bytes] of after.lines.entries()) {
    const was = before.lines[sources[line]] ?? originalOf(bytes) ?? bytes;
    if (was !== bytes) patches.set(line, { start: 0, bytes, was });
  }
  return patches;
}

/** Text that was typed before the mishap has no earlier bytes, but where nothing was lost, it can be undone. */
function undone(word: Word, mishap: Mishap, { legacy }: Version): Patch | undefined {
  if (!NOT_ASCII.test(word.bytes) || word.bytes.includes(REPLACEMENT_BYTES)) return undefined;
  const [was, charset] = [originOf(word.bytes, mishap), legacy ?? UTF_8];
  const isLossless = imageOf(was, mishap) === word.bytes && !was.includes(REPLACEMENT_BYTES);
  if (was === word.bytes || !isLossless || !isValidIn(charset, toBuffer(was))) return undefined;
  const isLikelier = !legacy || plausibility(read(was, charset)) > plausibility(read(word.bytes, writerOf(mishap)));
  return isLikelier ? { ...word, was } : undefined;
}

function recoverUnder(mishap: Mishap, image: Image, before: Version, after: Version): Recovery {
  const sources = sourcesOf(before.lines, after.lines, image);
  const lines = patchLines(before, after, sources, image);
  const edited = new EditedLines(before, after, sources, mishap, image);
  // Marks alone, far from where such a line was, may as well be new text that was lost.
  const isBeside = (line: number, side: number): boolean =>
    sources[line] >= 0 && (sources[line + side] ?? line + side) === sources[line] + side;
  const doubtful = new Set(
    [...lines].flatMap(([line, { bytes }]) =>
      isBeside(line, -1) || isBeside(line, 1) || isDistinct(bytes) ? [] : line,
    ),
  );
  const evidence = [
    ...[...lines].flatMap(([line, patch]) => (doubtful.has(line) ? [] : patch)),
    ...edited.surePatches(false).values(),
  ].filter(({ bytes, was }) => !isAskingNow(read(was, mishap[0][0]), read(bytes, writerOf(mishap))));
  const isShown =
    evidence.length > 0 ||
    sources.includes(AMBIGUOUS) ||
    edited.lacksSwallowedByte ||
    [...lines.values()].some(({ bytes }) => bytes.includes(REPLACEMENT_BYTES));
  if (!isShown) lines.clear();
  const words = edited.surePatches(mishap.some(([, writes]) => writes !== UTF_8 && writes.name !== 'ascii'));
  const addsQuestionMarks = (was: Bytes): boolean => image(was).split('?').length > was.split('?').length;
  const writesQuestionMarks =
    isShown &&
    (before.lines.some(addsQuestionMarks) ||
      evidence.some(({ bytes, was }) => bytes.includes('?') && !was.includes('?')));
  const known = new Set(
    before.lines
      .flatMap((line) => (NOT_ASCII.test(line) || line.includes('?') ? wordsOf(line) : []))
      .map(({ bytes }) => bytes),
  );
  const isLost = (bytes: Bytes): boolean =>
    !known.has(bytes) &&
    (bytes.includes(REPLACEMENT_BYTES) ||
      ((isShown || before.legacy !== undefined) && GARBLED_REPLACEMENT.test(bytes)) ||
      (writesQuestionMarks && LOST_AS_QUESTION_MARK.test(bytes)));
  const patches = new Map([...lines].map(([line, patch]) => [line, [patch]]));
  const losses: Recovery['losses'] = new Map();
  for (const [index, word] of edited.words.entries()) {
    const { line, start, bytes } = word;
    if (line < 0 || lines.has(line)) continue;
    const sure = isShown ? words.get(index) : undefined;
    const patch =
      (isShown && sure?.bytes !== bytes && !known.has(bytes) && !isLost(bytes) && undone(word, mishap, before)) || sure;
    if (patch && !patches.get(line)?.push(patch)) patches.set(line, [patch]);
    const isAmbiguous =
      MARK.test(bytes) && (edited.sources[index] === AMBIGUOUS || (sources[line] === AMBIGUOUS && !known.has(bytes)));
    if (!patch && !losses.has(line) && (isLost(bytes) || (isShown && isAmbiguous)))
      losses.set(line, { start, bytes, isAmbiguous });
  }
  const hasLostNewText = [...losses.values()].some(({ isAmbiguous }) => !isAmbiguous);
  for (const line of hasLostNewText && isShown ? doubtful : []) {
    patches.delete(line);
    losses.set(line, {
      ...(wordsOf(after.lines[line]).find(({ bytes }) => isBare(bytes)) as Word),
      isAmbiguous: false,
    });
  }
  return { mishap: isShown ? mishap : undefined, patches, losses };
}

/** Says where the patches lie in the file as it is, and gives each line that was joined to the next its line feed. */
function rejoin({ mishap, patches, losses }: Recovery, { version, places }: Unjoined): Recovery {
  const joined: Recovery = { mishap, patches: new Map(), losses: new Map() };
  for (const [index, { line, start }] of places.entries()) {
    const [own, loss] = [
      (patches.get(index) ?? []).map((patch) => ({ ...patch, start: start + patch.start })),
      losses.get(index),
    ];
    const last = own.at(-1);
    if (
      last &&
      places[index + 1]?.line === line &&
      last.start + last.bytes.length === start + version.lines[index].length
    )
      last.was += '\n';
    for (const patch of own) if (!joined.patches.get(line)?.push(patch)) joined.patches.set(line, [patch]);
    if (loss && !joined.losses.has(line)) joined.losses.set(line, { ...loss, start: start + loss.start });
  }
  return joined;
}

function recoverWith(mishap: Mishap, before: Version, after: Version): Recovery {
  const image = imageUnder(mishap);
  const unjoined = unjoin(before, after, image);
  const recovery = recoverUnder(mishap, image, before, unjoined?.version ?? after);
  return unjoined ? rejoin(recovery, unjoined) : recovery;
}

function linesNotIn(other: Version, { lines }: Version): Bytes[] {
  const counts = new Map<Bytes, number>();
  for (const line of other.lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  return lines.filter((line) => (counts.set(line, (counts.get(line) ?? 0) - 1).get(line) as number) < 0);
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
  const gone = linesNotIn(after, before).filter((line) => NOT_ASCII.test(line));
  const added = linesNotIn(before, after).filter((line) => NOT_ASCII.test(line) || line.includes('?'));
  const [was, allAdded] = [before.legacy ?? UTF_8, added.join('\n')];
  if (gone.length > 0 && added.length > 0) {
    const [now, isUtf8Now] = [otherCharsetOf(allAdded, before, after), isValidUtf8(allAdded)];
    const mayBeEastAsian = was !== UTF_8 || !isUtf8Now || mayBeMisreadAsEastAsian(allAdded, before);
    const mishap = likeliestMishap(gone, added, possibleMishaps({ was, now, isUtf8Now, mayBeEastAsian }));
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
