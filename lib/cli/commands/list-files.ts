import path = require('node:path');
import type { Item } from '../../api/items';
import { messageOf } from '../../base/errors';
import { printable, printablePath } from '../../formats/escape';
import { readFile } from '../../io/read';
import { skipByConfig, skipByContent } from '../../origin/find';
import { BINARY, EXCLUDED, IGNORED } from '../../origin/reasons';
import type { Skip } from '../../origin/row';
import { sortByCodePoint } from '../../paths';
import { rulesInForce } from '../../rules';
import { decodeFile } from '../../rules/lint';
import { isBinaryAnyway } from '../../run/unread';
import { createExclusion } from '../../select/exclusion';
import { createIgnoreFinder } from '../../select/ignored-by';
import type { SettingsResolver } from '../../settings/resolver';
import type { Settings } from '../../settings/settings';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs, type Inputs } from '../inputs';
import { openOutput, tell } from '../output';

/** Why the file's config or content leaves it out, if one does. */
function skipInside({ path: file, maySkip, content, change }: Item, settings: Settings): Skip | undefined {
  const marked = maySkip && skipByConfig(settings);
  if (marked) return marked;
  const bytes = content ?? (change?.staged ? change.staged.read(settings) : readFile(file, settings));
  const byContent = bytes && maySkip && settings.fileTypes ? skipByContent(file, bytes, settings) : undefined;
  return byContent ?? (bytes && decodeFile(file, bytes, settings) ? undefined : { reason: BINARY });
}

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
      const skip = skipInside(item, settings);
      remarks.set(item.path, skip ? remarkOn(skip) : rulesInForce(settings).length > 0 ? '' : '  (no rule in force)');
    } catch (error) {
      tell(`error: ${messageOf(error)}`);
      hasFailed = true;
    }
  }
  const lines = sortByCodePoint([...remarks.keys()]).map((file) => `${printablePath(file)}${remarks.get(file)}\n`);
  await openOutput(invocation.outputFile).write(lines.join(''));
  return hasFailed ? EXIT.trouble : EXIT.clean;
}
