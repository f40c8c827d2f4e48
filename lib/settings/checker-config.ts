// editorconfig-checker's own config, so that a project can switch over with no set-up.
import { re2js } from '../base/dependencies';
import { messageOf } from '../base/errors';
import { emptyLayer, warn, type Layer } from './layer';
import type { OptionName } from './options';
import { parseJson, type KeyValue } from './rc-syntax';

/** The first that is there counts. */
export const CHECKER_FILES = ['.editorconfig-checker.json', '.ecrc'];

export interface CheckerConfig extends Layer {
  /** Each takes a path from the config's folder, with forward slashes. */
  excludes: { pattern: string; test(file: string): boolean }[];
  alsoSkip: string[];
}

const DISABLED_OPTIONS = new Map<string, OptionName[]>([
  ['endofline', ['endOfLine']],
  ['indentation', ['indentation']],
  ['indentsize', ['spaces']],
  ['insertfinalnewline', ['newline', 'forbidsNewline']],
  ['trimtrailingwhitespace', ['trailingspaces']],
  ['maxlinelength', ['maxLineLength']],
]);
/** The charset stays declared, since files are read by it. */
const CHARSET_CODES = ['ENCODING_MISMATCH', 'ENCODING_ERROR', 'ENCODING_UNSUPPORTED', 'ENCODING_BOM_*'];

/** Literals, `.`, anchors, `|` and groups of words, and `.*`. */
const SIMPLE_PATTERN = /^(?:[\w /@~,=-]|\\[./-]|[.^$|]|(?<=\.)(?<!\\\.)[*+]|\((?:[\w/|^$-]|\\\.)+\)\??|(?<=\w)\?)+$/;
const MOST_CHOICES = 2;

/** Go's syntax, and Go's promise of bounded time. Simple patterns mean the same here, and spare loading a large library. */
export function compileExclude(pattern: string): { test(file: string): boolean } {
  const isSimple = SIMPLE_PATTERN.test(pattern) && (pattern.match(/[*+?(]/g)?.length ?? 0) <= MOST_CHOICES;
  return isSimple
    ? new RegExp(pattern.replace(/\\?\./g, (dot) => (dot === '.' ? '[^\\n]' : dot)).replaceAll('\\-', '-'), 'u')
    : re2js().RE2JS.compile(pattern);
}

function readExcludes(config: CheckerConfig, { value, line }: KeyValue): void {
  if (!Array.isArray(value)) return warn(config, '"Exclude" must be a list of regular expressions.', line);
  for (const pattern of value as unknown[]) {
    try {
      if (typeof pattern !== 'string' || pattern === '') throw new Error('it is empty, or no string');
      const compiled = compileExclude(pattern);
      config.excludes.push({ pattern, test: (file) => compiled.test(file) });
    } catch (error) {
      warn(config, `The pattern ${JSON.stringify(pattern)} in "Exclude" is ignored: ${messageOf(error)}.`, line);
    }
  }
}

function readDisabled(config: CheckerConfig, { value, line }: KeyValue): void {
  if (typeof value !== 'object' || Array.isArray(value)) return warn(config, '"Disable" must be an object.', line);
  for (const [key, isDisabled] of Object.entries(value ?? {})) {
    const check = key.toLowerCase();
    const options = DISABLED_OPTIONS.get(check);
    if (!options && check !== 'charset') continue;
    if (typeof isDisabled !== 'boolean') warn(config, `"${key}" in "Disable" must be true or false.`, line);
    if (isDisabled !== true) continue;
    for (const name of options ?? []) Object.assign(config.values, { [name]: false });
    if (!options) config.alsoSkip.push(...CHARSET_CODES);
  }
}

/** `read` may throw, which is a warning here: the file is another tool's. */
export function parseCheckerConfig(source: string, read: () => string): CheckerConfig {
  // That tool has no rule against empty lines at the end.
  const config: CheckerConfig = { ...emptyLayer(source), excludes: [], alsoSkip: ['NEWLINE_AMOUNT'] };
  try {
    for (const entry of parseJson(read(), 'It')) {
      if (entry.value === null) continue;
      if (entry.key.toLowerCase() === 'exclude') readExcludes(config, entry);
      if (entry.key.toLowerCase() === 'disable') readDisabled(config, entry);
    }
  } catch (error) {
    warn(config, messageOf(error));
  }
  return config;
}
