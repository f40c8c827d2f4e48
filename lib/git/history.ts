// Where each file came into a repository, and how much people have worked on it since.
import { groupBy } from '../base/counts';
import { baseOf } from '../paths';
import { LOOK_ONLY, fields, tryGit, type WorkTree } from './run';

export interface Commit {
  author: string;
  added: string[];
  changed: string[];
  deleted: string[];
}

export interface FileHistory {
  /** The commit that brought it. Absent if that lies beyond what is read, as in a shallow clone. */
  arrival?: Commit;
  /** The name that it came under. */
  firstName: string;
  edits: number;
  authors: Set<string>;
}

const MOST_COMMITS = 20_000;
/** A larger commit is a sweep, such as a new year in each header, or the next release of a copy. */
const MOST_FILES_IN_AN_EDIT = 20;
/** Names alone, so that git needs no file's content and runs no program that the repository names. */
const LOG =
  'log -z -c --name-status --no-renames --relative --root --no-color --no-show-signature --format=%x01%D%x01%an';

function* commitsIn(log: string): Iterable<Commit> {
  const parts = fields(log).filter((part) => part.trim() !== '');
  for (let at = 0; at < parts.length;) {
    const [, refs, author = ''] = parts[at++].split('\x01');
    const commit: Commit = { author, added: [], changed: [], deleted: [] };
    for (; at < parts.length && !parts[at].startsWith('\x01'); at += 2) {
      const status = parts[at].trim();
      // A merge has a letter for each parent. It counts only where it brings a file that none had, as git subtree does.
      if (/^A+$/.test(status)) commit.added.push(parts[at + 1]);
      else if (status.length === 1) commit[status === 'D' ? 'deleted' : 'changed'].push(parts[at + 1]);
    }
    // The oldest commit of a shallow clone only seems to add all files.
    if (!/^grafted\b/.test(refs)) yield commit;
  }
}

/** Takes names from `folder`, with forward slashes. It starts git once. Where that fails, no file has an arrival. */
export function readHistory(tree: WorkTree, folder: string, names: string[]): Map<string, FileHistory> {
  const histories = new Map(
    names.map((name): [string, FileHistory] => [name, { firstName: name, edits: 0, authors: new Set() }]),
  );
  const byOldName = new Map(histories);
  const log = tryGit(tree, [...LOG.split(' '), `-${MOST_COMMITS}`, 'HEAD', '--'], { folder, env: LOOK_ONLY });
  for (const commit of commitsIn(log ?? '')) {
    const { author, added, changed, deleted } = commit;
    for (const history of changed.flatMap((name) => byOldName.get(name) ?? [])) {
      history.authors.add(author);
      if (changed.length <= MOST_FILES_IN_AN_EDIT) history.edits++;
    }
    const gone = groupBy(deleted.toReversed(), baseOf);
    for (const name of added) {
      // A file that goes from one folder as its namesake comes to another was moved.
      const [history, oldName] = [byOldName.get(name), gone.get(baseOf(name))?.pop()];
      if (!history) continue;
      byOldName.delete(name);
      history.firstName = name;
      history.authors.add(author);
      if (oldName === undefined) history.arrival = commit;
      else byOldName.set(oldName, history);
    }
  }
  return histories;
}
