import path from 'node:path';
import type { Ignore } from 'ignore';
import picomatch from 'picomatch';
import { isFile, readConfigText } from '../config-file';
import { fromTop, gitignoreMatcher } from '../paths/patterns';

interface BinaryMark {
  matches: (pathFromTop: string) => boolean;
  isBinary: boolean;
}

/** What the `.gitignore` and `.gitattributes` files from the top down to one folder say, where git cannot be asked. */
export interface GitRules {
  ignored?: Ignore;
  marks: BinaryMark[];
}

function patternLines(file: string): string[] {
  const lines = isFile(file) ? readConfigText(file).split('\n') : [];
  return lines.filter((line) => line.trim() !== '' && !line.startsWith('#'));
}

function toIgnorePattern(prefix: string, line: string): string {
  return line.startsWith('!') ? `!/${fromTop(prefix, line.slice(1))}` : `/${fromTop(prefix, line)}`;
}

function toMarks(prefix: string, line: string): BinaryMark[] {
  const [, quoted, bare, attributes = ''] = /^\s*(?:"([^"]+)"|(\S+))\s(.*)/.exec(line) ?? [];
  const mark = attributes.split(/\s+/).findLast((attribute) => /^[-!]?binary$/.test(attribute));
  if (!mark || bare?.startsWith('[attr]')) return [];
  const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true, literalBrackets: false };
  const matchesBelow = picomatch(fromTop('', quoted ?? bare).replace(/[()|]/g, '\\$&'), options);
  return [{ matches: (file) => matchesBelow(file.slice(prefix.length)), isBinary: mark === 'binary' }];
}

/** Adds the rules in `folder`, whose path from the top is `prefix`: empty, or ending in a slash. */
export function withRulesOf(folder: string, prefix: string, inherited: GitRules): GitRules {
  const ignoreLines = patternLines(path.join(folder, '.gitignore'));
  const patterns = prefix === '' ? ignoreLines : ignoreLines.map((line) => toIgnorePattern(prefix, line));
  const marks = patternLines(path.join(folder, '.gitattributes')).flatMap((line) => toMarks(prefix, line));
  return {
    ignored: patterns.length > 0 ? gitignoreMatcher(patterns, inherited.ignored) : inherited.ignored,
    marks: [...inherited.marks, ...marks],
  };
}

export function isMarkedBinary({ marks }: GitRules, pathFromTop: string): boolean {
  return marks.findLast(({ matches }) => matches(pathFromTop))?.isBinary ?? false;
}
