// The first step of a run: from the paths of a call to the files that it is about.
import type { Change } from '../changes/changes';
import { selectChanges } from '../changes/select';
import { createExclusion } from '../select/exclusion';
import { FileFilter } from '../select/file-filter';
import { selectContent, selectFiles } from '../select/select';
import type { SelectOptions, Selection } from '../select/selection';
import type { SettingsResolver } from '../settings/resolver';

/** A file to check. */
export interface Item {
  path: string;
  /** Whether it was named in the call, or re-included. Then it is checked even if its content shows that a tool made it. */
  isWanted: boolean;
  /** Stands in for the file, which is then never written. */
  content?: Buffer | string;
  /** Gives a lasting copy of the bytes that were read, or those bytes. What is known of a copy is not worked out again. */
  keep?: (bytes: Buffer) => Buffer;
  change?: Change;
  /** Whether a coding agent's hook fixes it: then with no unsafe fix, and with no conversion undone that may be wanted. */
  isForAgent?: boolean;
}

export interface Listing extends Selection {
  /** One for each of `files`. */
  items: Item[];
}

export interface Choice extends Omit<SelectOptions, 'filter'> {
  exclude?: readonly string[];
  since?: string;
  staged?: boolean;
}

function withItems(selection: Selection, more?: (index: number) => Partial<Item>): Listing {
  const { files, wanted } = selection;
  return {
    ...selection,
    items: files.map((path, index) => ({ path, isWanted: wanted.has(path), ...more?.(index) })),
  };
}

function optionsOf(resolver: SettingsResolver, choice: Choice): SelectOptions {
  return { ...choice, filter: new FileFilter(resolver, createExclusion(resolver, choice.exclude)) };
}

export function isByGit({ since, staged }: Pick<Choice, 'since' | 'staged'>): boolean {
  return since !== undefined || staged === true;
}

export function listItems(resolver: SettingsResolver, paths: readonly string[], choice: Choice): Listing {
  const options = optionsOf(resolver, choice);
  if (!isByGit(choice)) return withItems(selectFiles(paths, options));
  const isGuarded = (file: string): boolean => resolver.settingsFor(file).guard;
  const { changes, ...selection } = selectChanges(paths, choice.since, { ...options, isGuarded });
  return withItems(selection, (index) => ({ change: changes[index] }));
}

/** For content that goes by this path, which need not exist. */
export function listContent(resolver: SettingsResolver, path: string, content: Buffer, choice: Choice): Listing {
  return withItems(selectContent(path, optionsOf(resolver, choice)), () => ({ content }));
}

/** Staged and earlier content is read through this thread's own git, so such items cannot go to another. */
export function readsFromGit(items: Item[]): boolean {
  return items.some(({ change }) => change?.staged ?? change?.earlier);
}
