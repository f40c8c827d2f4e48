import path = require('node:path');
import { UserError } from '../base/errors';
import { Trie } from '../base/trie';
import { isFile, readConfigText } from '../io/config-file';
import { entryIn } from '../paths';
import { readArguments, type ArgumentLayer } from './arguments';
import { parseEditorconfig, type EditorconfigFile, type Section } from './editorconfig-file';
import { createSectionFinder, singleFile, type SectionFinder } from './find-sections';
import type { ConfigWarning, Layer } from './layer';
import type { OptionValues, Options } from './options';
import { warningOnDepth, warningOnEnding } from './path-warnings';
import { Project } from './project';
import { readRcLayers } from './rc';
import { createSettings, mergeLayers, optionValuesOf, type Settings } from './settings';

/** How long the config files are taken to be unchanged, so that a watch task sees an edit. */
const FRESH_MILLISECONDS = 750;

interface LoadedConfig {
  loadedAt: number;
  workingDirectory: string;
  layers: Layer[];
  findSections: SectionFinder;
  values: OptionValues;
  project: Project;
  /** By the sections that match, then the attributes and the checker's config. */
  settings: Trie<Settings>;
}

/** Finds the settings for each path, and keeps the warnings of the config files that it reads on the way. */
export class SettingsResolver {
  readonly argumentLayer: ArgumentLayer;
  readonly #editorconfigs = new Map<string, { text: string; parsed: EditorconfigFile }>();
  readonly #projectWarnings = new Map<string, ConfigWarning[]>();
  readonly #replacement: EditorconfigFile | undefined;
  #addition: { file: string; text: string; project: Project } | undefined;
  #freshMilliseconds = FRESH_MILLISECONDS;
  #loaded: LoadedConfig | undefined;

  /** `replacement` replaces every `.editorconfig`, as one in the working directory. */
  constructor(argumentLayer: ArgumentLayer, replacement?: EditorconfigFile) {
    this.argumentLayer = argumentLayer;
    this.#replacement = replacement;
  }

  get project(): Project {
    return this.#current().project;
  }

  settingsFor(file: string): Settings {
    const { layers, values, project, findSections, settings } = this.#current();
    const place = project.placeOf(file);
    const { folder, name } = place;
    const sections: Section[] = [];
    let node = settings;
    for (const { section, prefix } of findSections(folder)) {
      if (!section.matches(prefix, name)) continue;
      sections.push(section);
      node = node.child(section);
    }
    const attributes = values.gitAttributes ? project.attributesOf(place) : undefined;
    const checker = values.checkerConfig ? project.checkerConfigOf(folder) : undefined;
    node = node.child(attributes).child(checker);
    if (node.value) return node.value;
    node.value = this.#withoutErrors(createSettings(layers, sections, attributes, checker));
    if (attributes) this.#warnOnce(warningOnEnding(node.value, attributes));
    return node.value;
  }

  /** Warns of each section that was likely meant for a file with these findings. */
  noteFindings(file: string, codes: Iterable<string>): void {
    const { project, findSections } = this.#current();
    const { folder, name } = project.placeOf(file);
    for (const { section, prefix } of findSections(folder))
      this.#warnOnce(warningOnDepth(section, prefix, name, codes));
  }

  optionValuesFor(file: string): OptionValues {
    return optionValuesOf(this.settingsFor(file));
  }

  /** Keeps the configuration as it was first read, for a resolver that serves one run. */
  freeze(): this {
    this.#freshMilliseconds = Infinity;
    return this;
  }

  /** A resolver for one run, as if an `.editorconfig` ended with this text. The file need not exist. */
  amended(file: string, text: string): SettingsResolver {
    const resolver = new SettingsResolver(this.argumentLayer).freeze();
    resolver.#addition = { file, text, project: this.project };
    return resolver;
  }

  /** Before a run: throws for a broken config, and gathers the warnings that other threads would keep to themselves. */
  readConfigsFor(files: readonly string[]): void {
    const oneForEachFolder = new Map(files.map((file) => [path.dirname(file), file]));
    for (const file of oneForEachFolder.values()) this.settingsFor(file);
    const endings = this.#sections().flatMap(({ properties }) => properties.end_of_line || []);
    const mayClash = [...this.project.eolValues].some((eol) => endings.some((ending) => ending !== eol));
    for (const file of mayClash ? files : []) this.settingsFor(file);
  }

