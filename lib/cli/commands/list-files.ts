import path = require('node:path');
import { messageOf } from '../../base/errors';
import { printable, printablePath } from '../../formats/escape';
import { BINARY, EXCLUDED, IGNORED } from '../../origin/reasons';
import type { Skip } from '../../origin/row';
import { sortByCodePoint } from '../../paths';
import { checksAnything } from '../../run/guard';
import { openFile } from '../../run/open';
import { isBinaryAnyway } from '../../run/unread';
import { createExclusion } from '../../select/exclusion';
import { createIgnoreFinder } from '../../select/ignored-by';
import type { SettingsResolver } from '../../settings/resolver';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs, type Inputs } from '../inputs';
import { openOutput, tell } from '../output';

function remarkOn({ reason, cause }: Skip): string {
  return `  (skipped: ${reason})${cause === undefined ? '' : ` (by ${printable(cause)})`}`;
}

function remarksOnUnread(
  { skipped, causes }: Inputs,
  { exclude }: Invocation,
  resolver: SettingsResolver,
): Map<string, string> {
  const exclusion = createExclusion(resolver, exclude);
  const ignoredBy = createIgnoreFinder(resolver.project);
  const causeOf = (file: string, reason: string): string | undefined => {
    if (reason !== EXCLUDED && reason !== IGNORED) return causes.get(file);
    const truePath = resolver.project.paths.of(file) + (file.endsWith(path.sep) ? path.sep : '');
    return reason === EXCLUDED ? exclusion.causeOf(truePath) : ignoredBy(truePath);
  };
  return new Map(
    [...skipped].map(([file, reason]) => [
      file,
      remarkOn(isBinaryAnyway(file, reason) ? { reason: BINARY } : { reason, cause: causeOf(file, reason) }),
    ]),
  );
}

/** Prints each file that would be checked, and each that is skipped with the reason and its cause. */
export async function listFiles(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const inputs = await gatherInputs(invocation, resolver);
  const remarks = remarksOnUnread(inputs, invocation, resolver);
  let hasFailed = inputs.errors.length > 0;
  for (const item of inputs.items) {
    try {
      const settings = resolver.settingsFor(item.path);
      const file = openFile(item, settings, resolver.project);
      const remark = checksAnything(settings, item.change !== undefined) ? '' : '  (no rule in force)';
      remarks.set(item.path, 'reason' in file ? remarkOn(file) : remark);
    } catch (error) {
      tell(`error: ${messageOf(error)}`);
      hasFailed = true;
    }
  }
  const lines = sortByCodePoint([...remarks.keys()]).map((file) => `${printablePath(file)}${remarks.get(file)}\n`);
  await openOutput(invocation.outputFile).write(lines.join(''));
  return hasFailed ? EXIT.trouble : EXIT.clean;
}
