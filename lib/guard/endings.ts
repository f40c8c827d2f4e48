// CHANGED_END_OF_LINE and CHANGED_NEWLINE.
import { countBy } from '../base/counts';
import { lazy, memoise } from '../base/lazy';
import { align, alignFromEnd, type Sources } from './align';
import type { Context, Damage, NotUndone } from './context';
import type { Recovery } from './recovery';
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
  const kinds = new Set(endings);
  kinds.delete('');
  if (kinds.size < 2) return [...kinds];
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

/** The endings of the later version, as they are put back step by step. */
export class Endings {
  readonly restored: string[];
  readonly #before: Version;
  readonly #after: Version;
  readonly #comparable: Bytes[];
  /** Those of the earlier version, the commonest first. */
  readonly #used: string[];
  readonly #sources: () => Sources[];

  constructor(
    before: Version,
    after: Version,
    comparable: Bytes[],
    readonly wishes: Wishes,
    readonly context: Context,
  ) {
    [this.#before, this.#after, this.#comparable] = [before, after, comparable];
    this.restored = [...after.endings];
    this.#used = rankEndings(before.endings);
    this.#sources = lazy(() => [align(before.lines, comparable), alignFromEnd(before.lines, comparable)]);
  }

  /** What a line had by each of the two alignments. If only one matches it, it may be a new one like its neighbour. */
  #ownEndings(index: number): string[] {
    return this.#sources().flatMap((sources) => this.#before.endings[sources[index]] || []);
  }

  /** Its own, or for a new line the commonest. */
  #endingFor(index: number): string {
    const own = this.#used.length > 1 ? this.#ownEndings(index) : [];
    return own.find((ending) => ending === this.#after.endings[index]) ?? own[0] ?? this.#used[0];
  }

  readonly #isAccepted = memoise((ending: string): boolean => {
    const { isEndingConverted, wanted } = this.context;
    // To mend CR CR LF is a repair.
    const takesBoth = isEndingConverted === true || this.#used.some((one) => one.startsWith('\r\r'));
    if (ending === '' || (takesBoth && /^\r?\n$/.test(ending))) return true;
    return (wanted?.hasOneEnding === true && ending === this.#used[0]) || this.wishes.isEndingWanted(ending);
  });

  #mayChange(index: number): boolean {
    return !this.#isAccepted(this.#after.endings[index]) && !this.context.isOff?.('CHANGED_END_OF_LINE', index + 1);
  }

  #isChanged(index: number): boolean {
    const [used, ending] = [this.#used, this.#after.endings[index]];
    if (used.length === 0 || (used.length === 1 && ending === used[0]) || !this.#mayChange(index)) return false;
    if (!used.includes(ending)) return true;
    const own = this.#ownEndings(index);
    return own.length === 2 && !own.includes(ending);
  }

  #placeOf(index: number): Pick<Damage, 'line' | 'column' | 'extent'> {
    const column = this.wishes.parsed().text.content(index + 1).length + 1;
    return { line: index + 1, column, extent: this.#after.endings[index].length };
  }

  restoreEndings({ patches }: Recovery): Damage[] {
    const { endings } = this.#after;
    if (!endings.some((_, index) => this.#isChanged(index))) return [];
    const left = new Map<number, NotUndone>();
    for (let index = 0; index < endings.length; index++) {
      const now = endings[index];
      const was = this.#endingFor(index);
      if (was === now || !this.#mayChange(index)) continue;
      const notUndone = whyUnsafe(index + 1, now, was, this.wishes, this.context);
      if (notUndone && this.#ownEndings(index).length === 0) left.set(index, notUndone);
      else this.restored[index] = was;
    }
    // A misread character may have swallowed the CR after it, and has its own finding.
    const keepsCrs = endings.includes('\r\n');
    const isSwallowed = (index: number): boolean =>
      keepsCrs && patches.has(index) && endings[index] === '\n' && /[\x80-\xff]$/.test(this.#comparable[index]);
    const first = endings.findIndex((_, index) => this.#isChanged(index) && !isSwallowed(index));
    if (first < 0) return [];
    const [was, now] = [nameOf(this.#endingFor(first)), nameOf(endings[first])];
    const notUndone = endings.every((_, index) => left.has(index) || !this.#isChanged(index))
      ? left.get(first)
      : undefined;
    return [{ code: 'CHANGED_END_OF_LINE', ...this.#placeOf(first), was, now, notUndone }];
  }

  restoreFinalNewline(): Damage[] {
    const { wanted, isOff } = this.context;
    const last = this.restored.length - 1;
    const isGone = this.restored[last] === '' && !this.#comparable[last].endsWith('\n') && this.#before.endings.at(-1);
    if (!isGone || wanted?.finalNewline === false || isOff?.('CHANGED_NEWLINE', last + 1)) return [];
    // The other lines may have a new ending that was meant.
    const [[own], present] = [this.#ownEndings(last), rankEndings(this.restored)];
    const ending = present.length === 0 || present.includes(own) ? (own ?? this.#used[0]) : present[0];
    const notUndone = own ? undefined : whyUnsafe(last + 1, '', ending, this.wishes, this.context);
    if (!notUndone) this.restored[last] = ending;
    return [{ code: 'CHANGED_NEWLINE', ...this.#placeOf(last), was: 'a final newline', now: 'none', notUndone }];
  }
}
