// What one mishap explains of a file: whole lines first, then the words of edited ones, and what is left as lost.
import { groupBy } from '../base/counts';
import { lazy } from '../base/lazy';
import { isValidIn } from '../charset/charset';
import { plausibility } from '../charset/guess/score';
import { UTF_8 } from '../charset/utf8';
import { AMBIGUOUS, sourcesOf, type Sources } from './align';
import { EditedLines, ENOUGH_BARE_WORDS } from './edited-lines';
import { imageOf, originOf, writerOf, type Image, type Mishap } from './mishaps';
import { NOT_ASCII, read, REPLACEMENT_BYTES, toBuffer, type Bytes, type Version } from './version';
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

/** Whether what is left of a line's lost text is more than the length of a word or two. */
function showsItsText(line: Bytes): boolean {
  const bare = wordsOf(line).filter(({ bytes }) => isBare(bytes)).length;
  return bare === 0 || bare >= ENOUGH_BARE_WORDS;
}

/** Whether a damaged line is told from others by that, or by its other words. */
function isDistinct(line: Bytes): boolean {
  return showsItsText(line) || wordsOf(line).some(({ bytes }) => !isBare(bytes) && /[a-z\x80-\xff]/i.test(bytes));
}

/** The lines that are the image of an earlier one, or a copy of such a line. */
function patchLines(before: Version, after: Version, sources: Sources, image: Image): Map<number, Patch> {
  const [known, byImage] = [lazy(() => new Set(before.lines)), lazy(() => groupBy(new Set(before.lines), image))];
  const originalOf = (copy: Bytes): Bytes | undefined => {
    const originals = copy.includes(REPLACEMENT_BYTES) && !known().has(copy) ? byImage().get(copy) : undefined;
    return originals?.length === 1 && showsItsText(copy) ? originals[0] : undefined;
  };
  const patches = new Map<number, Patch>();
  for (const [line, bytes] of after.lines.entries()) {
    const was = before.lines[sources[line]] ?? originalOf(bytes) ?? bytes;
    if (was !== bytes) patches.set(line, { start: 0, bytes, was });
  }
  return patches;
}

/** Marks alone, far from where such a line was, may as well be new text that was lost. */
function findDoubtful(patches: Map<number, Patch>, sources: Sources): Set<number> {
  const keepsNeighbour = (line: number, side: number): boolean =>
    sources[line] >= 0 && (sources[line + side] ?? line + side) === sources[line] + side;
  const isSure = (line: number, { bytes }: Patch): boolean =>
    keepsNeighbour(line, -1) || keepsNeighbour(line, 1) || isDistinct(bytes);
  return new Set([...patches].flatMap(([line, patch]) => (isSure(line, patch) ? [] : line)));
}

/** Text that was typed before the mishap has no earlier bytes, but where nothing was lost, it can be undone. */
function undone(word: Word, mishap: Mishap, { legacy = UTF_8 }: Version): Patch | undefined {
  const was = NOT_ASCII.test(word.bytes) ? originOf(word.bytes, mishap) : word.bytes;
  if (was === word.bytes || was.includes(REPLACEMENT_BYTES) || imageOf(was, mishap) !== word.bytes) return undefined;
  // It may also be sound text that was typed afterwards. But a few letters in a row are not UTF-8 by chance.
  const [meant, now] = [read(was, legacy), read(word.bytes, writerOf(mishap))];
  const isLikelier =
    (legacy === UTF_8 && now.length - meant.length > 3 && now.length >= was.length) ||
    plausibility(meant) > plausibility(now);
  return isLikelier && isValidIn(legacy, toBuffer(was)) ? { ...word, was } : undefined;
}

function gainsQuestionMarks(was: Bytes, now: Bytes): boolean {
  return now.split('?').length > was.split('?').length;
}

/** Gives the test for a word that has lost characters. A `?` counts only where the `evidence` shows a tool that writes it. */
function lossTest(before: Version, evidence: Patch[], writesQuestionMarks: () => boolean): (word: Bytes) => boolean {
  const countsQuestionMarks =
    evidence.some(({ was, bytes }) => gainsQuestionMarks(was, bytes)) || (evidence.length > 0 && writesQuestionMarks());
  const countsGarbled = evidence.length > 0 || before.legacy !== undefined;
  return (word) =>
    word.includes(REPLACEMENT_BYTES) ||
    (countsGarbled && GARBLED_REPLACEMENT.test(word)) ||
    (countsQuestionMarks && LOST_AS_QUESTION_MARK.test(word));
}

