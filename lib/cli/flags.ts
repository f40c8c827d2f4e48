import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { OPTIONS, OPTION_NAMES, RECOMMENDED, type OptionName, type Options } from '../settings/options';
import { COUNT, IGNORES, KNOWN_CHARSET, isOff, type ValueType } from '../settings/value-types';
import { printable } from './terminal/escape';
import { FORMATS, type FormatName } from './formats';

/** The flags that steer a run, as opposed to those that set an option. */
export interface RunFlags {
  format: FormatName;
  outputFile?: string;
  fix?: boolean;
  diff?: boolean;
  since?: string;
  staged?: boolean;
  stdinFilename?: string;
  matchdotfiles?: boolean;
  jobs?: number;
  verbose?: boolean;
  listFiles?: boolean;
  printConfig?: string;
  infer?: boolean;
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
/** Spellings from lintspaces-cli that commander does not allow. */
const OLD_SPELLINGS = new Map([
  ['-it', '--trailingspacestoignores'],
  ['-.', '--matchdotfiles'],
]);

const HELP_FOOTER = `
With any of -n -t -d -l -e --endofline --encoding, only the flags apply. Otherwise
.editorconfig and .lintspacesrc are read and alignment is allowed. -it is short
for --trailingspacestoignores.

Exit codes: 0 clean, 1 findings, 2 something could not be checked or done.`;

function parserFor(type: ValueType<unknown>): (text: string, earlier: unknown) => unknown {
  const reject = (): never => {
    throw new InvalidArgumentError(`Expected ${type.expects}.`);
  };
  return (text, earlier) => {
    const value = type.parse(text, reject) ?? (isOff(text) ? false : reject());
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

function addRunFlags(command: Command): void {
  const add = (flag: string, description: string, conflicts: string[] = []): Option => {
    const option = new Option(flag, description).conflicts(conflicts);
    command.addOption(option);
    return option;
  };
  const runs = ['fix', 'diff', 'format', 'json'];
  command.optionsGroup('Fixing:');
  add('--fix', 'fix what can be fixed without a guess');
  add('--diff', 'print what --fix would do as a unified diff, and write nothing', ['format', 'json']);
  command.optionsGroup('Files:');
  add('--since <ref>', 'only lines changed since the merge base with a git ref', ['staged']);
  add('--staged', 'only lines staged for the next commit');
  add('--stdin-filename <path>', 'the path whose settings apply to "-"');
  add('--matchdotfiles', 'let the wildcards of a glob match dotfiles');
  add('-j, --jobs <n>', 'threads to use (default: by the number of files)').argParser(parserFor(COUNT));
  command.optionsGroup('Output:');
  command.addOption(
    new Option('-f, --format <name>', 'the report format').choices(Object.keys(FORMATS)).default('pretty'),
  );
  add('--json', 'the same as --format json').implies({ format: 'json' });
  add('--output-file <path>', 'write to a file rather than to stdout');
  add('-v, --verbose', 'name each file on stderr as it is done');
  command.optionsGroup('Instead of checking:');
  add('--list-files', 'list what would be checked, and what is skipped and why', [...runs, 'infer']);
  add('--print-config <file>', "print a file's settings and where each comes from", [...runs, 'listFiles', 'infer']);
  add('--infer', 'print the .editorconfig that the files already follow best', [...runs, 'since', 'staged']);
  command.version(version).helpOption('-h, --help', 'print this help');
}

function respell(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => {
    // Its value is optional, and must not swallow a path.
    const isBareLimit = arg === '--max-line-length' && !/^(\d+|true|false|off)$/.test(args[index + 1] ?? '');
    return index >= end ? arg : isBareLimit ? `${arg}=true` : (OLD_SPELLINGS.get(arg) ?? arg);
  });
}

/** Throws commander's error, having printed it, for a wrong call and after `--help` and `--version`. */
export function parseFlags(args: string[]): Invocation {
  const command = new Command('lintspaces')
    .description('Checks and fixes whitespace and charsets.')
    .argument('[paths...]', 'files, folders, quoted globs, or "-" for stdin (default: the working directory)')
    .addHelpText('after', HELP_FOOTER)
    .configureOutput({ outputError: (text, write) => write(`${printable(text.trim().replace('\n(', ' ('))}\n`) })
    .showHelpAfterError('Run "lintspaces --help" for the flags.')
    .exitOverride()
    .optionsGroup('Options:');
  const flags = new Map(OPTION_NAMES.map((name) => [name, toFlag(name)]));
  for (const flag of flags.values()) command.addOption(flag);
  command.option('--no-allows-alignment', 'apply the indentation rules strictly');
  command.option('--no-file-types', 'treat every file as plain text');
  command.option('-r, --regexignores <regexes>', 'more ignores, spelled /source/flags', parseExpressions);
  addRunFlags(command);
  command.parse(respell(args), { from: 'user' });

  const values = command.opts<RunFlags & Record<string, unknown>>();
  const entries = [...flags].map(([name, flag]): [string, unknown] => [name, values[flag.attributeName()]]);
  const { exclude, ...flagged } = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
  if (values.regexignores) flagged.ignores = [...(flagged.ignores || []), ...(values.regexignores as RegExp[])];
  const base = FLAGS_ALONE.some((name) => name in flagged) ? { spaces: false as const } : RECOMMENDED;
  const paths = command.args.length > 0 ? command.args : ['.'];
  return { ...values, paths, exclude: [...(exclude || [])], flagged, options: { ...base, ...flagged } };
}
