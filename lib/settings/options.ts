import {
  CHARSET_NAME,
  CODE_PATTERNS,
  COUNT,
  ENDING,
  GITIGNORE_PATTERNS,
  IGNORES,
  KNOWN_CHARSETS,
  PATH,
  SWITCH,
  TRUE,
  either,
  word,
  type ValueType,
} from './value-types';

export const APPNAME = 'lintspaces';

interface Option<T> {
  type: ValueType<T>;
  /** In commander's notation. */
  flag: string;
  description: string;
  initial: T | false;
}

function option<T>(type: ValueType<T>, flag: string, description: string, initial: T | false = false): Option<T> {
  return { type, flag, description, initial };
}

/** Every option, once. The defaults, the parsing, the command's flags and the JSON schema come from here. */
export const OPTIONS = {
  encoding: option(CHARSET_NAME, '--encoding <charset>', 'the charset that files must be in', 'utf8'),
  allowsBOM: option(either(SWITCH, word('auto')), '-o, --allowsBOM', 'allow a UTF-8 byte order mark'),
  requiresBOM: option(SWITCH, '--requires-bom', 'require a byte order mark under utf-8-bom, UTF-16 and UTF-32'),
  charsetLabels: option(SWITCH, '--charset-labels', 'find a charset label that the bytes contradict'),
  suspiciousCharacters: option(SWITCH, '--suspicious-characters', 'find garbled text and invisible characters'),
  newlineMaximum: option(COUNT, '-l, --maxnewlines <n>', 'the most empty lines in a row'),
  newline: option(SWITCH, '-n, --newline', 'require one newline at the end of a file'),
  forbidsNewline: option(SWITCH, '--forbids-newline', 'forbid a final newline where insert_final_newline = false'),
  endOfLine: option(ENDING, '--endofline <ending>', 'the line ending: LF, CRLF, CR or consistent'),
  indentation: option(word('tabs', 'spaces'), '-d, --indentation <style>', 'indent with tabs or spaces'),
  spaces: option(COUNT, '-s, --spaces <n>', 'the spaces in one level of indentation', 4),
  tabWidth: option(COUNT, '--tab-width <n>', 'the columns from one tab stop to the next'),
  indentationGuess: option(SWITCH, '-g, --guessindentation', 'hint at lines that go more than one level deeper'),
  allowsAlignment: option(SWITCH, '--allows-alignment', 'accept indentation that lines up with the text above'),
  fileTypes: option(SWITCH, '--file-types', 'heed strings, prose and data, and pass over files that tools write'),
  trailingspaces: option(SWITCH, '-t, --trailingspaces', 'find whitespace at the end of a line'),
  trailingspacesSkipBlanks: option(SWITCH, '-b, --skiptrailingonblank', 'accept lines of whitespace alone'),
  trailingspacesToIgnores: option(SWITCH, '--trailingspacestoignores', 'accept trailing whitespace inside ignores'),
  irregularSpaces: option(SWITCH, '--irregular-spaces', 'find no-break and other Unicode spaces in code'),
  maxLineLength: option(
    either(COUNT, TRUE),
    '--max-line-length [n]',
    'the longest line, in columns, where max_line_length gives none; true checks only where it does',
  ),
  allowsLongURLs: option(SWITCH, '--allows-long-urls', 'accept a long line that would fit without its URL'),
  ignores: option(IGNORES, '-i, --ignores <names>', 'regions to leave out of the indentation rules, as js-comments'),
  only: option(CODE_PATTERNS, '--only <codes>', 'report and fix only these codes; * is a wildcard'),
  skip: option(CODE_PATTERNS, '--skip <codes>', 'neither report nor fix these codes'),
  sourceEncoding: option(
    either(word('auto'), KNOWN_CHARSETS),
    '--from <charsets>',
    'the charset to convert from where it is not certain, or a list; auto accepts the guess',
  ),
  repair: option(SWITCH, '--repair', 'find garbled text, and let a fix repair it and files in mixed charsets'),
  fixIndentation: option(SWITCH, '--fix-indentation', 'let a fix swap tabs and spaces in the indentation'),
  unsafeFixes: option(SWITCH, '--unsafe-fixes', 'also make the fixes that may change what a file means'),
  editorconfig: option(
    either(TRUE, PATH),
    '-e, --editorconfig <path>',
    'read this EditorConfig file; true looks it up',
  ),
  rcconfig: option(either(TRUE, PATH), '--rcconfig [path]', 'read the .lintspacesrc files, and this file on top'),
  gitAttributes: option(
    SWITCH,
    '--git-attributes',
    "heed git's line endings, working-tree-encoding and other attributes",
  ),
  checkerConfig: option(SWITCH, '--checker-config', "heed editorconfig-checker's Exclude and Disable"),
  exclude: option(GITIGNORE_PATTERNS, '--exclude <pattern>', 'files to leave out, as gitignore patterns'),
  maxFileSize: option(COUNT, '--max-file-size <bytes>', 'refuse a larger text file', 256 * 1024 * 1024),
};

export type OptionName = keyof typeof OPTIONS;

/** The value of every option; `false` is off. */
export type OptionValues = { [Name in OptionName]: (typeof OPTIONS)[Name]['initial'] };

/** What the constructor takes. */
export type Options = Partial<Omit<OptionValues, ListOption | 'sourceEncoding'>> & {
  sourceEncoding?: string | readonly string[] | false;
} & {
  [Name in ListOption]?: readonly (Name extends 'ignores' ? RegExp | string : string)[] | false;
};
type ListOption = 'ignores' | 'only' | 'skip' | 'exclude';

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

export const DEFAULTS = Object.fromEntries(OPTION_NAMES.map((name) => [name, OPTIONS[name].initial])) as OptionValues;

export const RECOMMENDED = {
  editorconfig: true,
  rcconfig: true,
  allowsAlignment: true,
  allowsBOM: 'auto',
  spaces: false,
  fileTypes: true,
  gitAttributes: true,
  checkerConfig: true,
} as const satisfies Options;

export function findOption(key: string): OptionName | undefined {
  return OPTION_NAMES.find((name) => name.toLowerCase() === key.toLowerCase());
}
