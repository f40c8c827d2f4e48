import { findDeclaration, type Declaration } from '../charset/names';
import { isDenied, type Attributes } from '../git/attributes';
import { CODES, codesMatching, type Code } from '../report/codes';
import { mergeProperties, skipKeyIn, toLayers, type SkipKey, type SourcedProperties } from './editorconfig-keys';
import { attributeLayers } from './git-attributes';
import type { Layer } from './layer';
import { DEFAULTS, OPTION_NAMES, type OptionName, type OptionValues } from './options';

/** The options in force for a file, and what follows from them. */
export interface Settings extends OptionValues {
  /** Where each option that is not at its default came from. */
  sources: Partial<Record<OptionName, string>>;
  /** The line there, for an option from `.editorconfig`. */
  sourceLines: Partial<Record<OptionName, number>>;
  /** Whether a charset is declared; the default of `encoding` is no declaration. */
  declaresCharset: boolean;
  /** What the file is read in. Absent where nothing names a charset, or the name is unknown. */
  declaration: Declaration | undefined;
  /** The width of a tab, whether or not `tabWidth` gives it. */
  tabColumns: number;
  /** False where that width is only the default. */
  hasTabWidth: boolean;
  /** `forbidsNewline` is on, and `insert_final_newline = false`. */
  isFinalNewlineForbidden: boolean;
  /** `insert_final_newline = false`, whatever the options. */
  allowsNoFinalNewline: boolean;
  /** The codes that `only` and `skip` let through. */
  wantedCodes: ReadonlySet<Code>;
  /** The line of `.editorconfig` that asks to skip the file. */
  marked: SkipKey | undefined;
  /** Under `gitAttributes`: whether `linguist-generated` is set to false. */
  isNotGenerated: boolean;
}

const DEFAULT_TAB_COLUMNS = 8;

type Merged = Pick<Settings, 'sources' | 'sourceLines' | OptionName>;

/** Later wins, over the defaults. */
export function mergeLayers(layers: Layer[]): Merged {
  const merged: Merged = { ...DEFAULTS, sources: {}, sourceLines: {} };
  for (const { values, alsoSkip, source, line } of layers) {
    const set = alsoSkip ? { ...values, skip: [...(merged.skip || []), ...alsoSkip] } : values;
    Object.assign(merged, set);
    for (const name of Object.keys(set) as OptionName[])
      [merged.sources[name], merged.sourceLines[name]] = [source, line];
  }
  return merged;
}

/** The layers are the arguments and rc files, then `.editorconfig`, git's attributes and the checker's config. */
export function createSettings(
  baseLayers: Layer[],
  sections: SourcedProperties[],
  attributes: Attributes = {},
  checker?: Layer,
): Settings {
  const configs = [...baseLayers, ...toLayers(sections, mergeLayers(baseLayers))];
  // Other tools' files may turn checks off, but declare no charset to check and take no width away.
  const configured = <Name extends OptionName>(name: Name): OptionValues[Name] | undefined =>
    configs.findLast(({ values }) => name in values)?.values[name];
  const charset = configured('encoding');
  const declaration = charset ? findDeclaration(charset) : undefined;
  const layers = [...configs, ...attributeLayers(attributes, declaration), ...(checker ? [checker] : [])];
  const merged = mergeLayers(layers);
  const only = merged.only && merged.only.length > 0 ? codesMatching(merged.only) : CODES;
  const skipped = codesMatching(merged.skip || []);
  const tabWidth = merged.tabWidth || configured('spaces');
  return {
    ...merged,
    maxLineLength: merged.maxLineLength === true ? false : merged.maxLineLength,
    maxFileSize: merged.maxFileSize || DEFAULTS.maxFileSize,
    declaresCharset: Boolean(charset),
    declaration: layers.findLast((layer) => layer.declaration)?.declaration ?? declaration,
    tabColumns: tabWidth || DEFAULT_TAB_COLUMNS,
    hasTabWidth: Boolean(tabWidth),
    isFinalNewlineForbidden: merged.forbidsNewline && mergeProperties(sections).insert_final_newline === 'false',
    allowsNoFinalNewline: mergeProperties(sections).insert_final_newline === 'false',
    wantedCodes: new Set(only.filter((code) => !skipped.includes(code))),
    marked: skipKeyIn(sections),
    isNotGenerated: isDenied(attributes['linguist-generated']),
  };
}

/** A copy that the caller may change. */
export function optionValuesOf(settings: Settings): OptionValues {
  const copy = (value: unknown): unknown => (Array.isArray(value) ? [...(value as unknown[])] : value);
  return Object.fromEntries(OPTION_NAMES.map((name) => [name, copy(settings[name])])) as OptionValues;
}
