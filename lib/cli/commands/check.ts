import { readsFromGit, type Item } from '../../api/items';
import { Printout } from '../../api/printout';
import { plainStyle, type Result, type WeakGuess } from '../../api/result';
import { unspool } from '../../api/spool';
import { printingTask, type PrintSetup } from '../../api/task';
import { counted } from '../../base/counts';
import { UserError } from '../../base/errors';
import { describeUnsafe, describeWantedBoms, summariseFix } from '../../formats/pretty/summary';
import { Tally } from '../../formats/tally';
import { rulesInForce } from '../../rules';
import { Pool } from '../../run/pool/pool';
import { countedSkipsIn } from '../../select/selection';
import type { SettingsResolver } from '../../settings/resolver';
import { describeCall } from '../call';
import { EXIT, STOP_SIGNALS } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs, type Inputs } from '../inputs';
import { openOutput, streamOutput, tell, wantsColour, type Output } from '../output';
import { clearProgress, showProgress } from '../progress';
import { warnOfUnreadConfigs } from '../unread-configs';
import { describeWeakGuesses } from '../weak-guesses';

const NO_RULE = 'No rule is in force, so nothing was checked.';
const ADD_RULES =
  'Add an .editorconfig ("lintspaces --infer" prints one that fits), or pass flags such as --trailing-spaces --newline.';
const CHANGE_CONFIG = 'A config file turns off what the flags ask for: change that file, or run without it.';

/** A hook hands in whatever a commit touches, and a config may rightly leave those very files alone. */
function assertSomeRule(inputs: Inputs, resolver: SettingsResolver): void {
  const { files, isEachFileNamed, hasOverriddenFlags } = inputs;
  const hasRule = (file: string): boolean => rulesInForce(resolver.settingsFor(file)).length > 0;
  if (files.some(hasRule)) return;
  const isExcusable = isEachFileNamed || files.length === 0;
  const hasRuleElsewhere = (): boolean =>
    hasRule('file') ||
    countedSkipsIn(inputs).some(hasRule) ||
    resolver.settingsOfSections().some((settings) => rulesInForce(settings).length > 0);
  if (!isExcusable || !hasRuleElsewhere())
    throw new UserError(`${NO_RULE} ${hasOverriddenFlags ? CHANGE_CONFIG : ADD_RULES}`, { code: 'NO_RULE' });
  if (files.length > 0) tell('warning: No rule is in force for these files.');
}

/** Lets a fix finish the file in hand. A check has nothing to finish, so the signals end it the usual way. */
function abortOnSignals(): AbortSignal {
  const controller = new AbortController();
  for (const name of STOP_SIGNALS) process.once(name, () => controller.abort(name));
  return controller.signal;
}

function tellOf({ path, status, changed, error, notes }: Result, isVerbose: boolean | undefined): void {
  if (isVerbose) tell(`${path}: ${changed ? 'changed' : status}`);
  for (const note of notes) tell(note);
  if (error !== undefined) tell(`error: ${error}`);
}

/** Writes each file's output as its batch is done. False if the run ended early: a closed pipe ends a check, but not a fix. */
async function writeResults(
  batches: AsyncIterable<Result[]>,
  printout: Printout,
  output: Output,
  isWritingFiles: boolean,
  onResult: (result: Result) => void,
): Promise<boolean> {
  for await (const results of batches) {
    let pending = '';
    for (const result of results) {
      onResult(result);
      const [before, spooled] = printout.add(result);
      pending += before + (typeof spooled === 'string' ? spooled : '');
      if (typeof spooled === 'string') continue;
      await output.write(pending);
      pending = '';
      for (const chunk of unspool(spooled)) if (!(await output.write(chunk))) break;
    }
    if (!(await output.write(pending)) && !isWritingFiles) return false;
  }
  return true;
}

/** A clean run must not look as if it had checked a folder. */
function warnOfEmptyFolders({ selection, skippedLate }: Tally): void {
  for (const [given, files] of selection.yields) {
    if (files.every((file) => skippedLate.has(file)))
      tell(`warning: Every file in "${given}" was skipped. --list-files shows why.`);
  }
}

