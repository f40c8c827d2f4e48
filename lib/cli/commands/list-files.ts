import { normalise } from '../../charset/normalise';
import { messageOf } from '../../errors';
import { readFile } from '../../files/read';
import { compareCodePoints } from '../../paths';
import { rulesInForce } from '../../rules';
import type { SettingsResolver } from '../../settings/resolver';
import { printable } from '../terminal/escape';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs } from '../inputs';
import { openOutput, tell } from '../output';
import type { Item } from '../task';

function isBinary({ path, content, change }: Item, resolver: SettingsResolver): boolean {
  const settings = resolver.settingsFor(path);
  const bytes = content ?? (change?.staged ? change.staged.read(settings) : readFile(path, settings));
  return !bytes || !normalise(bytes, settings.declaration);
}

/** Prints each file that would be checked, and each that is skipped with the reason. */
export async function listFiles(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const { items, skipped, errors } = await gatherInputs(invocation, resolver);
  const remarks = new Map([...skipped].map(([path, reason]) => [path, `  (skipped: ${reason})`]));
  let hasFailed = errors.length > 0;
  for (const item of items) {
    try {
      const hasRule = rulesInForce(resolver.settingsFor(item.path)).length > 0;
      remarks.set(item.path, isBinary(item, resolver) ? '  (skipped: binary)' : hasRule ? '' : '  (no rule in force)');
    } catch (error) {
      tell(`error: ${messageOf(error)}`);
      hasFailed = true;
    }
  }
  const lines = [...remarks.keys()].sort(compareCodePoints).map((path) => `${printable(path)}${remarks.get(path)}\n`);
  await openOutput(invocation.outputFile).write(lines.join(''));
  return hasFailed ? EXIT.trouble : EXIT.clean;
}
