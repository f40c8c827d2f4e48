// Where a file follows another setting than its config. Then its findings have one cause, and one line cures them.
import { extensionOf, oneOf } from '../base/words';
import type { DecodedFile } from '../charset/detect';
import type { Decision } from '../fix/plan';
import { isAnsiArt } from '../origin/content';
import type { Finding } from '../report/finding';
import type { CheckedFile } from '../rules/check';
import type { SourceFile } from '../rules/source-file';
import { isAbout, type Aspect, type Keys } from './keys';
import { MIXED, charsetOf, indentationOf, type Observation } from './observe';
import type { Member } from './reach';

export interface ConfigMismatch {
  aspect: Aspect;
  /** What would describe the file. */
  keys: Keys;
  findings: number;
  /** Whether the file shows it well enough alone. Otherwise it may be a slip, unless its like do the same. */
  isFirm: boolean;
  /** Whether a safe fix would make the file follow its config. */
  isMendable: boolean;
  /** Whether some of its lines do follow the config. */
  isMixed: boolean;
}

type Indentation = Omit<Observation, 'path'>;

/** With fewer lines against its config, a file has slipped rather than chosen. */
const FEWEST_SIGNS = 3;
const CLEAR_SHARE = 0.8;
const LINES_OF_LAYOUT = 10;
/** Among tests every fix is held back, so only a name shows that a charset is meant. */
const ABOUT_CHARSETS = /bom|utf|encod|charset|latin/i;
const isDataExtension = oneOf('dat data bin raw');

/** Its bytes matter more than its letters, and a guess at their charset is worth little. */
export function isArtOrData({ path, syntax, decoded }: SourceFile): boolean {
  return (
    /^(?:data|exact)$/.test(syntax.type.kind) || isDataExtension(extensionOf(path)) || isAnsiArt(decoded as DecodedFile)
  );
}

function charsetKeys({ file }: CheckedFile): Keys | undefined {
  const decoded = file.decoded as DecodedFile;
  if (!decoded.certain && isArtOrData(file)) return { charset: 'unset' };
  const charset = decoded.ascii ? 'utf-8' : charsetOf(decoded);
  return charset === MIXED ? undefined : { charset };
}

function endingKeys({ file: { text } }: CheckedFile): Keys | undefined {
  const ending = text.commonestEnding();
  const isClear = (text.endingCounts().get(ending) ?? 0) >= CLEAR_SHARE * (text.lineCount - 1);
  // No editor of today writes CR.
  return isClear && ending !== 'CR' ? { end_of_line: ending.toLowerCase() } : undefined;
}

/** Where we do not know the type, so many lines off its step are a drawing, a table or a format of its own. */
function isLaidOut({ file, findings }: CheckedFile, step: number): boolean {
  const isOff = ({ code, payload }: Finding): boolean =>
    code === 'INDENTATION_SPACES_AMOUNT' && Number(payload?.indent) % step !== 0;
  return file.type.kind === 'unknown' && findings.filter(isOff).length >= LINES_OF_LAYOUT;
}

function indentationKeys(
  checked: CheckedFile,
  { style, indentedLines, spacedLines, step }: Indentation,
): Keys | undefined {
  const { file } = checked;
  const { indentation, spaces } = file.settings;
  if (style.indent_style === 'tab') return indentation === 'spaces' ? { indent_style: 'tab' } : undefined;
  if (file.type.indentsWith === 'tabs') return undefined;
  if (isLaidOut(checked, Number(step))) return { indent_size: 'unset' };
  if (spacedLines === 0 || spacedLines < CLEAR_SHARE * indentedLines) return undefined;
  if (indentation === 'tabs') {
    if (Number(step)) return { indent_style: 'space', indent_size: step };
    return spacedLines >= FEWEST_SIGNS ? { indent_style: 'space', indent_size: 'unset' } : undefined;
  }
  return spaces && Number(step) > 0 && Number(step) !== spaces ? { indent_size: step } : undefined;
}

/** A line that is wrong under the file's own setting too stays a finding. */
function isExplained({ code, payload }: Finding, keys: Keys): boolean {
  if (code === 'END_OF_LINE') return String(payload?.end_of_line).toLowerCase() === keys.end_of_line;
  if (code === 'INDENTATION_SPACES_AMOUNT')
    return keys.indent_size === 'unset' || Number(payload?.indent) % Number(keys.indent_size) === 0;
  return code !== 'INDENTATION_SPACES' || keys.indent_style === 'tab';
}

function mismatchOf(
  { file, findings }: CheckedFile,
  decisions: Decision[],
  aspect: Aspect,
  keys: Keys,
  own?: Indentation,
): ConfigMismatch[] {
  const explained = decisions.filter((_, at) => isAbout(aspect, findings[at].code) && isExplained(findings[at], keys));
  // Steps of 4 have no finding under a size of 2, and yet --reindent would change them.
  if (explained.length === 0 && (keys.indent_style || !Number(keys.indent_size))) return [];
  const mended = explained.filter(({ waitsFor }) => waitsFor !== undefined && waitsFor !== 'unsafeFixes').length;
  // A charset is one finding. It is no slip where the file's reader needs it.
  const isDoubted = file.surroundings.place?.mayBeTestData && !ABOUT_CHARSETS.test(file.surroundings.place.inProject);
  const isNeeded = keys.charset === 'unset' || (explained.at(0)?.waitsFor === 'unsafeFixes' && !isDoubted);
  const isFirm = keys.charset ? isNeeded : explained.length >= FEWEST_SIGNS;
  const isMendable = keys.charset ? !isNeeded : mended >= CLEAR_SHARE * explained.length;
  const hasBoth = own !== undefined && own.spacedLines > 0 && own.spacedLines < own.indentedLines;
  const isMixed = keys.end_of_line ? file.text.endingCounts().size > 1 : keys.indent_style !== undefined && hasBoth;
  return [{ aspect, keys, findings: explained.length, isFirm, isMendable, isMixed }];
}

/** `decisions` are those on the findings, in their order. Unless it is given, the indentation is read only for a finding. */
export function profileOf(checked: CheckedFile, decisions: Decision[], given?: Indentation): Omit<Member, 'name'> {
  const countOf = (aspect: Aspect): number => checked.findings.filter(({ code }) => isAbout(aspect, code)).length;
  const misindented = countOf('indentation');
  const own = given ?? (misindented > 0 ? indentationOf(checked.file) : undefined);
  const keysOf = {
    charset: countOf('charset') > 0 && charsetKeys(checked),
    endings: countOf('endings') > 0 && endingKeys(checked),
    indentation: own && indentationKeys(checked, own),
  };
  const mismatches = Object.entries(keysOf).flatMap(([aspect, keys]) =>
    keys ? mismatchOf(checked, decisions, aspect as Aspect, keys, own) : [],
  );
  const isFirmlyOther = mismatches.some(({ aspect, isFirm }) => isFirm && aspect === 'indentation');
  const isMostlyOff = misindented >= Math.max(LINES_OF_LAYOUT, (own?.indentedLines ?? 0) / 4);
  return { mismatches, isInOtherStyle: isFirmlyOther || isMostlyOff };
}
