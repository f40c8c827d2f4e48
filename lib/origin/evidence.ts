// What a file, the licences and the history show of whose the file is. copies.ts weighs it.
import path = require('node:path');
import { groupBy } from '../base/counts';
import { readHistory, type FileHistory } from '../git/history';
import type { WorkTree } from '../git/run';
import { readConfigText } from '../io/config-file';
import { folderOf } from '../paths';
import { isProgram } from '../syntax/file-types';
import { LICENCE_WORDS, commentsOf, hasBanner, isNamedAsCopy, ownersIn } from './copied';
import { isLikely } from './find';
import { COUNTED_SKIPS } from './reasons';
import type { KnownFile } from './row';
import { isNamedAsOutput } from './tests';

export interface Marks {
  owners: string[];
  /** What files under the same header share: its owners, or else the words of its banner. Empty with neither. */
  header: string;
  /** How many of its name and its banner are those of a release. */
  releaseSigns: number;
  isOfTool: boolean;
  isProgram: boolean;
  /** Where it names the project, which no copy does. */
  namesProject?: 'header' | 'text';
}

/** What only --suggest goes to find out. Names are from the project's folder, with forward slashes. */
export interface Records {
  /** The owners in the licences of each folder that has one. */
  licences: Map<string, string[]>;
  histories: Map<string, FileHistory>;
}

/** Further down, a licence lists what the project has copied. */
const LINES_OF_OWNERS = 30;

/** Finds a folder's name in a text, with any or no marks between its words. */
export function patternOfProject(folder: string): RegExp | undefined {
  const words = path.basename(folder).match(/[a-z\d]+/gi) ?? [];
  return words.join('').length > 2 ? new RegExp(`(?<![a-z])${words.join('[\\W_]?')}`, 'i') : undefined;
}

export function marksOf(file: KnownFile, text: string, project?: RegExp): Marks {
  const [comments, isRelease] = [commentsOf(file), hasBanner(file)];
  const owners = ownersIn(comments);
  const banner = isRelease ? comments.find((line) => LICENCE_WORDS.test(line)) : undefined;
  return {
    owners,
    header: owners.join() || (banner?.replace(/\d/g, '') ?? ''),
    releaseSigns: Number(isNamedAsCopy(file)) + Number(isRelease),
    isOfTool: isLikely(COUNTED_SKIPS.generated, file) || isNamedAsOutput(file),
    isProgram: isProgram(file.type),
    namesProject: project?.test(comments.join()) ? 'header' : project?.test(text) ? 'text' : undefined,
  };
}

function ownersInLicence(file: string): string[] {
  try {
    const lines = readConfigText(file).split('\n', LINES_OF_OWNERS);
    // The Free Software Foundation owns the text of the GPL, and not what is under it.
    return ownersIn(lines.filter((line) => !line.includes('Free Software')));
  } catch {
    return [];
  }
}

export function readRecords(folder: string, names: string[], licences: string[], tree: WorkTree | undefined): Records {
  // A notice names the owners of all that the project has copied.
  const byFolder = groupBy(
    licences.filter((name) => !/notice|third|3rd/i.test(path.basename(name))),
    folderOf,
  );
  const ownersOf = (some: string[]): string[] => some.flatMap((name) => ownersInLicence(path.join(folder, name)));
  return {
    licences: new Map([...byFolder].map(([name, some]) => [name, ownersOf(some)])),
    histories: tree ? readHistory(tree, folder, names) : new Map<string, FileHistory>(),
  };
}
