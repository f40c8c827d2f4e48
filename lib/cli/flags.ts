import { Command } from 'commander';
import { version } from '../../package.json';
import { printable } from '../formats/escape';
import type { FormatName } from '../formats/names';
import { RECOMMENDED, type OptionName, type Options } from '../settings/options';
import { OLD_SHORT_FORMS, createFlagTable } from './flag-table';
import { DESCRIPTION, HELP_FOOTER } from './help';
import type { Colour } from './output';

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
  const { groups, ofOptions } = createFlagTable();
  for (const [heading, flags] of groups) {
    for (const flag of flags) command.optionsGroup(heading).addOption(flag);
    if (heading === groups[0][0])
      command.version(version, '-V, --version', 'print the version').helpOption('-h, --help', 'print this help');
  }
  command.parse(respell(args), { from: 'user' });

  const values = command.opts<RunFlags & Record<string, unknown>>();
  if (values.listCharsets && !['pretty', 'json'].includes(values.format))
    command.error('error: --list-charsets prints text, or JSON with --json.');
  if (values.write && !values.suggest) command.error('error: --write needs --suggest. To fix files, use --fix.');
  const entries = [...ofOptions].map(([name, flag]): [string, unknown] => [name, values[flag.attributeName()]]);
  const { exclude, ...flagged } = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
  if (values.regexIgnores) flagged.ignores = [...(flagged.ignores || []), ...(values.regexIgnores as RegExp[])];
  const base = FLAGS_ALONE.some((name) => name in flagged) ? { spaces: false as const } : RECOMMENDED;
  const paths = command.args.length > 0 ? command.args : ['.'];
  return { ...values, paths, exclude: [...(exclude || [])], flagged, options: { ...base, ...flagged } };
}
