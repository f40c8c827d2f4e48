// Keeps a run from checking its own report, and from writing one over a user's file.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../errors';
import { isPassedOver } from '../files/reasons';
import type { Selection } from '../files/selection';
import { identityOf } from '../paths/identity';
import type { SettingsResolver } from '../settings/resolver';
import type { Invocation } from './flags';
import { isEmptyOrOurs } from './own-reports';

const [STDIN, STDOUT, STDERR] = [0, 1, 2];
const CONFIG_NAME = /^\.(editorconfig|lintspacesrc|gitattributes|gitignore)$/;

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
    throw new UserError(`--output-file would overwrite the config file "${outputFile}".`);
  }
}

/** The selected files that this run writes to. Throws if `--output-file` would destroy one. */
export function findOutputs({ files, skipped }: Selection, invocation: Invocation): Set<string> {
  const { outputFile, paths, stdinFilename, infer } = invocation;
  const isStdin = paths.includes('-');
  const named = new Set([...paths, stdinFilename ?? '-']);
  const streams = isStdin ? [] : [STDOUT, STDERR].flatMap((descriptor) => spellingsOf(descriptor, files, named));
  if (outputFile === undefined || identityOf(outputFile) === undefined) return new Set(streams);
  const passedOver = [...skipped].filter(([, reason]) => isPassedOver(reason)).map(([file]) => file);
  const targets = spellingsOf(outputFile, [...files, ...passedOver, ...named], named);
  const isInput = targets.length > 0 || (isStdin && identityOf(STDIN) === identityOf(outputFile));
  const isAskedFor = infer && path.basename(outputFile) === '.editorconfig';
  if (isInput && !isAskedFor && !isEmptyOrOurs(outputFile, invocation)) {
    throw new UserError(`--output-file names a file to check, "${outputFile}", and it is no earlier report.`);
  }
  return new Set([...streams, ...(isStdin ? [] : targets)]);
}
