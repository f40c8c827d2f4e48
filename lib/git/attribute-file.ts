import { unquote } from '../paths/patterns';
import { gitPatternMatcher, type PathMatcher } from '../paths/wildcards';

/** `true` is set, `false` unset, and `undefined` unspecified. */
export type State = [name: string, value: string | boolean | undefined];

export interface AttributeLine {
  source: string;
  line: number;
  states: State[];
  matches: PathMatcher;
}

export interface AttributeFile {
  lines: AttributeLine[];
  macros: Map<string, State[]>;
}

const MACRO = '[attr]';

function toState(word: string): State {
  const [, sign, name, value] = /^([-!]?)([^=]*)(?:=(.*))?$/s.exec(word) as string[];
  return [name, sign === '' ? (value ?? true) : sign === '-' ? false : undefined];
}

function matcherOf(pattern: string, ignoresCase: boolean): PathMatcher {
  // A pattern for a folder says nothing of the files in it.
  return /^$|^!|\/$/.test(pattern) ? () => false : gitPatternMatcher(pattern, ignoresCase);
}

export function parseAttributes(source: string, text: string, ignoresCase: boolean): AttributeFile {
  const file: AttributeFile = { lines: [], macros: new Map() };
  for (const [index, content] of text.split('\n').entries()) {
    const [, spelled, rest] = /^[ \t]*("(?:[^"\\]|\\.)*"|[^ \t#][^ \t]*)(.*)$/s.exec(content) ?? [];
    if (spelled === undefined) continue;
    const states = rest.match(/[^ \t]+/g)?.map(toState) ?? [];
    if (spelled.startsWith(MACRO)) file.macros.set(spelled.slice(MACRO.length), states);
    else file.lines.push({ source, line: index + 1, states, matches: matcherOf(unquote(spelled), ignoresCase) });
  }
  return file;
}
