// Asks git what changes are measured from, and which files and lines have changed.
import fs = require('node:fs');
import path = require('node:path');
import { os } from '../base/dependencies';
import { UserError, isMissing, type ErrorCode } from '../base/errors';
import { unreadableFolders } from '../git/listing';
import { fields, git, runGit, tryGit, type WorkTree } from '../git/run';
import { unquote } from '../paths/patterns';
import type { DiffEntry, Hunk } from './changes';

function commitOf(tree: WorkTree, ref: string): string | undefined {
  const resolve = (name: string): string | undefined => tryGit(tree, ['rev-parse', '--verify', '--quiet', name]);
  // `:/text` searches the messages, and would take the suffix for more text.
  return resolve(ref.startsWith(':/') ? ref : `${ref}^{commit}`);
}

function emptyTree(tree: WorkTree): string {
  return git(tree, ['hash-object', '-t', 'tree', '--stdin'], { input: '' }).toString().trim();
}

function failure(tree: WorkTree, problem: string, code: ErrorCode): UserError {
  const isShallow = tryGit(tree, ['rev-parse', '--is-shallow-repository']) === 'true';
  const advice = ' This is a shallow clone: fetch that ref and more history, as with "git fetch --unshallow".';
  return new UserError(problem + (isShallow ? advice : ''), { code });
}

/** What changes are measured from: the merge base with `ref`, or without one HEAD. Before the first commit, nothing. */
export function findBase(tree: WorkTree, ref: string | undefined): string {
  const head = commitOf(tree, 'HEAD');
  if (ref === undefined) return head ?? emptyTree(tree);
  if (ref === '' || ref.startsWith('-')) throw new UserError(`"${ref}" is not a git ref.`, { code: 'UNKNOWN_REF' });
  const commit = commitOf(tree, ref);
  if (!head && (commit || ref === 'HEAD' || ref === tryGit(tree, ['symbolic-ref', '--short', 'HEAD'])))
    return emptyTree(tree);
  if (!head || !commit) throw failure(tree, `git does not know the ref "${ref}".`, 'UNKNOWN_REF');
  const base = tryGit(tree, ['merge-base', commit, head]);
  if (!base) throw failure(tree, `HEAD and "${ref}" have no common ancestor.`, 'NO_MERGE_BASE');
  return base;
}

const [PLUS, AT, LETTER_D] = Buffer.from('+@d');

/** Drops the tab after a name with a space, and the `b/`. */
function parseName(spelled: string): string {
  return unquote(spelled.replace(/\t$/, '')).slice(2);
}

/** The added lines of each file in a patch that has no context lines. */
function parsePatch(patch: Buffer): Map<string, Hunk[]> {
  const files = new Map<string, Hunk[]>();
  let hunks: Hunk[] | undefined;
  for (let start = 0, end: number; start < patch.length; start = end + 1) {
    end = patch.indexOf(0x0a, start);
    if (end < 0) end = patch.length;
    // Within a file's hunks a line starts with a sign, so `diff` starts the next file and `+++` is only content.
    if (patch[start] === LETTER_D) hunks = undefined;
    if (patch[start] === PLUS && !hunks) files.set(parseName(patch.toString('utf8', start + 4, end)), (hunks = []));
    if (patch[start] !== AT) continue;
    const [, first, count = '1'] = /^@@ -\S+ \+(\d+)(?:,(\d+))?/.exec(patch.toString('latin1', start, end)) ?? [];
    hunks?.push([Number(first), Number(count)]);
  }
  return files;
}

function overlap(ours: Hunk[], theirs: Hunk[]): Hunk[] {
  const shared: Hunk[] = [];
  for (let a = 0, b = 0; a < ours.length && b < theirs.length;) {
    const first = Math.max(ours[a][0], theirs[b][0]);
    const [endA, endB] = [ours[a][0] + ours[a][1], theirs[b][0] + theirs[b][1]];
    if (first < Math.min(endA, endB)) shared.push([first, Math.min(endA, endB) - first]);
    if (endA < endB) a++;
    else b++;
  }
  return shared;
}

