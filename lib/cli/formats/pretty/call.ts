// The call of this run, from which the summary makes the next one.
import { oneOf } from '../../../base/words';
import type { SettingsResolver } from '../../../settings/resolver';
import type { Invocation } from '../../flags';

export interface Call {
  args: string[];
  /** Whether it is about some lines only, where `--suggest` is about whole files. */
  isPartial: boolean;
  readsEditorconfig: boolean;
  /** Whether `--from` or its option is set. */
  namesCharset: boolean;
}

/** These are about one run, and not about the project. */
const DROPPED = /^--(?:fix|show-all|verbose|(?:output-file|jobs)=.*)$|^-(?:v|j\d+)$/;
const isDroppedWithValue = oneOf('--output-file --jobs -j');
/** A hook may name hundreds of files. */
const LONGEST_COMMAND = 300;

/** `undefined` for stdin, which no second command could read. */
export function describeCall(
  { paths, since, staged, preCommit }: Invocation,
  resolver: SettingsResolver,
): Call | undefined {
  if (paths.includes('-')) return undefined;
  const given = process.argv.slice(2);
  const end = given.includes('--') ? given.indexOf('--') : given.length;
  const isKept = (arg: string, index: number): boolean =>
    index >= end || !(DROPPED.test(arg) || isDroppedWithValue(arg) || isDroppedWithValue(given[index - 1]));
  return {
    args: given.filter(isKept),
    isPartial: since !== undefined || staged === true || preCommit === true,
    readsEditorconfig: resolver.baseValues().editorconfig !== false,
    namesCharset: resolver.baseValues().sourceEncoding !== false,
  };
}

/** Double quotes mean the same to every shell, as long as they hold nothing that one would expand. */
function quote(arg: string): string | undefined {
  const isWindows = process.platform === 'win32';
  if (/^[\w./:=+-]+$/.test(isWindows ? arg.replaceAll('\\', '/') : arg)) return arg;
  if (/\p{C}/u.test(arg)) return undefined;
  if (!(isWindows ? /["$`%!]|\\$/ : /["$`\\!]/).test(arg)) return `"${arg}"`;
  return isWindows ? undefined : `'${arg.replaceAll("'", "'\\''")}'`;
}

/** The command to paste, or where that cannot be written safely, the words for it. */
export function spellCommand(flags: string[], args: string[] | undefined): string {
  const words = [...flags, ...(args ?? [])].map(quote);
  const command = `lintspaces ${words.join(' ')}`;
  if (args && !words.includes(undefined) && command.length <= LONGEST_COMMAND) return command;
  return `the same command with ${flags.map((flag) => quote(flag) ?? JSON.stringify(flag)).join(' ')}`;
}
