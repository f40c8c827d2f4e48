// What `.gitignore` files say, where git cannot be asked.
import fs = require('node:fs');
import { isFile, readConfigText } from '../io/config-file';
import { folderOf } from '../paths';
import { gitPatternMatcher, type PathMatcher } from '../paths/wildcards';

interface IgnoreLine {
  matches: PathMatcher;
  isException: boolean;
  isForFolders: boolean;
  /** Among the lines of its file. */
  index: number;
}

/** One file's lines, and those that it overrules. */
export interface Ignores {
  /** The length of the path from the top to the folder that they hold in. */
  depth: number;
  lastFirst: IgnoreLine[];
  outer: Ignores | undefined;
}

function parseLine(line: string, index: number): IgnoreLine[] {
  const [, exception, pattern, slash] = /^(!?)(.*?)(\/?)$/s.exec(
    line.replace(/(?<![\\ ]) +$|(?<=\\ ) +$/, ''),
  ) as string[];
  if (line.startsWith('#') || pattern.trim() === '') return [];
  return [{ matches: gitPatternMatcher(pattern), isException: exception !== '', isForFolders: slash !== '', index }];
}

/** PowerShell's `>>` adds UTF-16 lines to a file that has none. Without their NULs and BOM, ASCII ones read as meant. */
function textOf(file: string): string {
  const bytes = fs.readFileSync(file);
  const isHalfWide = bytes.includes(0) && /[ -~]{2}\r?\n/.test(bytes.toString('latin1'));
  if (!isHalfWide) return readConfigText(file);
  const narrow = Buffer.from(bytes.toString('latin1').replace(/\0|\xff\xfe/g, ''), 'latin1');
  return narrow
    .toString()
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n');
}

/** Adds the patterns in a file. They hold in the folder whose path from the top is `prefix`: empty, or ending in a slash. */
export function withPatternsOf(file: string, prefix: string, outer: Ignores | undefined): Ignores | undefined {
  const lines = isFile(file) ? textOf(file).split('\n').flatMap(parseLine) : [];
  return lines.length === 0 ? outer : { depth: prefix.length, lastFirst: lines.reverse(), outer };
}

/** The line that ignores an entry of the folder `prefix`, which is itself not ignored. */
function lineThatIgnores(
  ignores: Ignores | undefined,
  prefix: string,
  name: string,
  isFolder: boolean,
): IgnoreLine | undefined {
  for (let file = ignores; file; file = file.outer) {
    const below = prefix.slice(file.depth);
    const line = file.lastFirst.find(
      ({ matches, isForFolders }) => (isFolder || !isForFolders) && matches(below, name),
    );
    if (line) return line.isException ? undefined : line;
  }
  return undefined;
}

export function isIgnored(ignores: Ignores | undefined, prefix: string, name: string, isFolder: boolean): boolean {
  return lineThatIgnores(ignores, prefix, name, isFolder) !== undefined;
}

/**
 * Gives the index of the pattern that ignores a path, or -1. The path is from the patterns' folder, with forward
 * slashes; that of a folder ends in one.
 */
export function gitignoreMatcher(patterns: readonly string[]): (file: string) => number {
  const ignores: Ignores = { depth: 0, lastFirst: patterns.flatMap(parseLine).reverse(), outer: undefined };
  const folders = new Map<string, number>();
  const find = (file: string): number => {
    const isFolder = file.endsWith('/');
    const known = isFolder ? folders.get(file) : undefined;
    if (known !== undefined) return known;
    const entry = isFolder ? file.slice(0, -1) : file;
    const prefix = folderOf(entry);
    const above = prefix === '' ? -1 : find(prefix);
    const index =
      above >= 0 ? above : (lineThatIgnores(ignores, prefix, entry.slice(prefix.length), isFolder)?.index ?? -1);
    if (isFolder) folders.set(file, index);
    return index;
  };
  return find;
}
