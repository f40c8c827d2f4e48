// The parts of the manual that are written from the source's own tables. scripts/docs.js puts them in place.
import { createFlagTable } from '../lib/cli/flag-table';
import { CODES } from '../lib/report/codes';
import { DESCRIPTIONS } from '../lib/report/descriptions';
import { explanationOf } from '../lib/report/explanation';

const literal = (text: string): string => `\`${text}\``;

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

export const PARTS: Record<string, () => string> = { flags, codes };
