// Takes one file from its path to its entry in a Validator's report.
import type { Outcome, Request } from '../run/process-file';
import { processPath } from '../run/process-path';
import type { SettingsResolver } from '../settings/resolver';
import type { Look, Report } from './report';
import { tracesOfFix } from './result';

/** The bytes of an outcome hold only until the next file is read, so they are copied if `room` allows. */
export function lookAt(outcome: Outcome, wasFixing: boolean, room: number): Look {
  const { file, findings, notFixedBecause } = outcome;
  const bytes = file.decoded?.bytes;
  const look: Look = { size: bytes?.length ?? 0, wasFixing };
  if (findings.length > 0 && look.size <= room)
    look.content = bytes ? new Uint8Array(bytes) : (file.hasBom ? '\uFEFF' : '') + file.text.chars;
  return { ...look, ...(wasFixing && tracesOfFix(outcome)), notFixedBecause };
}

/** `undefined` for a file that is skipped. */
export function validate(
  resolver: SettingsResolver,
  report: Report,
  path: string,
  request: Request,
): Outcome | undefined {
  const outcome = processPath(resolver, path, request);
  report.paths.add(path);
  if ('skipped' in outcome)
    return void report.record(path, { skipped: outcome.skipped, wasRead: true, isListed: true });
  const look = lookAt(outcome, request.fix !== undefined, request.content === undefined ? report.room : Infinity);
  report.record(path, { look, settings: outcome.file.settings }, outcome.findings);
  return outcome;
}
