// Opens a listed file, or says why it is skipped. Every command that looks into files goes through here.
import fs = require('node:fs');
import { onceFor } from '../base/lazy';
import { isGuardedThoughSkipped } from '../changes/changes';
import { admits, readFile } from '../io/read';
import { isLikely, skipByConfig, skipByContent } from '../origin/find';
import { BINARY, COUNTED_SKIPS } from '../origin/reasons';
import type { Skip } from '../origin/row';
import { createFolderReader, isAmongTests } from '../origin/tests';
import { isGuardCode } from '../report/codes';
import { namedEnding } from '../rules/end-of-line';
import { toSourceFile, type SourceFile, type Surroundings } from '../rules/source-file';
import { reasonNeverToCheck } from '../select/file-filter';
import type { Project } from '../settings/project';
import type { SettingsResolver } from '../settings/resolver';
import type { Settings } from '../settings/settings';
import { typeByName } from '../syntax/identify';
import { releaseScans } from '../text/scan';
import type { Item } from './list';

/** `undefined` for a large file whose start is binary. */
function read({ path, content, change, keep }: Item, settings: Settings): Buffer | string | undefined {
  if (content !== undefined)
    return typeof content === 'string' || admits(path, content.length, content, settings) ? content : undefined;
  const bytes = change?.staged ? change.staged.read(settings) : readFile(path, settings);
  return bytes && keep ? keep(bytes) : bytes;
}

/** A fix goes by what git knows of the real file, whatever the options. */
function followForFix(item: Item, settings: Settings, project: Project): Skip | ({ path: string } & Surroundings) {
  const real = fs.existsSync(item.path) ? fs.realpathSync.native(item.path) : item.path;
  const place = project.placeOf(real);
  const skip = reasonNeverToCheck(project, place, settings.gitAttributes);
  if (skip) return skip;
  const charset = project.attributesOf(place)['working-tree-encoding']?.value;
  const isUnfollowed = typeof charset === 'string' && charset !== settings.encoding && !/^(utf-?8)?$/i.test(charset);
  // A symlink's own name need not show what it leads to. Of two types, the one that is not plain text is the safer.
  const type = item.content === undefined && !item.change ? typeByName(real) : undefined;
  const path = type && (type.kind !== 'prose' || !typeByName(item.path)) ? real : item.path;
  return { path, charsetForGit: isUnfollowed ? charset : undefined };
}

/** Only then does it matter what git checks out, and asking may start git. */
function hasOtherEndingThroughout({ text, settings }: SourceFile): boolean {
  const wanted = namedEnding(settings);
  if (!wanted || (wanted === 'LF' && !text.hasCr)) return false;
  return text.endingCounts().size === 1 && !text.endingCounts().has(wanted);
}

const withoutRules = onceFor((settings: Settings): Settings => ({
  ...settings,
  wantedCodes: new Set([...settings.wantedCodes].filter(isGuardCode)),
}));
const withoutUnsafeFixes = onceFor((settings: Settings): Settings => ({ ...settings, unsafeFixes: false }));

export function settingsOf({ path, isForAgent }: Item, resolver: SettingsResolver): Settings {
  const settings = resolver.settingsFor(path);
  return isForAgent ? withoutUnsafeFixes(settings) : settings;
}

/** The text of a file that was opened earlier holds only until this call. */
export function openFile(item: Item, settings: Settings, project: Project, isForFix = false): SourceFile | Skip {
  releaseScans();
  const byConfig = item.isWanted ? undefined : skipByConfig(settings);
  const real = byConfig ?? (isForFix ? followForFix(item, settings, project) : { path: item.path });
  if ('reason' in real) return real;
  const content = read(item, settings);
  if (content === undefined) return { reason: BINARY };
  const mayBeSkipped =
    !item.isWanted && !item.change?.isOnlyGuarded && settings.fileTypes && typeof content !== 'string';
  const byContent = mayBeSkipped && skipByContent(item.path, content, settings);
  if (byContent && !(settings.guard && item.change?.earlier && isGuardedThoughSkipped(byContent))) return byContent;
  const inForce = byContent || item.change?.isOnlyGuarded ? withoutRules(settings) : settings;
  const file = toSourceFile(real.path, inForce, content, { charsetForGit: real.charsetForGit });
  // For a change, git has been asked whether it really converts the file.
  if (file && settings.gitAttributes && item.change?.convertsEndings !== false && hasOtherEndingThroughout(file))
    file.surroundings.checkoutEnding = project.checkoutEndingOf(project.placeOf(item.path));
  return file ?? { reason: BINARY };
}

const folderReaderOf = onceFor<Project, ReturnType<typeof createFolderReader>>(createFolderReader);

/** Fetches what planning a fix must know of where the file lies. That may list folders, so it waits for a finding. */
export function locate(file: SourceFile, project: Project): void {
  const inProject = project.pathInProject(file.path);
  const folders = inProject.split('/').slice(0, -1);
  const known = { path: file.path, type: file.type, head: file.head, around: { folders, ...folderReaderOf(project) } };
  const mayBeTestData = isLikely(COUNTED_SKIPS.testInput, known);
  file.surroundings.place = { inProject, isAmongTests: isAmongTests(folders), mayBeTestData };
}
