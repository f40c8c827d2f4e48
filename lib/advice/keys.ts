// The keys of `.editorconfig` that advice speaks of, and the findings that each decides.
import type { Code } from '../report/codes';
import type { OptionName } from '../settings/options';
import type { Settings } from '../settings/settings';

/** In the order that they are written in. Each has the option that it sets. */
export const OPTION_OF = {
  charset: 'encoding',
  end_of_line: 'endOfLine',
  indent_style: 'indentation',
  indent_size: 'spaces',
  insert_final_newline: 'newline',
  trim_trailing_whitespace: 'trailingspaces',
  max_line_length: 'maxLineLength',
} as const satisfies Record<string, OptionName>;

export type Key = keyof typeof OPTION_OF;
export type Keys = Partial<Record<Key, string>>;

export const KEYS_OF_CODE: Partial<Record<Code, Key[]>> = {
  ENCODING_MISMATCH: ['charset'],
  ENCODING_ERROR: ['charset'],
  ENCODING_BOM_UNEXPECTED: ['charset'],
  ENCODING_BOM_MISSING: ['charset'],
  END_OF_LINE: ['end_of_line'],
  INDENTATION_TABS: ['indent_style', 'indent_size'],
  INDENTATION_SPACES: ['indent_style', 'indent_size'],
  INDENTATION_SPACES_AMOUNT: ['indent_size'],
  NEWLINE: ['insert_final_newline'],
  NEWLINE_AMOUNT: ['insert_final_newline'],
  NEWLINE_UNEXPECTED: ['insert_final_newline'],
  TRAILINGSPACES: ['trim_trailing_whitespace'],
  LINE_LENGTH: ['max_line_length'],
};

/** What a file can do in another way than its config, and still be right. Each can be weighed without the others. */
export const ASPECTS = {
  charset: ['charset'],
  endings: ['end_of_line'],
  indentation: ['indent_style', 'indent_size'],
} satisfies Record<string, Key[]>;

export type Aspect = keyof typeof ASPECTS;

export function keysIn(keys: Keys): Key[] {
  return (Object.keys(OPTION_OF) as Key[]).filter((key) => keys[key] !== undefined);
}

export function spellKeys(keys: Keys): string[] {
  return keysIn(keys).map((key) => `${key} = ${keys[key]}`);
}

export function isAbout(aspect: Aspect, code: string): boolean {
  return (ASPECTS[aspect] as Key[]).includes(KEYS_OF_CODE[code as Code]?.[0] as Key);
}

/** The keys that would ask for these settings. */
export function keysOfSettings({ declaresCharset, declaration, endOfLine, indentation, spaces }: Settings): Keys {
  return {
    charset: (declaresCharset && declaration?.name) || 'unset',
    end_of_line: /^(?:lf|crlf|cr)$/i.exec(String(endOfLine))?.[0].toLowerCase() ?? 'unset',
    indent_style: indentation ? indentation.slice(0, -1) : 'unset',
    indent_size: spaces ? String(spaces) : 'unset',
  };
}
