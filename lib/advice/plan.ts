// From what the files do to the sections that would say so. It reads no file, so the summary's notes can ask it too.
import { groupBy, sumBy } from '../base/counts';
import { lazy } from '../base/lazy';
import { oneOf } from '../base/words';
import { kinOf } from '../origin/copies';
import { baseOf, bySubfolder } from '../paths';
import { ASPECTS, keysIn, spellKeys, type Aspect, type Keys } from './keys';
import type { ConfigMismatch } from './mismatches';
import { endOf, inHeaders, isAnywhere, reachOf, type Member, type Reach } from './reach';

export interface Section {
  /** `kept` gives files back what a wider section took. */
  kind: 'habit' | 'kept' | 'copy';
  /** Absent for a copy, whose section is about all. */
  aspect?: Aspect;
  keys: Keys;
  reaches: Reach[];
  /** The files that it is for. */
  members: Member[];
}

export interface Plan {
  sections: Section[];
  /** Habits that get no section, because lines that pass now would get a finding. */
  withheld: Omit<Section, 'reaches'>[];
}

/** What the plan must know of keys that are not in the config yet. */
export interface Judge {
  /** Whether a line that passes would get a finding, or a file that follows its config would be told otherwise. */
  harms(member: Member, aspect: Aspect, keys: Keys): boolean;
  askedOf(member: Member, keys: Keys): Keys;
  /** The keys that turn all checks off. */
  unset: Keys;
}

/** So many strays are a habit: of a whole type, and of a folder. An editor changes endings and BOMs unasked. */
const FILES_OF_TYPE = 3;
const FILES_OF_FOLDER = { charset: 10, endings: 10, indentation: 5 };
/** With fewer, a list of extensions says more than `[*]` does. */
const TYPES_FOR_ALL = { charset: 4, endings: 2, indentation: 5 };
const FILES_FOR_AN_EXCEPTION = 4;
/** What takes more paths than this is scattered, and no convention. */
const MOST_PATHS = 4;
/** A file that no fix can mend is named if it has so many findings, and an exception must be worth as many. */
const FINDINGS_FOR_A_PATH = 10;
/** These follow the real extension, as in `phpunit.xml.dist`, and so name no type. */
const isSuffix = oneOf('.dist .in .example .sample .template');

/** `Vagrantfile` and `.npmrc` name a type, as an extension does. */
function isWholeName(name: string): boolean {
  return name.lastIndexOf('.') <= 0;
}

/** Where these keys hold, no file needs a step of its own. */
function isNoStep(keys: Keys = {}): boolean {
  return keys.indent_size === 'unset' && !keys.indent_style;
}

/** The fewest and widest globs for the files that keep to one setting. */
class Habit {
  /** Each with its exceptions. */
  readonly reaches = new Map<Reach, Reach[]>();
  readonly #aspect: Aspect;
  readonly #keys: Keys;
  readonly #wanting: Map<Member, ConfigMismatch>;
  readonly #harms: (member: Member) => boolean;
  readonly #kin: () => Map<string, Member[]>;
  readonly #customary = new Map<string, boolean>();
  /** Those that want it and take no harm from it, and those of them that have no glob yet. */
  readonly #able: Set<Member>;
  readonly #left: Set<Member>;

