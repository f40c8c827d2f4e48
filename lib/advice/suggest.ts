// The sections to add to a project's `.editorconfig`, or a whole one where it has none.
import path = require('node:path');
import { countBy, counted, groupBy, grouped, sumBy } from '../base/counts';
import { isFile, readConfigText } from '../io/config-file';
import { findCopies, type Copy } from '../origin/copies';
import { patternOfProject, readRecords } from '../origin/evidence';
import { COUNTED_SKIPS } from '../origin/reasons';
import { compareCodePoints, fromHere, pathBelow } from '../paths';
import { rulesInForce } from '../rules';
import type { Item } from '../run/list';
import { createExclusion } from '../select/exclusion';
import { FileFilter } from '../select/file-filter';
import { selectFiles } from '../select/select';
import { SettingsResolver } from '../settings/resolver';
import { inferEditorconfig } from './agree';
import { asStored, type Advice, type ProgressListener } from './infer';
import { isAbout, spellKeys, type Keys } from './keys';
import { planSections, type Plan, type Section } from './plan';
import { describeFiles, describeHabit, spellSections } from './print-sections';
import { endOf, type Member } from './reach';
import { Survey, createKeeper, sectionWith, type Source, type Surveyed, type Trace } from './survey';
import { findTarget, inOwnEnding } from './target';

export interface Suggestion extends Advice {
  /** The config to add the text to. It need not exist. */
  config: string;
  /** The findings that it leaves, and the flags of the fix that would remove some of them. */
  left: number;
  fixFlags: string[];
}

const NOT_IN_FORCE =
  'With these options .editorconfig is not read. The sections count only where it is: add -e .editorconfig.';
const NO_RULE = 'Nothing to suggest: no rule is in force. --infer prints an .editorconfig that fits the files.';
const MOST_ROUNDS = 5;
const FINDINGS_OF_A_COPY = 3;
const FILES_OF_A_TYPE = 3;
/** A config may set a limit with this comment. */
const LEAST_GAIN = /^# Globs that would remove fewer than (\d{1,9}) findings are left out\./gm;

function withEditorconfig(resolver: SettingsResolver): SettingsResolver {
  const { argumentLayer } = resolver;
  if (resolver.baseValues().editorconfig) return resolver;
  return new SettingsResolver({ ...argumentLayer, values: { ...argumentLayer.values, editorconfig: true } }).freeze();
}

/** A glob reaches files that were not asked about too, so the whole project is listed. */
function gather(resolver: SettingsResolver, items: Item[], folder: string): { sources: Source[]; licences: string[] } {
  const nameOf = (file: string): string | undefined => pathBelow(folder, resolver.project.paths.of(file));
  const filter = new FileFilter(resolver, createExclusion(resolver));
  const { files, wanted, skipped } = selectFiles([folder], { filter });
  const [sources, keeper] = [new Map<string, Source>(), createKeeper()];
  for (const [index, item] of [
    ...files.map((file) => ({ path: file, isWanted: wanted.has(file) })),
    ...items,
  ].entries()) {
    const name = nameOf(item.path);
    if (name !== undefined) sources.set(name, { ...item, name, keep: keeper(), isAskedAbout: index >= files.length });
  }
  return {
    sources: [...sources.values()].sort((a, b) => compareCodePoints(a.name, b.name)),
    licences: [...skipped].flatMap(([file, reason]) => (reason === COUNTED_SKIPS.licence && nameOf(file)) || []),
  };
}

