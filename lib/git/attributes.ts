// The attributes that git would give a file. We read the files ourselves: the library checks one file at a time, and
// may have no git, or no repository.
import path = require('node:path');
import { Trie } from '../base/trie';
import { entryIn } from '../paths';
import type { AttributeFile, AttributeLine, State } from './attribute-file';
import type { Repository } from './repository';

const NAMES = [
  'binary',
  'text',
  'crlf',
  'eol',
  'filter',
  'whitespace',
  'working-tree-encoding',
  'linguist-generated',
  'linguist-vendored',
] as const;
export type AttributeName = (typeof NAMES)[number];

export interface Attribute {
  /** `true` where it is set, and `false` where it is unset. */
  value: string | boolean;
  source: string;
  line: number;
}

/** Files that match the same lines get the same object. */
export type Attributes = Partial<Record<AttributeName, Attribute>>;

export type AttributeLoader = (file: string, repository: Repository | undefined) => AttributeFile | undefined;

interface LineInFolder {
  line: AttributeLine;
  prefix: string;
}

/** What holds in one folder. */
interface FolderAttributes {
  /** In rising precedence; `last` is the repository's own `info/attributes`, which beats all the others. */
  lines: LineInFolder[];
  last: LineInFolder[];
  macros: Map<string, State[]>;
  results: Trie<Attributes>;
}

const BUILT_IN_MACROS: [string, State[]][] = [['binary', [['text', false]]]];

/** The last word on each attribute counts, and a macro that is set speaks for those that have had none after it. */
function resolve(lines: AttributeLine[], macros: FolderAttributes['macros']): Attributes {
  const attributes: Attributes = {};
  const settled = new Set<string>();
  for (const { source, line, states } of lines.toReversed()) {
    for (const pending = [...states]; pending.length > 0;) {
      const [name, value] = pending.pop() as State;
      if (settled.has(name)) continue;
      settled.add(name);
      if (value === true) pending.push(...(macros.get(name) ?? []));
      if (value !== undefined && isWanted(name)) attributes[name] = { value, source, line };
    }
  }
  return attributes;
}

function isWanted(name: string): name is AttributeName {
  return (NAMES as readonly string[]).includes(name);
}

function linesOf(files: (AttributeFile | undefined)[], macros: FolderAttributes['macros']): LineInFolder[] {
  const matters = ({ states }: AttributeLine): boolean => states.some(([name]) => isWanted(name) || macros.has(name));
  return files.flatMap((file) => file?.lines.filter(matters) ?? []).map((line) => ({ line, prefix: '' }));
}

export class AttributeFinder {
  readonly #load: AttributeLoader;
  readonly #workingDirectory: string;
  readonly #folders = new Map<string, FolderAttributes>();

  /** Outside a repository, the working directory stands for its top. */
  constructor(load: AttributeLoader, workingDirectory: string) {
    this.#load = load;
    this.#workingDirectory = workingDirectory;
  }

  attributesOf(folder: string, name: string, repository: Repository | undefined): Attributes {
    const { lines, last, macros, results } = this.#inFolder(folder, repository);
    let node = results;
    const matching: AttributeLine[] = [];
    for (const { line, prefix } of last.length > 0 ? [...lines, ...last] : lines) {
      if (!line.matches(prefix, name)) continue;
      matching.push(line);
      node = node.child(line);
    }
    return (node.value ??= resolve(matching, macros));
  }

  #inFolder(folder: string, repository: Repository | undefined): FolderAttributes {
    let found = this.#folders.get(folder);
    if (found) return found;
    const own = this.#load(entryIn(folder, '.gitattributes'), repository);
    const parent = path.dirname(folder);
    const isTop = folder === (repository?.top ?? this.#workingDirectory) || parent === folder;
    found = isTop
      ? this.#atTop(own, repository)
      : this.#below(this.#inFolder(parent, repository), folder, own, !repository);
    this.#folders.set(folder, found);
    return found;
  }

  #atTop(own: AttributeFile | undefined, repository: Repository | undefined): FolderAttributes {
    const files = [...(repository?.sharedAttributeFiles() ?? []).map((file) => this.#load(file, repository)), own];
    const info = repository && this.#load(repository.infoFile('attributes'), repository);
    const macros = new Map([...BUILT_IN_MACROS, ...[...files, info].flatMap((file) => [...(file?.macros ?? [])])]);
    return { lines: linesOf(files, macros), last: linesOf([info], macros), macros, results: new Trie() };
  }

  /** git allows macros at the top alone, but without a repository any folder may be that. */
  #below(above: FolderAttributes, folder: string, own: AttributeFile | undefined, mayBeTop: boolean): FolderAttributes {
    const step = `${path.basename(folder)}/`;
    const descend = ({ line, prefix }: LineInFolder): LineInFolder => ({ line, prefix: prefix + step });
    const addsMacros = mayBeTop && own !== undefined && own.macros.size > 0;
    const macros = addsMacros ? new Map([...above.macros, ...own.macros]) : above.macros;
    return {
      lines: [...above.lines.map(descend), ...linesOf([own], macros)],
      last: above.last.map(descend),
      macros,
      results: addsMacros ? new Trie() : above.results,
    };
  }
}

/** As GitHub's Linguist reads its own attributes. */
export function isOn(attribute: Attribute | undefined): boolean {
  return attribute !== undefined && attribute.value !== false && attribute.value !== 'false';
}

/** Whether one of Linguist's attributes is set to false, which says more than leaving it out. */
export function isDenied(attribute: Attribute | undefined): boolean {
  return attribute !== undefined && !isOn(attribute);
}
