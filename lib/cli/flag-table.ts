// Every flag, as commander takes it. The flags of options come from settings/options.ts.
import path = require('node:path');
import { InvalidArgumentError, Option } from 'commander';
import { FORMAT_NAMES } from '../formats/names';
import { OPTIONS, OPTION_NAMES, type OptionName } from '../settings/options';
import { COUNT, IGNORES, KNOWN_CHARSET, adviceOn, isOff, type ValueType } from '../settings/value-types';
import { HELP_GROUPS } from './help';
import { COLOURS } from './output';

/** Each spelling of lintspaces-cli and of our first releases, and the regular one. */
const OLD_SPELLINGS = {
  '--trailingspaces': '--trailing-spaces',
  '--endofline': '--end-of-line',
  '--encoding': '--charset',
  '--allowsBOM': '--allows-bom',
  '--maxnewlines': '--max-newlines',
  '--guessindentation': '--guess-indentation',
  '--skiptrailingonblank': '--skip-trailing-on-blank',
  '--trailingspacestoignores': '--trailing-spaces-to-ignores',
  '--regexignores': '--regex-ignores',
  '--matchdotfiles': '--match-dotfiles',
};
/** Those that commander does not allow. */
export const OLD_SHORT_FORMS = new Map([
  ['-it', '--trailing-spaces-to-ignores'],
  ['-.', '--match-dotfiles'],
]);

function parserFor(type: ValueType<unknown>): (text: string, earlier: unknown) => unknown {
  const reject = (unusable: unknown): never => {
    throw new InvalidArgumentError(`Expected ${type.expects}.${adviceOn(type, unusable)}`);
  };
  return (text, earlier) => {
    const value = type.parse(text, reject) ?? (isOff(text) ? false : reject(text));
    return Array.isArray(value) && Array.isArray(earlier)
      ? [...(earlier as unknown[]), ...(value as unknown[])]
      : value;
  };
}

/** A comma separates expressions only between one's flags and the next one's slash. Slashes may be left out. */
function parseExpressions(text: string, earlier: unknown): unknown {
  const spelled = /^\/.+\/[a-z]*$/s.test(text.trim()) ? text.split(/(?<=[^\\]\/[a-z]*)\s*,\s*(?=\/)/) : [`/${text}/`];
  const parse = parserFor({ ...IGNORES, expects: 'a regular expression' });
  return spelled.reduce((all, expression) => parse(expression, all), earlier);
}

function toFlag(name: OptionName): Option {
  const { flag, description, type } = OPTIONS[name];
  const option = new Option(flag, description);
  // A charset that nobody knows is a slip in the call, not a finding on every file.
  return option.isBoolean() ? option : option.argParser(parserFor(name === 'encoding' ? KNOWN_CHARSET : type));
}

/** The flags that set no option. */
function runFlags(): Option[] {
  const flag = (spelling: string, description: string, ...conflicts: string[]): Option =>
    new Option(spelling, description).conflicts(conflicts);
  const runs = ['fix', 'diff', 'format', 'json'];
  return [
    flag('--fix', 'fix what can be fixed safely'),
    flag('--diff', 'print what --fix would do, and write nothing', 'format', 'json'),
    flag('--since <ref>', 'check only the lines changed since this git ref', 'staged'),
    flag('--staged', 'check only the lines staged for the next commit'),
    flag(
      '--pre-commit',
      'in a pre-commit hook: check the staged lines, a range of commits, or all, as pre-commit was asked',
      'since',
      'staged',
    ),
    flag(
      '--agent-hook',
      "in a coding agent's hook at the end of a turn: --guard --fix, and tell the agent what is left",
      'diff',
      'since',
      'staged',
      'preCommit',
    ),
    flag('--force-exclude', 'skip generated, vendored and git-ignored files even when you name them'),
    flag('--stdin-filename <path>', 'check stdin ("-") with the settings of this path'),
    flag('--match-dotfiles', 'let * in a glob match names that start with a dot'),
    flag('-j, --jobs <n>', 'the number of threads (default: more for more files)').argParser(parserFor(COUNT)),
    flag('-f, --format <name>', 'the report format').choices(FORMAT_NAMES).default('pretty'),
    flag('--json', 'the same as --format json').implies({ format: 'json' }),
    flag('--color <when>', 'use colour').choices(COLOURS).default('auto'),
    flag('--show-all', 'print every finding, however long the report'),
    flag('--output-file <path>', 'write the report to a file, not to stdout').argParser((file) => path.normalize(file)),
    flag('-v, --verbose', 'name each file on stderr as it is done'),
    flag('--list-files', 'list the files to check, and why the others are skipped', ...runs, 'infer'),
    flag(
      '--list-charsets',
      "list each file's charset, BOM and line ending",
      'fix',
      'diff',
      'listFiles',
      'printConfig',
      'infer',
    ),
    flag('--print-config <file>', "print a file's settings and where each comes from", ...runs, 'listFiles', 'infer'),
    flag('--infer', 'print a new .editorconfig that fits the files', ...runs, 'since', 'staged'),
    flag(
      '--suggest',
      'print sections that make .editorconfig fit the files',
      ...runs,
      'since',
      'staged',
      'infer',
      'listFiles',
      'printConfig',
    ),
    flag('--write', 'with --suggest or --infer, write to .editorconfig', 'outputFile'),
    flag('--explain [code]', 'say what a code means and how to fix it, or list them all', ...runs, 'outputFile'),
    flag('-r, --regex-ignores <regexes>', 'ignore the indentation in regions that match /source/flags').argParser(
      parseExpressions,
    ),
    flag('--no-allows-alignment', 'report indentation that only lines up with the text above'),
    flag('--no-file-types', 'check every file as plain text'),
    flag('--no-git-attributes', "ignore all of git's attributes except binary"),
    flag('--no-checker-config', "ignore editorconfig-checker's config"),
  ];
}

/** A second spelling, which sets the same value. */
function aliasOf(flag: Option, spelling: string): Option {
  const short = [...OLD_SHORT_FORMS].find(([, long]) => long === flag.long)?.[0];
  const alias = new Option(
    flag.flags.replace(/^.*--[\w-]+/, spelling),
    `${flag.long}${short ? `, also ${short}` : ''}`,
  );
  return Object.assign(alias, { parseArg: flag.parseArg?.bind(flag), attributeName: () => flag.attributeName() });
}

/** Shorter than commander's own wording of the choices. */
export function describeFlag({ description, argChoices, defaultValue }: Option): string {
  const choices = argChoices?.map((choice) => (choice === defaultValue ? `${choice} (default)` : choice));
  return choices ? `${description}: ${choices.join(', ')}` : description;
}

export interface FlagTable {
  /** In the order of `--help`. */
  groups: [heading: string, flags: Option[]][];
  ofOptions: Map<OptionName, Option>;
}

export function createFlagTable(): FlagTable {
  const ofOptions = new Map(OPTION_NAMES.map((name) => [name, toFlag(name)]));
  const byName = new Map([...ofOptions.values(), ...runFlags()].map((flag) => [flag.long, flag]));
  const named = (spelling: string): Option => byName.get(spelling) as Option;
  const groups: FlagTable['groups'] = Object.entries(HELP_GROUPS).map(([heading, names]) => [
    heading,
    names.split(' ').map((name) => named(`--${name}`)),
  ]);
  const aliases = Object.entries(OLD_SPELLINGS).map(([old, regular]) => aliasOf(named(regular), old));
  return { groups: [...groups, ['Older spellings, which still work:', aliases]], ofOptions };
}
