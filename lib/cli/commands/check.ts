import { ReportWriter, plainStyle, type PrintedResult, type Style } from '../../api/print';
import { run } from '../../api/run';
import { unspool } from '../../api/spool';
import { UserError } from '../../base/errors';
import { fromHere } from '../../paths';
import { Totals } from '../../formats/totals';
import { checksAnything } from '../../run/guard';
import { isByGit, type Choice, type Item } from '../../run/list';
import { resultsOfUnread } from '../../run/unread';
import { countedSkipsIn } from '../../select/selection';
import type { SettingsResolver } from '../../settings/resolver';
import { describeCommandLine } from '../call';
import { EXIT, STOP_SIGNALS } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs, type Inputs } from '../inputs';
import { Notes } from '../notes';
import {
  clearProgress,
  openOutput,
  showProgress,
  streamOutput,
  tell,
  tellWarnings,
  wantsColour,
  type Output,
} from '../output';
import { warnOfUnreadConfigs } from '../unread-configs';

const NO_RULE = 'No rule is in force, so nothing was checked.';
const ADD_RULES =
  'Add an .editorconfig ("lintspaces --infer" prints one that fits), or pass flags such as --trailing-spaces --newline.';
const OR_GUARD = ' "lintspaces --guard" needs no config: it finds what an edit broke in the changed files.';
const CHANGE_CONFIG = 'A config file turns off what the flags ask for: change that file, or run without it.';

function adviceOnRules(resolver: SettingsResolver): string {
  const configs = resolver.configFiles().filter((file) => /\.(editorconfig|lintspacesrc)$/.test(file));
  if (resolver.warnings().some(({ file }) => configs.includes(file))) return 'Correct what the warnings above name.';
  const editorconfig = configs.find((file) => file.endsWith('.editorconfig'));
  return editorconfig
    ? `Add rules for these files to ${fromHere(editorconfig)} ("lintspaces --infer" prints some that fit).`
    : ADD_RULES;
}

/** A hook hands in whatever a commit touches, and a config may rightly leave those very files alone. */
function assertSomeRule(inputs: Inputs, invocation: Invocation, resolver: SettingsResolver): void {
  const { files, isEachFileNamed, hasOverriddenFlags } = inputs;
  const hasRule = (file: string): boolean => checksAnything(resolver.settingsFor(file), isByGit(invocation));
  if (files.some(hasRule)) return;
  const isExcusable = isEachFileNamed || files.length === 0;
  const hasRuleElsewhere = (): boolean =>
    hasRule('file') ||
    countedSkipsIn(inputs).some(hasRule) ||
    resolver.settingsOfSections().some((settings) => checksAnything(settings, isByGit(invocation)));
  if (!isExcusable || !hasRuleElsewhere()) {
    const { project } = resolver;
    const orGuard = project.repositoryOf(project.workingDirectory) ? OR_GUARD : '';
    const advice = hasOverriddenFlags ? CHANGE_CONFIG : adviceOnRules(resolver) + orGuard;
    throw new UserError(`${NO_RULE} ${advice}`, { code: 'NO_RULE' });
  }
  if (files.length > 0) tell('warning: No rule is in force for these files.');
}

/** A clean run must not look as if it had checked a folder. */
function warnOfEmptyFolders({ filesByPath }: Inputs, skipped: Set<string>): void {
  for (const [given, files] of filesByPath) {
    if (files.every((file) => skipped.has(file)))
      tell(`warning: Every file in "${given}" was skipped. --list-files shows why.`);
  }
}

function exitCodeOf(totals: Totals, { diff, staged }: Invocation, isComplete: boolean): number {
  if (totals.errors.length > 0) return EXIT.trouble;
  // What was fixed in the working files is still wrong in the index.
  const isDirty = diff ? totals.changedFiles > 0 : totals.findings > 0 || (staged && totals.changedFiles > 0);
  return isDirty ? EXIT.findings : isComplete ? EXIT.clean : EXIT.SIGPIPE;
}

