import picomatch from 'picomatch';
import { lazy } from '../lazy';
import { fromTop, unquote } from '../paths/patterns';

/** `true` is set, `false` unset, and `undefined` unspecified. */
export type State = [name: string, value: string | boolean | undefined];

export interface AttributeLine {
  source: string;
  line: number;
  states: State[];
  /** Takes a file's name, and the way to it from the attribute file's folder: empty, or ending in a slash. */
  matches: (prefix: string, name: string) => boolean;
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

function matcherOf(pattern: string, nocase: boolean): AttributeLine['matches'] {
  // A pattern for a folder says nothing of the files in it.
  if (pattern.endsWith('/') || pattern.startsWith('!')) return () => false;
  // Most are an extension or a name, and loading the library would double the time for one file.
  if (/^\*?[\w.-]*$/.test(pattern)) {
    const plain = new RegExp(
      `${pattern.replaceAll('.', '\\.').replace(/^\*?/, (star) => (star ? '' : '^'))}$`,
      nocase ? 'i' : '',
    );
    return (_, name) => plain.test(name);
  }
  const options = {
    dot: true,
    nobrace: true,
    noextglob: true,
    nonegate: true,
    posix: true,
    literalBrackets: false,
    strictSlashes: true,
    nocase,
  };
  const matcher = lazy(() =>
    picomatch(
      fromTop('', pattern).replace(/\\.|[()|"+]/g, (mark) => (mark.length > 1 ? mark : `\\${mark}`)),
      options,
    ),
  );
  return (prefix, name) => matcher()(prefix + name);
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
