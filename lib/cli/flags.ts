import path from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { printable } from '../formats/escape';
import { FORMAT_NAMES, type FormatName } from '../formats/names';
import { OPTIONS, OPTION_NAMES, RECOMMENDED, type OptionName, type Options } from '../settings/options';
import { COUNT, IGNORES, KNOWN_CHARSET, adviceOn, isOff, type ValueType } from '../settings/value-types';
import { DESCRIPTION, HELP_FOOTER, HELP_GROUPS } from './help';
import { COLOURS, type Colour } from './output';

/** The flags that steer a run, as opposed to those that set an option. */
export interface RunFlags {
  format: FormatName;
  color: Colour;
  outputFile?: string;
  fix?: boolean;
  diff?: boolean;
  since?: string;
  staged?: boolean;
  preCommit?: boolean;
  forceExclude?: boolean;
  showAll?: boolean;
  stdinFilename?: string;
  matchDotfiles?: boolean;
  jobs?: number;
  verbose?: boolean;
  listFiles?: boolean;
  listCharsets?: boolean;
  printConfig?: string;
  infer?: boolean;
  suggest?: boolean;
  write?: boolean;
  explain?: string | true;
}

export interface Invocation extends RunFlags {
  paths: string[];
  /** Adds to the `exclude` of an rc file rather than giving way to it. */
  exclude: string[];
  /** The options that flags set. */
  flagged: Options;
  /** Those on top of their base. */
  options: Options;
}

/** With any of these the command is as lintspaces-cli was: nothing applies but the flags. */
const FLAGS_ALONE: OptionName[] = [
  'newline',
  'trailingspaces',
  'indentation',
  'newlineMaximum',
  'endOfLine',
  'editorconfig',
  'encoding',
];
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
const OLD_SHORT_FORMS = new Map([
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
    flag('--since <ref>', 'check only the lines changed since you branched from this git ref', 'staged'),
    flag('--staged', 'check only the lines staged for the next commit'),
    flag(
      '--pre-commit',
      'in a pre-commit hook: check the staged lines, a range of commits, or all, as pre-commit was asked',
      'since',
      'staged',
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
      'print sections to add to .editorconfig, so that it fits the files',
      ...runs,
      'since',
      'staged',
      'infer',
      'listFiles',
      'printConfig',
    ),
    flag('--write', 'with --suggest, add the sections to .editorconfig', 'outputFile'),
    flag(
      '--explain [code]',
      'say what a code means, and how to fix it; with no code, list them all',
      ...runs,
      'outputFile',
    ),
    flag('-r, --regex-ignores <regexes>', 'the same for regions that match /source/flags').argParser(parseExpressions),
    flag('--no-allows-alignment', 'report such indentation too'),
    flag('--no-file-types', 'check every file as plain text'),
    flag('--no-git-attributes', 'ignore all attributes except binary'),
    flag('--no-checker-config', 'ignore that config'),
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

function respell(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => {
    // Its value is optional, and must not swallow a path.
    const isBareLimit = arg === '--max-line-length' && !/^(\d+|true|false|off)$/.test(args[index + 1] ?? '');
    return index >= end ? arg : isBareLimit ? `${arg}=true` : (OLD_SHORT_FORMS.get(arg) ?? arg);
  });
}

/** Throws commander's error, having printed it, for a wrong call and after `--help` and `--version`. */
export function parseFlags(args: string[]): Invocation {
  const command = new Command('lintspaces')
    .description(DESCRIPTION)
    .argument('[paths...]', 'files, folders, quoted globs, or "-" for stdin (default: the working directory)')
    .addHelpText('after', HELP_FOOTER)
    .configureOutput({ outputError: (text, write) => write(`${printable(text.trim().replace('\n(', ' ('))}\n`) })
    .showHelpAfterError('Run "lintspaces --help" for the flags.')
    .exitOverride();
  const flags = new Map(OPTION_NAMES.map((name) => [name, toFlag(name)]));
  const all = [...flags.values(), ...runFlags()];
  const named = (spelling: string): Option => all.find(({ long }) => long === spelling) as Option;
  for (const [heading, names] of Object.entries(HELP_GROUPS)) {
    command.optionsGroup(heading);
    for (const name of names.split(' ')) command.addOption(named(`--${name}`));
  }
  command.optionsGroup('About:').version(version, '-V, --version', 'print the version');
  command.helpOption('-h, --help', 'print this help');
  command.optionsGroup('Older spellings, which still work:');
  for (const [old, regular] of Object.entries(OLD_SPELLINGS)) command.addOption(aliasOf(named(regular), old));
  command.parse(respell(args), { from: 'user' });

  const values = command.opts<RunFlags & Record<string, unknown>>();
  if (values.listCharsets && !['pretty', 'json'].includes(values.format))
    command.error('error: --list-charsets prints text, or JSON with --json.');
  if (values.write && !values.suggest) command.error('error: --write needs --suggest. To fix files, use --fix.');
  const entries = [...flags].map(([name, flag]): [string, unknown] => [name, values[flag.attributeName()]]);
  const { exclude, ...flagged } = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
  if (values.regexIgnores) flagged.ignores = [...(flagged.ignores || []), ...(values.regexIgnores as RegExp[])];
  const base = FLAGS_ALONE.some((name) => name in flagged) ? { spaces: false as const } : RECOMMENDED;
  const paths = command.args.length > 0 ? command.args : ['.'];
  return { ...values, paths, exclude: [...(exclude || [])], flagged, options: { ...base, ...flagged } };
}
