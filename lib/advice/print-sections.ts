// Sections as text that every EditorConfig reader takes alike.
import { counted, sumBy } from '../base/counts';
import { folderOf, sortByCodePoint } from '../paths';
import type { Reach } from './cover';
import { spellKeys } from './keys';
import { isTooLong } from './length';
import { describeHabit } from './mismatches';
import type { Section } from './plan';
import type { Member } from './survey';

/** The specification lets a reader drop a section with over 1,024 characters in its name. */
const LONGEST_GLOB = 1000;
const MOST_TYPES = 3;
const FOR_ONE_FILE: Record<string, string> = { are: 'is', start: 'starts', end: 'ends', look: 'looks', keep: 'keeps' };

/** A `?` stands for what would start a comment, end the line, or act on a terminal. */
function escapeName(name: string): string {
  return name.replace(/[#;\\\p{C}\p{Zl}\p{Zp}]|^\s|\s$/gu, '?').replace(/[*[\]{},()]/g, '\\$&');
}

export function listOf(choices: string[]): string {
  return choices.length === 1 ? choices[0] : `{${choices.join(',')}}`;
}

function isAnywhere({ folder, name, isAnywhere: isNameAnywhere }: Reach): boolean {
  return folder === '' && (name === undefined || isNameAnywhere === true);
}

function globAnywhere(reaches: Reach[]): string {
  const extensions = sortByCodePoint(reaches.flatMap(({ extension }) => extension?.slice(1) ?? []));
  if (extensions.length === reaches.length) return `*.${listOf(extensions)}`;
  return listOf(
    sortByCodePoint(reaches.map(({ name, extension = '' }) => (name ? escapeName(name) : `*${extension}`))),
  );
}

function choicesFromTop(reach: Reach): string[] {
  const { folder, name, extension = '' } = reach;
  if (name === undefined) return [`${escapeName(folder)}**${extension}`];
  return reach.isAnywhere ? [escapeName(name), `**/${escapeName(name)}`] : [escapeName(folder + name)];
}

/** One slash ties a whole glob to the config's folder. Where a choice has none, a leading one says so. */
function globFromTop(reaches: Reach[]): string {
  const choices = sortByCodePoint(reaches.flatMap(choicesFromTop));
  const [first, last] = [choices[0], choices[choices.length - 1]];
  let shared = folderOf(first.split('*')[0]);
  while (!last.startsWith(shared)) shared = folderOf(shared.slice(0, -1));
  const isTied = shared !== '' || choices.every((choice) => choice.includes('/'));
  // Readers differ on what `**` means right after a brace.
  if (choices.some((choice) => choice.startsWith('*', shared.length))) shared = '';
  return (isTied ? shared : '/') + listOf(choices.map((choice) => choice.slice(shared.length)));
}

function inParts(reaches: Reach[]): Reach[][] {
  const parts: Reach[][] = [];
  let room = 0;
  for (const reach of reaches) {
    const length = choicesFromTop(reach).join().length + 1;
    if (length > room) {
      parts.push([]);
      room = LONGEST_GLOB;
    }
    parts[parts.length - 1].push(reach);
    room -= length;
  }
  return parts;
}

/** "3 JSON and YAML files are …". */
export function sentenceOn(count: number, types: (string | undefined)[], predicate: string): string {
  const names = [...new Set(types)].sort();
  // Some types are named by a list or a phrase.
  const isShort = names.length <= MOST_TYPES && names.every((name) => name && /^[^\s,]+(?: \S+)?$/.test(name));
  const kind = isShort ? `${names.join(', ').replace(/, (?=[^,]*$)/, ' and ')} ` : '';
  const verb = count === 1 ? predicate.replace(/^\w+/, (word) => FOR_ONE_FILE[word] ?? word) : predicate;
  return `${counted(count, `${kind}file`)} ${verb}`;
}

export const LOOK_COPIED = 'look copied, or written by a tool';

function commentOn({ kind, keys }: Section, gains: [Member, number][], typeOf: TypeFinder): string {
  const predicate = { habit: describeHabit(keys), kept: 'keep the setting from before', foreign: LOOK_COPIED }[kind];
  const sentence = sentenceOn(
    gains.length,
    gains.map(([member]) => typeOf(member)),
    predicate,
  );
  const removed = sumBy(gains, ([, gain]) => gain);
  return `# ${sentence}. This ${kind === 'kept' ? 'prevents new findings' : `removes ${counted(removed, 'finding')}`}.`;
}

type TypeFinder = (member: Member) => string | undefined;

function spellSection(section: Section, typeOf: TypeFinder, isTight: boolean): string[] {
  const { reaches, gains, keys } = section;
  const [anywhere, fromTop] = [reaches.filter(isAnywhere), reaches.filter((reach) => !isAnywhere(reach))];
  const parts = isTight ? inParts(reaches) : [...inParts(anywhere), ...inParts(fromTop)];
  const counts = new Map(gains);
  return parts.map((part) => {
    const own = part.flatMap(({ members }) => members).filter((member) => counts.has(member));
    const ownGains = [...new Set(own)].map((member): [Member, number] => [member, counts.get(member) as number]);
    for (const member of own) counts.delete(member);
    const glob = part.every(isAnywhere) ? globAnywhere(part) : globFromTop(part);
    return [commentOn(section, ownGains, typeOf), `[${glob}]`, ...spellKeys(keys), ''].join('\n');
  });
}

/** Where the text would be long, each setting gets one section, though its glob is then harder to read. */
export function spellSections(sections: Section[], typeOf: TypeFinder, lastLines: string): string {
  const spell = (isTight: boolean): string =>
    sections.flatMap((section) => spellSection(section, typeOf, isTight)).join('\n') + lastLines;
  const text = spell(false);
  return isTooLong(text) ? spell(true) : text;
}
