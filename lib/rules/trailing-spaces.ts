import { FINDINGS } from '../report/messages';
import { STRAY_CR, edit, leave, type Rule, type Subject } from './rule';

const BACKSLASH = 0x5c;

/** Under a guessed charset, the last byte of a two-byte character may really be one. */
function followsBackslash({ text, reading }: Subject, offset: number): boolean {
  const before = text.slice(Math.max(offset - 1, 0), offset);
  return before === '\\' || (reading?.certain === false && reading.charset.encode(before).at(-1) === BACKSLASH);
}

/** Old Latin-1 projects often hold some UTF-8 or Shift_JIS too, in which byte A0 ends letters such as `à`. */
function mayEndLetter({ text, reading }: Subject, offset: number): boolean {
  if (!reading || reading.charset.bom || text.chars[offset] !== '\u00a0') return false;
  const before = reading.charset.encode(text.slice(Math.max(offset - 2, 0), offset)).toString('latin1');
  return /([\x81-\x83\xc2-\xc5\xce-\xd1]|[\xe0-\xef\x9f][\x80-\xbf])$/.test(before);
}

export const trailingSpaces: Rule = {
  codes: ({ trailingspaces }) => (trailingspaces ? ['TRAILINGSPACES'] : []),
  check({ text, settings, isIgnored }, report) {
    for (let line = 0; (line = text.nextTrailingLine(line));) {
      const start = text.trailStart(line);
      if (start === text.end(line)) continue;
      if (settings.trailingspacesSkipBlanks && start === text.start(line)) continue;
      if (settings.trailingspacesToIgnores && isIgnored(line + 1)) continue;
      report(FINDINGS.TRAILINGSPACES, line, start, text.end(line));
    }
  },
  remedy(subject, { line }) {
    const { text } = subject;
    const start = text.trailStart(line);
    if (followsBackslash(subject, start))
      return leave('the backslash before it may escape it, or would join two lines');
    if (mayEndLetter(subject, start)) return leave('it may be the last byte of a letter in another charset');
    if (start === text.start(line) && text.ending(line - 1) === 'CR' && text.ending(line) === 'LF') return STRAY_CR;
    return edit(line, start, text.end(line));
  },
};