/** The start of a new config. Only the indentation is put to the vote: the plan can better tell an accident in the rest. */
function firstSections(own: Surveyed[], resolver: SettingsResolver): string {
  const ofEnd = countBy(own, endOf);
  const voters = own.filter(
    (one) => one.observation.isDictated || (ofEnd.get(endOf(one) || '.') ?? 0) >= FILES_OF_A_TYPE,
  );
  const votes = (2 * voters.length > own.length ? voters : own).map((one) => asStored(one.observation, resolver));
  const endings = countBy(votes, ({ style }) => style.end_of_line ?? '');
  const ending = (endings.get('crlf') ?? 0) > (endings.get('lf') ?? 0) ? 'crlf' : 'lf';
  const fixed = {
    charset: 'utf-8',
    end_of_line: ending,
    insert_final_newline: 'true',
    trim_trailing_whitespace: 'true',
  };
  const text = inferEditorconfig(votes.map((vote) => ({ ...vote, style: { ...vote.style, ...fixed } })));
  return text.replace(/^(\[.*\n)((?:.+\n)*)/gm, (section, header: string, lines: string) => {
    if (header === '[*]\n') return `# What most of the project's own files do.\n${section}`;
    const keys = Object.fromEntries(lines.match(/^indent.*/gm)?.map((line) => line.split(' = ')) ?? []) as Keys;
    return `# These files ${describeHabit(keys)}.\n${header}${spellKeys(keys).join('\n')}\n`;
  });
}

/** Takes from each file the mismatches that no section of ours would cure, and says which config stands in the way. */
function dropOverridden(survey: Survey, ours: string): string[] {
  const blocked = new Map<Surveyed, string>();
  for (const member of survey.members) {
    member.mismatches = member.mismatches.filter(({ keys, isFirm }) => {
      const config = survey.sourcesOf(member, keys).find((source) => source !== ours);
      if (config !== undefined && isFirm) blocked.set(member, config);
      // A `lintspaces_*` key wins over the standard one, wherever it stands.
      return config === undefined && sectionWith(survey.askedOf(member, keys)) !== sectionWith(survey.askedOf(member));
    });
  }
  return [...groupBy(blocked.keys(), (member) => blocked.get(member) ?? '')].map(([config, some]) => {
    const files = some.length === 1 ? some[0].path : `${counted(some.length, 'file')} such as ${some[0].path}`;
    const findings = sumBy(some, (member) => member.findings.length);
    const cure = path.basename(config) === path.basename(ours) ? ' Run --suggest in its folder too.' : '';
    return `${fromHere(config)} would override a section for ${files}, with ${counted(findings, 'finding')}.${cure}`;
  });
}

function needsSection(survey: Survey, { name, members }: Copy<Surveyed>, leastGain: number): boolean {
  const [{ marks, findings, mismatches }] = members;
  // A file that only may be a copy is worth a header if a fix would change much more than its line endings.
  const isSlight = findings.filter(({ code }) => code !== 'END_OF_LINE').length < FINDINGS_OF_A_COPY;
  const isPlain = marks?.isOfTool === true || marks?.releaseSigns === 2;
  const wouldMove = Boolean(marks?.releaseSigns) && mismatches.some(({ aspect }) => aspect === 'indentation');
  if (name !== undefined && isSlight && !isPlain && !wouldMove) return false;
  const failing = members.filter((member) => member.isAskedAbout && member.findings.length > 0);
  const gain = sumBy(
    failing,
    (one) => one.findings.length - survey.findingsUnder(one, sectionWith(survey.unset)).length,
  );
  return gain >= leastGain && (gain > 0 || members.some(({ mismatches }) => mismatches.length > 0));
}

/** The findings that a file loses are put down to the last section that reaches it. */
function gainOf(section: Section, sections: Section[], outcomes: Map<Member, Trace[]>): number {
  const { aspect } = section;
  const reachedBy = ({ reaches }: Section): Member[] => reaches.flatMap(({ members }) => members);
  const later = new Set(
    sections
      .slice(sections.indexOf(section) + 1)
      .filter((one) => one.aspect === aspect)
      .flatMap(reachedBy),
  );
  const count = (traces: Trace[]): number => traces.filter(({ code }) => !aspect || isAbout(aspect, code)).length;
  const own = new Set(reachedBy(section).filter((member) => outcomes.has(member) && !later.has(member)));
  return sumBy(own, (member) => count((member as Surveyed).findings) - count(outcomes.get(member) ?? []));
}

interface Round extends Pick<Plan, 'withheld'> {
  text: string;
  left: Trace[];
  /** Whether it has sections, and left files that follow another setting without one. */
  isOpen: boolean;
}

function planRound(survey: Survey, copies: Copy<Surveyed>[], leastGain: number): Round {
  const failing = survey.members.filter(({ isAskedAbout, findings }) => isAskedAbout && findings.length > 0);
  // With no findings there is no fix to come, and so nothing to keep from one.
  if (failing.length === 0) return { text: '', left: [], withheld: [], isOpen: false };
  const needy = copies.filter((copy) => needsSection(survey, copy, leastGain));
  const { sections, withheld } = planSections(survey.members, needy, survey, leastGain);
  const draft = spellSections(sections, () => 0);
  const outcomes = new Map(failing.map((member) => [member, survey.findingsUnder(member, draft, true)]));
  const served = countBy(
    sections.flatMap(({ kind, members }) => (kind === 'kept' ? [] : members)),
    ({ name }) => name,
  );
  const isOpen =
    draft !== '' && survey.members.some(({ name, mismatches }) => mismatches.length > (served.get(name) ?? 0));
  const text = spellSections(sections, (section) => gainOf(section, sections, outcomes));
  return { text, left: [...outcomes.values()].flat(), withheld, isOpen };
}

function describeWithheld(section: Omit<Section, 'reaches'>): string {
  const [{ path: example }] = section.members as Surveyed[];
  const keys = spellKeys(section.keys).join(' and ');
  return `${describeFiles(section)}, such as ${example}. They get no section, as lines that pass now would get findings. To keep them so, set ${keys} for them before you fix.`;
}

function describeOutlook(before: number, after: number, text: string, isWhole: boolean): string {
  if (isWhole) return `With this .editorconfig, ${counted(after, 'finding')} would remain.`;
  if (text !== '')
    return `These sections remove ${grouped(before - after)} of ${counted(before, 'finding')}, and leave ${grouped(after)}.`;
  return `Nothing to suggest: ${before === 0 ? 'there are no findings' : `no new section explains the ${counted(before, 'finding')}`}.`;
}

/** `items` are the files to suggest for. Nothing is written. */
export function suggestSections(given: SettingsResolver, items: Item[], onProgress?: ProgressListener): Suggestion {
  const resolver = withEditorconfig(given);
  const { file: config, folder } = findTarget(resolver, items);
  const old = isFile(config) ? readConfigText(config) : undefined;
  const { sources, licences } = gather(resolver, items, folder);
  const records = readRecords(
    folder,
    sources.map(({ name }) => name),
    licences,
    resolver.project.repositoryOf(folder),
  );
  function* withProgress(): Iterable<Source> {
    for (const [index, source] of sources.entries()) {
      onProgress?.(index, sources.length);
      yield source;
    }
  }
  const surveyAfter = (start: string): [Survey, Copy<Surveyed>[]] => {
    const amend = (text: string): SettingsResolver => resolver.amended(config, `${start}\n${text}`);
    const survey = new Survey(amend, withProgress(), patternOfProject(folder));
    return [survey, findCopies(survey.members, records)];
  };
  let [start, [survey, copies]] = ['', surveyAfter('')];
  const ruled = survey.members.filter((member) => rulesInForce(resolver.settingsFor(member.path)).length > 0).length;
  const isWhole = !/^\s*\[/m.test(old ?? '') && 2 * ruled < survey.members.length;
  // Twice at most, since some copies show only against a config, and must then have no say in it.
  for (let round = 0; isWhole && round < 2; round++) {
    const copied = new Set(copies.flatMap((copy) => copy.members));
    const own = survey.members.filter((member) => !copied.has(member));
    const next = firstSections(own, resolver).replace(old === undefined ? '' : 'root = true\n\n', '');
    if (next !== start) [start, [survey, copies]] = [next, surveyAfter(next)];
  }

  const leastGain = Number([...(old ?? '').matchAll(LEAST_GAIN)].at(-1)?.[1] ?? 0);
  const warnings = dropOverridden(survey, config);
  const before = sumBy(survey.members, ({ isAskedAbout, findings }) => (isAskedAbout ? findings.length : 0));
  let round = planRound(survey, copies, leastGain);
  let text = [start, round.text].filter(Boolean).join('\n');
  // Once some files have their section, a glob for others may harm none. A second run must find nothing.
  for (let count = 1; round.isOpen && count < MOST_ROUNDS; count++) {
    const [next, nextCopies] = surveyAfter(text);
    dropOverridden(next, config);
    round = planRound(next, nextCopies, leastGain);
    text += round.text && `\n${round.text}`;
  }

  const { left, withheld } = round;
  const outside = items.length - sources.filter(({ isAskedAbout }) => isAskedAbout).length;
  warnings.push(...withheld.map(describeWithheld));
  if (leastGain > 0) warnings.push(`Globs that would remove fewer than ${counted(leastGain, 'finding')} are left out.`);
  if (outside > 0) warnings.push(`${fromHere(config)} does not reach ${counted(outside, 'file')} outside its folder.`);
  if (resolver !== given && text !== '') warnings.push(NOT_IN_FORCE);
  const hasNoRule = ruled === 0 && survey.members.length > 0 && !isWhole;
  const awaited = new Set(left.map(({ waitsFor }) => waitsFor));
  return {
    config,
    // The empty line also ends a last line that has no ending, where a shell adds the text.
    text:
      old === undefined ? inOwnEnding(text, resolver.amended(config, text).settingsFor(config)) : text && `\n${text}`,
    left: left.length,
    fixFlags: awaited.has('reindent') ? ['--fix', '--reindent'] : awaited.has('nothing') ? ['--fix'] : [],
    warnings,
    outlook: hasNoRule ? NO_RULE : describeOutlook(before, left.length, text, isWhole),
    errors: [...survey.errors].map(([file, message]) => ({ path: file, message })),
  };
}
