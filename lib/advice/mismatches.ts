// Where a file follows another setting than its config. Then its findings have one cause, and one line cures them.
import { extensionOf, oneOf } from '../base/words';
import type { DecodedFile } from '../charset/detect';
import { decide, planFix } from '../fix/plan';
import { isAnsiArt } from '../origin/content';
import type { Finding } from '../report/finding';
import type { CheckedFile } from '../rules/check';
import type { SourceFile } from '../rules/source-file';
import { ASPECTS, isAbout, type Aspect, type Keys } from './keys';
import { MIXED, charsetOf, indentationOf } from './observe';

export interface ConfigMismatch {
  aspect: Aspect;
  /** What would describe the file. */
  keys: Keys;
  findings: number;
  /** Whether the file shows it well enough alone. Otherwise it may be a slip, unless its like do the same. */
  isFirm: boolean;
}

/** With fewer lines against its config, a file has slipped rather than chosen. */
export const FEWEST_SIGNS = 3;
/** So many of a type's files make a habit, however little each shows. */
export const SHARE_OF_TYPE = 2 / 3;
const CLEAR_SHARE = 0.8;
/** Lower, since a fix can always turn the other lines' tabs into spaces, but not the other way round. */
const SHARE_OF_SPACES = 0.6;
const LINES_OF_LAYOUT = 10;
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

/** Where we do not know the type, so many lines off every step are a drawing, a table or a format of its own. */
function isLaidOut({ file, findings }: CheckedFile, indentedLines: number): boolean {
  if (file.syntax.type.kind !== 'unknown') return false;
  const odd = findings.filter(
    ({ code, payload }) => code === 'INDENTATION_SPACES_AMOUNT' && Number(payload?.indent) % 2 === 1,
  );
  return odd.length >= Math.max(LINES_OF_LAYOUT, indentedLines / 2);
}

function indentationKeys(checked: CheckedFile): Keys | undefined {
  const { file } = checked;
  const { indentation, spaces } = file.settings;
  const { style, indentedLines, spacedLines, step } = indentationOf(file);
  if (style.indent_style === 'tab') return indentation === 'spaces' ? { indent_style: 'tab' } : undefined;
  if (step !== '1' && step !== '3' && isLaidOut(checked, indentedLines)) return { indent_size: 'unset' };
  if (spacedLines === 0 || spacedLines < SHARE_OF_SPACES * indentedLines) return undefined;
  if (indentation === 'tabs') {
    // The lines with tabs would get findings instead, and a section must remove at least half.
    if (2 * (indentedLines - spacedLines) > spacedLines) return undefined;
    if (Number(step)) return { indent_style: 'space', indent_size: step };
    return spacedLines >= FEWEST_SIGNS ? { indent_style: 'space', indent_size: 'unset' } : undefined;
  }
  return spaces && Number(step) % spaces > 0 ? { indent_size: step } : undefined;
}

const FIND_KEYS = { charset: charsetKeys, endings: endingKeys, indentation: indentationKeys };

/** A line that is wrong under the file's own setting too stays a finding. */
function isExplained({ code, payload }: Finding, keys: Keys): boolean {
  if (code === 'END_OF_LINE') return String(payload?.end_of_line).toLowerCase() === keys.end_of_line;
  if (code === 'INDENTATION_SPACES_AMOUNT')
    return keys.indent_size === 'unset' || Number(payload?.indent) % Number(keys.indent_size) === 0;
  return code !== 'INDENTATION_SPACES' || keys.indent_style === 'tab';
}

export function mismatchesOf(checked: CheckedFile): ConfigMismatch[] {
  const { file, findings } = checked;
  const codes = [...new Set(findings.map(({ code }) => code))];
  return (Object.keys(ASPECTS) as Aspect[]).flatMap((aspect) => {
    const own = new Set(codes.filter((code) => isAbout(aspect, code)));
    const keys = own.size > 0 ? FIND_KEYS[aspect](checked) : undefined;
    const explained = keys ? findings.filter((finding) => own.has(finding.code) && isExplained(finding, keys)) : [];
    if (!keys || explained.length === 0) return [];
    // A charset is one finding. It is no slip where the file's reader needs it.
    const plan = aspect === 'charset' ? planFix(file, explained[0]) : undefined;
    const isFirm = plan
      ? keys.charset === 'unset' || decide(plan, file.settings).waitsFor === 'unsafeFixes'
      : explained.length >= FEWEST_SIGNS;
    return [{ aspect, keys, findings: explained.length, isFirm }];
  });
}

/** What files do that these keys describe: the words after "they". */
export function describeHabit({ charset, end_of_line: ending, indent_style: style, indent_size: size }: Keys): string {
  if (charset === 'unset') return 'are art or data in a legacy charset';
  if (charset)
    return charset === 'utf-8-bom' ? 'start with a BOM' : `are ${charset}${charset === 'utf-8' ? ' with no BOM' : ''}`;
  if (ending) return `end in ${ending.toUpperCase()}`;
  if (!style) return size === 'unset' ? 'are laid out in no fixed steps' : `are indented in steps of ${size}`;
  return `are indented with ${Number(size) ? `${size} ` : ''}${style}s`;
}
