// Expressions from a config, spelled /source/flags. Whatever they are, their time grows in line with the text.
import { re2js } from '../base/dependencies';
import { memoise } from '../base/lazy';

export interface LinePattern {
  /** Where the first match in one line starts and ends. */
  find(line: string): [start: number, end: number] | undefined;
  /** False if no line of the text can match. */
  mayBeIn(text: string): boolean;
}

const LONGEST = 2000;
/** Each doubles the ways that a backtracking engine may try at one place. */
const MOST_CHOICES = 5;
/** RE2 may take so many steps for each character. */
const LARGEST_PROGRAM = 2000;
const ESCAPE = String.raw`\\[pPu]\{[^}]*\}|\\[^]`;
const ATOM = new RegExp(String.raw`${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]`, 'g');
/** What `\s` means in JavaScript. In RE2 it is ASCII alone. */
const SPACES = String.raw`\t-\r \x{a0}\x{1680}\x{2000}-\x{200a}\x{2028}\x{2029}\x{202f}\x{205f}\x{3000}\x{feff}`;

/** By code points where the syntax allows it, or `[😀]` would match half of any other emoji. */
function toRegExp(source: string, flags: string): RegExp {
  const kept = new RegExp('', flags).flags.replace(/[^isv]/g, '');
  try {
    return new RegExp(source, kept.includes('v') ? kept : `${kept}u`);
  } catch {
    return new RegExp(source, kept);
  }
}

/** Takes the source with `_` for each class and escape. A `+` at the very end never has to give anything back. */
function isBounded(shape: string): boolean {
  const rest = shape.replace(/(?<!\))\+$/, '').replace(/\(\?(?:[:=!]|<[=!]?)/g, '(');
  const choices = rest.match(rest.includes('(') ? /[?|]/g : /\?/g)?.length ?? 0;
  return !/[*+{]/.test(rest) && choices <= MOST_CHOICES;
}

function byRegExp(pattern: RegExp, shape: string): LinePattern {
  const seesLineEdges = /[$^]|\(\?<?[=!]/.test(shape);
  return {
    find(line) {
      const match = pattern.exec(line);
      return match ? [match.index, match.index + match[0].length] : undefined;
    },
    mayBeIn: (text) => seesLineEdges || pattern.test(text),
  };
}

function byRe2({ source, flags }: RegExp): LinePattern | undefined {
  const { RE2JS } = re2js();
  const respell = (atom: string): string =>
    atom.replace(new RegExp(ESCAPE, 'g'), (escape) => {
      if (escape === '\\s') return atom === escape ? `[${SPACES}]` : SPACES;
      return atom === '\\S' ? `[^${SPACES}]` : escape;
    });
  const joined = source
    .replace(/\\u(d[89ab]..)\\u(d[c-f]..)/gi, (_, high: string, low: string) =>
      String.fromCharCode(parseInt(high, 16), parseInt(low, 16)),
    )
    .replace(/(?<=\\[pP]\{)(?:sc|Script|gc|General_Category)=/g, '');
  const translated = RE2JS.translateRegExp(joined).replace(ATOM, respell);
  const pattern = RE2JS.compile(translated, RE2JS.LOOKBEHINDS | (flags.includes('i') ? RE2JS.CASE_INSENSITIVE : 0));
  if (flags.includes('v') || pattern.programSize() > LARGEST_PROGRAM) return undefined;
  return {
    find(line) {
      const matcher = pattern.test(line) ? pattern.matcher(line) : undefined;
      return matcher?.find() ? [matcher.start(), matcher.end()] : undefined;
    },
    mayBeIn: () => true,
  };
}

/** `undefined` for one that is invalid, matches an empty line, or has no bound on its time. RE2 is slow to load. */
export const compilePattern = memoise((spelled: string): LinePattern | undefined => {
  const [, source, flags] = /^\/(.+)\/([a-z]*)$/s.exec(spelled) ?? [];
  if (source === undefined || source.length > LONGEST) return undefined;
  try {
    const [pattern, shape] = [toRegExp(source, flags), source.replace(ATOM, '_')];
    const compiled = isBounded(shape) ? byRegExp(pattern, shape) : byRe2(pattern);
    return compiled?.find('') ? undefined : compiled;
  } catch {
    return undefined;
  }
});
