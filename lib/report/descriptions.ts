// What each code means. `--explain`, docs/codes.md and the SARIF format are all made from this table.
import type { Code } from './codes';

/** A file that has the finding. A test runs each. */
export interface Example {
  /** Lines of `.editorconfig`. */
  config?: string[];
  flag?: string;
  /**
   * `·` is a space, and `<TAB>`, `<CR>`, `<LF>`, `<BOM>`, `<U+200B>` and the byte `<0xE9>` are what they name. Where no
   * `<LF>` is written, every line has one.
   */
  lines: string[];
  /** What the last commit has, for the guard. */
  before?: string[];
  /** The line of the finding, if not the last. */
  line?: number;
  file?: string;
}

export interface Description {
  title: string;
  meaning: string;
  cure: string;
  example: Example;
  /** The line of `.editorconfig` that turns the rule off. A rule without one is off until its flag is given. */
  off?: string;
}

const RESTORE = 'Run lintspaces --guard --fix.';
const FIX = 'Run lintspaces --fix.';
const REINDENT = 'Run lintspaces --fix --reindent. In prose, use --fix-indentation; in a makefile, an editor.';

export const DESCRIPTIONS: Record<Code, Description> = {
  ENCODING_UNSUPPORTED: {
    title: 'Unknown charset',
    meaning: 'The declared charset is not one that can be read.',
    cure: 'Correct the name in the config.',
    example: { config: ['charset = utf-9'], lines: ['start();'] },
    off: 'charset = unset',
  },
  ENCODING_MISMATCH: {
    title: 'Wrong charset',
    meaning: 'The file is in another charset than the declared one.',
    cure: 'Run lintspaces --fix, and name the present charset with --from if it is only a guess.',
    example: { config: ['charset = utf-8'], lines: ["order('caf<0xE9>');"] },
    off: 'charset = unset',
  },
  ENCODING_ERROR: {
    title: 'Damaged text',
    meaning: 'The line holds bytes that are not valid in the declared charset.',
    cure: 'Type the damaged characters again. If the file mixes charsets, run lintspaces --fix --repair.',
    example: { config: ['charset = utf-8'], lines: ["order('thé', 'crème', 'pâté');", "order('caf<0xC3>');"] },
    off: 'charset = unset',
  },
  ENCODING_BOM_UNEXPECTED: {
    title: 'Unexpected byte order mark',
    meaning: 'The file starts with a byte order mark, which its charset does not take, or with two.',
    cure: 'Run lintspaces --fix, or declare utf-8-bom.',
    example: { config: ['charset = utf-8'], lines: ['<BOM>start();'] },
    off: 'charset = unset',
  },
  ENCODING_BOM_MISSING: {
    title: 'Missing byte order mark',
    meaning: 'The file lacks the byte order mark that its charset takes.',
    cure: 'Run lintspaces --fix, or declare a charset without one.',
    example: { config: ['charset = utf-8-bom'], lines: ["order('café');"] },
    off: 'charset = unset',
  },
  ENCODING_LABEL: {
    title: 'Wrong charset label',
    meaning: 'The file names a charset for itself that its bytes are not in.',
    cure: 'Run lintspaces --fix, or correct the label.',
    example: {
      config: ['charset = utf-8'],
      flag: '--charset-labels',
      file: 'menu.html',
      lines: ['<meta charset="iso-8859-1">', '<p>café</p>'],
      line: 1,
    },
  },
  ENCODING_MOJIBAKE: {
    title: 'Garbled text',
    meaning:
      'The line holds text that was read in the wrong charset and then saved, or a character lost in a conversion.',
    cure: 'Run lintspaces --fix --repair, or type the characters that were meant.',
    example: { flag: '--suspicious-characters', lines: ["order('cafÃ©');"] },
  },
  ENCODING_INVISIBLE: {
    title: 'Invisible character',
    meaning: 'The line holds a character that hides or reorders text.',
    cure: 'Remove it, or write it as an escape. lintspaces --fix removes it from a comment.',
    example: { flag: '--suspicious-characters', lines: ["allow('ad<U+200B>min');"] },
  },
  NEWLINE_MAXIMUM: {
    title: 'Too many empty lines',
    meaning: 'There are more empty lines in a row than are allowed.',
    cure: FIX,
    example: { flag: '--max-newlines 1', lines: ['start();', '', '', 'stop();'], line: 2 },
  },
  NEWLINE: {
    title: 'Missing final newline',
    meaning: 'The last line has no line ending.',
    cure: FIX,
    example: { config: ['insert_final_newline = true'], lines: ['start();<LF>', 'stop();'] },
    off: 'insert_final_newline = unset',
  },
  NEWLINE_AMOUNT: {
    title: 'Empty lines at the end',
    meaning: 'The file ends in more than one line ending.',
    cure: FIX,
    example: { config: ['insert_final_newline = true'], lines: ['stop();<LF>', '<LF>', ''] },
    off: 'insert_final_newline = unset',
  },
  NEWLINE_UNEXPECTED: {
    title: 'Unexpected final newline',
    meaning: 'The file ends in a line ending, which the config forbids.',
    cure: FIX,
    example: { config: ['insert_final_newline = false'], flag: '--forbids-newline', lines: ['stop();<LF>'] },
  },
  END_OF_LINE: {
    title: 'Wrong line ending',
    meaning: 'The line has another ending than the configured one.',
    cure: "Run lintspaces --fix, or let git's text attribute convert the file.",
    example: { config: ['end_of_line = lf'], lines: ['start();<LF>', 'stop();<CR><LF>'] },
    off: 'end_of_line = unset',
  },
  INDENTATION_TABS: {
    title: 'Spaces in the indentation',
    meaning: 'The line is indented with something other than tabs.',
    cure: REINDENT,
    example: { config: ['indent_style = tab'], lines: ['if (ready) {', '····start();', '}'], line: 2 },
    off: 'indent_style = unset',
  },
  INDENTATION_SPACES: {
    title: 'Tabs in the indentation',
    meaning: 'The line is indented with something other than spaces.',
    cure: REINDENT,
    example: { config: ['indent_style = space'], lines: ['if (ready) {', '<TAB>start();', '}'], line: 2 },
    off: 'indent_style = unset',
  },
  INDENTATION_SPACES_AMOUNT: {
    title: 'Uneven indentation',
    meaning: 'The indentation is not a whole number of levels.',
    cure: 'Run lintspaces --fix --reindent, or correct indent_size.',
    example: {
      config: ['indent_style = space', 'indent_size = 2'],
      lines: ['if (ready) {', '··start();', '···stop();', '}'],
      line: 3,
    },
    off: 'indent_size = unset',
  },
  INDENTATION_STEP: {
    title: 'Indentation in other steps',
    meaning:
      'The levels of the file are wider or narrower than indent_size. It is reported once, on the first indented line.',
    cure: 'Run lintspaces --fix --reindent, or correct indent_size.',
    example: {
      config: ['indent_style = space', 'indent_size = 2'],
      flag: '--reindent',
      lines: ['if (ready) {', '····start();', '}'],
      line: 2,
    },
  },
  NEWLINE_GUESS: {
    title: 'Indentation skips a level',
    meaning: 'The line is more than one level deeper than the one above.',
    cure: 'Move the line out, unless it is meant so.',
    example: {
      config: ['indent_style = tab'],
      flag: '--guess-indentation',
      lines: ['<TAB>start();', '<TAB><TAB><TAB>stop();'],
    },
  },
  TRAILINGSPACES: {
    title: 'Trailing whitespace',
    meaning: 'The line ends in whitespace.',
    cure: FIX,
    example: { config: ['trim_trailing_whitespace = true'], lines: ['start();··'] },
    off: 'trim_trailing_whitespace = unset',
  },
  IRREGULAR_SPACE: {
    title: 'Irregular space',
    meaning: 'A no-break space, or another Unicode space, stands in code, outside strings and comments.',
    cure: 'Type a plain space, or run lintspaces --fix --unsafe-fixes.',
    example: { flag: '--irregular-spaces', lines: ['let<U+00A0>total = 0;'] },
  },
  FORBIDDEN_CHARACTER: {
    title: 'Forbidden character',
    meaning: 'The line holds a character, or a match of a pattern, that the project forbids.',
    cure: 'Replace it, or write it as an escape. lintspaces --fix spells typography in comments in ASCII.',
    example: { flag: '--forbid typographic', lines: ['git push <U+2013>force'] },
    off: 'lintspaces_forbid = unset',
  },
  LINE_LENGTH: {
    title: 'Long line',
    meaning: 'The line is longer than the limit.',
    cure: 'Break the line.',
    example: { flag: '--max-line-length 20', lines: ['total = price + shipping;'] },
    off: 'max_line_length = off',
  },
  CHANGED_CHARSET: {
    title: 'Charset changed by an edit',
    meaning: 'The file is in another charset than its earlier version, or now mixes two.',
    cure: `${RESTORE} If the earlier charset is only a guess, name it with --from.`,
    example: { flag: '--guard', before: ["order('caf<0xE9>');"], lines: ["order('café', 2);"] },
  },
  CHANGED_BOM: {
    title: 'BOM changed by an edit',
    meaning: 'The byte order mark was dropped, added or doubled.',
    cure: RESTORE,
    example: { flag: '--guard', before: ['<BOM>start();'], lines: ['start(2);'] },
  },
  CHANGED_CHARACTERS: {
    title: 'Characters lost in an edit',
    meaning: 'Characters of the earlier version are now U+FFFD, "?" or garbled, or a new line has U+FFFD.',
    cure: `${RESTORE} What was never committed must be typed again.`,
    example: { flag: '--guard', before: ["order('café');"], lines: ["order('caf?');"] },
  },
  CHANGED_END_OF_LINE: {
    title: 'Line endings changed by an edit',
    meaning: 'An unedited line has another ending than it had, or a new line has one that the file did not use.',
    cure: RESTORE,
    example: { flag: '--guard', before: ['start();<CR><LF>'], lines: ['start(2);<LF>'] },
  },
  CHANGED_INDENTATION: {
    title: 'Indentation changed by an edit',
    meaning: 'The file was indented with tabs alone or spaces alone, and now has lines in the other.',
    cure: RESTORE,
    example: { flag: '--guard', before: ['if (a)<LF>', '<TAB>b();<LF>'], lines: ['if (a)', '····b(2);'] },
  },
  CHANGED_NEWLINE: {
    title: 'Final newline lost in an edit',
    meaning: 'The earlier version ended in a newline, and this one does not.',
    cure: RESTORE,
    example: { flag: '--guard', before: ['start();<LF>'], lines: ['start();<LF>', 'stop();'] },
  },
};