/** A merge answers only for what neither side had. Takes the diffs against its two parents. */
function newToBoth(ours: DiffEntry[], theirs: DiffEntry[]): DiffEntry[] {
  const byName = new Map(theirs.map((entry) => [entry.name, entry]));
  return ours.flatMap((entry) => {
    const other = byName.get(entry.name);
    if (!other) return [];
    if (entry.baseBlob === undefined) return [other];
    return [other.baseBlob === undefined ? entry : { ...entry, hunks: overlap(entry.hunks, other.hunks) }];
  });
}

/** Plumbing reads few of the user's settings, and these flags settle the rest. */
const DIFF = ['-c', 'core.safecrlf=false', 'diff-index', '--find-renames', '-l10000', '--ignore-submodules=all'];
const PATCH = ['--patch', '--unified=0', '--inter-hunk-context=0', '--text', '--diff-filter=MR', '--no-color'];
const PLAIN = ['--no-ext-diff', '--no-textconv', '--diff-algorithm=myers', '--indent-heuristic'];

/** Every system can open a path from the top that is no longer than this. */
const SAFE_PATH_LENGTH = 200;

interface RawDiff {
  entries: DiffEntry[];
  /** Each with the id of its content in the base. */
  deleted: Pick<DiffEntry, 'name' | 'blob'>[];
}

function readRaw(tree: WorkTree, target: string[], env?: NodeJS.ProcessEnv): RawDiff {
  const raw: RawDiff = { entries: [], deleted: [] };
  const records = fields(git(tree, [...DIFF, '--raw', '--no-abbrev', '-z', ...target, '--'], { env }));
  for (let index = 0; index < records.length; index++) {
    const [, mode, baseBlob, blob, status] = records[index].split(' ');
    const baseName = records[++index];
    if (status.startsWith('R')) index++;
    const entry = { name: records[index], isRegularFile: mode.startsWith('100'), blob, hunks: [] };
    if (status === 'D') raw.deleted.push({ name: baseName, blob: baseBlob });
    else raw.entries.push(/^[MR]/.test(status) ? { ...entry, baseBlob, baseName } : entry);
  }
  return raw;
}

export function deletedSince(tree: WorkTree, target: string[]): RawDiff['deleted'] {
  return readRaw(tree, target).deleted;
}

function withHunks({ entries }: RawDiff, tree: WorkTree, target: string[], env?: NodeJS.ProcessEnv): DiffEntry[] {
  const hunks = parsePatch(git(tree, [...DIFF, ...PATCH, ...PLAIN, ...target, '--'], { env }));
  // A file with no hunk was only touched or renamed.
  return entries.flatMap((entry) => {
    if (entry.baseBlob === undefined) return [entry];
    return hunks.has(entry.name) ? [{ ...entry, hunks: hunks.get(entry.name) ?? [] }] : [];
  });
}

export function newEntry(name: string): DiffEntry {
  return { name, isRegularFile: true, blob: '', hunks: [] };
}

export function gitPath(tree: WorkTree, name: string): string {
  return path.resolve(tree.top, git(tree, ['rev-parse', '--git-path', name]).toString().replace(/\n$/, ''));
}

/** An octopus merge has several, of which `rev-parse` would give only the first. */
export function commitsBeingMerged(tree: WorkTree): string[] {
  // Where the repository lies in its usual place, git need not be started to find it.
  const usual = path.join(tree.top, '.git');
  const isUsual = tree.namedGitDir === undefined && fs.existsSync(path.join(usual, 'HEAD'));
  const file = isUsual ? path.join(usual, 'MERGE_HEAD') : gitPath(tree, 'MERGE_HEAD');
  return fs.existsSync(file) ? (fs.readFileSync(file, 'latin1').match(/^[\da-f]{40,}/gm) ?? []) : [];
}

