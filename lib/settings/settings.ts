import { findDeclaration, type Declaration } from '../charset/names';
import { ALL_CODES, codeMask } from '../report/codes';
import type { Ending } from '../text/lines';
import { markIn, mergeProperties, toLayers, type Mark, type SourcedProperties } from './editorconfig-keys';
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
  /** The mask of codes that `only` and `skip` let through. */
  wantedCodes: number;
  /** The line of `.editorconfig` that asks to skip the file. */
  marked: Mark | undefined;
  /** Under `gitAttributes`: whether `linguist-generated` is set to false. */
  isNotGenerated: boolean;
  /** For a fix: a `working-tree-encoding` that these settings do not follow. */
  charsetForGit?: string;
  /** Under `gitAttributes`: the ending that git checks out here, if it converts the file. */
  checkoutEnding: (() => Ending | undefined) | undefined;
  /** A file's path from the top of its project, with forward slashes. */
  pathInProject?: (file: string) => string;
}

const DEFAULT_TAB_COLUMNS = 8;

export function mergeLayers(layers: Layer[]): OptionValues {
  return Object.assign({ ...DEFAULTS }, ...layers.map(({ values }) => values)) as OptionValues;
}

/** Later wins: the defaults, the layers in their order, the sections in theirs. */
export function createSettings(baseLayers: Layer[], sections: SourcedProperties[]): Settings {
  const layers = [...baseLayers, ...toLayers(sections, mergeLayers(baseLayers))];
  const values = mergeLayers(layers);
  const sources: Settings['sources'] = {};
  const sourceLines: Settings['sourceLines'] = {};
  for (const { values: set, source, line } of layers) {
    for (const name of Object.keys(set) as OptionName[]) [sources[name], sourceLines[name]] = [source, line];
  }
  const declared = sources.encoding !== undefined && values.encoding;
  const only = values.only && values.only.length > 0 ? codeMask(values.only) : ALL_CODES;
  const tabWidth = values.tabWidth || (sources.spaces !== undefined && values.spaces);
  return {
    ...values,
    maxLineLength: values.maxLineLength === true ? false : values.maxLineLength,
    maxFileSize: values.maxFileSize || DEFAULTS.maxFileSize,
    sources,
    sourceLines,
    declaresCharset: declared !== false,
    declaration: declared ? findDeclaration(declared) : undefined,
    tabColumns: tabWidth || DEFAULT_TAB_COLUMNS,
    hasTabWidth: Boolean(tabWidth),
    isFinalNewlineForbidden: values.forbidsNewline && mergeProperties(sections).insert_final_newline === 'false',
    wantedCodes: only & ~codeMask(values.skip || []),
    marked: markIn(sections),
    isNotGenerated: false,
    checkoutEnding: undefined,
  };
}

/** Sets options on top of finished settings. What follows from them is for the caller to set. */
export function withLayer(settings: Settings, source: string, values: Partial<OptionValues>): Settings {
  const sources = Object.fromEntries(Object.keys(values).map((name) => [name, source]));
  const lines = Object.entries(settings.sourceLines).filter(([name]) => !(name in values));
  return {
    ...settings,
    ...values,
    sources: { ...settings.sources, ...sources },
    sourceLines: Object.fromEntries(lines),
  };
}

/** A copy that the caller may change. */
export function optionValuesOf(settings: Settings): OptionValues {
  const copy = (value: unknown): unknown => (Array.isArray(value) ? [...(value as unknown[])] : value);
  return Object.fromEntries(OPTION_NAMES.map((name) => [name, copy(settings[name])])) as OptionValues;
}
