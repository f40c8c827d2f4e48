// The keys of `.editorconfig` that advice speaks of, and the findings that each decides.
import type { Code } from '../report/codes';
import { KEYS_OF_CODE } from '../settings/editorconfig-keys';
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