  constructor(members: Member[], wanting: Map<Member, ConfigMismatch>, harms: (member: Member) => boolean) {
    [{ aspect: this.#aspect, keys: this.#keys }] = wanting.values();
    this.#wanting = wanting;
    this.#harms = harms;
    this.#kin = lazy(() => groupBy(members, (member) => this.#kinOf(member)));
    this.#able = new Set([...wanting.keys()].filter((member) => !harms(member)));
    this.#left = new Set(this.#able);
    this.#visit('', members);
    const names = new Set([...this.#left].map(({ name }) => baseOf(name)));
    const named = names.size > 0 ? members.filter(({ name }) => names.has(baseOf(name))) : [];
    for (const [name, namesakes] of groupBy(named, (member) => baseOf(member.name)))
      if (namesakes.length > 1 || isWholeName(name))
        this.#try({ folder: '', name, isAnywhere: true, members: namesakes });
    for (const member of this.#left) this.#try(reachOf(member));
  }

  /** Whether at least half of its like do the same, of those that show what they do. */
  isCustomary(member: Member): boolean {
    const type = this.#kinOf(member);
    if (!this.#customary.has(type)) {
      const kin = this.#kin().get(type) ?? [];
      const wanting = kin.filter((one) => this.#wanting.has(one)).length;
      // One file alone speaks only for a type that has no other.
      const others = kin.filter((one) => !this.#wanting.has(one) && (wanting === 1 || this.#harms(one))).length;
      this.#customary.set(type, wanting === 1 ? others === 0 : wanting >= others);
    }
    return this.#customary.get(type) as boolean;
  }

  findingsOf(members: Member[]): number {
    return sumBy(members, (member) => this.#wanting.get(member)?.findings ?? 0);
  }

  #kinOf(member: Member): string {
    return this.#aspect === 'indentation' ? kinOf(member) : '';
  }

  /** The whole folder, else its extensions, else the same for each subfolder. */
  #visit(folder: string, members: Member[]): void {
    if (!members.some((member) => this.#left.has(member))) return;
    const ends = new Set(members.filter((member) => this.#able.has(member)).map(endOf));
    if (ends.size >= (folder === '' ? TYPES_FOR_ALL[this.#aspect] : 2) && this.#try({ folder, members })) return;
    for (const extension of ends) {
      const ofType = members.filter(({ name }) => name.endsWith(extension));
      if (extension !== '' && !isSuffix(extension) && ofType.some(({ name }) => !isWholeName(baseOf(name))))
        this.#try({ folder, extension, members: ofType });
    }
    for (const [subfolder, below] of bySubfolder(folder, members)) if (subfolder !== '') this.#visit(subfolder, below);
  }

  /** Whether these files show a choice, and not an accident that a fix would put right. */
  #isMeant(members: Member[], reach: Reach): boolean {
    const isType = isAnywhere(reach) && isWholeName(reach.name ?? '');
    const findings = this.findingsOf(members);
    if (findings === 0 && reach.name !== undefined) return false;
    if (members.length >= (isType ? FILES_OF_TYPE : FILES_OF_FOLDER[this.#aspect])) return true;
    const isIndentation = this.#aspect === 'indentation';
    return members.some((member) => {
      const { isFirm, isMendable } = this.#wanting.get(member) as ConfigMismatch;
      if (!isMendable && (isIndentation && !isType ? findings >= FINDINGS_FOR_A_PATH : isFirm)) return true;
      // Tools write JSON back in their own way.
      if (isIndentation && isFirm && endOf(member) === '.json') return true;
      const isShown = isFirm || (isType && isIndentation && (findings > 1 || !this.#keys.indent_style));
      return isShown && this.isCustomary(member);
    });
  }

  /** Globs for the files that must keep their setting. `undefined` if that would take too many. */
  #exceptionsTo({ folder, extension, members }: Reach, helped: number): Reach[] | undefined {
    // A folder with exceptions is no easier to read than its parts.
    const allowed = folder === '' ? helped / FILES_FOR_AN_EXCEPTION : 0;
    const harmed: Member[] = [];
    for (const member of members) if (this.#harms(member) && harmed.push(member) > allowed) return undefined;
    const byEnd = groupBy(members, endOf);
    const reaches = [...groupBy(harmed, endOf)].flatMap(([end, some]): Reach[] => {
      const isWhole = !extension && end !== '' && byEnd.get(end)?.length === some.length;
      return isWhole ? [{ folder, extension: end, members: some }] : some.map(reachOf);
    });
    const most = Math.min(MOST_PATHS, this.findingsOf(members) / FINDINGS_FOR_A_PATH);
    return reaches.filter((reach) => !isAnywhere(reach)).length > most ? undefined : reaches;
  }

  #try(reach: Reach): boolean {
    const { folder, extension, name, members } = reach;
    const helped = members.filter((member) => this.#able.has(member));
    if (2 * helped.filter((member) => this.#left.has(member)).length < Math.max(helped.length, 1)) return false;
    const isFree = extension !== undefined || (folder === '' && this.#aspect === 'endings');
    // A file with no BOM has no finding under `utf-8-bom`, yet editors would add one. So most must have it already.
    const share = this.#aspect === 'charset' && this.#keys.charset !== 'utf-8' ? 2 / 3 : isFree ? 0 : 0.5;
    if (helped.length < Math.max(folder !== '' && !name ? 2 : 1, share * members.length)) return false;
    const exceptions = this.#isMeant(helped, reach) ? this.#exceptionsTo(reach, helped.length) : undefined;
    if (!exceptions) return false;
    for (const member of helped) this.#left.delete(member);
    // An extension is needless once a folder holds all of its files.
    for (const other of extension || name ? [] : this.reaches.keys())
      if (other.members.every((one) => !this.#able.has(one) || one.name.startsWith(folder))) this.reaches.delete(other);
    this.reaches.set(reach, exceptions);
    return true;
  }
}

function planAspect(members: Member[], aspect: Aspect, judge: Judge, leastGain: number, plan: Plan): void {
  /** What the sections so far give each file. */
  const given = new Map<Member, Keys>();
  const add = (kind: Section['kind'], keys: Keys, reaches: Reach[], isFor: (member: Member) => boolean): void => {
    for (const header of inHeaders(reaches)) {
      const reached = [...new Set(header.flatMap((reach) => reach.members))];
      for (const member of reached) given.set(member, { ...given.get(member), ...keys });
      plan.sections.push({ kind, aspect, keys, reaches: header, members: reached.filter(isFor) });
    }
  };
  const all = members.flatMap((member) =>
    member.mismatches.filter((one) => one.aspect === aspect).map((one) => [member, one] as const),
  );
  const groups = [...groupBy(all, ([, { keys }]) => spellKeys(keys).join()).values()];
  // The widest first, so that the narrow ones can be exceptions to it.
  const widthOf = (group: typeof all): number => (isNoStep(group[0][1].keys) ? Infinity : group.length);
  for (const group of groups.sort((a, b) => widthOf(b) - widthOf(a))) {
    const { keys } = group[0][1];
    const wanting = new Map(group.filter(([member]) => keys.indent_style ?? !isNoStep(given.get(member))));
    if (wanting.size === 0) continue;
    const harms = (member: Member): boolean => judge.harms(member, aspect, { ...given.get(member), ...keys });
    const habit = new Habit(members, wanting, harms);
    const isOptional = (reach: Reach): boolean =>
      !isAnywhere(reach) && reach.members.every((member) => wanting.get(member)?.isMendable !== false);
    const isScattered = [...habit.reaches.keys()].filter(isOptional).length > MOST_PATHS;
    const reaches = [...habit.reaches.keys()].filter(
      (reach) => habit.findingsOf(reach.members) >= leastGain && !(isScattered && isOptional(reach)),
    );
    const helped = new Set(reaches.flatMap((reach) => reach.members).filter((one) => wanting.has(one) && !harms(one)));
    const unhelped = [...wanting.keys()].filter((member) => !helped.has(member));
    const left = unhelped.some(harms) ? unhelped.filter((member) => habit.isCustomary(member)) : [];
    if (left.length >= FILES_OF_TYPE && left.some(harms))
      plan.withheld.push({ kind: 'habit', aspect, keys, members: left });
    const formerOf = (member: Member): Keys => {
      const asked = judge.askedOf(member, given.get(member) ?? {});
      return Object.fromEntries(keysIn(keys).map((key) => [key, asked[key]]));
    };
    const spelled = (member: Member): string => spellKeys(formerOf(member)).join();
    const exceptions = reaches
      .flatMap((reach) => habit.reaches.get(reach) ?? [])
      .flatMap((reach) => (new Set(reach.members.map(spelled)).size > 1 ? reach.members.map(reachOf) : reach));
    const kept = [...groupBy(exceptions, (reach) => spelled(reach.members[0])).values()].map(
      (some) => [formerOf(some[0].members[0]), some] as const,
    );
    add('habit', keys, reaches, (member) => helped.has(member));
    for (const [former, some] of kept) add('kept', former, some, () => true);
  }
}

/** `copies` get the last sections, so no other can do them harm or good. A glob must remove `leastGain` findings. */
export function planSections(members: Member[], copies: Reach[], judge: Judge, leastGain = 0): Plan {
  const plan: Plan = { sections: [], withheld: [] };
  const copied = new Set(copies.flatMap((reach) => reach.members));
  const own = members.filter((member) => !copied.has(member));
  for (const aspect of Object.keys(ASPECTS) as Aspect[]) planAspect(own, aspect, judge, leastGain, plan);
  for (const reaches of inHeaders(copies))
    plan.sections.push({
      kind: 'copy',
      keys: judge.unset,
      reaches,
      members: reaches.flatMap((reach) => reach.members),
    });
  return plan;
}
