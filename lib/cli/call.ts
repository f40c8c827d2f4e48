// The call of this run, from which the summary makes the next one.
import { commandLineOf, withoutIndex, type CommandLine } from '../formats/pretty/command-line';
import type { SettingsResolver } from '../settings/resolver';
import type { Invocation } from './flags';

/** These are about one run, and not about the project. Those of the second kind take a value. */
const DROPPED = new Set(['--fix', '--show-all', '--verbose', '-v']);
const DROPPED_WITH_VALUE = new Set(['--output-file', '--format', '-f', '--color', '--jobs', '-j']);

/** `git commit -a` and `git commit FILE` show a hook an index that is gone once the hook fails. */
function isIndexTemporary(): boolean {
  return process.env.GIT_INDEX_FILE?.endsWith('.lock') === true;
}

/** `undefined` for stdin, which no second command could read. */
export function describeCommandLine(
  { args: given, paths, since, staged, preCommit }: Invocation,
  resolver: SettingsResolver,
): CommandLine | undefined {
  if (paths.includes('-')) return undefined;
  const end = given.includes('--') ? given.indexOf('--') : given.length;
  const isDropped = (arg: string, index: number): boolean =>
    DROPPED.has(arg) ||
    // The working directory is the default.
    (arg === '.' && paths.length === 1) ||
    /^-[fj]./.test(arg) ||
    DROPPED_WITH_VALUE.has(arg.split('=')[0]) ||
    DROPPED_WITH_VALUE.has(given[index - 1]);
  const args = given.filter((arg, index) => index >= end || !isDropped(arg, index));
  const isPartial = since !== undefined || staged === true || preCommit === true;
  const needsNpx = /\blintspaces\b/.test(process.env.npm_lifecycle_script ?? '');
  return { ...commandLineOf(resolver, isIndexTemporary() ? withoutIndex(args) : args, isPartial), needsNpx };
}
