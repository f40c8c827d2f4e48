// The parts of the manual that are written from the source's own tables. scripts/docs.js puts them in place.
import type { Option } from 'commander';
import { ERROR_CAUSES } from '../lib/base/errors';
import { createFlagTable, describeFlag } from '../lib/cli/flag-table';
import { CODES } from '../lib/report/codes';
import { DESCRIPTIONS } from '../lib/report/descriptions';
import { OPTIONS, OPTION_NAMES, type OptionName } from '../lib/settings/options';
import { FILE_TYPES, type FileType } from '../lib/syntax/file-types';
import { TEMPLATE_LANGUAGES } from '../lib/syntax/types/templates';

const literal = (text: string): string => `\`${text}\``;

/** Commands, flags and file names in a sentence that was written for a terminal. */
function marked(sentence: string): string {
  return sentence.replace(
    /`[^`]*`|(?:lintspaces )?--[\w-]+(?: --[\w-]+)*|<[^>]+>|\*|\.(?:editorconfig|lintspacesrc|gitattributes)|\b[a-z]+(?:_[a-z]+)+/g,
    (word) => (word.startsWith('`') ? word : literal(word)),
  );
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Those that set no option, less the older spellings. */
function flags(): string {
  const { groups, ofOptions } = createFlagTable();
  const setsOption = new Set([...ofOptions.values()].map((flag) => flag.attributeName()));
  const rows = groups
    .slice(0, -1)
    .flatMap(([, members]) => members)
    .filter((flag) => !setsOption.has(flag.attributeName()))
    .map((flag) => [literal(flag.flags), marked(describeFlag(flag))]);
  return table(['Flag', 'What it does'], rows);
}

function options(): string {
  const { groups, ofOptions } = createFlagTable();
  const all = groups.flatMap(([, members]) => members);
  const rowOf = (name: OptionName): string[] => {
    const { description, initial } = OPTIONS[name];
    const flag = ofOptions.get(name) as Option;
    const opposite = all.filter((other) => other.negate && other.attributeName() === flag.attributeName());
    return [
      literal(name),
      [flag, ...opposite].map((one) => literal(one.flags)).join(', '),
      marked(description) + (typeof initial === 'number' ? ` (default: ${initial.toLocaleString('en')})` : ''),
    ];
  };
  const inHelpOrder = [...OPTION_NAMES].sort(
    (a, b) => all.indexOf(ofOptions.get(a) as Option) - all.indexOf(ofOptions.get(b) as Option),
  );
  const tableOf = (heading: string, isPerFile: boolean): string =>
    table(
      [heading, 'Flag', 'What it does'],
      inHelpOrder.filter((name) => OPTIONS[name].isPerFile === isPerFile).map(rowOf),
    );
  return `${tableOf('Option for a file', true)}\n\n${tableOf('Option for the whole run', false)}`;
}

function codes(): string {
  const rows = CODES.map((code) => {
    const { meaning, example, off = '' } = DESCRIPTIONS[code];
    return [literal(code), marked(meaning), literal((example.flag ?? off).split(' ')[0])];
  });
  return table(['Code', 'Meaning', 'Rule'], rows);
}

const namesOf = (types: readonly { name: string }[]): string => types.map(({ name }) => name).join(', ');
const typesWith = (test: (type: FileType) => unknown): string => namesOf(FILE_TYPES.filter(test));

function types(): string {
  const kinds = { Code: 'code', Prose: 'prose', Data: 'data', Exact: 'exact' };
  return [
    ...Object.entries(kinds).map(([title, kind]) => `**${title}:** ${typesWith((type) => type.kind === kind)}.`),
    `**Templates:** ${namesOf(TEMPLATE_LANGUAGES)}.`,
  ].join('\n\n');
}

const NEEDS: Record<string, (type: FileType) => unknown> = {
  Tabs: (type) => type.indentsWith === 'tabs',
  Spaces: (type) => type.indentsWith === 'spaces',
  'No mix of tabs and spaces': (type) => type.refusesMixedIndents,
  LF: (type) => type.ending === 'LF',
  CRLF: (type) => type.ending === 'CRLF',
  'The line endings in its strings': (type) => type.keepsEndings,
  'No BOM': (type) => type.bom === 'refused',
  'The BOM that it has, unless it is ASCII': (type) => type.bom === 'wanted',
  'A BOM, unless it is ASCII': (type) => type.bom === 'needed',
  'The charset that it has, unless it is ASCII': (type) => type.keepsCharset,
};

const TAKES: Record<string, NonNullable<FileType['takes']>[number]> = {
  'UTF-16': 'utf-16le',
  'A legacy charset': 'legacy',
  'A legacy charset that a label names': 'labelled',
  'CR as the line ending': 'CR',
};

function needs(): string {
  const rows = Object.entries(NEEDS).map(([need, test]) => [need, typesWith(test)]);
  return table(['Its reader needs', 'Types'], rows);
}

function takes(): string {
  const rows = Object.entries(TAKES).map(([what, word]) => [what, typesWith((type) => type.takes?.includes(word))]);
  return table(['Its reader also takes', 'Types'], rows);
}

function errors(): string {
  const rows = Object.entries(ERROR_CAUSES).map(([code, cause]) => [literal(code), cause]);
  return table(['`code`', 'Cause'], rows);
}

export const PARTS: Record<string, () => string> = { flags, options, codes, types, needs, takes, errors };
