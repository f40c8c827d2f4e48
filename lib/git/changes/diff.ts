import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fields, git, tryGit } from '../run';
import type { DiffEntry } from './changes';
import { newToBoth } from './merge';
import { parsePatch } from './patch';

/** Plumbing reads few of the user's settings, and these flags settle the rest. */
const DIFF = ['-c', 'core.safecrlf=false', 'diff-index', '--find-renames', '-l10000', '--ignore-submodules=all'];
const PATCH = ['--patch', '--unified=0', '--inter-hunk-context=0', '--text', '--diff-filter=MR', '--no-color'];
const PLAIN = ['--no-ext-diff', '--no-textconv', '--diff-algorithm=myers', '--indent-heuristic'];

interface RawDiff {
  entries: DiffEntry[];
  hasDeletions: boolean;
}

function readRaw(top: string, target: string[], env?: NodeJS.ProcessEnv): RawDiff {
  const raw: RawDiff = { entries: [], hasDeletions: false };
  const records = fields(git(top, [...DIFF, '--raw', '--no-abbrev', '-z', ...target, '--'], { env }));
  for (let index = 0; index < records.length; index++) {
    const [, mode, baseBlob, blob, status] = records[index].split(' ');
    index += status.startsWith('R') ? 2 : 1;
    const entry = { name: records[index], isRegularFile: mode.startsWith('100'), blob, hunks: [] };
    if (status === 'D') raw.hasDeletions = true;
    else raw.entries.push(/^[MR]/.test(status) ? { ...entry, baseBlob } : entry);
  }
  return raw;
}

function withHunks({ entries }: RawDiff, top: string, target: string[], env?: NodeJS.ProcessEnv): DiffEntry[] {
  const hunks = parsePatch(git(top, [...DIFF, ...PATCH, ...PLAIN, ...target, '--'], { env }));
  // A file with no hunk was only touched or renamed.
  return entries.flatMap((entry) => {
    if (entry.baseBlob === undefined) return [entry];
    return hunks.has(entry.name) ? [{ ...entry, hunks: hunks.get(entry.name) ?? [] }] : [];
  });
}

export function newEntry(name: string): DiffEntry {
  return { name, isRegularFile: true, blob: '', hunks: [] };
}

export function diffIndex(top: string, base: string): DiffEntry[] {
  const against = (tree: string): DiffEntry[] => withHunks(readRaw(top, ['--cached', tree]), top, ['--cached', tree]);
  const merged = tryGit(top, ['rev-parse', '--verify', '--quiet', 'MERGE_HEAD']);
  return merged ? newToBoth(against(base), against(merged)) : against(base);
}

/** git pairs a deleted file only with one in the index, so the untracked ones are put into a throwaway copy of it. */
function diffWithUntracked(top: string, base: string, untracked: string[]): DiffEntry[] {
  const gitPath = (name: string): string =>
    path.resolve(top, git(top, ['rev-parse', '--git-path', name]).toString().replace(/\n$/, ''));
  const scratch = fs.mkdtempSync(path.join(tmpdir(), 'lintspaces-'));
  try {
    const [index, copy] = [gitPath('index'), path.join(scratch, 'index')];
    // With its time, by which git tells the entries that it must not trust.
    if (fs.existsSync(index)) fs.cpSync(index, copy, { preserveTimestamps: true });
    fs.mkdirSync(path.join(scratch, 'info'));
    fs.writeFileSync(path.join(scratch, 'info', 'alternates'), `${gitPath('objects')}\n`);
    const env = { GIT_INDEX_FILE: copy, GIT_OBJECT_DIRECTORY: scratch };
    const add = ['--literal-pathspecs', 'add', '--intent-to-add', '--pathspec-from-file=-', '--pathspec-file-nul'];
    git(
      top,
      ['-c', 'core.splitIndex=false', '-c', 'core.sparseCheckout=false', '-c', `core.hooksPath=${scratch}`, ...add],
      {
        env,
        input: untracked.join('\0'),
      },
    );
    return withHunks(readRaw(top, [base], env), top, [base], env);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

export function diffWorkTree(top: string, base: string): DiffEntry[] {
  const others = fields(git(top, ['ls-files', '-z', '--others', '--exclude-standard', '--exclude=node_modules/']));
  const untracked = others.filter((name) => fs.lstatSync(path.join(top, name), { throwIfNoEntry: false })?.isFile());
  // These cannot be opened, and are kept so that the run says so.
  const misspelled = others.filter((name) => name.includes('\uFFFD') && !untracked.includes(name));
  const raw = readRaw(top, [base]);
  if (raw.hasDeletions && untracked.length > 0)
    return [...diffWithUntracked(top, base, untracked), ...misspelled.map(newEntry)];
  return [...withHunks(raw, top, [base]), ...[...untracked, ...misspelled].map(newEntry)];
}
