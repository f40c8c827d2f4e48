// Compares a file with its earlier version, and undoes what an edit broke. It knows nothing of git.
import { UTF_8 } from '../charset/utf8';
import { restoreText, type RestoredText } from './charset';
import type { Context, Damage } from './context';
import { Endings } from './endings';
import { isSameButForStyle, restoreIndentation, withIndents } from './indentation';
import { readEarlier, readLater, rereadEarlier } from './read';
import { findOverreach } from './verify';
import { BOM, MISREAD_WIDE, read, toBuffer, type Bytes, type Version } from './version';
import { Wishes } from './wishes';

export interface Guarded {
  /** By line. */
  damage: Damage[];
  /** With all undone that can be. The very buffer that came in, if that is nothing. */
  bytes: Buffer;
}

const MOST_PASSES = 5;

/** Whether readers now see other text: a U+FEFF, garbled lines or empty ones. */
function isSpoilt(before: Version, after: Version): boolean {
  const flawsOf = ({ boms, decoded, endings }: Version): boolean[] => [
    boms > 1,
    Boolean(decoded.parts ?? decoded.damaged),
    endings.some((ending) => ending.length > 2),
  ];
  const had = flawsOf(before);
  return flawsOf(after).some((has, index) => has && !had[index]);
}

/** Whether the text is the same, and nothing of it lost. That is how people convert a file on purpose. */
function isOnlyConverted(before: Version, after: Version, { comparable, damage }: RestoredText): boolean {
  return (
    damage.every(({ code }) => code !== 'CHANGED_CHARACTERS') &&
    isSameButForStyle(before.lines, comparable) &&
    !isSpoilt(before, after)
  );
}

function describeBoms(count: number): string {
  return ['no byte order mark', 'a byte order mark'][count] ?? `${count} byte order marks`;
}

/** CHANGED_BOM. Gives the number of BOMs to write. */
function restoreBom(
  before: Version,
  after: Version,
  text: RestoredText,
  wishes: Wishes,
  { isOff }: Context,
): { damage: Damage[]; boms: number } {
  const wentWithCharacters =
    after.boms === 0 && (text.recovery.hasDamagedBom || (text.like === before && after.decoded.ascii));
  if (text.isCharsetChanged || wentWithCharacters) return { damage: [], boms: text.like.boms };
  const isEmpty = before.lines.length === 0 || after.lines.length === 0;
  // A line that was put in at the very start has pushed the BOM down.
  const withBom = BOM + before.lines[0];
  const pushed = before.boms > 0 && !before.lines.includes(withBom) ? text.lines.indexOf(withBom) : -1;
  const boms = after.boms + Number(after.boms > 0 && pushed > 0);
  if (before.boms === boms || isEmpty || isOff?.('CHANGED_BOM', 1) || (boms === after.boms && wishes.isBomWanted()))
    return { damage: [], boms: after.boms };
  if (pushed > 0) text.lines[pushed] = text.comparable[pushed] = before.lines[0];
  const [was, now] = [describeBoms(before.boms), boms === 0 ? 'none' : describeBoms(boms)];
  return { damage: [{ code: 'CHANGED_BOM', line: 1, column: 1, was, now }], boms: before.boms };
}

function assemble(lines: Bytes[], endings: string[], boms: number, { decoded: { charset } }: Version): Buffer {
  const bytes = BOM.repeat(boms) + lines.map((line, index) => line + endings[index]).join('');
  return charset.unit > 1 ? charset.encode(read(bytes, UTF_8)) : toBuffer(bytes);
}

/** Here CR CR LF ends one line. Everywhere else it ends two. */
function renumbered(damage: Damage[], { endings }: Version): Damage[] {
  let [counted, more] = [0, 0];
  return damage.map((one) => {
    for (; counted < one.line - 1; counted++) more += Math.max(endings[counted].length - 2, 0);
    return more > 0 ? { ...one, line: one.line + more } : one;
  });
}

