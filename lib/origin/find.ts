// Applies the table of origins. Every file of a run is asked about, so a folder's rows are found once, and a name's
// with one look-up.
import path = require('node:path');
import { lazy } from '../base/lazy';
import { charsetOfBom } from '../charset/sniff';
import { fromHere } from '../paths';
import type { SkipKey } from '../settings/editorconfig-keys';
import type { Settings } from '../settings/settings';
import { COUNTED_SKIPS } from './reasons';
import type { Content, Folder, KnownFile, Skip, SureRow } from './row';
import { LIKELY_ROWS, sureRows } from './table';

interface IndexedRow {
  row: SureRow;
  /** As the table spells it. A row with no names has none, and fits every name. */
  pattern?: string;
  fits: (lowerCaseName: string) => boolean;
}

/** What a name shares with each pattern that fits it. */
function keyOf(name: string): string {
  return name.endsWith('~') ? '~' : name.slice(name.lastIndexOf('.') + 1);
}

/** `*` may stand at the start, or at both ends. */
function patternTest(pattern: string): (lowerCaseName: string) => boolean {
  const text = pattern.toLowerCase().replaceAll('*', '');
  if (pattern.endsWith('*')) return (name) => name.includes(text);
  return pattern.startsWith('*') ? (name) => name.endsWith(text) : (name) => name === text;
}

/** Gives the entries that may fit a name in lower case, in the order of the rows. */
function indexByName(rows: SureRow[]): (lowerCaseName: string) => IndexedRow[] {
  const forAll: IndexedRow[] = [];
  const byKey = new Map<string, IndexedRow[]>();
  for (const row of rows) {
    if (row.names === undefined) {
      for (const entries of [forAll, ...byKey.values()]) entries.push({ row, fits: () => true });
    }
    for (const pattern of row.names?.split(' ') ?? []) {
      const key = keyOf(pattern.toLowerCase());
      if (!byKey.has(key)) byKey.set(key, [...forAll]);
      byKey.get(key)?.push({ row, pattern, fits: patternTest(pattern) });
    }
  }
  return (name) => byKey.get(keyOf(name)) ?? forAll;
}

/** `overridden` are reasons that do not hold for this file. */
export type SkipFinder = (name: string, overridden: readonly string[]) => Skip | undefined;

function stepTest({ folders }: SureRow): (step: string) => boolean {
  if (folders === undefined) return () => true;
  const patterns = folders.toLowerCase().split(' ');
  const names = new Set(patterns);
  const wildcards = patterns.filter((pattern) => pattern.includes('*')).map(patternTest);
  return (step) => names.has(step) || wildcards.some((fits) => fits(step));
}

const index = lazy(() => {
  const rows = sureRows().filter(({ content }) => !content);
  const isOnFolder = ({ folders, at }: SureRow): boolean => folders !== undefined || at !== undefined;
  return {
    entriesFor: indexByName(rows.filter((row) => !isOnFolder(row))),
    onFolders: rows.filter(isOnFolder).map((row) => ({ row, fits: stepTest(row) })),
  };
});

/** The rows that hold in a folder, each with the highest step that makes it so. */
function rowsIn(folder: Folder): { row: SureRow; depth: number; skip: Skip }[] {
  const found: ReturnType<typeof rowsIn> = [];
  for (const { row, fits } of index().onFolders) {
    const depth = folder.steps.findIndex(
      (step, at) => at >= folder.start && fits(step) && (row.at?.(folder, at) ?? true),
    );
    if (depth < 0) continue;
    const cause = `${folder.spelled[depth]}/${row.which ? `: ${row.what}` : ''}`;
    found.push({ row, depth, skip: { reason: row.reason, cause } });
  }
  return found;
}

export function skipFinderFor(folder: Folder): SkipFinder {
  const { entriesFor } = index();
  const holding = rowsIn(folder);
  const forAll = holding.filter(({ row }) => !row.which).sort((a, b) => a.depth - b.depth);
  const forSome = holding.filter(({ row }) => row.which);
  return (name, overridden) => {
    for (const { row, skip } of forAll)
      if (!overridden.includes(skip.reason) && !row.unless?.(name, folder)) return skip;
    const lowerCase = name.toLowerCase();
    for (const { row, pattern, fits } of entriesFor(lowerCase)) {
      const sign = fits(lowerCase) && (row.which?.(name, folder) ?? true);
      if (!sign || overridden.includes(row.reason)) continue;
      return { reason: row.reason, cause: sign !== true ? sign : row.which ? `its name: ${row.what}` : pattern };
    }
    for (const { row, skip } of forSome)
      if (row.which?.(name, folder) && !overridden.includes(skip.reason)) return skip;
    return undefined;
  };
}

/** Both ways have forward slashes, and are empty or end in one. `below` starts where the run was sent. */
export function describeFolder(below: string, fromTop = below): Pick<Folder, 'spelled' | 'steps' | 'start'> {
  const way = fromTop.endsWith(`/${below}`) ? fromTop : below;
  const spelled = way.split('/').slice(0, -1);
  const start = spelled.length - (below.split('/').length - 1);
  return { spelled, steps: way.toLowerCase().split('/').slice(0, -1), start };
}

export function isSkippedFolder(below: string): boolean {
  return rowsIn({ ...describeFolder(below), templateOf: () => undefined }).some(({ row }) => !row.which);
}

/** Enough for a licence, which often stands above the notice. */
const HEAD_BYTES = 2500;

const contentIndex = lazy(() => indexByName(sureRows().filter(({ content }) => content)));

function headOf(bytes: Buffer): string {
  const marked = charsetOfBom(bytes);
  return marked
    ? marked.decode(bytes.subarray(marked.bom?.length, HEAD_BYTES))
    : bytes.toString('latin1', 0, HEAD_BYTES);
}

/** The line that shows it, `true` if no one line does, and else a falsy value. */
function signIn(content: Content, test: SureRow['content']): number | boolean | undefined {
  if (!(test instanceof RegExp)) return test?.(content);
  const offset = content.head.search(test);
  return offset >= 0 && content.head.slice(0, offset).split('\n').length;
}

/** Why a file with this content is skipped, if it is. */
export function skipByContent(file: string, bytes: Buffer, { isNotGenerated }: Settings): Skip | undefined {
  const content = { path: file, name: path.basename(file), bytes, head: headOf(bytes) };
  const lowerCase = content.name.toLowerCase();
  for (const { row, fits } of contentIndex()(lowerCase)) {
    const sign = fits(lowerCase) && signIn(content, row.content);
    if (!sign || (isNotGenerated && row.reason === COUNTED_SKIPS.generated)) continue;
    return { reason: row.reason, cause: `${sign === true ? 'its content' : `line ${sign}`}: ${row.what}` };
  }
  return undefined;
}

export function describeMark({ source, line, key }: SkipKey): string {
  return `${fromHere(source)}:${line}: ${key} = true`;
}

export function skipByConfig({ marked, fileTypes }: Settings): Skip | undefined {
  if (!marked || !fileTypes) return undefined;
  return {
    reason: marked.key === 'ignore' ? COUNTED_SKIPS.ignored : COUNTED_SKIPS.generated,
    cause: describeMark(marked),
  };
}

/** Whether a row that is not sure enough to skip the file gives it this origin. */
export function isLikely(reason: string, file: KnownFile): boolean {
  return LIKELY_ROWS.some((row) => row.reason === reason && row.holds(file));
}
