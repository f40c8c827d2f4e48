// Keeps a run from checking its own report, and from writing one over a user's file.
import fs = require('node:fs');
import path = require('node:path');
import { UserError } from '../base/errors';
import { identityOf } from '../paths/true-paths';
import { countedSkipsIn, type Selection } from '../select/selection';
import type { SettingsResolver } from '../settings/resolver';
import type { Invocation } from './flags';
import { isEmptyOrOurs } from './own-reports';

const [STDIN, STDOUT, STDERR] = [0, 1, 2];
const CONFIG_NAME = /^\.(editorconfig|lintspacesrc|gitattributes|gitignore|ecrc|editorconfig-checker\.json)$/;

/** The name under which a folder would list the file, if it has just one and the system tells it. */
function onlyNameOf(target: string | number): string | undefined {
  try {
    const real = fs.realpathSync.native(typeof target === 'number' ? `/proc/self/fd/${target}` : target);
    return fs.statSync(real).nlink === 1 ? path.basename(real) : undefined;
  } catch {
    return undefined;
  }
}

/** Those of `files` that are the target. Asking each of a large tree takes time, so its name narrows the search. */
function spellingsOf(target: string | number, files: string[], named: Set<string>): string[] {
  const identity = identityOf(target);
  if (identity === undefined) return [];
  const name = onlyNameOf(target) ?? '';
  return files.filter((file) => (file.endsWith(name) || named.has(file)) && identityOf(file) === identity);
}

export function assertIsNoConfig({ outputFile, infer }: Invocation, resolver: SettingsResolver): void {
  const identity = outputFile === undefined ? undefined : identityOf(outputFile);
  if (outputFile === undefined || identity === undefined) return;
  const name = path.basename(fs.realpathSync.native(outputFile));
  if (infer && name === '.editorconfig') return;
  if (CONFIG_NAME.test(name) || resolver.configFiles().some((file) => identityOf(file) === identity)) {
    throw new UserError(`--output-file would overwrite the config file "${outputFile}".`, { code: 'OUTPUT_REFUSED' });
  }
}

function namedIn({ paths, stdinFilename }: Invocation): Set<string> {
  return new Set([...paths, stdinFilename ?? '-']);
}

/** `selectWhole` gives what the run's paths hold, changed or not. It is called only where a user's file is at stake. */
export function assertIsNoInput(invocation: Invocation, selectWhole: () => Selection): void {
  const { outputFile, paths, infer } = invocation;
  if (outputFile === undefined || identityOf(outputFile) === undefined || isEmptyOrOurs(outputFile, invocation)) return;
  if (infer && path.basename(outputFile) === '.editorconfig') return;
  const selection = selectWhole();
  const named = namedIn(invocation);
  const isOnStdin = paths.includes('-') && identityOf(STDIN) === identityOf(outputFile);
  if (
    isOnStdin ||
    spellingsOf(outputFile, [...selection.files, ...countedSkipsIn(selection), ...named], named).length > 0
  ) {
    throw new UserError(`--output-file names a file to check, "${outputFile}", and it is no earlier report.`, {
      code: 'OUTPUT_REFUSED',
    });
  }
}

/** The selected files that this run writes to. */
export function findOutputs({ files }: Selection, invocation: Invocation): Set<string> {
  const { outputFile, paths } = invocation;
  const targets = paths.includes('-') ? [] : [STDOUT, STDERR, outputFile ?? []].flat();
  return new Set(targets.flatMap((target) => spellingsOf(target, files, namedIn(invocation))));
}
