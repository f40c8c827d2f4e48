import { normalise } from '../../charset/normalise';
import { messageOf } from '../../errors';
import { reasonByContent } from '../../files/machine-made';
import { readFile } from '../../files/read';
import { BINARY } from '../../files/reasons';
import { sortByCodePoint } from '../../paths';
import { rulesInForce } from '../../rules';
import type { SettingsResolver } from '../../settings/resolver';
import type { Settings } from '../../settings/settings';
import { printable } from '../terminal/escape';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs } from '../inputs';
import { openOutput, tell } from '../output';
import type { Item } from '../task';

/** Why the file's content leaves it out, if it does. */
function reasonInside({ path, mayPassOver, content, change }: Item, settings: Settings): string | undefined {
  const bytes = content ?? (change?.staged ? change.staged.read(settings) : readFile(path, settings));
  const byContent = bytes && mayPassOver && settings.fileTypes ? reasonByContent(path, bytes) : undefined;
  return byContent ?? (bytes && normalise(bytes, settings.declaration) ? undefined : BINARY);
}

/** Prints each file that would be checked, and each that is skipped with the reason. */
export async function listFiles(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const { items, skipped, errors } = await gatherInputs(invocation, resolver);
  const remarks = new Map([...skipped].map(([path, reason]) => [path, `  (skipped: ${reason})`]));
  let hasFailed = errors.length > 0;
  for (const item of items) {
    try {
      const settings = resolver.settingsFor(item.path);
      const reason = reasonInside(item, settings);
      remarks.set(
        item.path,
        reason ? `  (skipped: ${reason})` : rulesInForce(settings).length > 0 ? '' : '  (no rule in force)',
      );
    } catch (error) {
      tell(`error: ${messageOf(error)}`);
      hasFailed = true;
    }
  }
  const lines = sortByCodePoint([...remarks.keys()]).map((path) => `${printable(path)}${remarks.get(path)}\n`);
  await openOutput(invocation.outputFile).write(lines.join(''));
  return hasFailed ? EXIT.trouble : EXIT.clean;
}