function exitCodeOf(tally: Tally, { diff, staged }: Invocation, isComplete: boolean): number {
  if (tally.errors.length > 0) return EXIT.trouble;
  // What was fixed in the working files is still wrong in the index.
  const isDirty = diff ? tally.changedFiles > 0 : tally.findings > 0 || (staged && tally.changedFiles > 0);
  return isDirty ? EXIT.findings : isComplete ? EXIT.clean : EXIT.SIGPIPE;
}

/** Whether stdin is fixed to stdout. */
function isFilter({ paths, fix, diff }: Invocation): boolean {
  return paths.includes('-') && fix === true && !diff;
}

function createSetup(invocation: Invocation, resolver: SettingsResolver, { isTerminal }: Output): PrintSetup {
  const { fix, diff, format, color, outputFile, showAll } = invocation;
  // Colour would spoil a patch, whatever FORCE_COLOR says.
  const suitsColour = outputFile === undefined && (isTerminal || !diff) && wantsColour(isTerminal);
  const style = {
    ...plainStyle(diff ? 'diff' : format, fix === true || diff === true, resolver.project),
    showsAll: showAll === true,
    isTerminal,
    hasColour: color === 'auto' ? suitsColour : color === 'always',
  };
  return { argumentLayer: resolver.argumentLayer, fix: diff ? 'preview' : fix ? 'write' : undefined, style };
}

/** What the report itself does not say of a fix goes to stderr. */
function describeFix(tally: Tally, { fix, diff, format, outputFile }: Invocation): string[] {
  if (!diff) return fix && (format !== 'pretty' || outputFile !== undefined) ? summariseFix(tally) : [];
  const left =
    tally.findings > 0 ? [`${counted(tally.findings, 'finding')} would be left.`, ...describeUnsafe(tally)] : [];
  return [...left, ...describeWantedBoms(tally)];
}

async function report(
  invocation: Invocation,
  { items, stdin }: Inputs,
  printout: Printout,
  output: Output,
  pool: Pool<Item, Result>,
): Promise<number> {
  const { fix, diff } = invocation;
  const { tally } = printout;
  const weakGuesses: WeakGuess[] = [];
  const batches = pool.run(items, fix ? abortOnSignals() : undefined, readsFromGit(items));
  let fixedContent: Uint8Array | undefined = stdin;
  let done = 0;
  await output.write(printout.head);
  const isComplete = await writeResults(batches, printout, output, fix === true && !diff, (result) => {
    tellOf(result, invocation.verbose);
    if (result.weakGuess) weakGuesses.push(result.weakGuess);
    fixedContent = result.fixedContent ?? fixedContent;
    showProgress(++done, items.length);
  });
  clearProgress();
  if (isFilter(invocation) && fixedContent) await openOutput(undefined).write(fixedContent);
  await output.write(printout.finish());
  if (isComplete || !diff) describeFix(tally, invocation).forEach(tell);
  describeWeakGuesses(weakGuesses, fix === true && !diff && !stdin).forEach(tell);
  warnOfEmptyFolders(tally);
  return exitCodeOf(tally, invocation, isComplete);
}

/** Checks, fixes or diffs the files, and gives the exit code. */
export async function check(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const { outputFile, jobs } = invocation;
  const output =
    isFilter(invocation) && outputFile === undefined ? streamOutput(process.stderr) : openOutput(outputFile);
  const setup = createSetup(invocation, resolver, output);
  const pool = new Pool({ task: printingTask(setup, resolver), setup, jobs });
  try {
    const inputs = await gatherInputs(
      invocation,
      resolver,
      invocation.fix ? undefined : (files) => pool.startEarly(files),
    );
    if (inputs.items.length > 0 || inputs.errors.length === 0) assertSomeRule(inputs, resolver);
    if (invocation.fix && invocation.staged && inputs.items.length === 0)
      tell('warning: No file to fix is staged. --fix --since HEAD fixes the changes that are not staged too.');
    if (setup.fix) warnOfUnreadConfigs(inputs.files, resolver);
    const printout = new Printout(setup.style, new Tally(inputs, describeCall(invocation, resolver)));
    return await report(invocation, inputs, printout, output, pool);
  } finally {
    await pool.close();
  }
}
