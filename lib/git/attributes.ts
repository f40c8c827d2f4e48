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

interface Candidate {
  line: AttributeLine;
  prefix: string;
}

/** What holds in one folder. */
interface Stack {
  /** In rising precedence; `last` is the repository's own `info/attributes`, which beats all the others. */
  candidates: Candidate[];
  last: Candidate[];
  macros: Map<string, State[]>;
  results: Trie<Attributes>;
}

const BUILT_IN_MACROS: [string, State[]][] = [['binary', [['text', false]]]];

/** The last word on each attribute counts, and a macro that is set speaks for those that have had none after it. */
function resolve(lines: AttributeLine[], macros: Stack['macros']): Attributes {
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

function candidatesOf(files: (AttributeFile | undefined)[], macros: Stack['macros']): Candidate[] {
  const matters = ({ states }: AttributeLine): boolean => states.some(([name]) => isWanted(name) || macros.has(name));
  return files.flatMap((file) => file?.lines.filter(matters) ?? []).map((line) => ({ line, prefix: '' }));
}

export class AttributeFinder {
  readonly #load: AttributeLoader;
  readonly #workingDirectory: string;
  readonly #stacks = new Map<string, Stack>();

  /** Outside a repository, the working directory stands for its top. */
  constructor(load: AttributeLoader, workingDirectory: string) {
    this.#load = load;
    this.#workingDirectory = workingDirectory;
  }

  attributesOf(folder: string, name: string, repository: Repository | undefined): Attributes {
    const { candidates, last, macros, results } = this.#stackOf(folder, repository);
    let node = results;
    const matching: AttributeLine[] = [];
    for (const { line, prefix } of last.length > 0 ? [...candidates, ...last] : candidates) {
      if (!line.matches(prefix, name)) continue;
      matching.push(line);
      node = node.child(line);
    }
    return (node.value ??= resolve(matching, macros));
  }

  #stackOf(folder: string, repository: Repository | undefined): Stack {
    let stack = this.#stacks.get(folder);
    if (stack) return stack;
    const own = this.#load(entryIn(folder, '.gitattributes'), repository);
    const parent = path.dirname(folder);
    const isTop = folder === (repository?.top ?? this.#workingDirectory) || parent === folder;
    stack = isTop
      ? this.#topStack(own, repository)
      : this.#below(this.#stackOf(parent, repository), folder, own, !repository);
    this.#stacks.set(folder, stack);
    return stack;
  }

  #topStack(own: AttributeFile | undefined, repository: Repository | undefined): Stack {
    const files = [...(repository?.sharedAttributeFiles() ?? []).map((file) => this.#load(file, repository)), own];
    const info = repository && this.#load(repository.infoFile('attributes'), repository);
    const macros = new Map([...BUILT_IN_MACROS, ...[...files, info].flatMap((file) => [...(file?.macros ?? [])])]);
    return { candidates: candidatesOf(files, macros), last: candidatesOf([info], macros), macros, results: new Trie() };
  }

  /** git allows macros at the top alone, but without a repository any folder may be that. */
  #below(above: Stack, folder: string, own: AttributeFile | undefined, mayBeTop: boolean): Stack {
    const step = `${path.basename(folder)}/`;
    const descend = ({ line, prefix }: Candidate): Candidate => ({ line, prefix: prefix + step });
    const addsMacros = mayBeTop && own !== undefined && own.macros.size > 0;
    const macros = addsMacros ? new Map([...above.macros, ...own.macros]) : above.macros;
    return {
      candidates: [...above.candidates.map(descend), ...candidatesOf([own], macros)],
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
