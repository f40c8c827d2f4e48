// CHANGED_CHARSET and CHANGED_CHARACTERS: decides which charset the file is to be in, and puts its text back.
import type { Charset } from '../charset/charset';
import { nameParts } from '../charset/mixed/part';
import { UTF_8 } from '../charset/utf8';
import type { Recovery } from './recovery';
import { MAY_BE_ASKED_FOR, type Context, type Damage, type NotUndone } from './context';
import type { Piece } from './pieces';
import { LOSS_REMAINS, Texts } from './texts';
import {
  BOM,
  isValidUtf8,
  isWide,
  MISREAD_WIDE,
  NOT_ASCII,
  REPLACEMENT_BYTES,
  type Bytes,
  type Version,
} from './version';
import type { Wishes } from './wishes';

export interface RestoredText {
  damage: Damage[];
  /** One for each line of the later version. One may hold line feeds that were swallowed. */
  lines: Bytes[];
  /** The same with all the bytes that the earlier version has for them, to compare with that. */
  comparable: Bytes[];
  /** The version whose charset `lines` are in. */
  like: Version;
  isCharsetChanged: boolean;
  recovery: Recovery;
  /** The legacy charsets that the text was read in. */
  charsets: Charset[];
}

const LONGEST_QUOTE = 20;

function isObstacle(result: Bytes | NotUndone): result is NotUndone {
  return typeof result !== 'string';
}

function firstWordOf(text: string): string {
  return /^.[^\0-/:->]{0,99}/su.exec(text)?.[0] ?? '';
}

function quoted(text: string): string {
  const characters = [...firstWordOf(text).replace('\uFEFF', '<BOM>')];
  return JSON.stringify(characters.slice(0, LONGEST_QUOTE).join('') + (characters.length > LONGEST_QUOTE ? '…' : ''));
}

function nameOf(
  { decoded: { parts, charset, ascii, damaged }, wasWide }: Version,
  legacy: Charset | undefined,
): string {
  if (wasWide) return MISREAD_WIDE;
  if (parts) return `a mix of ${nameParts(parts)}`;
  if (charset === UTF_8 && damaged) return `a mix of utf-8 and ${legacy?.name ?? 'other bytes'}`;
  return ascii ? 'ascii' : charset.bom ? charset.name : (legacy?.name ?? `probably ${charset.name}`);
}

/** The index of the first line that is in another charset. */
function firstConverted(texts: Texts): number | undefined {
  const { before, after } = texts;
  const { charset, parts, body } = after.decoded;
  if ((isWide(before) || isWide(after)) && (parts || charset !== before.decoded.charset)) {
    const start = parts?.find((part) => part.charset !== before.decoded.charset)?.start ?? 0;
    return Math.max(Math.min(body.toString('latin1', 0, start).split('\n').length, after.lines.length) - 1, 0);
  }
  const showsIt = (piece: Piece): boolean => {
    if (piece.was === undefined) return texts.isForeign(piece) && !piece.bytes.includes(REPLACEMENT_BYTES);
    return (
      !texts.damaged.has(piece) ||
      (texts.wasReadRightly && NOT_ASCII.test(piece.bytes) && piece.isUtf8 !== texts.isOldUtf8(piece.was))
    );
  };
  return [...texts.pieces].find(([, pieces]) => pieces.some(showsIt))?.[0];
}

/** Where the earlier version had the losses, the new charset comes with their repair. */
function isRepair({ before, after, damaged }: Texts): boolean {
  const countLosses = ({ lines }: Version): number => lines.join('\n').split(REPLACEMENT_BYTES).length;
  if (countLosses(after) < countLosses(before) || (before.decoded.damaged && !after.decoded.damaged)) return true;
  return new Texts(after, before, {}).damaged.size > damaged.size;
}

/** What keeps the file from going back to its old charset, besides the pieces that cannot be written in it. */
function obstacleTo(
  { before, after, recovery, damaged }: Texts,
  { keepsConversions, wanted }: Context,
): NotUndone | undefined {
  const losses = [...recovery.losses.values()];
  if (before.legacy && losses.some(({ bytes }) => NOT_ASCII.test(bytes) && isValidUtf8(bytes))) return LOSS_REMAINS;
  if (isWide(before) && before.decoded.damaged) return { why: 'the earlier version is damaged' };
  const isWholeAndSound = damaged.size === 0 && losses.length === 0 && !after.decoded.damaged && !after.wasWide;
  return keepsConversions && isWholeAndSound && !wanted?.charset ? MAY_BE_ASKED_FOR : undefined;
}

