import { UserError, messageOf } from '../base/errors';
import { GitError } from '../git/run';
import { createResolver, type SettingsResolver } from '../settings/resolver';
import { infer, suggest } from './commands/advise';
import { agentHook } from './commands/agent-hook';
import { check } from './commands/check';
import { explain } from './commands/explain';
import { listCharsets } from './commands/list-charsets';
import { listFiles } from './commands/list-files';
import { printConfig } from './commands/print-config';
import { EXIT, STOP_SIGNALS } from './exit';
import { readInvocation, type Invocation } from './flags';
import { clearProgress, tell, tellLines } from './output';
import { asPreCommitMeans } from './pre-commit';

type Action = (invocation: Invocation, resolver: SettingsResolver) => Promise<number>;

function actionFor(invocation: Invocation): Action {
  if (invocation.agentHook) return agentHook;
  if (invocation.explain !== undefined) return explain;
  if (invocation.printConfig !== undefined) return printConfig;
  if (invocation.listFiles) return listFiles;
  if (invocation.listCharsets) return listCharsets;
  if (invocation.suggest) return suggest;
  return invocation.infer ? infer : check;
}

/** The guard needs a version to compare with. */
function withBase(invocation: Invocation): Invocation {
  const { flagged, since, staged, infer, suggest } = invocation;
  return flagged.guard && since === undefined && !staged && !infer && !suggest
    ? { ...invocation, since: 'HEAD' }
    : invocation;
}

async function attempt(args: string[]): Promise<number> {
  try {
    const given = readInvocation(args);
    if (typeof given === 'number') return given;
    const resolver = createResolver(given.options).freeze();
    const invocation = withBase(given.preCommit ? asPreCommitMeans(given, resolver.project) : given);
    return await actionFor(invocation)(invocation, resolver);
  } catch (error) {
    clearProgress();
    const signal = STOP_SIGNALS.find((name) => name === error);
    if (signal) return EXIT[signal];
    // Anything else is a fault of ours, for which the stack is wanted.
    const isExpected = error instanceof UserError || (error instanceof Error && 'syscall' in error);
    if (error instanceof GitError) tellLines('error:', error.message);
    else if (isExpected) tell(`error: ${messageOf(error)}`);
    else console.error(error);
    return EXIT.trouble;
  }
}

/** Runs the command, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  const code = await attempt(args);
  // To some agents 2 means "go on", so a slip in the hook's flags would hold them in a loop.
  return code === EXIT.trouble && args.includes('--agent-hook') ? EXIT.clean : code;
}