export interface Explanation {
  /** Leads into the listing. */
  setting: string;
  listing: string[];
  /** `general` are the same for all codes. */
  waysToTurnOff: { own: string[]; general: string[] };
}

/** `literal` marks what a user would type. */
export function explanationOf(code: Code, literal: (text: string) => string): Explanation {
  const { example, off } = DESCRIPTIONS[code];
  const { config, flag, before, lines, line = lines.length } = example;
  const needs = [
    config && `${config.map(literal).join(' and ')} in .editorconfig`,
    flag && `the flag ${literal(flag)}`,
    before && `${literal(before.join(''))} in the last commit`,
  ];
  const width = Math.max(...lines.map((text) => text.length));
  return {
    setting: `Example, with ${needs.filter(Boolean).join(', and ')}:`,
    listing: lines.map((text, index) =>
      `${index + 1} | ${text.padEnd(width)}${index + 1 === line ? '   <- here' : ''}`.trimEnd(),
    ),
    waysToTurnOff: {
      own: [
        ...(flag ? [`It is off unless you ask for it, with ${literal(flag.split(' ')[0])} or in an rc file.`] : []),
        ...(off ? [`Put ${literal(off)} in .editorconfig, in a section for the files that you mean.`] : []),
      ],
      general: [
        `For all files: run ${literal(`lintspaces --skip ${code}`)}, or put ${literal(`skip = ${code}`)} in .lintspacesrc.`,
        `For one file: put ${literal(`lintspaces-disable-file ${code}`)} in a comment on line 1 or 2.`,
        ...(lines[line - 1] === ''
          ? []
          : [`For one line: put ${literal(`lintspaces-disable-line ${code}`)} in a comment on it.`]),
      ],
    },
  };
}
