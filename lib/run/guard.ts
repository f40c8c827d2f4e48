// The guard's step in a run: holds a changed file against its earlier version.
import { lazy } from '../base/lazy';
import type { Change } from '../changes/changes';
import { linesChangedSince, scopeOf } from '../changes/scope';
import { whyBytesMustStay } from '../fix/safety/signed-files';
import type { Context, Damage, Wanted } from '../guard/context';
import { guard, isConversion } from '../guard/guard';
import { findCharsets } from '../charset/names';
import { UTF_8 } from '../charset/utf8';
import { CODES, isGuardCode, type Code } from '../report/codes';
import { rulesInForce } from '../rules';
import { check, within, type CheckedFile, type Scope } from '../rules/check';
import type { SourceFile } from '../rules/source-file';
import type { Project } from '../settings/project';
import type { Settings } from '../settings/settings';
import { findDisabledCodes } from '../text/directives';
import { ENDINGS, type Ending } from '../text/lines';
import { locate } from './open';

/** No two findings of the guard share it. */
export function keyOf({ line, code }: { line: number; code: Code }): string {
  return `${line} ${code}`;
}

/** Whether a rule is in force, or the guard, which needs a run on changes. */
export function checksAnything(settings: Settings, isChange: boolean): boolean {
  const { guard: isOn, wantedCodes } = settings;
  return (
    rulesInForce(settings).length > 0 ||
    (isChange && isOn && CODES.some((code) => isGuardCode(code) && wantedCodes.has(code)))
  );
}

function wantedBy(settings: Settings, checkoutEnding: Ending | undefined): Wanted {
  const { declaration, endOfLine, indentation, allowsNoFinalNewline } = settings;
  const named = [String(endOfLine).toUpperCase(), checkoutEnding];
  const takesEither = declaration?.charsets[0] === UTF_8 && !declaration.takesBom && settings.allowsBOM === true;
  return {
    charset: declaration,
    bom: takesEither ? undefined : declaration?.takesBom,
    endings: Object.entries(ENDINGS).flatMap(([name, ending]) => (named.includes(name) ? ending : [])),
    hasOneEnding: named.includes('CONSISTENT'),
    finalNewline: allowsNoFinalNewline ? false : undefined,
    indentation: indentation || undefined,
  };
}

/** A file that was held against its earlier version. */
export interface GuardedFile {
  damage: Damage[];
  /** The file with all undone that can be, or itself if that is nothing; and the part that the change answers for. */
  restore: () => { restored: SourceFile; scope: Scope };
  /** The damage that is left in the restored file, or in what a fix has made of that. */
  damageIn: (file: SourceFile) => Damage[];
}

/** That of the last commit that only converted the file, or else of the base. */
function earlierVersionOf(
  { earlier, baseBlob }: Change,
  { settings }: SourceFile,
  context: Context,
): Buffer | undefined {
  if (!earlier || !baseBlob) return undefined;
  const steps = earlier.steps();
  for (let index = 0; index < steps.length; index += 2) {
    const [from, to] = [earlier.read(steps[index], settings), earlier.read(steps[index + 1], settings)];
    if (from && to && isConversion(from, to, context)) return to;
  }
  return earlier.read(baseBlob, settings);
}

/** Left to itself, git spares what it takes for binary or holds with CRLF. What the file holds now may be damage. */
function convertsEndingsOf(earlier: Buffer, { endingConversion, isReencoded, isFiltered }: Change): boolean {
  const isSpared = !isReencoded && !isFiltered && (earlier.includes('\r\n') || earlier.includes(0));
  return endingConversion !== undefined && !(endingConversion.isAutomatic && isSpared);
}

/** `undefined` for a file that has no earlier version as text. */
export function guardFile(
  file: SourceFile,
  change: Change,

  project: Project,
  purpose: Pick<Context, 'keepsConversions' | 'isOnlyLooking'>,
): GuardedFile | undefined {
  const { path, settings } = file;
  if (!settings.guard || !change.earlier || file.type.kind === 'exact') return undefined;
  const { sourceEncoding, unsafeFixes, wantedCodes, tabColumns, hasTabWidth } = settings;
  const context: Context = {
    path,
    wanted: wantedBy(settings, change.endingConversion?.ending),
    sources: sourceEncoding === 'auto' ? sourceEncoding : sourceEncoding ? findCharsets(sourceEncoding) : undefined,
    tabWidth: hasTabWidth ? tabColumns : undefined,
    whyUnsafeToEdit: lazy(() => {
      locate(file, project);
      return whyBytesMustStay(file);
    }),
    unsafeFixes,
    ...purpose,
  };
  const own = earlierVersionOf(change, file, context);
  if (!own) return undefined;
  const against = (earlier: Buffer, { text, content }: SourceFile): ReturnType<typeof guard> => {
    const isDisabled = lazy(() => findDisabledCodes(text));
    const isOff: Context['isOff'] = (code, line) => !wantedCodes.has(code) || isDisabled()?.(line, code) === true;
    const isEndingConverted = convertsEndingsOf(earlier, change);
    return guard(earlier, content as Buffer, { ...context, isOff, isEndingConverted });
  };
  let best = { earlier: own, ...against(own, file) };
  // A merge answers only for what neither side had.
  for (const earlier of best.damage.length > 0 ? change.earlier.readMerged(settings) : []) {
    const other = { earlier, ...against(earlier, file) };
    if (other.damage.length < best.damage.length) best = other;
  }
  const { earlier, damage, bytes, left } = best;
  const restore = lazy(() => {
    const restored = (bytes === file.content ? undefined : file.withContent(bytes)) ?? file;
    const scope = scopeOf(restored, change);
    if (restored !== file)
      scope.changedLines = linesChangedSince(earlier, restored, convertsEndingsOf(earlier, change));
    return { restored, scope };
  });
  return {
    damage,
    restore,
    damageIn: (other) => (other === restore().restored ? left : against(earlier, other).damage),
  };
}

/** The findings of the rules in the file as it is, less those that would go with the damage. */
export function checkBesideDamage(file: SourceFile, { restore }: GuardedFile): CheckedFile {
  const all = check(file);
  if (all.findings.length === 0) return all;
  const { restored, scope } = restore();
  if (restored === file) return within(scope, all);
  const left = within(scope, check(restored));
  // Where lines were joined or doubled, no finding can be placed until that is undone.
  const countLines = ({ text }: SourceFile): number => text.lineCount - Number(text.isEmpty(text.lineCount));
  const places = new Set(countLines(file) === countLines(restored) ? left.findings.map(keyOf) : []);
  const findings = all.findings.filter((finding) => places.has(keyOf(finding)));
  return { ...left, file, findings };
}
