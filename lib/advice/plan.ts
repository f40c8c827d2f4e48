// From what the files do to the sections that would say so.
import { groupBy, sumBy } from '../base/counts';
import type { Licences } from '../origin/copied';
import { KEYS_OF_CODE } from '../settings/editorconfig-keys';
import { findCopies } from './copies';
import { findCover, type Reach, type Wanted } from './cover';
import { FEWEST_SIGNS, SHARE_OF_TYPE, type ConfigMismatch } from './mismatches';
import { ASPECTS, keysIn, spellKeys, type Aspect, type Key, type Keys } from './keys';
import { ASCII, MIXED } from './observe';
import type { Member, Survey } from './survey';

export interface Section {
  /** `kept` gives files back what a wider section took. */
  kind: 'habit' | 'kept' | 'foreign';
  keys: Keys;
  reaches: Reach[];
  /** The files that it is for, each with the findings that it removes there. */
  gains: Map<Member, number>;
}

export interface Plan {
  /** The findings that a glob must remove. */
  leastGain: number;
  sections: Section[];
  /** The files that a section would be for, by the config that would override it. */
  overridden: Map<string, Set<Member>>;
}

/** A file with findings on fewer of its indented lines mostly follows its config. */
const SCATTERED_SHARE = 0.25;
/** With fewer, a list of extensions says more than `[*]` does. */
const TYPES_FOR_ALL = { charset: 4, endings: 2, indentation: 5 };

function pick(keys: Keys, names: Key[]): Keys {
  return Object.fromEntries(names.map((name) => [name, keys[name]]));
}

class Planner {
  readonly #plan: Plan;
  readonly #survey: Survey;
  readonly #aspect: Aspect;
  readonly #members: Member[];
  /** What the sections so far give each file. */
  readonly #given = new Map<Member, Keys>();
  readonly #mismatches = new Map<Member, ConfigMismatch>();

  constructor(survey: Survey, aspect: Aspect, members: Member[], plan: Plan) {
    this.#survey = survey;
    this.#aspect = aspect;
    this.#members = members;
    this.#plan = plan;
  }

