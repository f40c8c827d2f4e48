// What a project's files do, and what they would be told under other keys. A file is read when a question needs it.
import { countBy, sumBy, sumOf } from '../base/counts';
import { messageOf } from '../base/errors';
import { lazy } from '../base/lazy';
import { bannerOf } from '../origin/copied';
import { isLikely } from '../origin/find';
import { COUNTED_SKIPS } from '../origin/reasons';
import type { Item } from '../run/list';
import { locate } from '../run/open';
import { processFile, type ProcessedFile } from '../run/process';
import type { SettingsResolver } from '../settings/resolver';
import { OPTION_OF, isAbout, keysIn, keysOfSettings, spellKeys, type Aspect, type Keys } from './keys';
import { mismatchesOf, type ConfigMismatch } from './mismatches';
import { observe, type Observation } from './observe';

export interface Member extends Item {
  /** From the config's folder, with forward slashes. */
  name: string;
  /** The others are only kept from harm. */
  isAskedAbout: boolean;
}

export interface Verdict {
  /** The number of findings for each code. */
  codes: Map<string, number>;
  mismatches: ConfigMismatch[];
}

export interface Traits extends Observation {
  banner: string | undefined;
  looksCopied: boolean;
  looksGenerated: boolean;
  typeName: string | undefined;
}

function remembered<K, V>(known: Map<K, V>, key: K, compute: () => V): V {
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as V;
}

export class Survey {
  readonly members: Member[];
  /** The config that sections would be added to. */
  readonly config: string;
  /** By path. */
  readonly errors = new Map<string, string>();
  readonly #resolverWith: (keys: Keys) => SettingsResolver;
  readonly #resolver: () => SettingsResolver;
  readonly #verdicts = new Map<Member, Verdict | undefined>();
  readonly #traits = new Map<Member, Traits | undefined>();
  readonly #trials = new Map<string, Map<string, number> | undefined>();

  /** `added` is taken to stand at the end of `config` already. */
  constructor(resolver: SettingsResolver, config: string, added: string, members: Member[]) {
    const resolvers = new Map<string, SettingsResolver>();
    this.members = members;
    this.config = config;
    this.#resolverWith = (keys) => {
      const section = ['[*]', ...spellKeys(keys)].join('\n');
      return remembered(resolvers, section, () => resolver.amended(config, `${added}\n${section}`));
    };
    this.#resolver = lazy(() => this.#resolverWith({}));
  }

  /** `undefined` for a file that is skipped or cannot be read. */
  verdictOn(member: Member): Verdict | undefined {
    return remembered(this.#verdicts, member, () =>
      this.#ask(member, this.#resolver(), (processed) => {
        if (processed.findings.length > 0) locate(processed.file, this.#resolver().project);
        return { codes: countBy(processed.findings, ({ code }) => code), mismatches: mismatchesOf(processed) };
      }),
    );
  }

  traitsOf(member: Member): Traits | undefined {
    return remembered(this.#traits, member, () =>
      this.#ask(member, this.#resolver(), ({ file }) => {
        const { kind, name } = file.syntax.type;
        return {
          ...observe(file),
          banner: bannerOf(file),
          looksCopied: isLikely(COUNTED_SKIPS.vendored, file),
          looksGenerated: isLikely(COUNTED_SKIPS.generated, file),
          typeName: kind === 'unknown' ? undefined : name,
        };
      }),
    );
  }

  /** What its config asks of a file, with these keys added. */
  askedOf({ path }: Member, keys: Keys = {}): Keys {
    return keysOfSettings(this.#resolverWith(keys).settingsFor(path));
  }

  /** The number of findings with these keys added: all, or those of one aspect. */
  findingsOf(member: Member, keys: Keys = {}, aspect?: Aspect): number {
    const codes =
      keysIn(keys).length === 0
        ? this.verdictOn(member)?.codes
        : remembered(this.#trials, `${spellKeys(keys).join()}\0${member.name}`, () =>
            this.#ask(member, this.#resolverWith(keys), ({ findings }) => countBy(findings, ({ code }) => code)),
          );
    return aspect ? sumBy(codes ?? [], ([code, count]) => (isAbout(aspect, code) ? count : 0)) : sumOf(codes);
  }

  /** The config that has the last word on one of these keys, if ours has not. */
  overriderOf({ path }: Member, keys: Keys): string | undefined {
    const { sources } = this.#resolverWith(keys).settingsFor(path);
    return keysIn(keys)
      .map((key) => sources[OPTION_OF[key]])
      .find((source) => source !== undefined && source !== this.config);
  }

  #ask<T>(member: Member, resolver: SettingsResolver, question: (processed: ProcessedFile) => T): T | undefined {
    const { path, isWanted, content, isAskedAbout } = member;
    try {
      const processed = processFile(resolver, { path, isWanted, content });
      return 'reason' in processed ? undefined : question(processed);
    } catch (error) {
      if (isAskedAbout) this.errors.set(path, messageOf(error));
      return undefined;
    }
  }
}