/** The finding of a line, if it has one. `results` are what its pieces can become. */
function describeLine(texts: Texts, index: number, results: (Bytes | NotUndone)[]): Damage | undefined {
  const [pieces, loss] = [texts.pieces.get(index) as Piece[], texts.recovery.losses.get(index)];
  const place = { code: 'CHANGED_CHARACTERS' as const, line: index + 1 };
  if (loss) {
    const textOf = (bytes: Bytes): string => texts.newText({ bytes, isUtf8: isValidUtf8(bytes) });
    const why = loss.isAmbiguous
      ? 'the earlier version shows more than one text that it may have been'
      : 'the earlier version does not show what it was, so type it again';
    const column = textOf(texts.after.lines[index].slice(0, loss.start)).length + 1;
    return {
      ...place,
      column,
      extent: textOf(loss.bytes).length,
      was: 'Some text',
      now: quoted(textOf(loss.bytes)),
      payload: { now: firstWordOf(textOf(loss.bytes)) },
      notUndone: { why },
      loss: loss.bytes,
    };
  }
  const at = pieces.findIndex((piece) => texts.damaged.has(piece));
  if (at < 0) return undefined;
  const oldBytes = pieces[at].was as Bytes;
  const [was, now] = [texts.oldText(oldBytes), texts.newText(pieces[at])];
  let start = 0;
  while (start < now.length - 1 && was[start] === now[start]) start++;
  while (start > 0 && /[\p{L}\p{N}]/u.test(now[start - 1])) start--;
  const column = pieces.slice(0, at).reduce((sum, piece) => sum + texts.newText(piece).length, start + 1);
  const doubt = texts.isOldUtf8(oldBytes) || texts.oldLegacy().known ? '' : 'Probably ';
  return {
    ...place,
    column,
    extent: firstWordOf(now.slice(start)).length,
    was: doubt + quoted(was.slice(start)),
    now: quoted(now.slice(start)),
    payload: { was: firstWordOf(was.slice(start)), now: firstWordOf(now.slice(start)) },
    notUndone: results.find(isObstacle),
  };
}

export function restoreText(before: Version, after: Version, wishes: Wishes, context: Context): RestoredText {
  const texts = new Texts(before, after, context);
  const { recovery, pieces: cut, damaged } = texts;
  const { isOff = () => false } = context;
  const first = firstConverted(texts);
  // After a misreading, the charset is only a side effect.
  const isOwnFinding =
    first !== undefined && (damaged.size === 0 || isWide(before) || isWide(after) || texts.wasReadRightly);
  const newLabel = damaged.size > 0 ? wishes.newLabel() : undefined;
  const isMeant =
    newLabel !== undefined ||
    (first !== undefined &&
      ((isOwnFinding && isOff('CHANGED_CHARSET', first + 1)) ||
        (!after.decoded.parts && !after.wasWide && (wishes.isCharsetWanted() || isRepair(texts)))));
  const keepsDamage = [...cut].some(
    ([index, pieces]) => isOff('CHANGED_CHARACTERS', index + 1) && pieces.some((piece) => damaged.has(piece)),
  );
  const isAtStake = (first !== undefined || damaged.size > 0) && !isMeant;
  const inOldCharset = new Map(
    isAtStake ? [...cut].map(([index, pieces]) => [index, pieces.map((piece) => texts.inOldCharset(piece))]) : [],
  );
  const obstacle = keepsDamage
    ? LOSS_REMAINS
    : (obstacleTo(texts, context) ?? [...inOldCharset.values()].flat().find(isObstacle));
  const goesBack = isAtStake && !obstacle;

  const damage: Damage[] = [];
  if (isOwnFinding && !isMeant) {
    const was = nameOf(before, before.legacy && texts.oldLegacy().known);
    const now = nameOf(after, after.legacy || after.decoded.damaged ? texts.newCharset : undefined);
    damage.push({ code: 'CHANGED_CHARSET', line: first + 1, column: 1, was, now, notUndone: obstacle });
  }
  const [lines, comparable] = [[...after.lines], [...after.lines]];
  for (const [index, pieces] of cut) {
    const isOn = !isOff('CHANGED_CHARACTERS', index + 1);
    const inNewCharset = (piece: Piece): Bytes | NotUndone =>
      isOn && damaged.has(piece) ? texts.inNewCharset(piece, newLabel) : piece.bytes;
    const results = (goesBack && inOldCharset.get(index)) || pieces.map(inNewCharset);
    lines[index] = results.map((result, at) => (isObstacle(result) ? pieces[at].bytes : result)).join('');
    comparable[index] = pieces.map(({ was, bytes }) => was ?? bytes).join('');
    const finding = isOn && describeLine(texts, index, results);
    if (finding) damage.push(finding);
  }
  if (recovery.hasDamagedBom) for (const list of [lines, comparable]) list[0] = list[0].replace(BOM, '');
  const isLegacyAtStake = isAtStake || damaged.size > 0;
  const charsets = [
    isLegacyAtStake && (before.legacy || before.decoded.damaged) && texts.oldLegacy().likeliest,
    isLegacyAtStake && (after.legacy || after.decoded.damaged) && texts.newCharset,
  ].flatMap((charset) => charset || []);
  const isCharsetChanged = first !== undefined || !before.legacy !== !after.legacy;
  return { damage, lines, comparable, like: goesBack ? before : after, isCharsetChanged, recovery, charsets };
}