/** Whether stdin is fixed to stdout. */
function isFilter({ paths, fix, diff }: Invocation): boolean {
  return paths.includes('-') && fix === true && !diff;
}

function createStyle(invocation: Invocation, resolver: SettingsResolver, { isTerminal }: Output): Style {
  const { fix, diff, format, color, outputFile, showAll } = invocation;
  // Colour would spoil a patch, whatever FORCE_COLOR says.
  const suitsColour = outputFile === undefined && (isTerminal || !diff) && wantsColour(isTerminal);
  return {
    ...plainStyle(diff ? 'diff' : format, fix === true || diff === true, resolver.project),
    showsAll: showAll === true,
    isTerminal,
    hasColour: color === 'auto' ? suitsColour : color === 'always',
  };
}

/** False if the reader has gone. */
async function writeResults(results: PrintedResult[], writer: ReportWriter, output: Output): Promise<boolean> {
  let pending = '';
  for (const result of results) {
    const [before, spooled] = writer.add(result);
    pending += before + (typeof spooled === 'string' ? spooled : '');
    if (typeof spooled === 'string') continue;
    await output.write(pending);
    pending = '';
    for (const chunk of unspool(spooled)) if (!(await output.write(chunk))) break;
  }
  return output.write(pending);
}

/** Checks, fixes or diffs the files, and gives the exit code. */
export async function check(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const { fix, diff, staged, outputFile, jobs } = invocation;
  const output =
    isFilter(invocation) && outputFile === undefined ? streamOutput(process.stderr) : openOutput(outputFile);
  const style = createStyle(invocation, resolver, output);
  const mode = diff ? 'preview' : fix ? 'write' : undefined;
  const writer = new ReportWriter(style, new Totals(describeCommandLine(invocation, resolver)));
  const notes = new Notes(invocation);
  const skipped = new Set<string>();
  const stop = new AbortController();
  let told = new Set<string>();
  let inputs!: Inputs;
  let fixedContent: Uint8Array | string | undefined;

  const list = async (onManyFiles: Choice['onManyFiles']): Promise<Item[]> => {
    inputs = await gatherInputs(invocation, resolver, onManyFiles);
    told = new Set(resolver.warnings().map((warning) => JSON.stringify(warning)));
    warnOfUnreadConfigs(invocation, inputs.files, resolver);
    if (inputs.items.length > 0 || inputs.errors.length === 0) assertSomeRule(inputs, invocation, resolver);
    if (fix && staged && inputs.items.length === 0)
      tell('warning: No file to fix is staged. --fix --since HEAD fixes the changes that are not staged too.');
    // A fix finishes the file in hand. A check has nothing to finish, so the signals end it the usual way.
    for (const name of fix ? STOP_SIGNALS : []) process.once(name, () => stop.abort(name));
    for (const result of resultsOfUnread(inputs, writer.countsSkipped)) writer.add(result);
    fixedContent = inputs.stdin;
    await output.write(writer.head);
    return inputs.items;
  };
  const take = async (results: PrintedResult[]): Promise<boolean> => {
    for (const result of results) {
      notes.tellOf(result);
      if (result.counts) resolver.noteFindings(result.path, [...result.counts.codes.keys()]);
      if (result.status === 'skipped') skipped.add(result.path);
      fixedContent = result.snapshot?.content ?? fixedContent;
    }
    showProgress(writer.totals.opened.length + results.length, inputs.items.length);
    // A closed pipe ends the printing, not the fixing.
    return (await writeResults(results, writer, output)) || mode === 'write';
  };
  const isComplete = await run(resolver, { fix: mode, style }, { list, take, jobs, signal: stop.signal });

  clearProgress();
  if (isFilter(invocation) && fixedContent) await openOutput(undefined).write(fixedContent);
  await output.write(writer.finish());
  notes.tellOfRun(writer.totals, isComplete);
  tellWarnings(resolver.warnings().filter((warning) => !told.has(JSON.stringify(warning))));
  warnOfEmptyFolders(inputs, skipped);
  return exitCodeOf(writer.totals, invocation, isComplete);
}
