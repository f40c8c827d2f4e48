import { isReadByGuess } from '../charset/decoded-file';
import { onceFor } from '../base/lazy';
import { FINDINGS, worded, type Template } from '../report/messages';
import type { Settings } from '../settings/settings';
import { TYPOGRAPHIC_MARKS, UNICODE_SPACES, describeCharacter } from '../text/character-names';
import { compilePattern, type LinePattern } from '../text/patterns';
import { respell, type Respelling } from './respell';
import { unfixable, type Rule } from './rule';
import type { SourceFile } from './source-file';

/** From the start of its line. */
interface Hit {
  start: number;
  end: number;
  /** As it is spelled, if it was a pattern that matched. */
  pattern?: string;
}

const TYPOGRAPHIC = [...TYPOGRAPHIC_MARKS.keys()].join('') + UNICODE_SPACES;
const CONTROL = '\\0-\\x08\\x0b\\x0e-\\x1f\\x7f-\\x9f';
const NON_ASCII = '\\x80-\\u{10ffff}';
/** Each name, as the inside of a class. */
const CLASSES = { control: CONTROL, typographic: TYPOGRAPHIC, 'non-ascii': NON_ASCII };
const LONGEST_QUOTE = 40;

const forbiddenBy = onceFor(({ forbid }: Settings) => {
  const names = forbid || [];
  const anywhere = Object.entries(CLASSES).flatMap(([name, members]) => (names.includes(name) ? members : []));
  const inCode = names.includes('non-ascii-code') ? [NON_ASCII] : [];
  return {
    candidates: new RegExp(`[${[...anywhere, ...inCode].join('')}]`, 'gu'),
    anywhere: new RegExp(`[${anywhere.join('')}]`, 'u'),
    hasNames: anywhere.length + inCode.length > 0,
    mayBeAscii: anywhere.includes(CONTROL),
    patterns: names
      .filter((name) => name[0] === '/')
      .map((name) => [name, compilePattern(name) as LinePattern] as const),
  };
});

function isForbiddenByName(file: SourceFile, character: string, line: number, index: number): boolean {
  return forbiddenBy(file.settings).anywhere.test(character) || file.syntax.isCodeAt(line, index);
}

/** The first on each line. */
function hitsOfNames(file: SourceFile): Map<number, Hit> {
  const { text, decoded, settings } = file;
  const { candidates, hasNames, mayBeAscii } = forbiddenBy(settings);
  const hits = new Map<number, Hit>();
  if (!hasNames || (decoded?.ascii && !mayBeAscii)) return hits;
  candidates.lastIndex = 0;
  for (let match = candidates.exec(text.chars); match; match = candidates.exec(text.chars)) {
    const line = text.lineAt(match.index);
    const start = match.index - text.start(line);
    if (!isForbiddenByName(file, match[0], line, start)) continue;
    hits.set(line, { start, end: start + match[0].length });
    candidates.lastIndex = text.end(line);
  }
  return hits;
}

function addHitsOfPatterns({ text, settings }: SourceFile, hits: Map<number, Hit>): void {
  for (const [pattern, compiled] of forbiddenBy(settings).patterns) {
    if (!compiled.mayBeIn(text.chars)) continue;
    for (let line = 1; line <= text.lineCount; line++) {
      const content = text.content(line);
      const [start, end] = compiled.find(content) ?? [Infinity, Infinity];
      // A match of no length, as of a lookahead, stands for the character after it.
      if (start < Math.min(content.length, hits.get(line)?.start ?? Infinity))
        hits.set(line, { start, end: Math.max(end, start + characterAt(content, start).length), pattern });
    }
  }
}

function characterAt(chars: string, index: number): string {
  return String.fromCodePoint(chars.codePointAt(index) as number);
}

function describe({ decoded }: SourceFile, found: string, pattern: string | undefined): Template {
  const first = characterAt(found, 0);
  const isByGuess = decoded && isReadByGuess(decoded) && /[^\0-\x7f]/.test(found);
  const doubt = isByGuess ? `, if the file is in ${decoded.charset.name}` : '';
  if (found === first) return worded(FINDINGS.FORBIDDEN_CHARACTER, describeCharacter(first), doubt);
  const quote = `"${found.slice(0, LONGEST_QUOTE)}${found.length > LONGEST_QUOTE ? '…' : ''}"`;
  return worded(
    FINDINGS.FORBIDDEN_CHARACTER,
    describeCharacter(first),
    ` in ${quote}, which matches ${pattern}${doubt}`,
  );
}

export const forbid: Rule = {
  codes: (settings) => (settings.forbid && settings.forbid.length > 0 ? ['FORBIDDEN_CHARACTER'] : []),
  check(file, report) {
    const { text } = file;
    const hits = hitsOfNames(file);
    addHitsOfPatterns(file, hits);
    for (const [line, { start, end, pattern }] of hits) {
      const offset = text.start(line);
      const found = text.chars.slice(offset + start, offset + end);
      report(describe(file, found, pattern), line, offset + start, offset + end, { character: characterAt(found, 0) });
    }
  },
  fix(file, { line, column, extent }) {
    const { candidates, patterns } = forbiddenBy(file.settings);
    const content = file.text.content(line);
    const isForbidden = (character: string, index: number): boolean =>
      (index === column - 1 && extent === 1) ||
      (character.search(candidates) === 0 && isForbiddenByName(file, character, line, index)) ||
      patterns.some(([, pattern]) => pattern.find(character));
    const changes = [...content.matchAll(new RegExp(`[${TYPOGRAPHIC}]`, 'g'))]
      .filter(({ 0: character, index }) => isForbidden(character, index))
      .map(({ 0: was, index }): Respelling => ({ index, was, now: TYPOGRAPHIC_MARKS.get(was)?.[1] ?? ' ' }));
    return changes[0]?.index === column - 1
      ? respell(file, line, changes)
      : unfixable('only a person can tell what should stand there');
  },
};
