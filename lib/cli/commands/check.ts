import { counted, sumOf } from '../../base/counts';
import { UserError } from '../../base/errors';
import { FORMATS } from '../../formats';
import type { Format } from '../../formats/format';
import { Abridger } from '../../formats/pretty/abridge';
import { describeUnsafe, describeWantedBoms, summariseFix } from '../../formats/pretty/summary';
import { Tally } from '../../formats/tally';
import { rulesInForce } from '../../rules';
import { Pool } from '../../run/pool/pool';
import { passedOverIn } from '../../select/selection';
import type { SettingsResolver } from '../../settings/resolver';
import { describeCall } from '../call';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs, type Inputs } from '../inputs';
import { openOutput, streamOutput, tell, wantsColour, type Output } from '../output';
import { clearProgress, showProgress } from '../progress';
import { unspool, type Spooled } from '../spool';
import { createTask, type Item, type Result, type Setup } from '../task';
import { warnOfUnreadConfigs } from '../unread-configs';
import { describeWeakGuesses, type WeakGuess } from '../weak-guesses';

const NO_RULE =
  'No rule is in force, so nothing was checked. Add an .editorconfig ("lintspaces --infer" prints one that fits), ' +
  'or pass flags such as --trailingspaces --newline.';

/** A hook hands in whatever a commit touches, and a config may rightly leave those very files alone. */
function assertSomeRule(inputs: Inputs, resolver: SettingsResolver): void {
  const { files, isNamedOutright } = inputs;
  const hasRule = (file: string): boolean => rulesInForce(resolver.settingsFor(file)).length > 0;
  if (files.some(hasRule)) return;
  const isExcusable = isNamedOutright || files.length === 0;
  const hasRuleElsewhere = (): boolean =>
    hasRule('file') ||
    passedOverIn(inputs).some(hasRule) ||
    resolver.settingsOfSections().some((settings) => rulesInForce(settings).length > 0);
  if (!isExcusable || !hasRuleElsewhere()) throw new UserError(NO_RULE, { code: 'NO_RULE' });
  if (files.length > 0) tell('warning: No rule is in force for these files.');
}

/** Lets a fix finish the file in hand. A check has nothing to finish, so the signals end it the usual way. */
function abortOnSignals(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM'] as const) process.once(name, () => controller.abort(name));
  return controller.signal;
}

function takeNote(result: Result, tally: Tally, isVerbose: boolean | undefined): void {
  const { path, status, changed, error, notes } = result;
  tally.add(result);
  if (isVerbose) tell(`${path}: ${changed ? 'changed' : status}`);
  for (const note of notes) tell(note);
  if (error === undefined) return;
  tally.errors.push({ path, message: error });
  tell(`error: ${error}`);
}

/** Writes each file's output as its batch is done. False if the reader went away before the end. */
async function writeResults(
  batches: AsyncIterable<Result[]>,
  format: Partial<Format>,
  output: Output,
  outputOf: (result: Result) => Spooled,
): Promise<boolean> {
  let separator = '';
  for await (const results of batches) {
    let pending = '';
    for (const result of results) {
      const spooled = outputOf(result);
      if (spooled === '') continue;
      pending += separator + (typeof spooled === 'string' ? spooled : '');
      separator = format.separator ?? '';
      if (typeof spooled === 'string') continue;
      await output.write(pending);
      pending = '';
      for (const chunk of unspool(spooled)) if (!(await output.write(chunk))) break;
    }
    if (!(await output.write(pending))) return false;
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

function createSetup(
  { fix, diff, format, outputFile, showAll }: Invocation,
  resolver: SettingsResolver,
  { isTerminal }: Output,
): Setup {
  const { project } = resolver;
  return {
    argumentLayer: resolver.argumentLayer,
    format: diff ? 'diff' : format,
    cwd: process.cwd(),
    root: project.repositoryOf(project.workingDirectory)?.top ?? project.workingDirectory,
    isFixing: fix === true || diff === true,
    showsAll: showAll === true,
    isTerminal,
    // Colour would spoil a patch, whatever FORCE_COLOR says.
    hasColour: outputFile === undefined && (isTerminal || !diff) && wantsColour(isTerminal),
  };
}

async function report(
  invocation: Invocation,
  inputs: Inputs,
  setup: Setup,
  output: Output,
  pool: Pool<Item, Result>,
  tally: Tally,
): Promise<number> {
  const { fix, diff, outputFile } = invocation;
  const { items, stdin } = inputs;
  const format: Partial<Format> = diff ? {} : FORMATS[invocation.format];
  const weakGuesses: WeakGuess[] = [];
  const abridger = format === FORMATS.pretty && !setup.showsAll ? new Abridger() : undefined;
  const readsFromGit = items.some(({ change }) => change?.staged);
  const batches = pool.run(items, fix ? abortOnSignals() : undefined, readsFromGit);
  let fixedContent: Uint8Array | undefined = stdin;
  let done = 0;
  await output.write(format.head ?? '');
  const isComplete = await writeResults(batches, format, output, (result) => {
    takeNote(result, tally, invocation.verbose);
    if (result.weakGuess) weakGuesses.push(result.weakGuess);
    fixedContent = result.fixedContent ?? fixedContent;
    showProgress(++done, items.length);
    const { path, codes, output: spooled } = result;
    return abridger && typeof spooled === 'string' ? abridger.take(path, sumOf(codes), spooled) : spooled;
  });
  clearProgress();
  if (isFilter(invocation) && fixedContent) await openOutput(undefined).write(fixedContent);
  await output.write((abridger?.finish() ?? '') + (format.tail?.(tally, setup) ?? ''));
  if (diff && isComplete && tally.findings > 0)
    [`${counted(tally.findings, 'finding')} would be left.`, ...describeUnsafe(tally)].forEach(tell);
  if (diff && isComplete) describeWantedBoms(tally).forEach(tell);
  if (fix && !diff && (invocation.format !== 'pretty' || outputFile !== undefined)) summariseFix(tally).forEach(tell);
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
  const pool = new Pool({ task: createTask(setup, resolver), setup, jobs });
  try {
    const inputs = await gatherInputs(
      invocation,
      resolver,
      invocation.fix ? undefined : (files) => pool.startEarly(files),
    );
    if (inputs.items.length > 0 || inputs.errors.length === 0) assertSomeRule(inputs, resolver);
    if (invocation.fix || invocation.diff) warnOfUnreadConfigs(inputs.files, resolver);
    return await report(invocation, inputs, setup, output, pool, new Tally(inputs, describeCall(invocation, resolver)));
  } finally {
    await pool.close();
  }
}
