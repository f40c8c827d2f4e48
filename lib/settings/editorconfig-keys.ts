import type { Code } from '../report/codes';
import type { Layer } from './layer';
import type { OptionName, OptionValues } from './options';
import { CHARSET_NAME, COUNT, either, word, type ValueType } from './value-types';

const BOOLEAN = word('true', 'false');

/** The EditorConfig keys that we read. */
export const KEYS = {
  charset: CHARSET_NAME,
  end_of_line: word('lf', 'crlf', 'cr'),
  indent_style: word('tab', 'space'),
  indent_size: either(COUNT, word('tab')),
  tab_width: COUNT,
  insert_final_newline: BOOLEAN,
  trim_trailing_whitespace: BOOLEAN,
  max_line_length: either(COUNT, word('off')),
};

export type Key = keyof typeof KEYS;

/** The keys that decide on each code. */
export const KEYS_OF_CODE: Partial<Record<Code, Exclude<Key, 'tab_width'>[]>> = {
  ENCODING_MISMATCH: ['charset'],
  ENCODING_ERROR: ['charset'],
  ENCODING_BOM_UNEXPECTED: ['charset'],
  ENCODING_BOM_MISSING: ['charset'],
  END_OF_LINE: ['end_of_line'],
  INDENTATION_TABS: ['indent_style', 'indent_size'],
  INDENTATION_SPACES: ['indent_style', 'indent_size'],
  INDENTATION_SPACES_AMOUNT: ['indent_size'],
  INDENTATION_STEP: ['indent_size'],
  NEWLINE: ['insert_final_newline'],
  NEWLINE_AMOUNT: ['insert_final_newline'],
  NEWLINE_UNEXPECTED: ['insert_final_newline'],
  TRAILINGSPACES: ['trim_trailing_whitespace'],
  LINE_LENGTH: ['max_line_length'],
};

/** `false` stands for `unset` and for an unusable value. */
export type Properties = { [K in Key]?: ((typeof KEYS)[K] extends ValueType<infer T> ? T : never) | false };

/** Keys by which other tools are kept away from a file. */
export const SKIP_KEYS = ['generated_code', 'ignore'] as const;

export interface SkipKey {
  key: (typeof SKIP_KEYS)[number];
  isOn: boolean;
  source: string;
  line: number;
}

export interface OwnKey extends Layer {
  option: OptionName;
  isUnset: boolean;
}

export interface SourcedProperties {
  source: string;
  properties: Properties;
  lines: Partial<Record<Key, number>>;
  skipKeys: SkipKey[];
  /** One for each `lintspaces_*` key. */
  ownKeys: OwnKey[];
}

/** A key whose last word in these sections is `true`. */
export function skipKeyIn(sections: SourcedProperties[]): SkipKey | undefined {
  const skipKeys = sections.flatMap((section) => section.skipKeys);
  return SKIP_KEYS.map((key) => skipKeys.findLast((skipKey) => skipKey.key === key)).find((skipKey) => skipKey?.isOn);
}

export function mergeProperties(sections: SourcedProperties[]): Properties {
  return Object.assign({}, ...sections.map(({ properties }) => properties)) as Properties;
}

function toValues(properties: Properties, key: Key, base: OptionValues): Partial<OptionValues> {
  const { indent_style: style, indent_size: size, tab_width: tabWidth, max_line_length: limit } = properties;
  const tabSized = { spaces: tabWidth ?? false };
  switch (key) {
    case 'charset':
      return { encoding: properties.charset };
    case 'end_of_line':
      return { endOfLine: properties.end_of_line };
    case 'indent_style':
      return { indentation: style && `${style}s`, ...(style === 'tab' && size === undefined && tabSized) };
    case 'indent_size':
      return size === 'tab'
        ? tabSized
        : { spaces: size, ...(size && !tabWidth && !base.tabWidth && { tabWidth: size }) };
    case 'tab_width':
      return tabWidth || typeof size !== 'number' ? { tabWidth } : { tabWidth: size };
    case 'insert_final_newline':
      return { newline: properties.insert_final_newline === 'true' };
    case 'trim_trailing_whitespace':
      return { trailingspaces: properties.trim_trailing_whitespace === 'true' };
    case 'max_line_length':
      return base.maxLineLength ? { maxLineLength: limit === 'off' ? false : limit } : {};
  }
}

/** The options that the sections matching a file set, each with the line that it came from. Our own keys win. */
export function toLayers(sections: SourcedProperties[], base: OptionValues): Layer[] {
  const own = [...new Map(sections.flatMap(({ ownKeys }) => ownKeys).map((key) => [key.option, key])).values()];
  // These leave the value to the standard key, if there is one.
  const defers = ({ isUnset, values }: OwnKey): boolean => isUnset || values.maxLineLength === true;
  const withOwn = Object.assign({ ...base }, ...own.map(({ values }) => values)) as OptionValues;
  const merged = mergeProperties(sections);
  const standard = (Object.keys(KEYS) as Key[]).flatMap((key) => {
    const last = sections.findLast(({ properties }) => key in properties);
    return last
      ? [{ source: last.source, line: last.lines[key], values: toValues(merged, key, withOwn), warnings: [] }]
      : [];
  });
  return [...own.filter(defers), ...standard, ...own.filter((key) => !defers(key))];
}
