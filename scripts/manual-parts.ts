// The parts of the manual that are written from the source's own tables. scripts/docs.js puts them in place.
import { createFlagTable } from '../lib/cli/flag-table';
import { CODES } from '../lib/report/codes';
import { DESCRIPTIONS } from '../lib/report/descriptions';
import { explanationOf } from '../lib/report/descriptions';
import { sureRows } from '../lib/origin/table';
import { OPTIONS, OPTION_NAMES, editorconfigKeyOf } from '../lib/settings/options';
import { FILE_TYPES, type FileType } from '../lib/syntax/file-types';
import { TEMPLATE_LANGUAGES } from '../lib/syntax/types/templates';

const literal = (text: string): string => text && `\`${text}\``;

/** Commands, flags and file names in a sentence that was written for a terminal. */
function marked(sentence: string): string {
  return sentence.replace(
    /`[^`]*`|(?:lintspaces )?--[\w-]+(?: --[\w-]+)*|<[^>]+>|\*|\.(?:editorconfig|lintspacesrc|gitattributes)/g,
    (word) => (word.startsWith('`') ? word : literal(word)),
  );
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function flags(): string {
  const { groups, ofOptions } = createFlagTable();
  const options = new Map([...ofOptions].map(([name, flag]) => [flag.attributeName(), literal(name)]));
  const sections = groups.map(([heading, members]) => {
    const rows = members.map((flag) => [
      literal(flag.flags),
      marked(flag.description) + (flag.argChoices ? `: ${flag.argChoices.map(literal).join(', ')}` : ''),
      options.get(flag.attributeName()) ?? '',
    ]);
    return `## ${marked(heading.slice(0, -1))}\n\n${table(['Flag', 'What it does', 'Option'], rows)}`;
  });
  return sections.join('\n\n');
}

function codes(): string {
  const sections = CODES.map((code) => {
    const { title, meaning, cure } = DESCRIPTIONS[code];
    const { setting, listing, waysToTurnOff } = explanationOf(code, literal);
    return [
      `## ${code}`,
      `**${title}.** ${meaning} ${marked(setting)}`,
      ['```text', ...listing, '```'].join('\n'),
      `To fix it: ${marked(cure)}`,
      `To turn it off: ${marked(waysToTurnOff.own.join(' '))}`,
    ].join('\n\n');
  });
  return sections.join('\n\n');
}

const BOM_NEEDS = { refused: 'no BOM', taken: '', wanted: 'its BOM', needed: 'a BOM' };

function needsOf({ kind, bom, keepsCharset, ending, keepsEndings, refusesMixedIndents }: FileType): string {
  const needs = [
    bom ? BOM_NEEDS[bom] : kind === 'code' && 'no new BOM',
    keepsCharset && 'its charset',
    ending,
    keepsEndings && 'the endings in strings',
    refusesMixedIndents && 'no mixed indentation',
  ];
  return needs.filter(Boolean).join(', ');
}

/** The column "Whitespace that matters" is written by hand, so it is taken over from the old table. */
function types(old: string): string {
  const oldRows = old.split('\n').map((line) => line.slice(2).split(' | '));
  const matters = new Map(oldRows.map((cells) => [cells[0], cells[4]]));
  const rows = FILE_TYPES.map((type) => {
    const { name, kind, files, indentsWith = '', takes = [] } = type;
    return [name, kind, literal(files), indentsWith, matters.get(name) ?? '', needsOf(type), takes.join(', ')];
  });
  return table(
    ['Type', 'Kind', 'Files', 'Indented with', 'Whitespace that matters', 'Its reader needs', 'It also takes'],
    rows,
  );
}

function templates(): string {
  const rows = TEMPLATE_LANGUAGES.map(({ name, extensions, produces }) => [
    name,
    literal(extensions),
    produces?.name ?? '',
  ]);
  return table(['Template language', 'Extensions', 'Produces, if the name does not say'], rows);
}

function skips(): string {
  const rows = sureRows().map(({ reason, what, folders, names, example }) => {
    // The exact types have their own page.
    const words = [folders?.replace(/ |$/g, '/$&'), reason === 'exact file' ? '' : names].filter(Boolean).join(' ');
    return [reason, what, literal(words), literal(example[0])];
  });
  return table(['Reason', 'Files', 'Names', 'Example'], rows);
}

function keys(): string {
  const names = OPTION_NAMES.filter((name) => OPTIONS[name].isPerFile);
  return `The keys are ${names.map((name) => literal(editorconfigKeyOf(name))).join(', ')}.`;
}

/** Each takes the text that it replaces. */
export const PARTS: Record<string, (old: string) => string> = { flags, keys, codes, types, templates, skips };
