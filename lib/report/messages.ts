function warning<C extends string>(code: C, message: string): { code: C; type: 'warning'; message: string } {
  return { code, type: 'warning', message };
}

function hint<C extends string>(code: C, message: string): { code: C; type: 'hint'; message: string } {
  return { code, type: 'hint', message };
}

function ifMeant(key: string): string {
  return `If that was meant, set ${key} in .editorconfig, or commit it with no other edit.`;
}

/** What the rules report. The texts that lintspaces has are kept to the letter, slips included. */
export const FINDINGS = {
  ENCODING_UNSUPPORTED: hint('ENCODING_UNSUPPORTED', 'Unsupported encoding of file.'),
  ENCODING_MISMATCH: warning('ENCODING_MISMATCH', 'Expected the charset {a}, but the file {b}.'),
  ENCODING_ERROR: warning('ENCODING_ERROR', 'Can not read file. The {a} is not valid {b}.'),
  ENCODING_BOM_UNEXPECTED: warning('ENCODING_BOM_UNEXPECTED', 'Unexpected byte order mark: the charset {a} has none.'),
  ENCODING_BOM_MISSING: warning('ENCODING_BOM_MISSING', 'Expected a byte order mark, as the charset is {a}.'),
  ENCODING_LABEL: warning('ENCODING_LABEL', 'The label names the charset {a}, but the file {b}.'),
  ENCODING_MOJIBAKE: warning('ENCODING_MOJIBAKE', 'Found {a}, which looks like {b}.'),
  ENCODING_INVISIBLE: warning('ENCODING_INVISIBLE', 'Unexpected invisible character {a} found.'),
  NEWLINE_MAXIMUM: warning(
    'NEWLINE_MAXIMUM',
    'Maximum amount of newlines exceeded. Found {a} newlines, expected maximum is {b}.',
  ),
  NEWLINE: warning('NEWLINE', 'Expected a newline at the end of the file.'),
  NEWLINE_AMOUNT: warning('NEWLINE_AMOUNT', 'Unexpected additional newlines at the end of the file.'),
  NEWLINE_UNEXPECTED: warning('NEWLINE_UNEXPECTED', 'Unexpected newline at the end of the file.'),
  END_OF_LINE: warning('END_OF_LINE', 'Incorrect end of line character(s) found.'),
  INDENTATION_TABS: warning('INDENTATION_TABS', 'Unexpected spaces found.'),
  INDENTATION_SPACES: warning('INDENTATION_SPACES', 'Unexpected tabs found.'),
  INDENTATION_SPACES_AMOUNT: warning('INDENTATION_SPACES_AMOUNT', 'Expected an indentation at {a} instead of at {b}.'),
  INDENTATION_STEP: warning('INDENTATION_STEP', 'Expected an indentation in steps of {a}, but found steps of {b}.'),
  INDENTATION_GUESS: hint(
    'NEWLINE_GUESS',
    'The indentation in this line seems to be incorrect. The expected indention is {a}, but {b} was found.',
  ),
  TRAILINGSPACES: warning('TRAILINGSPACES', 'Unexpected trailing spaces found.'),
  IRREGULAR_SPACE: warning('IRREGULAR_SPACE', 'Unexpected Unicode space {a} found in code.'),
  FORBIDDEN_CHARACTER: warning('FORBIDDEN_CHARACTER', 'Forbidden character {a} found{b}.'),
  LINE_LENGTH: warning('LINE_LENGTH', 'The line is {a} columns long, expected maximum is {b}.'),
  CHANGED_CHARSET: warning('CHANGED_CHARSET', `The charset was {a}, but is now {b}. ${ifMeant('charset')}`),
  CHANGED_BOM: warning('CHANGED_BOM', `The file had {a}, but now has {b}. ${ifMeant('charset')}`),
  CHANGED_CHARACTERS: warning(
    'CHANGED_CHARACTERS',
    '{a} has become {b}. If that was meant, skip this code, or turn it off with a comment.',
  ),
  CHANGED_END_OF_LINE: warning(
    'CHANGED_END_OF_LINE',
    `The line ending was {a}, but is now {b}. ${ifMeant('end_of_line')}`,
  ),
  CHANGED_INDENTATION: warning(
    'CHANGED_INDENTATION',
    `The file was indented with {a}, but now has {b}. ${ifMeant('indent_style')}`,
  ),
  CHANGED_NEWLINE: warning(
    'CHANGED_NEWLINE',
    `The file had {a}, but now has {b}. ${ifMeant('insert_final_newline = false')}`,
  ),
};

export const MESSAGES = {
  ...FINDINGS,
  NEWLINE_MAXIMUM_INVALIDVALUE: warning(
    'NEWLINE_MAXIMUM_INVALIDVALUE',
    'The value "{a}" for the maximum of newlines is invalid.',
  ),
  EDITORCONFIG_NOTFOUND: { message: 'The editorconfig file "{a}" wasn\'t found.' },
  RCCONFIG_NOTFOUND: { message: 'The rcconfig file "{a}" wasn\'t found.' },
  PATH_INVALID: { message: '"{a}" does not exists.' },
  PATH_ISNT_FILE: { message: '"{a}" is not a file.' },
};

export type Template = (typeof FINDINGS)[keyof typeof FINDINGS];

/** Puts values in the places of `{a}` and `{b}`. Braces and dollar signs in the values stay as they are. */
export function fill({ message }: { message: string }, a: string | number, b: string | number = ''): string {
  return message.replace(/\{[ab]\}/g, (place) => String(place === '{a}' ? a : b));
}

export function worded(template: Template, a: string | number, b?: string | number): Template {
  return { ...template, message: fill(template, a, b) };
}