export function diffIndex(tree: WorkTree, base: string): DiffEntry[] {
  const against = (commit: string): DiffEntry[] =>
    withHunks(readRaw(tree, ['--cached', commit]), tree, ['--cached', commit]);
  return commitsBeingMerged(tree).map(against).reduce(newToBoth, against(base));
}

/** git pairs a deleted file only with one in the index, so the untracked ones are put into a throwaway copy of it. */
function diffWithUntracked(tree: WorkTree, base: string, untracked: string[]): DiffEntry[] {
  const scratch = fs.mkdtempSync(path.join(os().tmpdir(), 'lintspaces-'));
  try {
    const [index, copy] = [gitPath(tree, 'index'), path.join(scratch, 'index')];
    // With its time, by which git tells the entries that it must not trust.
    if (fs.existsSync(index)) fs.cpSync(index, copy, { preserveTimestamps: true });
    fs.mkdirSync(path.join(scratch, 'info'));
    fs.writeFileSync(path.join(scratch, 'info', 'alternates'), `${gitPath(tree, 'objects')}\n`);
    const env = { GIT_INDEX_FILE: copy, GIT_OBJECT_DIRECTORY: scratch };
    const add = ['--literal-pathspecs', 'add', '--intent-to-add', '--pathspec-from-file=-', '--pathspec-file-nul'];
    git(
      tree,
      ['-c', 'core.splitIndex=false', '-c', 'core.sparseCheckout=false', '-c', `core.hooksPath=${scratch}`, ...add],
      {
        env,
        input: untracked.join('\0'),
      },
    );
    return withHunks(readRaw(tree, [base], env), tree, [base], env);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Whether it is a regular file, or cannot be told: then it is kept, so that the run says why. */
function mayBeFile(file: string): boolean | undefined {
  try {
    return fs.lstatSync(file).isFile();
  } catch (error) {
    return isMissing(error) && !file.includes('\uFFFD') ? false : undefined;
  }
}

/** git takes a tracked file that it cannot reach for unchanged, and says so only in passing. */
function unreachable(tree: WorkTree): string[] {
  const isTooLong = (name: string): boolean =>
    name.length > SAFE_PATH_LENGTH && mayBeFile(path.join(tree.top, name)) === undefined;
  return fields(git(tree, ['ls-files', '-z'])).filter(isTooLong);
}

export function diffWorkTree(tree: WorkTree, base: string): { entries: DiffEntry[]; unreadable: Map<string, Error> } {
  const { stdout, stderr } = runGit(tree, [
    'ls-files',
    '-z',
    '--others',
    '--exclude-standard',
    '--exclude=node_modules/',
  ]);
  const others = fields(stdout).map((name) => ({ name, isFile: mayBeFile(path.join(tree.top, name)) }));
  const untracked = others.filter(({ isFile }) => isFile).map(({ name }) => name);
  const doubtful = others.filter(({ isFile }) => isFile === undefined).map(({ name }) => name);
  const raw = readRaw(tree, [base]);
  const entries =
    raw.deleted.length > 0 && untracked.length > 0
      ? diffWithUntracked(tree, base, untracked)
      : [...withHunks(raw, tree, [base]), ...untracked.map(newEntry)];
  const known = new Set(entries.map(({ name }) => name));
  const unknown = [...doubtful, ...unreachable(tree)].filter((name) => !known.has(name));
  return { entries: [...entries, ...unknown.map(newEntry)], unreadable: unreadableFolders(stderr) };
}

/** All that the next commit touches, renamed and unchanged or not. In a merge, that is against any parent. */
export function stagedNames(tree: WorkTree, base: string): string[] {
  const parents = [base, ...commitsBeingMerged(tree)];
  return parents.flatMap((parent) => readRaw(tree, ['--cached', parent]).entries.map(({ name }) => name));
}
