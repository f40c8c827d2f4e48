import {
  CHARSET_NAME,
  CODE_PATTERNS,
  COUNT,
  ENDING,
  FORBIDDEN,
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
  /** Whether it only says what is a finding in a file, and so may be set in `.editorconfig`. */
  isPerFile: boolean;
}

function option<T>(type: ValueType<T>, flag: string, description: string, initial: T | false = false): Option<T> {
  return { type, flag, description, initial, isPerFile: true };
}

/** One that writes, chooses files or names configs. */
function runOption<T>(...args: Parameters<typeof option<T>>): Option<T> {
  return { ...option(...args), isPerFile: false };
}

/** Every option, once. The defaults, the parsing, the command's flags and the JSON schema come from here. */
export const OPTIONS = {
  encoding: option(CHARSET_NAME, '--charset <name>', 'the charset that files must be in, such as utf-8', 'utf8'),
  allowsBOM: option(either(SWITCH, word('auto')), '-o, --allows-bom', 'allow a UTF-8 byte order mark (BOM)'),
  requiresBOM: option(SWITCH, '--requires-bom', 'require a BOM where the charset is utf-8-bom, UTF-16 or UTF-32'),
  charsetLabels: option(
    SWITCH,
    '--charset-labels',
    'find a file that names a wrong charset for itself, as in <meta charset>',
  ),
  suspiciousCharacters: option(SWITCH, '--suspicious-characters', 'find garbled text and invisible characters'),
  newlineMaximum: option(COUNT, '-l, --max-newlines <n>', 'allow at most this many empty lines in a row'),
  newline: option(SWITCH, '-n, --newline', 'require one newline at the end of a file'),
  forbidsNewline: option(SWITCH, '--forbids-newline', 'forbid a final newline where insert_final_newline = false'),
  endOfLine: option(ENDING, '--end-of-line <ending>', 'the line ending: LF, CRLF, CR or consistent'),
  indentation: option(word('tabs', 'spaces'), '-d, --indentation <style>', 'indent with tabs or spaces'),
  spaces: option(COUNT, '-s, --spaces <n>', 'the number of spaces in one level of indentation', 4),
  tabWidth: option(COUNT, '--tab-width <n>', 'the width of a tab, in columns'),
  indentationGuess: option(SWITCH, '-g, --guess-indentation', 'find lines that go more than one level deeper at once'),
  allowsAlignment: option(SWITCH, '--allows-alignment', 'accept indentation that lines up with the text above'),
  fileTypes: runOption(SWITCH, '--file-types', 'know the strings of each language, and skip files that tools write'),
  trailingspaces: option(SWITCH, '-t, --trailing-spaces', 'find whitespace at the end of a line'),
  trailingspacesSkipBlanks: option(SWITCH, '-b, --skip-trailing-on-blank', 'accept lines that hold only whitespace'),
  trailingspacesToIgnores: option(
    SWITCH,
    '--trailing-spaces-to-ignores',
    'accept trailing whitespace in the ignored regions too',
  ),
  irregularSpaces: option(SWITCH, '--irregular-spaces', 'find no-break and other Unicode spaces in code'),
  forbid: option(
    FORBIDDEN,
    '--forbid <names>',
    'find these characters: control, typographic, non-ascii, non-ascii-code, /pattern/',
  ),
  maxLineLength: option(
    either(COUNT, TRUE),
    '--max-line-length [n]',
    'find lines longer than max_line_length; n is the limit for files that have none',
  ),
  allowsLongURLs: option(SWITCH, '--allows-long-urls', 'accept a long line that would fit without its URL'),
  guard: option(SWITCH, '--guard', 'find what an edit broke in a file; it needs no config'),
  ignores: option(IGNORES, '-i, --ignores <names>', 'ignore the indentation in these regions, such as js-comments'),
  only: option(CODE_PATTERNS, '--only <codes>', 'report and fix only these codes; * is a wildcard'),
  skip: option(CODE_PATTERNS, '--skip <codes>', 'do not report or fix these codes'),
  sourceEncoding: runOption(
    either(word('auto'), KNOWN_CHARSETS),
    '--from <charsets>',
    'convert old files from this charset, or the best of a list; "auto" accepts the guess',
  ),
  repair: runOption(SWITCH, '--repair', 'find garbled text; with a fix, repair it and mixed files'),
  reindent: runOption(SWITCH, '--reindent', 'find a wrong step size; with a fix, re-indent by level'),
  fixIndentation: runOption(SWITCH, '--fix-indentation', 'let a fix swap tabs and spaces, column for column'),
  unsafeFixes: runOption(SWITCH, '--unsafe-fixes', 'also make the fixes that may change what a file means'),
  editorconfig: runOption(
    either(TRUE, PATH),
    '-e, --editorconfig <path>',
    'read this EditorConfig file; "true" reads each .editorconfig above a file',
  ),
  rcconfig: runOption(
    either(TRUE, PATH),
    '--rcconfig [path]',
    'read .lintspacesrc, and then this file if you name one',
  ),
  gitAttributes: runOption(
    SWITCH,
    '--git-attributes',
    'follow .gitattributes: line endings, charsets, generated files',
  ),
  checkerConfig: runOption(SWITCH, '--checker-config', "follow Exclude and Disable in editorconfig-checker's config"),
  exclude: runOption(GITIGNORE_PATTERNS, '--exclude <pattern>', 'skip files that match this gitignore pattern'),
  maxFileSize: runOption(
    COUNT,
    '--max-file-size <bytes>',
    'give an error for a text file larger than this',
    256 * 1024 * 1024,
  ),
};

export type OptionName = keyof typeof OPTIONS;

/** The value of every option; `false` is off. */
export type OptionValues = { [Name in OptionName]: (typeof OPTIONS)[Name]['initial'] };

/** What the constructor takes. */
export type Options = Partial<Omit<OptionValues, ListOption | 'sourceEncoding'>> & {
  sourceEncoding?: string | readonly string[] | false;
} & {
  [Name in ListOption]?: readonly (Name extends 'ignores' | 'forbid' ? RegExp | string : string)[] | false;
};
type ListOption = 'ignores' | 'forbid' | 'only' | 'skip' | 'exclude';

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

/** The key that sets an option in `.editorconfig`. */
export function editorconfigKeyOf(name: OptionName): string {
  return `${APPNAME}_${name === 'encoding' ? 'charset' : name.replace(/[A-Z]+/g, '_$&').toLowerCase()}`;
}

/** Its long flag, without the value. */
export function flagOf(name: OptionName): string {
  return /--[\w-]+/.exec(OPTIONS[name].flag)?.[0] ?? name;
}
