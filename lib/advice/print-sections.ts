// Sections as text, and the sentences that say what files do.
import { counted } from '../base/counts';
import { baseOf } from '../paths';
import { typeByName } from '../syntax/identify';
import { keysIn, spellKeys, type Keys } from './keys';
import type { Section } from './plan';
import { globOf, type Member } from './reach';

const MOST_TYPES = 3;
const FOR_ONE_FILE: Record<string, string> = { are: 'is', start: 'starts', end: 'ends', look: 'looks', keep: 'keeps' };

/** "3 JSON and YAML files are …". */
export function sentenceOn(count: number, predicate: string, types: (string | undefined)[] = [undefined]): string {
  const names = [...new Set(types)].sort();
  // Some types are named by a list or a phrase.
  const isShort =
    names.length <= MOST_TYPES && names.every((name) => name && /^(?!.*file$)[^\s,]+(?: \S+)?$/.test(name));
  const kind = isShort ? `${names.join(', ').replace(/, (?=[^,]*$)/, ' and ')} ` : '';
  const verb = count === 1 ? predicate.replace(/^\w+/, (word) => FOR_ONE_FILE[word] ?? word) : predicate;
  return `${counted(count, `${kind}file`)} ${verb}`;
}

export function describeHabit({ charset, end_of_line: ending, indent_style: style, indent_size: size }: Keys): string {
  if (charset === 'unset') return 'are art or data in a legacy charset';
  if (charset)
    return charset === 'utf-8-bom' ? 'start with a BOM' : `are ${charset}${charset === 'utf-8' ? ' with no BOM' : ''}`;
  if (ending) return `end in ${ending.toUpperCase()}`;
  if (style === 'unset') return 'agree on no one indentation';
  if (!style) return size === 'unset' ? 'keep to no fixed step' : `are indented in steps of ${size}`;
  return `are indented with ${Number(size) ? `${size} ` : ''}${style}s`;
}

export function describeFiles({ kind, keys, aspect, members }: Omit<Section, 'reaches'>): string {
  const typeOf = (member: Member): string | undefined => typeByName(baseOf(member.name))?.name;
  const predicates = { kept: 'keep the setting from before', copy: 'look copied, or written by a tool' };
  const types = aspect === 'indentation' ? members.map(typeOf) : undefined;
  return sentenceOn(members.length, kind === 'habit' ? describeHabit(keys) : predicates[kind], types);
}

function commentOn(section: Section, gain: number): string {
  const effect =
    gain > 0 ? `This removes ${counted(gain, 'finding')}` : 'Without this, --reindent would move the lines';
  return `# ${describeFiles(section)}. ${section.kind === 'kept' ? 'This prevents new findings' : effect}.`;
}

/** Whether the order of two sections matters. */
function overlap(one: Section, other: Section): boolean {
  const reached = new Set(one.reaches.flatMap(({ members }) => members));
  const sharesFiles = other.reaches.some(({ members }) => members.some((member) => reached.has(member)));
  return sharesFiles && keysIn(one.keys).some((key) => other.keys[key] !== undefined);
}

/** Sections with the same header are joined, where that changes no file's setting. */
export function spellSections(sections: Section[], gainOf: (section: Section) => number): string {
  const blocks: { glob: string; joined: Section[] }[] = [];
  for (const section of sections) {
    const glob = globOf(section.reaches);
    const at = blocks.findLastIndex((block) => block.glob === glob);
    const isFree = at >= 0 && !blocks.slice(at + 1).some(({ joined }) => joined.some((one) => overlap(one, section)));
    if (isFree) blocks[at].joined.push(section);
    else blocks.push({ glob, joined: [section] });
  }
  const spell = ({ glob, joined }: (typeof blocks)[number]): string[] => [
    ...joined.map((section) => commentOn(section, gainOf(section))),
    `[${glob}]`,
    ...spellKeys(Object.assign({}, ...joined.map(({ keys }) => keys)) as Keys),
    '',
  ];
  return blocks.map((block) => spell(block).join('\n')).join('\n');
}
