// One file's way through a run: open, check, filter, and on request fix and write.
import fs = require('node:fs');
import { UserError } from '../base/errors';
import type { Change } from '../changes/changes';
import { scopeOf } from '../changes/scope';
import { FAILED_CHECK, fix, type Fixed } from '../fix/fix';
import { deciderFor } from '../fix/plan';
import { replaceFile } from '../fix/write';
import { tryGit } from '../git/run';
import type { Damage } from '../guard/context';
import { toFinding } from '../guard/findings';
import { MEGABYTE, freeMemory } from '../io/memory';
import type { Skip } from '../origin/row';
import { check, within, type CheckedFile, type Scope } from '../rules/check';
import type { SourceFile } from '../rules/source-file';
import type { Project } from '../settings/project';
import type { SettingsResolver } from '../settings/resolver';
import { checkBesideDamage, guardFile, type GuardedFile } from './guard';
import type { Item } from './list';
import { locate, openFile, settingsOf } from './open';

/** `preview` fixes in memory alone. */
export type FixMode = 'write' | 'preview' | undefined;

/** What is in a file now, or would be after a preview's fix. Its text holds only until the next file is opened. */
export interface ProcessedFile extends CheckedFile, Pick<Fixed, 'conversion' | 'repairs'> {
  /** What the file held, if a fix changed it. */
  before?: SourceFile;
  /** Under `--staged`: why no fix can be made in the working file. */
  notFixedBecause?: string;
  /** Whether the fix went into the working file, while the staged one was checked. */
  needsStaging?: boolean;
  /** What the guard's findings among `findings` were made from. */
  damage?: Damage[];
  /** What the guard undid, and the file as that left it. */
  undone?: { damage: Damage[]; restored: SourceFile };
}

/** What a fix and its diff need at their peak. */
const BYTES_TO_FIX = { finding: 300, character: 5 };
/** A working file may be so many times as long as its staged form: UTF-32 with CRLF for UTF-8 with LF. */
const MOST_GROWTH = 8;
/** Room for the object names that `ident` fills in. */
const SLACK_BYTES = 4096;

function assertRoomToFix(path: string, { findings, file }: CheckedFile): void {
  const needed = findings.length * BYTES_TO_FIX.finding + file.text.length * BYTES_TO_FIX.character;
  if (needed < 64 * MEGABYTE || needed < Math.min(...Object.values(freeMemory()))) return;
  throw new UserError(
    `"${path}" was not fixed: that takes about ${Math.round(needed / MEGABYTE)} MB more memory, and the cap leaves less.`,
    { code: 'OUT_OF_MEMORY' },
  );
}

/** `checked` is `before`, or what the guard has made of that. */
function fixAndWrite(
  path: string,
  before: SourceFile,
  checked: CheckedFile,
  scope: Scope | undefined,
  mode: FixMode,
): ProcessedFile {
  assertRoomToFix(path, checked);
  const fixed = fix(checked, scope);
  const mismatch = fixed.findings.find(({ code }) => code === 'ENCODING_MISMATCH');
  if (mismatch) mismatch.message += ` It was not converted: ${deciderFor(fixed)(mismatch).why ?? FAILED_CHECK}.`;
  const [old, fresh] = [before.content, fixed.file.content];
  if (typeof old === 'string' || typeof fresh === 'string' ? old === fresh : old.equals(fresh)) return fixed;
  if (mode === 'write') replaceFile(path, old as Buffer, fresh as Buffer);
  return { ...fixed, before };
}

function withDamage(processed: ProcessedFile, damage: Damage[]): ProcessedFile {
  if (damage.length === 0) return processed;
  const findings = [...damage.map(toFinding), ...processed.findings].sort((a, b) => a.line - b.line);
  return { ...processed, findings, damage };
}

/** The damage is undone first, so that the rules mend only what the edit itself brought. */
function restoreAndFix(
  path: string,
  file: SourceFile,
  guarded: GuardedFile,
  project: Project,
  mode: FixMode,
): ProcessedFile {
  const { damage, damageIn } = guarded;
  const { restored, scope } = guarded.restore();
  const checked = within(scope, check(restored));
  if (checked.findings.length > 0) locate(restored, project);
  const fixed = fixAndWrite(path, file, checked, scope, mode);
  const undone = restored === file ? undefined : { damage, restored };
  return withDamage({ ...fixed, undone }, damageIn(fixed.file));
}

function checkAndFix(resolver: SettingsResolver, item: Item, mode: FixMode): ProcessedFile | Skip {
  const { project } = resolver;
  const file = openFile(item, settingsOf(item, resolver), project, mode !== undefined);
  if ('reason' in file) return file;
  const guarded =
    item.change && guardFile(file, item.change, project, { keepsConversions: item.isForAgent, isOnlyLooking: !mode });
  if (guarded && mode) return restoreAndFix(item.path, file, guarded, project, mode);
  if (guarded) return withDamage(checkBesideDamage(file, guarded), guarded.damage);
  const all = check(file);
  if (all.findings.length === 0) return all;
  const scope = item.change && scopeOf(file, item.change);
  const checked = within(scope, all);
  if (!mode) return checked;
  locate(file, project);
  return fixAndWrite(item.path, file, checked, scope, mode);
}

/** The working file's bytes, if git would stage them as what is staged now. */
function workingCopyOf(staged: Buffer, change: Change): Buffer | undefined {
  const { path, tree, name, blob, convertsEndings, isReencoded, isFiltered } = change;
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MOST_GROWTH * staged.length + SLACK_BYTES) return undefined;
  const working = fs.readFileSync(path);
  const asStaged = (): Buffer => Buffer.from(working.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  // Starting git costs more than a fix, so it is asked only where it changes more than the endings.
  const isRewritten = isReencoded || isFiltered || working.includes('$Id:');
  const isSame =
    working.equals(staged) ||
    (convertsEndings && asStaged().equals(staged)) ||
    (isRewritten && tryGit(tree, ['hash-object', '--', name]) === blob);
  return isSame ? working : undefined;
}

/** What is staged is checked, and the working file is fixed if it holds the same. */
function processStaged(resolver: SettingsResolver, item: Item, change: Change, mode: FixMode): ProcessedFile | Skip {
  const asStaged = checkAndFix(resolver, item, undefined);
  if ('reason' in asStaged || asStaged.findings.length === 0) return asStaged;
  const working = workingCopyOf(asStaged.file.content as Buffer, change);
  if (!working) {
    const differs = `the working file differs from its staged copy; --fix ${asStaged.file.settings.guard ? '--guard' : '--since HEAD'} fixes the working file`;
    return { ...asStaged, notFixedBecause: fs.existsSync(item.path) ? differs : 'there is no working file' };
  }
  if (!mode) return asStaged;
  const fixed = checkAndFix(resolver, { ...item, content: working }, mode);
  return 'before' in fixed ? { ...fixed, needsStaging: mode === 'write' } : fixed;
}

export function processFile(resolver: SettingsResolver, item: Item, mode?: FixMode): ProcessedFile | Skip {
  if (item.change?.staged) return processStaged(resolver, item, item.change, mode);
  return checkAndFix(resolver, item, item.content === undefined ? mode : mode && 'preview');
}