  /** The constructor's options and the rc files: what holds before `.editorconfig`. */
  baseLayers(): Layer[] {
    return this.#current().layers;
  }

  baseValues(): OptionValues {
    return this.#current().values;
  }

  /** The config files read so far, of every kind. */
  configFiles(): string[] {
    return [
      ...this.baseLayers().map(({ source }) => source),
      ...this.#editorconfigs.keys(),
      ...this.#projectWarnings.keys(),
    ];
  }

  /** For what a run ignored outside any config file. */
  addWarning(warning: ConfigWarning): void {
    this.#projectWarnings.set(warning.file, [warning]);
  }

  /** The settings that each section read so far would give on its own. */
  settingsOfSections(): Settings[] {
    return this.#sections().map((section) => createSettings(this.baseLayers(), [section]));
  }

  warnings(): ConfigWarning[] {
    const editorconfigs = [...this.#editorconfigs.values()].map(({ parsed }) => parsed);
    const measuresLines =
      this.#loaded?.values.maxLineLength ||
      this.#sections().some(({ ownKeys }) => ownKeys.some(({ values }) => values.maxLineLength));
    const all = [...(this.#loaded?.layers ?? [this.argumentLayer]), ...editorconfigs]
      .flatMap(({ warnings }) => warnings)
      .concat(measuresLines ? editorconfigs.flatMap(({ lengthWarnings }) => lengthWarnings) : [])
      .concat([...this.#projectWarnings.values()].flat());
    return [...new Map(all.map((warning) => [JSON.stringify(warning), { ...warning }])).values()];
  }

  #sections(): Section[] {
    return [...this.#editorconfigs.values()].flatMap(({ parsed }) => parsed.sections);
  }

  /** It is kept with its config, so that an edit clears it. */
  #warnOnce(warning: ConfigWarning | undefined): void {
    const known = warning && this.#editorconfigs.get(warning.file)?.parsed.warnings;
    if (known && !known.some(({ line, message }) => line === warning.line && message === warning.message))
      known.push(warning);
  }

  #withoutErrors(settings: Settings): Settings {
    for (const [name, { message, code }] of this.argumentLayer.errors) {
      if (settings.sources[name] === this.argumentLayer.source) throw new UserError(message, { code });
    }
    return settings;
  }

  #current(): LoadedConfig {
    if (this.#loaded && this.#freshMilliseconds === Infinity) return this.#loaded;
    const loadedAt = Date.now();
    const workingDirectory = process.cwd();
    const last = this.#loaded;
    if (last?.workingDirectory === workingDirectory && Math.abs(loadedAt - last.loadedAt) < this.#freshMilliseconds)
      return last;
    const { rcconfig } = this.argumentLayer.values;
    const layers = [this.argumentLayer, ...(rcconfig ? readRcLayers(rcconfig) : [])];
    const values = mergeLayers(layers);
    const project = this.#addition?.project ?? new Project(this.#projectWarnings, values.gitAttributes);
    const findSections = this.#replacement
      ? singleFile(this.#replacement, project.workingDirectory)
      : createSectionFinder(values.editorconfig, (folder, name) => this.#load(folder, name, project), project.paths);
    return (this.#loaded = { loadedAt, workingDirectory, layers, values, project, findSections, settings: new Trie() });
  }

  #load(folder: string, name: string, { paths }: Project): EditorconfigFile | undefined {
    const file = entryIn(folder, name);
    if (file === this.#addition?.file) {
      return parseEditorconfig(file, `${isFile(file) ? readConfigText(file) : ''}\n${this.#addition.text}`);
    }
    if (paths.listed.lacks(folder, name) || !isFile(file)) {
      this.#editorconfigs.delete(file);
      return undefined;
    }
    const text = readConfigText(file);
    const known = this.#editorconfigs.get(file);
    const parsed = known?.text === text ? known.parsed : parseEditorconfig(file, text);
    this.#editorconfigs.set(file, { text, parsed });
    return parsed;
  }
}

export function createResolver(options: Options | undefined): SettingsResolver {
  return new SettingsResolver(readArguments(options));
}
