// Checks and fixes one file under --since or --staged.
import fs = require('node:fs');
import type { Change } from '../changes/changes';
import { scopeOf } from '../changes/scope';
import { tryGit } from '../git/run';
import { BINARY } from '../origin/reasons';
import type { Settings } from '../settings/settings';
import { processFile, type Outcome, type Request, type Skipped } from './process-file';

/** A working file may be so many times as long as its staged form: UTF-32 with CRLF for UTF-8 with LF. */
const MOST_GROWTH = 8;
/** Room for the object names that `ident` fills in. */
const SLACK_BYTES = 4096;

/** The working file's bytes, if git would stage them as what is staged now. */
function workingCopyOf(staged: Buffer, { path, tree, name, blob, convertsEndings }: Change): Buffer | undefined {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MOST_GROWTH * staged.length + SLACK_BYTES) return undefined;
  const working = fs.readFileSync(path);
  const asStaged = (): Buffer => Buffer.from(working.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  // Starting git costs more than a fix, so it is asked last.
  const isSame =
    working.equals(staged) ||
    (convertsEndings && asStaged().equals(staged)) ||
    tryGit(tree, ['hash-object', '--', name]) === blob;
  return isSame ? working : undefined;
}

/** As `processFile`, for the part of a file that a change answers for. */
export function processChange(change: Change, configured: Settings, { fix, maySkip }: Request): Outcome | Skipped {
  const { path, staged } = change;
  // Here git has been asked whether it really converts this file.
  const settings =
    change.convertsEndings || !configured.checkoutEnding ? configured : { ...configured, checkoutEnding: undefined };
  const request: Request = { maySkip, scopeOf: (file) => scopeOf(file, change) };
  if (!staged) return processFile(path, settings, { ...request, fix });
  const content = staged.read(settings);
  if (!content) return { skipped: BINARY };
  const asStaged = processFile(path, settings, { ...request, content });
  if ('skipped' in asStaged || asStaged.findings.length === 0) return asStaged;
  const working = workingCopyOf(content, change);
  if (!working)
    return {
      ...asStaged,
      notFixedBecause: fs.existsSync(path)
        ? 'the working file differs from its staged copy; --fix --since HEAD fixes the working file'
        : 'there is no working file',
    };
  if (!fix) return asStaged;
  const outcome = processFile(path, settings, { ...request, content: working, fix });
  return 'before' in outcome ? { ...outcome, needsStaging: fix === 'write' } : outcome;
}
