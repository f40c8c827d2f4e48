// From the lines that git says were added to the lines of our own text.
import { lazy } from '../base/lazy';
import type { DecodedFile } from '../charset/detect';
import { isPartlyWide } from '../charset/mixed/part';
import { git } from '../git/run';
import { align } from '../guard/align';
import type { Finding } from '../report/finding';
import { check, isAboutWholeFile, type Scope } from '../rules/check';
import type { SourceFile } from '../rules/source-file';
import type { Change } from './changes';

/** git ends a line at each byte 0A: not at a lone CR, but also inside a letter of UTF-16. */
function toChangedLines({ text, decoded }: SourceFile, { hunks, isReencoded }: Change): Uint8Array {
  const changed = new Uint8Array(text.lineCount + 1);
  const wide = decoded && decoded.charset.unit > 1 && !isReencoded ? decoded.charset : undefined;
  const added = hunks.filter(([, count]) => count > 0);
  for (let line = 1, gitLine = 1, hunk = 0; line <= text.lineCount; line++) {
    while (hunk < added.length && added[hunk][0] + added[hunk][1] <= gitLine) hunk++;
    if (wide) gitLine += wide.encode(text.content(line)).filter((byte) => byte === 0x0a).length;
    changed[line] = Number(hunk < added.length && added[hunk][0] <= gitLine);
    if (text.ending(line) !== 'CR') gitLine++;
  }
  return changed;
}

/** For a file that git has not seen, since it was restored in memory. */
export function linesChangedSince(earlier: Buffer, file: SourceFile, convertsEndings: boolean): Uint8Array {
  const { body, charset, parts } = file.decoded as DecodedFile;
  // Bytes are compared where they can be, as a guess may read the two versions in two ways.
  const [was, now] =
    charset.unit > 1 || isPartlyWide(parts)
      ? [file.withContent(earlier)?.text.chars ?? '', file.text.chars]
      : [earlier.toString('latin1').replace(/^\xef\xbb\xbf/, ''), body.toString('latin1')];
  const linesOf = (chars: string): string[] =>
    (convertsEndings ? chars.replaceAll('\r\n', '\n') : chars).match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [];
  const changed = new Uint8Array(file.text.lineCount + 1);
  for (const [index, source] of align(linesOf(was), linesOf(now)).entries()) changed[index + 1] = Number(source < 0);
  return changed;
}

function codesBefore(
  file: SourceFile,
  { tree, name, baseBlob, isReencoded, isFiltered, earlier }: Change,
): Set<string> {
  if (baseBlob === undefined) return new Set();
  const form = isReencoded || isFiltered ? ['--filters', `--path=${name}`] : ['blob'];
  const bytes = earlier ? earlier.read(baseBlob, file.settings) : git(tree, ['cat-file', ...form, baseBlob]);
  const old = bytes && file.withContent(bytes);
  return new Set(old && check(old).findings.map(({ code }) => code));
}

function isGitsDoing({ code, payload }: Finding, { convertsEndings }: Change): boolean {
  const endings = [payload?.end_of_line, payload?.expected].map((ending) => String(ending).toUpperCase());
  return code === 'END_OF_LINE' && convertsEndings && !endings.includes('CR');
}

/** What a change answers for in a file. */
export function scopeOf(file: SourceFile, change: Change): Scope {
  const before = lazy(() => codesBefore(file, change));
  return {
    changedLines: change.baseBlob === undefined || change.isFiltered ? undefined : toChangedLines(file, change),
    isOld: (finding) => (isAboutWholeFile(finding) ? before().has(finding.code) : isGitsDoing(finding, change)),
  };
}
