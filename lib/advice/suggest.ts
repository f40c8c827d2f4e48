// Sections that make a project's `.editorconfig` describe its files.
import path = require('node:path');
import { counted, groupBy, grouped, sumBy } from '../base/counts';
import { lazy } from '../base/lazy';
import { isFile } from '../io/config-file';
import { ownersIn, type Licences } from '../origin/copied';
import { COUNTED_SKIPS } from '../origin/reasons';
import { compareCodePoints, folderOf, fromHere, pathBelow } from '../paths';
import { rulesInForce } from '../rules';
import type { Item } from '../run/list';
import { createExclusion } from '../select/exclusion';
import { FileFilter } from '../select/file-filter';
import { selectFiles } from '../select/select';
import { SettingsResolver } from '../settings/resolver';
import { isTooLong, leastGainIn, noteOnLeastGain } from './length';
import { planSections, type Plan, type Section } from './plan';
import { spellSections } from './print-sections';
import type { Advice, ProgressListener } from './result';
import { Survey, type Member } from './survey';
import { findTarget, type Target } from './target';

export interface Suggestion extends Advice {
  /** The config to add the text to. It need not exist. */
  config: string;
}

/** One section can uncover the need for another, as a style does for a size. Real projects settle within two. */
const MOST_ROUNDS = 5;
const NOT_IN_FORCE =
  'With these options .editorconfig is not read. The sections count only where it is: add -e .editorconfig.';

function withEditorconfig(resolver: SettingsResolver): SettingsResolver {
  const { argumentLayer } = resolver;
  if (resolver.baseValues().editorconfig) return resolver;
  return new SettingsResolver({ ...argumentLayer, values: { ...argumentLayer.values, editorconfig: true } }).freeze();
}

/** A glob reaches files that were not asked about too, so the whole project is listed. */
function gather(
  resolver: SettingsResolver,
  sources: Item[],
  { folder }: Target,
): { members: Member[]; licences: Licences } {
  const nameOf = (file: string): string | undefined => pathBelow(folder, resolver.project.paths.of(file));
  const { files, wanted, skipped } = selectFiles([folder], {
    filter: new FileFilter(resolver, createExclusion(resolver)),
  });
  const members = new Map<string, Member>();
  const add = (source: Item, isAskedAbout: boolean): void => {
    const name = nameOf(source.path);
    if (name !== undefined) members.set(name, { ...source, name, isAskedAbout });
  };
  for (const file of files) add({ path: file, isWanted: wanted.has(file) }, false);
  for (const source of sources) add(source, true);
  const texts = [...skipped].flatMap(([file, reason]) => (reason === COUNTED_SKIPS.licence ? file : []));
  const byFolder = groupBy(texts, (file) => folderOf(nameOf(file) ?? ''));
  return {
    members: [...members.values()].sort((a, b) => compareCodePoints(a.name, b.name)),
    licences: new Map([...byFolder].map(([name, some]) => [name, lazy(() => some.flatMap(ownersIn))])),
  };
}

function describeOverrides({ overridden }: Plan, survey: Survey): string[] {
  return [...overridden].map(([config, members]) => {
    const findings = sumBy(members, (member) => survey.findingsOf(member));
    const [{ path: example }] = members;
    const files = members.size === 1 ? example : `${counted(members.size, 'file')} such as ${example}`;
    const cure = path.basename(config) === path.basename(survey.config) ? ' Run --suggest in its folder too.' : '';
    return `${fromHere(config)} would override a section for ${files}, with ${counted(findings, 'finding')}.${cure}`;
  });
}

function describeLimit({ leastGain }: Plan): string {
  return `To keep the config short, globs that would remove fewer than ${counted(leastGain, 'finding')} are left out.`;
}

function describeOutlook(before: number, after: number, hasRules: boolean): string {
  if (!hasRules) return 'Nothing to suggest: no rule is in force. --infer prints an .editorconfig that fits the files.';
  if (before === 0) return 'Nothing to suggest: there are no findings.';
  if (before === after) return `Nothing to suggest: no new section explains the ${counted(before, 'finding')}.`;
  return `These sections remove ${grouped(before - after)} of ${counted(before, 'finding')}, and leave ${grouped(after)}.`;
}

/** `sources` are the files to suggest for. Nothing is written. */
export function suggestSections(given: SettingsResolver, sources: Item[], onProgress?: ProgressListener): Suggestion {
  const resolver = withEditorconfig(given);
  const target = findTarget(
    resolver,
    sources.map((source) => resolver.project.paths.of(source.path)),
  );
  const { members, licences } = gather(resolver, sources, target);
  const asked = members.filter(({ isAskedAbout }) => isAskedAbout);
  const first = new Survey(resolver, target.file, '', members);
  for (const [index, member] of asked.entries()) {
    onProgress?.(index, asked.length);
    first.verdictOn(member);
  }

  const noted = leastGainIn(target.file);
  const settle = (leastGain: number): { survey: Survey; plan: Plan; text: string } => {
    const note = leastGain > noted ? `\n${noteOnLeastGain(leastGain)}` : '';
    const sections: Section[] = [];
    let [survey, plan, text] = [first, planSections(first, licences, leastGain), ''];
    for (let round = 0; plan.sections.length > 0 && round < MOST_ROUNDS; round++) {
      sections.push(...plan.sections);
      text = spellSections(sections, (member) => first.traitsOf(member)?.typeName, note);
      if (isTooLong(text)) return settle(2 * Math.max(leastGain, 1));
      survey = new Survey(resolver, target.file, text, members);
      plan = planSections(survey, licences, leastGain);
    }
    return { survey, plan, text };
  };
  const { survey, plan, text } = settle(noted);

  const [before, after] = [first, survey].map((one) => sumBy(asked, (member) => one.findingsOf(member)));
  const hasRules =
    asked.length === 0 || asked.some((member) => rulesInForce(resolver.settingsFor(member.path)).length > 0);
  const outside = sources.length - asked.length;
  return {
    config: target.file,
    // The empty line also ends a last line that has no ending, where a shell adds the text.
    text: text !== '' && isFile(target.file) ? `\n${text}` : text,
    warnings: [
      ...describeOverrides(plan, survey),
      ...(plan.leastGain > 0 ? [describeLimit(plan)] : []),
      ...(outside > 0
        ? [`${fromHere(target.file)} does not reach ${counted(outside, 'file')} outside its folder.`]
        : []),
      ...(resolver !== given && text !== '' ? [NOT_IN_FORCE] : []),
    ],
    outlook: describeOutlook(before, after, hasRules),
    errors: [...first.errors].map(([file, message]) => ({ path: file, message })),
  };
}
