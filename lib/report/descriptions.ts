import type { Code } from './codes';

/** For formats that describe each rule apart from its findings. */
export const DESCRIPTIONS: Record<Code, [title: string, finds: string, cure: string]> = {
  ENCODING_UNSUPPORTED: [
    'Unknown charset',
    'The declared charset is not one that can be read.',
    'Correct the name in the config.',
  ],
  ENCODING_MISMATCH: [
    'Wrong charset',
    'The file is in another charset than the declared one.',
    'Run lintspaces --fix, and name the present charset with --from if it is only a guess.',
  ],
  ENCODING_ERROR: [
    'Damaged text',
    'The line holds bytes that are not valid in the declared charset.',
    'Type the damaged characters again. If the file mixes charsets, run lintspaces --fix --repair.',
  ],
  ENCODING_BOM_UNEXPECTED: [
    'Unexpected byte order mark',
    'The file starts with a byte order mark, which its charset does not take.',
    'Run lintspaces --fix, or declare utf-8-bom.',
  ],
  ENCODING_BOM_MISSING: [
    'Missing byte order mark',
    'The file lacks the byte order mark that its charset takes.',
    'Run lintspaces --fix, or declare a charset without one.',
  ],
  ENCODING_LABEL: [
    'Wrong charset label',
    'The file names a charset for itself that its bytes are not in.',
    'Run lintspaces --fix, or correct the label.',
  ],
  ENCODING_MOJIBAKE: [
    'Garbled text',
    'The line holds text that was read in the wrong charset and then saved, or a character lost in a conversion.',
    'Run lintspaces --fix --repair, or type the characters that were meant.',
  ],
  ENCODING_INVISIBLE: [
    'Invisible character',
    'The line holds a character that hides or reorders text.',
    'Remove it, or write it as an escape.',
  ],
  NEWLINE_MAXIMUM: [
    'Too many empty lines',
    'There are more empty lines in a row than are allowed.',
    'Run lintspaces --fix.',
  ],
  NEWLINE: ['Missing final newline', 'The last line has no line ending.', 'Run lintspaces --fix.'],
  NEWLINE_AMOUNT: ['Empty lines at the end', 'The file ends in more than one line ending.', 'Run lintspaces --fix.'],
  NEWLINE_UNEXPECTED: [
    'Unexpected final newline',
    'The file ends in a line ending, which the config forbids.',
    'Run lintspaces --fix.',
  ],
  END_OF_LINE: [
    'Wrong line ending',
    'The line has another ending than the configured one.',
    "Run lintspaces --fix, or let git's text attribute convert the file.",
  ],
  INDENTATION_TABS: [
    'Spaces in the indentation',
    'The line is indented with something other than tabs.',
    'Run lintspaces --fix --fix-indentation.',
  ],
  INDENTATION_SPACES: [
    'Tabs in the indentation',
    'The line is indented with something other than spaces.',
    'Run lintspaces --fix --fix-indentation.',
  ],
  INDENTATION_SPACES_AMOUNT: [
    'Uneven indentation',
    'The indentation is not a whole number of levels.',
    'Move the line to the level that was meant, or correct indent_size.',
  ],
  NEWLINE_GUESS: [
    'Indentation skips a level',
    'The line is more than one level deeper than the one above.',
    'Move the line out, unless it is meant so.',
  ],
  TRAILINGSPACES: ['Trailing whitespace', 'The line ends in whitespace.', 'Run lintspaces --fix.'],
  IRREGULAR_SPACE: [
    'Irregular space',
    'A no-break space, or another Unicode space, stands between the tokens of code.',
    'Type a plain space, or run lintspaces --fix --unsafe-fixes.',
  ],
  LINE_LENGTH: ['Long line', 'The line is longer than the limit.', 'Break the line.'],
};
