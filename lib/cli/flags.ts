// From the command's arguments to what it is asked to do.
import { RECOMMENDED, type OptionName, type Options } from '../settings/options';
import type { ParsedFlags, RunFlags } from './flag-parser';

export interface Invocation extends RunFlags {
  /** As they were typed. */
  args: string[];
  paths: string[];
  /** Adds to the `exclude` of an rc file rather than giving way to it. */
  exclude: string[];
  /** The options that flags set. */
  flagged: Options;
  /** One of them that turns the config files off. */
  turnsConfigsOff?: OptionName;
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

/** Most calls have no flag, and setting commander up takes longer than checking a file. */
function parse(args: string[]): ParsedFlags | number {
  if (!args.some((arg) => arg.startsWith('-')))
    return { run: { format: 'pretty', color: 'auto' }, options: {}, paths: args };
  return (require('./flag-parser') as typeof import('./flag-parser')).parseFlags(args);
}

/** Gives the exit code where the arguments have been answered already. */
export function readInvocation(args: string[]): Invocation | number {
  const parsed = parse(args);
  if (typeof parsed === 'number') return parsed;
  const { exclude, ...flagged } = parsed.options;
  const turnsConfigsOff = FLAGS_ALONE.find((name) => name in flagged);
  const base = turnsConfigsOff ? { spaces: false as const } : RECOMMENDED;
  const paths = parsed.paths.length > 0 ? parsed.paths : ['.'];
  return {
    ...parsed.run,
    args,
    paths,
    exclude: [...(exclude || [])],
    flagged,
    turnsConfigsOff,
    options: { ...base, ...flagged },
  };
}
