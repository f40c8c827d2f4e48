import path from 'node:path';
import { UserError } from '../errors';
import { readArguments, type ArgumentLayer } from './arguments';
import { isFile, readConfigText } from '../config-file';
import { createSectionFinder, singleFile, type Candidate, type SectionFinder } from './editorconfig';
import { parseEditorconfig, type EditorconfigFile, type Section } from './editorconfig-file';
import type { ConfigWarning, Layer } from './layer';
import type { OptionValues, Options } from './options';
import { readRcLayers } from './rc';
import { createSettings, mergeLayers, optionValuesOf, type Settings } from './settings';

/** How long the config files are taken to be unchanged, so that a watch task sees an edit. */
const FRESH_MILLISECONDS = 750;

/** A tree with one node for each run of matching sections: files that match alike share their settings. */
interface Node {
  settings?: Settings;
  children: Map<Section, Node>;
}

interface Snapshot {
  takenAt: number;
  workingDirectory: string;
  layers: Layer[];
  findSections: SectionFinder;
  /** By the folder as callers spell it. */
  candidates: Map<string, Candidate[]>;
  root: Node;
}

/** Finds the settings for each path, and keeps the warnings of the config files that it reads on the way. */
export class SettingsResolver {
  readonly argumentLayer: ArgumentLayer;
  readonly #editorconfigs = new Map<string, { text: string; parsed: EditorconfigFile }>();
  readonly #standIn: EditorconfigFile | undefined;
  #freshMilliseconds = FRESH_MILLISECONDS;
  #snapshot: Snapshot | undefined;

  /** `standIn` replaces every `.editorconfig`, as one in the working directory. */
  constructor(argumentLayer: ArgumentLayer, standIn?: EditorconfigFile) {
    this.argumentLayer = argumentLayer;
    this.#standIn = standIn;
  }

  settingsFor(file: string): Settings {
    const { layers, findSections, candidates, root } = this.#current();
    const folder = path.dirname(file);
    if (!candidates.has(folder)) candidates.set(folder, findSections(path.resolve(folder)));
    const name = path.basename(file);
    const sections: Section[] = [];
    let node = root;
    for (const { section, prefix } of candidates.get(folder) as Candidate[]) {
      if (!section.matches(prefix, name)) continue;
      sections.push(section);
      if (!node.children.has(section)) node.children.set(section, { children: new Map() });
      node = node.children.get(section) as Node;
    }
    return (node.settings ??= this.#createSettings(layers, sections));
  }

  optionValuesFor(file: string): OptionValues {
    return optionValuesOf(this.settingsFor(file));
  }

  /** Keeps the configuration as it was first read, for a resolver that serves one run. */
  freeze(): this {
    this.#freshMilliseconds = Infinity;
    return this;
  }

  /** Before a run: throws for a broken config, and gathers the warnings that other threads would keep to themselves. */
  readConfigsFor(files: readonly string[]): void {
    const oneForEachFolder = new Map(files.map((file) => [path.dirname(file), file]));
    for (const file of oneForEachFolder.values()) this.settingsFor(file);
  }

  /** The constructor's options and the rc files: what holds before `.editorconfig`. */
  baseLayers(): Layer[] {
    return this.#current().layers;
  }

  /** The settings that each section read so far would give on its own. */
  settingsOfSections(): Settings[] {
    const sections = [...this.#editorconfigs.values()].flatMap(({ parsed }) => parsed.sections);
    return sections.map((section) => createSettings(this.baseLayers(), [section]));
  }

  warnings(): ConfigWarning[] {
    const editorconfigs = [...this.#editorconfigs.values()].map(({ parsed }) => parsed);
    const all = [...(this.#snapshot?.layers ?? [this.argumentLayer]), ...editorconfigs].flatMap(
      ({ warnings }) => warnings,
    );
    return [...new Map(all.map((warning) => [JSON.stringify(warning), { ...warning }])).values()];
  }

  #createSettings(layers: Layer[], sections: Section[]): Settings {
    const settings = createSettings(layers, sections);
    for (const [name, message] of this.argumentLayer.errors) {
      if (settings.sources[name] === this.argumentLayer.source) throw new UserError(message);
    }
    return settings;
  }

  #current(): Snapshot {
    const takenAt = Date.now();
    const workingDirectory = process.cwd();
    const last = this.#snapshot;
    if (last?.workingDirectory === workingDirectory && Math.abs(takenAt - last.takenAt) < this.#freshMilliseconds)
      return last;
    const { rcconfig } = this.argumentLayer.values;
    const layers = [this.argumentLayer, ...(rcconfig ? readRcLayers(rcconfig) : [])];
    const findSections = this.#standIn
      ? singleFile(this.#standIn, workingDirectory)
      : createSectionFinder(mergeLayers(layers).editorconfig, (file) => this.#load(file));
    return (this.#snapshot = {
      takenAt,
      workingDirectory,
      layers,
      findSections,
      candidates: new Map(),
      root: { children: new Map() },
    });
  }

  #load(file: string): EditorconfigFile | undefined {
    if (!isFile(file)) {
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
