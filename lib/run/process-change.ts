import fs from 'node:fs';
import { BINARY } from '../files/reasons';
import type { Change } from '../git/changes/changes';
import { scopeOf } from '../git/changes/scope';
import type { Settings } from '../settings/settings';
import { processFile, type Outcome, type Request, type Skipped } from './process-file';

/** The working file's bytes, if they are the staged ones but for git's own change of line endings. */
function workingCopyOf(staged: Buffer, { path, convertsEndings }: Change): Buffer | undefined {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > 2 * staged.length) return undefined;
  const working = fs.readFileSync(path);
  const asStaged = (): Buffer => Buffer.from(working.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  return working.equals(staged) || (convertsEndings && asStaged().equals(staged)) ? working : undefined;
}

/** As `processFile`, for the part of a file that a change answers for. */
export function processChange(change: Change, configured: Settings, { fix, mayPassOver }: Request): Outcome | Skipped {
  const { path, staged } = change;
  // Here git has been asked whether it really converts this file.
  const settings =
    change.convertsEndings || !configured.checkoutEnding ? configured : { ...configured, checkoutEnding: undefined };
  const request: Request = { mayPassOver, scopeOf: (subject) => scopeOf(subject, change) };
  if (!staged) return processFile(path, settings, { ...request, fix });
  const content = staged.read(settings);
  if (!content) return { skipped: BINARY };
  const asStaged = processFile(path, settings, { ...request, content });
  if (!fix || 'skipped' in asStaged || asStaged.findings.length === 0) return asStaged;
  const working = workingCopyOf(content, change);
  if (!working)
    return {
      ...asStaged,
      notFixedBecause: fs.existsSync(path)
        ? 'the working file differs from its staged copy'
        : 'there is no working file',
    };
  const outcome = processFile(path, settings, { ...request, content: working, fix });
  return 'before' in outcome ? { ...outcome, needsStaging: fix === 'write' } : outcome;
}
