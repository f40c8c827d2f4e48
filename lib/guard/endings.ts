// CHANGED_END_OF_LINE and CHANGED_NEWLINE.
import { countBy } from '../base/counts';
import { lazy } from '../base/lazy';
import { align, alignFromEnd } from './align';
import type { Context, Damage, NotUndone } from './context';
import type { Recovery } from './characters';
import type { Wishes } from './wishes';
import type { Bytes, Version } from './version';

function nameOf(ending: string): string {
  return ending
    .replace(/\r{3,}/, '\r\r')
    .replaceAll('\r', 'CR')
    .replace('\n', 'LF');
}

/** The commonest first. A tie goes to the one that comes first. */
function rankEndings(endings: string[]): string[] {
  const counts = countBy(endings, (ending) => ending);
  counts.delete('');
  return [...counts].sort((a, b) => b[1] - a[1]).map(([ending]) => ending);
}

/** The ending of a line that the earlier version does not have may be part of its text. */
function whyUnsafe(line: number, now: string, wanted: string, wishes: Wishes, context: Context): NotUndone | undefined {
  const { syntax, isEndingKept } = wishes.parsed();
  if (now === '\r' && wanted !== '\r') return { why: 'a lone CR may be part of the text' };
  if (context.unsafeFixes) return undefined;
  const ofAnyEdit = context.whyUnsafeToEdit?.();
  if (ofAnyEdit) return { why: ofAnyEdit, isUnsafe: true };
  if (now === '' && syntax.ownsFinalNewline) return { why: 'it would become part of a value', isUnsafe: true };
  return now !== '' && isEndingKept(line)
    ? {
        why: `${syntax.type.reader ?? syntax.type.name} keeps the line endings inside a string as part of its value`,
        isUnsafe: true,
      }
    : undefined;
}

export function restoreEndings(
  before: Version,
  after: Version,
  comparable: Bytes[],
  recovery: Recovery,
  wishes: Wishes,
  context: Context,
): { damage: Damage[]; endings: string[] } {
  const { isOff = () => false, isEndingConverted, wanted } = context;
  const used = rankEndings(before.endings);
  const sources = lazy(() => [align(before.lines, comparable), alignFromEnd(before.lines, comparable)]);
  /** By each of the two alignments. A line that only one of them matches may be a new one like its neighbour. */
  const ownEndings = (index: number): string[] => sources().flatMap((list) => before.endings[list[index]] || []);
  const isAccepted = (ending: string): boolean =>
    (isEndingConverted && /^\r?\n$/.test(ending)) ||
    (wanted?.hasOneEnding && ending === used[0]) ||
    // Mending a spoilt ending is a repair.
    (used.some((one) => one.startsWith('\r\r')) && /^\r?\n$/.test(ending)) ||
    wishes.isEndingWanted(ending);
  const accepted = new Map(rankEndings(after.endings).map((ending) => [ending, lazy(() => isAccepted(ending))]));
  const mayChange = (index: number): boolean =>
    accepted.get(after.endings[index])?.() === false && !isOff('CHANGED_END_OF_LINE', index + 1);
  const isChanged = (index: number): boolean => {
    const ending = after.endings[index];
    if (used.length === 0 || (used.length === 1 && ending === used[0]) || !mayChange(index)) return false;
    return !used.includes(ending) || (ownEndings(index).length === 2 && !ownEndings(index).includes(ending));
  };

  const changed = [...after.lines.keys()].filter(isChanged);
  const endings = [...after.endings];
  const left = new Map<number, NotUndone>();
  for (const index of changed.length > 0 ? after.lines.keys() : []) {
    const [now, own] = [endings[index], ownEndings(index)];
    const was = own.includes(now) ? now : (own[0] ?? used[0]);
    if (was === now || !mayChange(index)) continue;
    const notUndone = own.length > 0 ? undefined : whyUnsafe(index + 1, now, was, wishes, context);
    if (!notUndone) endings[index] = was;
    else if (!used.includes(now)) left.set(index, notUndone);
  }
  const damage: Damage[] = [];
  const report = (code: Damage['code'], index: number, was: string, now: string, notUndone?: NotUndone): number =>
    damage.push({
      code,
      line: index + 1,
      column: wishes.parsed().text.content(index + 1).length + 1,
      extent: after.endings[index].length,
      was,
      now,
      notUndone,
    });
  // A misread character may have swallowed the CR after it.
  const isSwallowed = (index: number): boolean =>
    recovery.patches.has(index) &&
    after.endings[index] === '\n' &&
    /[\x80-\xff]$/.test(comparable[index]) &&
    after.endings.includes('\r\n');
  const first = changed.find((index) => !isSwallowed(index));
  if (first !== undefined) {
    const notUndone = changed.every((index) => left.has(index)) ? left.get(first) : undefined;
    report(
      'CHANGED_END_OF_LINE',
      first,
      nameOf(ownEndings(first)[0] ?? used[0]),
      nameOf(after.endings[first]),
      notUndone,
    );
  }

  const last = endings.length - 1;
  if (
    endings[last] === '' &&
    before.endings.at(-1) &&
    wanted?.finalNewline !== false &&
    !isOff('CHANGED_NEWLINE', last + 1) &&
    !comparable[last].endsWith('\n')
  ) {
    const [own, present] = [ownEndings(last)[0], rankEndings(endings)];
    const ending = present.length === 0 || present.includes(own) ? (own ?? used[0]) : present[0];
    const notUndone = own ? undefined : whyUnsafe(last + 1, '', ending, wishes, context);
    if (!notUndone) endings[last] = ending;
    report('CHANGED_NEWLINE', last, 'a final newline', 'none', notUndone);
  }
  return { damage, endings };
}
