// The hook that a coding agent runs at the end of its turn. It never fails, since each agent takes that in its own way.
import fs = require('node:fs');
import { decisionsOn } from '../../api/print';
import { counted } from '../../base/counts';
import { codeOf, messageOf } from '../../base/errors';
import { gitPath } from '../../changes/diff';
import { findWorkTree } from '../../changes/select';
import { printable, printablePath } from '../../formats/escape';
import { spellCommand } from '../../formats/pretty/command-line';
import type { WorkTree } from '../../git/run';
import { askToGoOn, readTurn, type Turn } from '../../guard/agents';
import { MAY_BE_ASKED_FOR } from '../../guard/context';
import { listItems, type Item } from '../../run/list';
import { processFile } from '../../run/process';
import { resultOf } from '../../run/result';
import { createResolver, type SettingsResolver } from '../../settings/resolver';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { openOutput, tell } from '../output';

/** For an agent that leaves the pipe open. */
const INPUT_MILLISECONDS = 2000;
const MOST_REPORTED = { inAll: 20, ofAFile: 5 };

async function readInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  if (process.stdin.isTTY) return Buffer.alloc(0);
  const timer = setTimeout(() => process.stdin.destroy(), INPUT_MILLISECONDS);
  try {
    for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  } catch {
    // What has come so far is all there is.
  }
  clearTimeout(timer);
  return Buffer.concat(chunks);
}

/** Fixes a file, and gives a line for each finding that is left. */
function fixFile(resolver: SettingsResolver, item: Item): string[] {
  const processed = processFile(resolver, { ...item, isForAgent: true }, 'write');
  if ('reason' in processed) return [];
  const result = resultOf(item, processed, true);
  if (result.fix?.changed) tell(`lintspaces ${processed.undone ? 'restored' : 'fixed'} ${item.path}`);
  const decisions = decisionsOn(processed, result, resolver.project);
  return result.findings.map(({ line, code, message }, index) => {
    const { why } = decisions[index];
    const undo = `If nobody asked for it, undo it with: ${spellCommand(['--guard', '--fix', '--'], [item.path], true)}`;
    const advice = why === MAY_BE_ASKED_FOR.why ? undo : `Not fixed: ${why}.`;
    return `${printablePath(item.path)}:${line}: ${printable(`${code}: ${message} ${advice}`)}`;
  });
}

/** The report on the repository of the working directory. */
function fixProject({ options, exclude }: Invocation): string[] {
  const resolver = createResolver({ ...options, guard: true }).freeze();
  const { items, errors } = listItems(resolver, ['.'], { since: 'HEAD', exclude });
  for (const { message } of errors) tell(`error: ${message}`);
  const byFile = items.map((item) => {
    try {
      return fixFile(resolver, item);
    } catch (error) {
      tell(`error: ${messageOf(error)}`);
      return [];
    }
  });
  const lines = byFile.flatMap((own) => own.slice(0, MOST_REPORTED.ofAFile)).slice(0, MOST_REPORTED.inAll);
  if (lines.length === 0) return [];
  const more = byFile.flat().length - lines.length;
  return [
    `lintspaces found these in the uncommitted changes in ${printablePath(process.cwd())}, and could not fix them:`,
    ...lines,
    ...(more > 0 ? [`"npx lintspaces --guard --show-all" prints ${counted(more, 'more finding')}.`] : []),
  ];
}

/** For an agent that does not say whether a hook has made it go on: a note in git's folder keeps it from being asked twice. */
function mayAskByNote(tree: WorkTree, { session }: Turn, wantsToAsk: boolean): boolean {
  const note = gitPath(tree, 'lintspaces-asked');
  const hasAsked = fs.existsSync(note) && fs.readFileSync(note, 'utf8') === session;
  if (wantsToAsk && !hasAsked) fs.writeFileSync(note, session);
  else if (hasAsked) fs.rmSync(note);
  return !hasAsked;
}

export async function agentHook(invocation: Invocation): Promise<number> {
  const turn = readTurn(await readInput());
  const [start, done, report] = [process.cwd(), new Set<string>(), [] as string[]];
  for (const folder of turn.folders.length > 0 ? turn.folders : [start]) {
    try {
      process.chdir(folder);
      // The agent may have gone into a folder of the project.
      const tree = findWorkTree(createResolver({}).project);
      if (done.has(tree.top)) continue;
      done.add(tree.top);
      process.chdir(tree.top);
      const lines = fixProject(invocation);
      if (turn.mayAsk ?? mayAskByNote(tree, turn, lines.length > 0)) report.push(...lines);
    } catch (error) {
      if (codeOf(error) !== 'NOT_A_REPOSITORY') tell(`error: ${messageOf(error)}`);
    } finally {
      process.chdir(start);
    }
  }
  if (report.length > 0) await openOutput(undefined).write(askToGoOn(turn, report.join('\n')));
  return EXIT.clean;
}
