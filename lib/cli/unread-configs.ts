// Some flags turn the config files off. That must not come as a surprise.
import path = require('node:path');
import { isFile } from '../io/config-file';
import { fromHere, upwardsFrom } from '../paths';
import { flagOf } from '../settings/options';
import type { Project } from '../settings/project';
import type { SettingsResolver } from '../settings/resolver';
import type { Invocation } from './flags';
import { tell } from './output';

/** The nearest file of that name in each folder or above it. */
function nearest(name: string, folders: Iterable<string>, { paths }: Project): string[] {
  const seen = new Set<string>();
  const found: string[] = [];
  for (const folder of folders) {
    for (const home of upwardsFrom(folder)) {
      if (seen.has(home)) break;
      seen.add(home);
      if (paths.listed.lacks(home, name) || !isFile(path.join(home, name))) continue;
      found.push(path.join(home, name));
      break;
    }
  }
  return found;
}

const MOST_NAMED = 3;

export function warnOfUnreadConfigs(invocation: Invocation, files: string[], resolver: SettingsResolver): void {
  const { flagged, turnsConfigsOff, fix, diff } = invocation;
  if (!turnsConfigsOff) return;
  const { project } = resolver;
  const { editorconfig, rcconfig, fileTypes, allowsAlignment } = resolver.baseValues();
  // Whoever sets one of them to false knows.
  const folders = editorconfig || 'editorconfig' in flagged ? [] : files.map((file) => project.placeOf(file).folder);
  const editorconfigs = nearest('.editorconfig', new Set(folders), project);
  const rcFiles = nearest('.lintspacesrc', rcconfig || 'rcconfig' in flagged ? [] : [process.cwd()], project);
  const configs = [...rcFiles, ...editorconfigs];
  if (configs.length === 0) return;
  const names =
    configs.slice(0, MOST_NAMED).map(fromHere).join(', ') + (configs.length > MOST_NAMED ? ' and others' : '');
  const flags = [
    // Without the last two, a config gives false findings.
    ...(editorconfigs.length > 0
      ? ['-e true', !fileTypes && '--file-types', !allowsAlignment && '--allows-alignment']
      : []),
    ...(rcFiles.length > 0 ? ['--rcconfig'] : []),
  ];
  const cause = `because ${flagOf(turnsConfigsOff)} turns the config files off`;
  const cure = `To follow ${configs.length > 1 ? 'them' : 'it'}, add ${flags.filter(Boolean).join(' ')}.`;
  tell(`warning: This ${fix || diff ? 'fix' : 'run'} ignores ${names}, ${cause}. ${cure}`);
}
