import { FINDINGS } from '../report/messages';
import { STRAY_CR, replace, unfixable, type Rule } from './rule';
import type { SourceFile } from './source-file';

const BACKSLASH = 0x5c;

/** Under a guessed charset, the last byte of a two-byte character may really be one. */
function followsBackslash({ text, decoded }: SourceFile, offset: number): boolean {
  const before = text.slice(Math.max(offset - 1, 0), offset);
  return before === '\\' || (decoded?.certain === false && decoded.charset.encode(before).at(-1) === BACKSLASH);
}

/** Old Latin-1 projects often hold some UTF-8 or Shift_JIS too, in which byte A0 ends letters such as `à`. */
function mayEndLetter({ text, decoded }: SourceFile, offset: number): boolean {
  if (!decoded || decoded.charset.bom || text.chars[offset] !== '\u00a0') return false;
  const before = decoded.charset.encode(text.slice(Math.max(offset - 2, 0), offset)).toString('latin1');
  return /([\x81-\x83\xc2-\xc5\xce-\xd1]|[\xe0-\xef\x9f][\x80-\xbf])$/.test(before);
}

/** An empty last column, or a line break in prose. Trailing space in a literal is a finding: editors would trim it. */
function isPartOfContent({ assumedSyntax: syntax }: SourceFile, line: number): boolean {
  const { kind } = syntax.type;
  return kind === 'data' || (kind === 'prose' && syntax.kindAtEnd(line)?.category === 'break');
}

export const trailingSpaces: Rule = {
  codes: ({ trailingspaces }) => (trailingspaces ? ['TRAILINGSPACES'] : []),
  check(file, report) {
    const { text, settings } = file;
    for (const line of text.linesThatMayTrail) {
      const start = text.trailStart(line);
      if (start === text.end(line)) continue;
      if (settings.trailingspacesSkipBlanks && start === text.start(line)) continue;
      if (settings.trailingspacesToIgnores && file.isIgnored(line + 1)) continue;
      if (isPartOfContent(file, line)) continue;
      report(FINDINGS.TRAILINGSPACES, line, start, text.end(line));
    }
  },
  fix(file, { line }) {
    const { text } = file;
    const start = text.trailStart(line);
    if (followsBackslash(file, start))
      return unfixable('the backslash before it may escape it, or would join two lines');
    const { continuation } = file.syntax.type;
    if (continuation && start > 0 && text.slice(start - 1, start) === continuation)
      return unfixable(`the ${continuation} before it may escape it, or would join two lines`);
    if (mayEndLetter(file, start)) return unfixable('it may be the last byte of a letter in another charset');
    // The CR above would become a part of this line's ending.
    const joinsCr = text.ending(line) === 'LF' || text.ending(line) === 'CRLF' || text.spoiltEndings().has(line);
    if (start === text.start(line) && text.ending(line - 1) === 'CR' && joinsCr) return STRAY_CR;
    return replace(line, start, text.end(line));
  },
};
