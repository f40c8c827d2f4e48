// The kinds of value that options take, and how each is read.
import { findDeclaration } from '../charset/names';
import { CODES, adviceOnCode, codesMatching } from '../report/codes';
import { IGNORE_NAMES, PATTERNS, type Ignore } from '../text/ignores';
import { compilePattern } from '../text/patterns';

/** How the values of an option are read, from typed sources and from text alike. `false` is handled before. */
export interface ValueType<T> {
  /** Ends the sentence "Expected …". */
  expects: string;
  schema: object;
  /** A sentence on what an unusable value may have meant. */
  advise?: (unusable: unknown) => string;
  /** `undefined` for an unusable value. A list passes its unusable entries to `reject`, and keeps the others. */
  parse(value: unknown, reject: (entry: unknown) => void): T | undefined;
}

export function adviceOn({ advise }: ValueType<unknown>, unusable: unknown): string {
  const advice = advise?.(unusable);
  return advice ? ` ${advice}` : '';
}

function lowerCase(value: unknown): string | undefined {
  return typeof value === 'string' ? value.trim().toLowerCase() : undefined;
}

export function isOff(value: unknown): boolean {
  return value === undefined || value === null || value === false || /^(false|off|unset)$/.test(lowerCase(value) ?? '');
}

export const TRUE: ValueType<true> = {
  expects: 'true',
  schema: { const: true },
  parse: (value) => (value === true || lowerCase(value) === 'true' ? true : undefined),
};

export const SWITCH: ValueType<boolean> = {
  ...TRUE,
  parse(value) {
    if (typeof value === 'boolean' || typeof value === 'number') return Boolean(value);
    const word = lowerCase(value) ?? '';
    return /^(true|yes|on|1)$/.test(word) ? true : /^(no|0)$/.test(word) ? false : undefined;
  },
};

export const COUNT: ValueType<number> = {
  expects: 'a whole number above 0',
  schema: { type: 'integer', minimum: 1 },
  parse(value) {
    const number = /^\d+$/.test(lowerCase(value) ?? '') ? Number(value) : value;
    return typeof number === 'number' && Number.isSafeInteger(number) && number > 0 ? number : undefined;
  },
};

export const PATH: ValueType<string> = {
  expects: 'a path',
  schema: { type: 'string', minLength: 1 },
  parse: (value) => (typeof value === 'string' && value !== '' ? value : undefined),
};

/** Any name will do: one that is unknown becomes a finding on each file that it covers. */
export const CHARSET_NAME: ValueType<string> = {
  expects: 'the name of a charset',
  schema: { type: 'string', minLength: 1 },
  parse: (value) => (typeof value === 'string' && /^[\w.:+-]+$/.test(value.trim()) ? value.trim() : undefined),
};

export const KNOWN_CHARSET: ValueType<string> = {
  ...CHARSET_NAME,
  expects: 'the name of a known charset',
  parse: (value) => (typeof value === 'string' && findDeclaration(value) ? value : undefined),
};

/** One name or several, which come out joined by commas. */
export const KNOWN_CHARSETS: ValueType<string> = {
  expects: 'the name of a known charset, or several with commas between them',
  schema: { anyOf: [CHARSET_NAME.schema, { type: 'array', items: CHARSET_NAME.schema, minItems: 1 }] },
  parse(value, reject) {
    const names = [value].flat().flatMap((item) => (typeof item === 'string' ? splitAtCommas(item) : [item]));
    const known = names.map((name) => KNOWN_CHARSET.parse(name, reject));
    return known.length === 0 || known.includes(undefined) ? undefined : known.join(',');
  },
};

export function word<const T extends string>(...words: T[]): ValueType<T> {
  return {
    expects: words.map((choice) => `"${choice}"`).join(', '),
    schema: { enum: words },
    parse: (value) => words.find((choice) => choice === lowerCase(value)),
  };
}

const ENDING_WORDS = ['LF', 'CRLF', 'CR', 'lf', 'crlf', 'cr', 'consistent'];

