// The call of this run, from which the summary makes the next one.
import type { SettingsResolver } from '../../settings/resolver';

export interface CommandLine {
  /** Absent where no command can repeat it. */
  args: string[] | undefined;
  /** Whether it is about some lines only, where `--suggest` is about whole files. */
  isPartial: boolean;
  readsEditorconfig: boolean;
  /** Whether `--from` or its option is set. */
  namesCharset: boolean;
  /** Whether it was started through npm, where the command is not on the user's own PATH. */
  needsNpx?: boolean;
}

/** A hook may name hundreds of files. */
const LONGEST_COMMAND = 300;

export function commandLineOf(resolver: SettingsResolver, args: string[] | undefined, isPartial: boolean): CommandLine {
  const { editorconfig, sourceEncoding } = resolver.baseValues();
  return {
    args,
    isPartial,
    readsEditorconfig: editorconfig !== false,
    namesCharset: sourceEncoding !== false,
  };
}

/** The same call for the working files, where `--staged` would not reach them. */
export function withoutIndex(args: string[]): string[] {
  const at = args.indexOf('--staged');
  return at < 0 || args.slice(0, at).includes('--') ? args : args.toSpliced(at, 1, '--since', 'HEAD');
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
export function spellCommand(flags: string[], args: string[] | undefined, needsNpx = false): string {
  const words = [...flags, ...(args ?? [])].map(quote);
  const command = `${needsNpx ? 'npx ' : ''}lintspaces ${words.join(' ')}`;
  if (args && !words.includes(undefined) && command.length <= LONGEST_COMMAND) return command;
  return `the same command with ${flags.map((flag) => quote(flag) ?? JSON.stringify(flag)).join(' ')}`;
}