  run(): void {
    const survey = this.#survey;
    for (const member of this.#members.filter(({ isAskedAbout }) => isAskedAbout)) {
      const mismatch = survey.verdictOn(member)?.mismatches.find(({ aspect }) => aspect === this.#aspect);
      if (!mismatch) continue;
      if (survey.overriderOf(member, mismatch.keys) !== undefined) {
        if (mismatch.isFirm) noteOverride(this.#plan, survey, member, mismatch.keys);
      } else if (this.#findings(member) - this.#findings(member, mismatch.keys) >= mismatch.findings / 2) {
        this.#mismatches.set(member, mismatch);
      }
    }
    if (this.#mismatches.size === 0) return;
    const groups = [...groupBy(this.#mismatches, ([, { keys }]) => spellKeys(keys).join()).values()];
    // The widest first, so that the narrow ones can be exceptions to it.
    for (const group of groups.sort((a, b) => b.length - a.length)) {
      this.#add(
        'habit',
        group[0][1].keys,
        group.map(([member]) => member),
      );
    }
  }

  #findings(member: Member, keys: Keys = {}): number {
    return this.#survey.findingsOf(member, { ...this.#given.get(member), ...keys }, this.#aspect);
  }

  #harms(member: Member, keys: Keys): boolean {
    const survey = this.#survey;
    const given = this.#given.get(member);
    const [before, after] = [given, { ...given, ...keys }].map((added) => survey.askedOf(member, added));
    const changed = keysIn(keys).filter((key) => before[key] !== after[key]);
    const traits = changed.length > 0 && survey.traitsOf(member);
    if (!traits) return false;
    // Steps of 4 pass under a size of 2, but editors would indent them wrongly, and faults would hide.
    const style: Keys = traits.style;
    const goesAgainst = (key: Key): boolean =>
      ![undefined, MIXED, ASCII, after[key]].includes(style[key]) && !(key === 'indent_size' && style[key] === 'tab');
    if (changed.some(goesAgainst)) return true;
    const [now, then] = [this.#findings(member), this.#findings(member, keys)];
    return then > now || (then < now && this.#aspect === 'indentation' && now < SCATTERED_SHARE * traits.indentedLines);
  }

  #isShownBy(members: Member[], isWholeType: boolean): boolean {
    const mismatches = members.map((member) => this.#mismatches.get(member) as ConfigMismatch);
    if (members.length >= FEWEST_SIGNS || mismatches.some(({ isFirm }) => isFirm)) return true;
    // No fix changes the size, and no file of this type speaks for the config.
    const isAboutSize = this.#aspect === 'indentation' && !mismatches[0].keys.indent_style;
    return (
      isWholeType && this.#aspect !== 'charset' && (isAboutSize || sumBy(mismatches, ({ findings }) => findings) > 1)
    );
  }

  #worthOf(members: Member[]): number {
    return sumBy(members, (member) => (this.#mismatches.get(member) as ConfigMismatch).findings) / this.#plan.leastGain;
  }

  #add(kind: Section['kind'], keys: Keys, members: Member[]): void {
    const survey = this.#survey;
    const harm = new Map<Member, boolean>();
    const wanted: Wanted = {
      members: new Set(members),
      isShownBy: (some, isWholeType) => kind === 'kept' || this.#isShownBy(some, isWholeType),
      worthOf: (some) => (kind === 'kept' ? Infinity : this.#worthOf(some)),
      harms: (member) => harm.get(member) ?? (harm.set(member, this.#harms(member, keys)).get(member) as boolean),
      // A file with no BOM has no finding under `utf-8-bom`, yet editors would add one. So most must have it already.
      shareOfType: this.#aspect === 'charset' && keys.charset !== 'utf-8' ? SHARE_OF_TYPE : 0,
      typesForAll: kind === 'kept' ? Infinity : TYPES_FOR_ALL[this.#aspect],
    };
    const { reaches, exceptions } = findCover(this.#members, wanted, kind === 'habit');
    if (reaches.length === 0) return;
    const askedBefore = (member: Member): Keys => pick(survey.askedOf(member, this.#given.get(member)), keysIn(keys));
    const toKeep = groupBy(
      exceptions.map((member) => [member, askedBefore(member)] as const),
      ([, former]) => spellKeys(former).join(),
    );
    const gains = new Map<Member, number>();
    const excepted = new Set(exceptions);
    for (const member of new Set(reaches.flatMap((reach) => reach.members))) {
      const gain = kind === 'kept' || excepted.has(member) ? 0 : this.#findings(member) - this.#findings(member, keys);
      if (gain > 0 || wanted.members.has(member)) gains.set(member, gain);
      this.#given.set(member, { ...this.#given.get(member), ...keys });
    }
    this.#plan.sections.push({ kind, keys, reaches, gains });
    for (const group of toKeep.values())
      this.#add(
        'kept',
        group[0][1],
        group.map(([member]) => member),
      );
  }
}

function noteOverride({ overridden }: Plan, survey: Survey, member: Member, keys: Keys): void {
  const config = survey.overriderOf(member, keys) as string;
  overridden.set(config, (overridden.get(config) ?? new Set<Member>()).add(member));
}

function keysBrokenBy(survey: Survey, members: Member[]): Keys {
  const codes = members.flatMap((member) => [...(survey.verdictOn(member)?.codes.keys() ?? [])]);
  const keys = codes.flatMap((code) => KEYS_OF_CODE[code as keyof typeof KEYS_OF_CODE] ?? []);
  return Object.fromEntries(keys.map((key) => [key, 'unset']));
}

function planForeign(survey: Survey, licences: Licences, plan: Plan): Section | undefined {
  const reaches = findCopies(survey, licences).filter(({ members }) => {
    const blocked = members.filter((member) => survey.overriderOf(member, keysBrokenBy(survey, [member])));
    for (const member of blocked) noteOverride(plan, survey, member, keysBrokenBy(survey, [member]));
    return blocked.length === 0 && sumBy(members, (member) => survey.findingsOf(member)) >= plan.leastGain;
  });
  const members = reaches.flatMap((reach) => reach.members);
  const keys = keysBrokenBy(survey, members);
  const gains = members.map((member) => [member, survey.findingsOf(member) - survey.findingsOf(member, keys)] as const);
  const section: Section = { kind: 'foreign', keys, reaches, gains: new Map(gains.filter(([, gain]) => gain > 0)) };
  return section.gains.size > 0 ? section : undefined;
}

export function planSections(survey: Survey, licences: Licences, leastGain: number): Plan {
  const plan: Plan = { leastGain, sections: [], overridden: new Map() };
  const foreign = planForeign(survey, licences, plan);
  const copies = new Set(foreign?.reaches.flatMap(({ members }) => members));
  for (const [aspect, [key]] of Object.entries(ASPECTS) as [Aspect, Key[]][]) {
    // The section for copies comes last, so no other can do them harm or good in what it turns off.
    const isFree = (member: Member): boolean =>
      copies.has(member) && (foreign?.keys[key] !== undefined || survey.findingsOf(member, {}, aspect) > 0);
    const members = survey.members.filter(
      (member) => !isFree(member) && (!member.isAskedAbout || survey.verdictOn(member)),
    );
    new Planner(survey, aspect, members, plan).run();
  }
  if (foreign) plan.sections.push(foreign);
  return plan;
}
