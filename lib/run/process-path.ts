import fs = require('node:fs');
import type { Change } from '../changes/changes';
import { skipByConfig } from '../origin/find';
import { reasonNeverToCheck } from '../select/screen';
import type { SettingsResolver } from '../settings/resolver';
import { typeByName } from '../syntax/identify';
import { releaseScans } from '../text/scan';
import { processChange } from './process-change';
import { processFile, type Outcome, type Request, type Skipped } from './process-file';

export interface PathRequest extends Request {
  /** Whether a selection has already made sure that the file is one to check. */
  isScreened?: boolean;
  change?: Change;
}

/** A symlink's own name need not show what it leads to. Of two types, the one that is not plain text is the safer. */
function typedPath(path: string, real: string): string {
  const type = typeByName(real);
  return type && (type.kind !== 'prose' || !typeByName(path)) ? real : path;
}

/**
 * As `processFile`, with the path's settings. A fix follows what git knows of the real file, whatever the options.
 * The text of any earlier outcome holds only until this call.
 */
export function processPath(resolver: SettingsResolver, path: string, request: PathRequest): Outcome | Skipped {
  releaseScans();
  let settings = resolver.settingsFor(path);
  const marked = request.maySkip && skipByConfig(settings);
  if (marked) return { skipped: marked.reason };
  let typedAs = path;
  if (request.fix || (settings.gitAttributes && !request.isScreened)) {
    const { project } = resolver;
    const real = request.fix && fs.existsSync(path) ? fs.realpathSync.native(path) : path;
    const place = project.placeOf(real);
    const skip = reasonNeverToCheck(project, place, settings.gitAttributes);
    if (skip) return { skipped: skip.reason };
    const encoding = project.attributesOf(place)['working-tree-encoding']?.value;
    if (typeof encoding === 'string' && encoding !== settings.encoding && !/^(utf-?8)?$/i.test(encoding)) {
      settings = { ...settings, charsetForGit: encoding };
    }
    if (!request.content) typedAs = typedPath(path, real);
  }
  const { change } = request;
  return change ? processChange(change, settings, request) : processFile(path, settings, { ...request, typedAs });
}
