import { reasonNeverToCheck } from '../files/screen';
import type { SettingsResolver } from '../settings/resolver';
import { processFile, type Outcome, type Request, type Skipped } from './process-file';

/** As `processFile`, for a path that no selection has screened. */
export function processPath(resolver: SettingsResolver, path: string, request: Request): Outcome | Skipped {
  const settings = resolver.settingsFor(path);
  if (settings.gitAttributes || request.fix === 'write') {
    const { project } = resolver;
    const skipped = reasonNeverToCheck(project, project.placeOf(path), settings.gitAttributes);
    if (skipped) return { skipped };
  }
  return processFile(path, settings, request);
}
