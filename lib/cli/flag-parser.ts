// Parses a call that has flags, with commander.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { printable } from '../formats/escape';
import type { FormatName } from '../formats/names';
import type { Options } from '../settings/options';
import { EXIT } from './exit';
import { OLD_SHORT_FORMS, createFlagTable, describeFlag } from './flag-table';
import { DESCRIPTION, HELP_FOOTER } from './help';
import { quiet, type Colour } from './output';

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
  agentHook?: boolean;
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

export interface ParsedFlags {
  run: RunFlags;
  options: Options;
  paths: string[];
}

function respell(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => {
    // Its value is optional, and must not swallow a path.
    const isBareLimit = arg === '--max-line-length' && !/^(\d+|true|false|off)$/.test(args[index + 1] ?? '');
    return index >= end ? arg : isBareLimit ? `${arg}=true` : (OLD_SHORT_FORMS.get(arg) ?? arg);
  });
}

function parse(args: string[]): ParsedFlags {
  const isLongHelp = args.includes('--help');
  const command = new Command('lintspaces')
    .usage('[flags] [files, folders, quoted globs, or "-" for stdin]')
    .description(DESCRIPTION)
    .argument('[paths...]')
    .configureHelp({ optionDescription: describeFlag })
    .addHelpText('after', HELP_FOOTER)
    .configureOutput({
      writeOut: (text) => quiet(process.stdout).write(text),
      outputError: (text, write) => write(`${printable(text.trim().replace('\n(', ' ('))}\n`),
    })
    .showHelpAfterError('Run "lintspaces --help" for the flags.')
    .exitOverride();
  const { groups, ofOptions } = createFlagTable();
  for (const [heading, flags] of groups) {
    const isEveryday = heading === groups[0][0];
    for (const flag of flags) command.optionsGroup(heading).addOption(flag.hideHelp(!isEveryday && !isLongHelp));
    if (isEveryday)
      command
        .version(version, '-V, --version', 'print the version')
        .helpOption('-h, --help', '-h prints the everyday flags, and --help all of them');
  }
  command.parse(respell(args), { from: 'user' });

  const values = command.opts<RunFlags & Record<string, unknown>>();
  if (values.listCharsets && !['pretty', 'json'].includes(values.format))
    command.error('error: --list-charsets prints text, or JSON with --json.');
  if (values.write && !values.suggest && !values.infer)
    command.error('error: --write needs --suggest or --infer. To fix files, use --fix.');
  const entries = [...ofOptions].map(([name, flag]): [string, unknown] => [name, values[flag.attributeName()]]);
  const options = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
  if (values.regexIgnores) options.ignores = [...(options.ignores || []), ...(values.regexIgnores as RegExp[])];
  return { run: values, options, paths: command.args };
}

/** Gives the exit code for a wrong call, `--help` and `--version`, which commander has then answered. */
export function parseFlags(args: string[]): ParsedFlags | number {
  try {
    return parse(args);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.trouble;
    throw error;
  }
}
