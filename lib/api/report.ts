// What a Validator holds: the latest result for each path.
import { ValidationError, byLine, type Finding, type InvalidFiles } from '../report/finding';
import type { FileResult } from '../run/result';
import type { Settings } from '../settings/settings';

/** The content of files on disk that a Validator keeps, for `format` and `getResults`. */
const KEPT_BYTES = 16 * 1024 * 1024;

/** Assigning would take a file named `__proto__` for the prototype. */
function define<T>(target: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

export class Report {
  /** The findings are here alone, since programs may delete from it. */
  invalid: InvalidFiles = {};
  readonly skipped: Record<string, string> = {};
  readonly processed = new Set<string>();
  /** A file with findings keeps the settings that it was checked under. */
  readonly results = new Map<string, FileResult & { settings?: Settings }>();
  /** The flags and paths with which the command would check the same files. */
  readonly flags = new Set<string>();
  readonly paths = new Set<string>();
  /** Whether some lines only were checked. */
  isPartial = false;
  /** How much more content may be kept. */
  room = KEPT_BYTES;

  forget(path: string): void {
    if (!this.results.has(path)) return;
    this.room += this.results.get(path)?.snapshot?.content?.length ?? 0;
    this.results.delete(path);
    delete this.skipped[path];
    delete this.invalid[path];
  }

  /** One that `isOnlyCounted` is in the summary, and not among the files that were handed in. */
  record(result: FileResult, settings?: Settings, isOnlyCounted = false): void {
    const { path, findings, skipped, error } = result;
    this.forget(path);
    const snapshot = findings.length > 0 ? result.snapshot : undefined;
    this.results.set(path, { ...result, findings: [], snapshot, settings });
    this.room -= snapshot?.content?.length ?? 0;
    if (error || isOnlyCounted) return;
    this.processed.add(path);
    if (skipped !== undefined) define(this.skipped, path, skipped);
    else if (findings.length > 0) define(this.invalid, path, byLine(findings));
  }

  findingsOf(path: string): Finding[] {
    const lines = Object.hasOwn(this.invalid, path) ? Object.values(this.invalid[path]) : [];
    return lines.flat().map((finding) => ValidationError.toFinding(finding));
  }
}
