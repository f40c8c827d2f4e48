// Applies the rows that need no content. All that a folder decides is worked out once for its files.
import { lazy } from '../../base/lazy';
import { indexByName, patternTest } from './name-index';
import type { Folder, Skip, SkipRule } from './rule';
import { skipRules } from './table';

/** `waived` are reasons that do not hold for this file. */
export type SkipFinder = (name: string, waived: readonly string[]) => Skip | undefined;

function stepTest({ folders }: SkipRule): (step: string) => boolean {
  if (folders === undefined) return () => true;
  const patterns = folders.toLowerCase().split(' ');
  const names = new Set(patterns);
  const wildcards = patterns.filter((pattern) => pattern.includes('*')).map(patternTest);
  return (step) => names.has(step) || wildcards.some((fits) => fits(step));
}

const index = lazy(() => {
  const rules = skipRules().filter(({ content }) => !content);
  const isOnFolder = ({ folders, at }: SkipRule): boolean => folders !== undefined || at !== undefined;
  return {
    entriesFor: indexByName(rules.filter((rule) => !isOnFolder(rule))),
    onFolders: rules.filter(isOnFolder).map((rule) => ({ rule, fits: stepTest(rule) })),
  };
});

/** The rows that hold in a folder, each with the highest step that makes it so. */
function rulesIn(folder: Folder): { rule: SkipRule; depth: number; skip: Skip }[] {
  const found: ReturnType<typeof rulesIn> = [];
  for (const { rule, fits } of index().onFolders) {
    const depth = folder.steps.findIndex(
      (step, at) => at >= folder.start && fits(step) && (rule.at?.(folder, at) ?? true),
    );
    if (depth < 0) continue;
    const cause = `${folder.spelled[depth]}/${rule.which ? `: ${rule.what}` : ''}`;
    found.push({ rule, depth, skip: { reason: rule.reason, cause } });
  }
  return found;
}

export function skipFinderFor(folder: Folder): SkipFinder {
  const { entriesFor } = index();
  const holding = rulesIn(folder);
  const forAll = holding.filter(({ rule }) => !rule.which).sort((a, b) => a.depth - b.depth);
  const forSome = holding.filter(({ rule }) => rule.which);
  return (name, waived) => {
    for (const { rule, skip } of forAll) if (!waived.includes(skip.reason) && !rule.unless?.(name, folder)) return skip;
    const lowerCase = name.toLowerCase();
    for (const { rule, pattern, fits } of entriesFor(lowerCase)) {
      const sign = fits(lowerCase) && (rule.which?.(name, folder) ?? true);
      if (!sign || waived.includes(rule.reason)) continue;
      return { reason: rule.reason, cause: sign !== true ? sign : rule.which ? `its name: ${rule.what}` : pattern };
    }
    for (const { rule, skip } of forSome) if (rule.which?.(name, folder) && !waived.includes(skip.reason)) return skip;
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
  return rulesIn({ ...describeFolder(below), templateOf: () => undefined }).some(({ rule }) => !rule.which);
}