/** Keeps the spelling, which findings repeat in their payload. */
export const ENDING: ValueType<string> = {
  expects: '"LF", "CRLF", "CR", "consistent"',
  schema: { enum: ENDING_WORDS },
  parse: (value) => (ENDING_WORDS.includes(lowerCase(value) ?? '') ? (value as string).trim() : undefined),
};

export function either<A, B>(first: ValueType<A>, second: ValueType<B>): ValueType<A | B> {
  return {
    expects: `${first.expects}, ${second.expects}`,
    schema: { anyOf: [first.schema, second.schema] },
    parse: (value, reject) => first.parse(value, reject) ?? second.parse(value, reject),
  };
}

function list<T>(entry: ValueType<T>, split: (text: string) => string[]): ValueType<T[]> {
  return {
    expects: entry.expects,
    advise: entry.advise,
    schema: { anyOf: [{ type: 'array', items: entry.schema }, { type: 'string' }] },
    parse(value, reject) {
      const entries = [value].flat().flatMap((item) => (typeof item === 'string' ? split(item) : [item]));
      return entries.flatMap((item) => {
        const parsed = entry.parse(item, reject);
        if (parsed === undefined) reject(item);
        return parsed === undefined ? [] : [parsed];
      });
    },
  };
}

function splitAtCommas(text: string): string[] {
  return text.split(',').flatMap((part) => part.trim() || []);
}

/** `instanceof` would miss an expression from another realm, such as a test runner's. */
function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

function parseIgnore(value: unknown): Ignore | undefined {
  const name = IGNORE_NAMES.find((known) => known === lowerCase(value) || PATTERNS[known] === value);
  if (name) return name;
  if (isRegExp(value)) return value;
  const spelled = typeof value === 'string' ? /^\/(.+)\/([a-z]*)$/s.exec(value.trim()) : null;
  try {
    return spelled ? new RegExp(spelled[1], spelled[2]) : undefined;
  } catch {
    return undefined;
  }
}

export const IGNORES = list(
  {
    expects: `an expression spelled /source/flags, ${IGNORE_NAMES.join(', ')}`,
    schema: { anyOf: [{ enum: IGNORE_NAMES }, { type: 'string', pattern: '^/.+/[a-z]*$' }] },
    parse: parseIgnore,
  },
  (text) => (text.trim().startsWith('/') ? [text] : splitAtCommas(text)),
);

const CHARACTER_NAMES = word('control', 'typographic', 'non-ascii', 'non-ascii-code');
/** A comma inside an expression separates nothing. */
const NAME_OR_EXPRESSION = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[a-z]*(?=\s*(?:,|$))|[^,\s][^,]*/g;

export const FORBIDDEN = list<string>(
  {
    expects: `${CHARACTER_NAMES.expects}, an expression spelled /source/flags`,
    advise: (value) =>
      String(value).startsWith('/')
        ? 'An expression must be valid and must not match an empty line. So that it can not hang, one that repeats may have no lookahead or backreference.'
        : '',
    schema: { anyOf: [CHARACTER_NAMES.schema, { type: 'string', pattern: '^/.+/[a-z]*$' }] },
    parse(value, reject) {
      const spelled = typeof value === 'string' || isRegExp(value) ? String(value).trim() : '';
      return CHARACTER_NAMES.parse(value, reject) ?? (compilePattern(spelled) && spelled);
    },
  },
  (text) => text.match(NAME_OR_EXPRESSION) ?? [],
);

export const CODE_PATTERNS = list(
  {
    expects: 'codes such as TRAILINGSPACES or ENCODING_*',
    advise: adviceOnCode,
    schema: { anyOf: [{ enum: CODES }, { type: 'string', pattern: '\\*' }] },
    parse: (value) => (typeof value === 'string' && codesMatching([value]).length > 0 ? value : undefined),
  },
  splitAtCommas,
);

export const GITIGNORE_PATTERNS = list({ ...PATH, expects: 'gitignore patterns' }, (text) => [text]);
