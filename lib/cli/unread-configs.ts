// Some flags turn the config files off. A fix that then goes against them must not come as a surprise.
import path = require('node:path');
import { isFile } from '../io/config-file';
import { fromHere, upwardsFrom } from '../paths';
import type { SettingsResolver } from '../settings/resolver';
import { tell } from './output';

/** The nearest file of that name in each folder or above it. */
function nearest(name: string, folders: Iterable<string>): string[] {
  const seen = new Set<string>();
  const found: string[] = [];
  for (const folder of folders) {
    for (const home of upwardsFrom(folder)) {
      if (seen.has(home)) break;
      seen.add(home);
      if (!isFile(path.join(home, name))) continue;
      found.push(path.join(home, name));
      break;
    }
  }
  return found;
}

const MOST_NAMED = 3;

export function warnOfUnreadConfigs(files: string[], resolver: SettingsResolver): void {
  const { editorconfig, rcconfig, fileTypes } = resolver.baseValues();
  const folders = new Set(files.map((file) => path.dirname(path.resolve(file))));
  const unread: [configs: string[], flag: string][] = [
    [editorconfig ? [] : nearest('.editorconfig', folders), fileTypes ? '-e true' : '-e true --file-types'],
    [rcconfig ? [] : nearest('.lintspacesrc', [process.cwd()]), '--rcconfig'],
  ];
  for (const [configs, flag] of unread) {
    if (configs.length === 0) continue;
    const names =
      configs.slice(0, MOST_NAMED).map(fromHere).join(', ') + (configs.length > MOST_NAMED ? ' and others' : '');
    tell(
      `warning: This fix ignores ${names}, because a flag that sets a rule turns the config files off. To follow it, add ${flag}.`,
    );
  }
}
