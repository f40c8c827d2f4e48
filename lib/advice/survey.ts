// What a project's files do, and what they would be told under other keys.
import { isUtf8 } from 'node:buffer';
import { messageOf } from '../base/errors';
import { memoise } from '../base/lazy';
import { deciderFor, type Decision } from '../fix/plan';
import { marksOf } from '../origin/evidence';
import type { Item } from '../run/list';
import { locate } from '../run/open';
import { processFile, type ProcessedFile } from '../run/process';
import type { SettingsResolver } from '../settings/resolver';
import {
  ASPECTS,
  OPTION_OF,
  isAbout,
  keysIn,
  keysOfSettings,
  spellKeys,
  type Aspect,
  type Key,
  type Keys,
} from './keys';
import { profileOf } from './mismatches';
import { ASCII, MIXED, observe, type Observation } from './observe';
import type { Judge } from './plan';
import type { Member } from './reach';

export interface Source extends Item, Pick<Member, 'name'> {
  /** The others are only kept from harm. */
  isAskedAbout: boolean;
}

/** What is kept of a finding. */
export type Trace = { code: string; line: number } & Pick<Decision, 'waitsFor'>;

export interface Surveyed extends Source, Member {
  observation: Observation;
  isOfKnownType: boolean;
  findings: Trace[];
}

export function sectionWith(keys: Keys): string {
  return ['[*]', ...spellKeys(keys)].join('\n');
}

/** Each kept file also holds the readings of its guess. */
const KEPT = { bytes: 32 * 2 ** 20, forEachFile: 8192 };

/** Makes each source's `keep`. A file is opened for every question, and guessing its charset takes longer than the rest. */
export function createKeeper(): () => Item['keep'] {
  let room = KEPT.bytes;
  return () => {
    let kept: Buffer | undefined;
    return (bytes) => {
      if (kept) return kept.equals(bytes) ? kept : bytes;
      const size = bytes.length + KEPT.forEachFile;
      if (size > room || isUtf8(bytes)) return bytes;
      room -= size;
      return (kept = Buffer.from(bytes));
    };
  };
}

export class Survey implements Judge {
  readonly members: Surveyed[];
  readonly unset: Keys;
  /** By path. */
  readonly errors = new Map<string, string>();
  readonly #resolverWith: (text: string) => SettingsResolver;
  readonly #hasNew = new Map<string, boolean>();

  /** `amend` gives the settings with a text at the end of the config. `project` finds the project's name. */
  constructor(amend: (text: string) => SettingsResolver, sources: Iterable<Source>, project: RegExp | undefined) {
    this.#resolverWith = memoise(amend);
    this.members = Array.from(sources, (source) =>
      this.#ask(source, '', (processed): Surveyed => {
        const { file } = processed;
        const [observation, marks] = [observe(file), marksOf(file, file.text.chars, project)];
        const profile = profileOf(processed, this.#decide(processed), observation);
        const mismatches = source.isAskedAbout ? profile.mismatches : [];
        const findings = processed.findings.map(({ code, line }) => ({ code, line }));
        return {
          ...source,
          ...profile,
          mismatches,
          observation,
          marks,
          findings,
          isOfKnownType: file.type.kind !== 'unknown',
        };
      }),
    ).flatMap((member) => member ?? []);
    // Few configs limit the length of lines.
    const hasLengths = this.members.some(({ findings }) => findings.some(({ code }) => code === 'LINE_LENGTH'));
    const keys = Object.keys(OPTION_OF).filter((key) => hasLengths || key !== 'max_line_length');
    this.unset = Object.fromEntries(keys.map((key) => [key, 'unset']));
  }

  askedOf({ path }: Surveyed, keys: Keys = {}): Keys {
    return keysOfSettings(this.#resolverWith(sectionWith(keys)).settingsFor(path));
  }

  findingsUnder(member: Surveyed, text: string, plansFixes = false): Trace[] {
    const traces = this.#ask(member, text, (processed) => {
      const decisions = plansFixes ? this.#decide(processed) : [];
      return processed.findings.map(({ code, line }, at) => ({ code, line, waitsFor: decisions.at(at)?.waitsFor }));
    });
    return traces ?? [];
  }

  harms(member: Surveyed, aspect: Aspect, keys: Keys): boolean {
    const { name, observation, findings, mismatches, isOfKnownType } = member;
    const [before, after, style]: Keys[] = [this.askedOf(member), this.askedOf(member, keys), observation.style];
    const changed = ASPECTS[aspect].filter((key) => before[key] !== after[key]);
    if (changed.length === 0) return false;
    // Steps of 4 pass under a size of 2, but editors would indent them wrongly, and faults would hide.
    const isFree = (key: Key): boolean =>
      key === 'indent_size' && (style[key] === 'tab' || (after[key] === 'unset' && !isOfKnownType));
    const isAgainst = (key: Key): boolean =>
      ![undefined, MIXED, ASCII, after[key]].includes(style[key]) && !isFree(key);
    const isWanted = mismatches.some((one) => changed.every((key) => one.keys[key] === after[key]));
    if (!isWanted && changed.some(isAgainst)) return true;
    const trial = `${sectionWith(keys)}\0${name}`;
    if (!this.#hasNew.has(trial)) {
      const linesOf = (traces: Trace[]): number[] =>
        traces.flatMap(({ code, line }) => (isAbout(aspect, code) ? line : []));
      const failing = new Set(linesOf(findings));
      this.#hasNew.set(
        trial,
        linesOf(this.findingsUnder(member, sectionWith(keys))).some((line) => !failing.has(line)),
      );
    }
    return this.#hasNew.get(trial) as boolean;
  }

  /** The configs that would have the last word on these keys. */
  sourcesOf({ path }: Surveyed, keys: Keys): string[] {
    const { sources } = this.#resolverWith(sectionWith(keys)).settingsFor(path);
    return keysIn(keys).flatMap((key) => sources[OPTION_OF[key]] ?? []);
  }

  #decide(processed: ProcessedFile): Decision[] {
    if (processed.findings.length > 0) locate(processed.file, this.#resolverWith('').project);
    return processed.findings.map(deciderFor(processed));
  }

  /** `undefined` for a file that is skipped or cannot be read. */
  #ask<T>(source: Source, text: string, question: (processed: ProcessedFile) => T): T | undefined {
    const { path, isWanted, content, keep, isAskedAbout } = source;
    try {
      const processed = processFile(this.#resolverWith(text), { path, isWanted, content, keep });
      return 'reason' in processed ? undefined : question(processed);
    } catch (error) {
      if (isAskedAbout) this.errors.set(path, messageOf(error));
      return undefined;
    }
  }
}