/** The characters that became `?`, if that is all the harm and each `?` stands alone, as a person would type it. */
function loneLosses(evidence: Patch[], mishap: Mishap): string[] {
  const lost: string[] = [];
  for (const patch of evidence) {
    const [was, now] = [[...read(patch.was, mishap[0][0])], [...read(patch.bytes, writerOf(mishap))]];
    const changed = [...was.keys()].filter((at) => was[at] !== now[at]);
    if (was.length !== now.length || changed.some((at) => now[at] !== '?' || now[at + 1] === '?')) return [];
    for (const at of changed) lost.push(was[at]);
  }
  return lost;
}

/** A tool that writes `?` spares nothing. So beside characters that it would have lost, one `?` is an edit, and so are signs. */
function isTyped(lost: string[], unedited: Bytes[], mishap: Mishap, image: Image): boolean {
  if (lost.length === 0 || (lost.length > 1 && lost.some((one) => /\p{L}/u.test(one)))) return false;
  const isSpared = (line: Bytes): boolean =>
    mishap[0][0] === writerOf(mishap) ? NOT_ASCII.test(line) : gainsQuestionMarks(line, image(line));
  return unedited.some(isSpared);
}

/** Its `mishap` is `undefined` if nothing shows that this one happened. */
export function recoverUnder(mishap: Mishap, image: Image, before: Version, after: Version): Recovery {
  const sources = sourcesOf(before.lines, after.lines, image);
  const lines = patchLines(before, after, sources, image);
  const doubtful = findDoubtful(lines, sources);
  const edited = new EditedLines(before, after, sources, mishap, image);
  const sureLines = [...lines].flatMap(([line, patch]) =>
    doubtful.has(line) && !patch.bytes.includes(REPLACEMENT_BYTES) ? [] : patch,
  );
  const fitting = edited.fittingPatches(false);
  const signs = [...sureLines, ...fitting.values()].filter(
    ({ bytes, was }) => !isAskingNow(read(was, mishap[0][0]), read(bytes, writerOf(mishap))),
  );
  const lost = loneLosses(signs, mishap);
  const unedited = after.lines.filter((line, index) => line === before.lines[sources[index]]);
  const evidence = isTyped(lost, unedited, mishap, image) ? [] : signs;
  const isShown = evidence.length > 0 || sources.includes(AMBIGUOUS) || edited.lacksSwallowedByte;

  const picksLookAlikes =
    (lost.length !== 1 || after.legacy !== undefined) &&
    mishap.some(([, writes]) => writes !== UTF_8 && writes.name !== 'ascii');
  const words = isShown ? edited.surePatches(picksLookAlikes) : undefined;
  const writesQuestionMarks = lazy(() => before.lines.some((line) => gainsQuestionMarks(line, image(line))));
  const isLost = lossTest(before, evidence, writesQuestionMarks);
  const oldWords = new Set(
    before.lines
      .filter((line) => /[?\x80-\xff]/.test(line))
      .flatMap(wordsOf)
      .map(({ bytes }) => bytes),
  );
  const patches = new Map(isShown ? [...lines].map(([line, patch]) => [line, [patch]]) : []);
  const losses: Recovery['losses'] = new Map();
  for (const [index, word] of edited.words.entries()) {
    const { line, start, bytes } = word;
    if (line < 0 || (isShown && lines.has(line))) continue;
    const [sure, isNew] = [sources[line] === AMBIGUOUS ? undefined : words?.get(index), !oldWords.has(bytes)];
    const mayBeTyped = isShown && isNew && sure?.bytes !== bytes && !isLost(bytes);
    // To undo a part of a word would hide that the rest of it is lost.
    const isWhole = !(LOST_AS_QUESTION_MARK.test(bytes) && mayBeTyped && writesQuestionMarks());
    const patch = (mayBeTyped && isWhole ? undone(word, mishap, before) : undefined) ?? sure;
    if (patch && !patches.get(line)?.push(patch)) patches.set(line, [patch]);
    const isAmbiguous =
      isShown && MARK.test(bytes) && (edited.sources[index] === AMBIGUOUS || (sources[line] === AMBIGUOUS && isNew));
    const mayBeOld = fitting.has(index) || (isNew && bytes.includes('??') && edited.sources[index] >= 0);
    const isQuery = after.lines[line][start + bytes.length] === '=' && /^\w+\?\w+$/.test(bytes);
    if (
      !patch &&
      !losses.has(line) &&
      (isAmbiguous || (isShown && mayBeOld && MARK.test(bytes)) || (isNew && !isQuery && isLost(bytes)))
    )
      losses.set(line, { start, bytes, isAmbiguous });
  }
  const hasLostNewText = isShown && [...losses.values()].some(({ isAmbiguous }) => !isAmbiguous);
  for (const line of hasLostNewText ? doubtful : []) {
    const word = wordsOf(after.lines[line]).find(({ bytes }) => isBare(bytes)) as Word;
    patches.delete(line);
    losses.set(line, { ...word, isAmbiguous: false });
  }
  return { mishap: isShown ? mishap : undefined, patches, losses };
}