/** In UTF-16 that was read as UTF-8, the characters beyond Latin-1 have fallen apart into others. */
function beyondRepair({ decoded }: Version, { isOff }: Context): Damage[] {
  const notUndone = { why: 'its characters have fallen apart, so take the earlier version and edit that again' };
  const finding: Damage = {
    code: 'CHANGED_CHARSET',
    line: 1,
    column: 1,
    was: decoded.charset.name,
    now: MISREAD_WIDE,
    notUndone,
  };
  return isOff?.(finding.code, 1) ? [] : [finding];
}

function guardOnce(before: Version, later: Buffer, context: Context): Guarded {
  const unharmed = { damage: [], bytes: later };
  const after = readLater(later, before, context);
  if (!after) return unharmed;
  const reread = rereadEarlier(before, after);
  if (reread !== before) return guardOnce(reread, later, context);
  if (after.wasWide && /[^\0-\xff]/.test(read(before.lines.join(''), UTF_8)))
    return { damage: beyondRepair(before, context), bytes: later };
  const wishes = new Wishes(before, after, context);
  const text = restoreText(before, after, wishes, context);
  if (!after.wasWide && isOnlyConverted(before, after, text)) return unharmed;
  const bom = restoreBom(before, after, text, wishes, context);
  const indentation = restoreIndentation(before, text, context);
  const comparable = withIndents(text.comparable, indentation.indents);
  const endings = new Endings(before, after, comparable, wishes, context);
  const found = [
    bom.damage,
    text.damage,
    endings.restoreEndings(text.recovery),
    indentation.damage,
    endings.restoreFinalNewline(),
  ].flat();
  const damage = renumbered(
    found.sort((a, b) => a.line - b.line),
    after,
  );
  if (damage.every(({ notUndone }) => notUndone) && text.lines.every((line, index) => line === after.lines[index]))
    return { damage, bytes: later };

  const lines = withIndents(text.lines, indentation.indents);
  const overreach = findOverreach(after.lines, lines, {
    before: before.lines,
    charsets: text.charsets,
    mishap: text.recovery.mishap,
  });
  if (overreach < 0) return { damage, bytes: assemble(lines, endings.restored, bom.boms, text.like) };
  const why = `the fix would change more than damage on line ${overreach + 1}`;
  return { damage: damage.map((one) => ({ ...one, notUndone: one.notUndone ?? { why } })), bytes: later };
}

/** Whether two versions differ only in what a person converts on purpose. */
export function isConversion(earlier: Buffer, later: Buffer, context: Context): boolean {
  const before = readEarlier(earlier, context);
  const after = before && readLater(later, before, context);
  if (!before || after?.lines.length !== before.lines.length) return false;
  return isOnlyConverted(before, after, restoreText(before, after, new Wishes(before, after, context), context));
}

/** `left` is the damage that stays in `bytes`. */
export function guard(earlier: Buffer, later: Buffer, context: Context = {}): Guarded & { left: Damage[] } {
  const before = earlier.equals(later) ? undefined : readEarlier(earlier, context);
  if (!before) return { damage: [], bytes: later, left: [] };
  const first = guardOnce(before, later, context);
  if (context.isOnlyLooking && first.damage.every(({ notUndone }) => !notUndone)) return { ...first, left: [] };
  // What was put back may show what else was there, and a second fix must find nothing to do.
  let [input, last] = [later, first];
  for (let pass = 1; pass < MOST_PASSES && !last.bytes.equals(input); pass++)
    [input, last] = [last.bytes, guardOnce(before, last.bytes, context)];
  if (last === first) return { ...first, left: first.damage };
  // Once the rest is back, nothing may show that a `?` is a loss. So the first look counts while the word is there.
  const lines = last.bytes.toString('latin1').split(/\r\n?|\n/);
  const reported = new Set(last.damage.flatMap(({ code, line }) => (code === 'CHANGED_CHARACTERS' ? line : [])));
  const unseen = first.damage.filter(
    ({ line, loss }) => loss && !reported.has(line) && lines[line - 1]?.includes(loss),
  );
  const left = [...last.damage, ...unseen].sort((a, b) => a.line - b.line);
  const damage = left.length === 0 ? first.damage.map((one) => ({ ...one, notUndone: undefined })) : first.damage;
  return { damage, bytes: last.bytes, left };
}
