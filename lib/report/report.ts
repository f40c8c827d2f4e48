import { byLine, type Finding, type InvalidFiles } from './finding';

/** A path's findings, why it was skipped, or `undefined` where it could not be checked. */
export type Entry = readonly Finding[] | { skipped: string } | undefined;

/** Assigning would take a file named `__proto__` for the prototype. */
function define<T>(target: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The latest result for each path. */
export class Report {
  invalid: InvalidFiles = {};
  readonly skipped: Record<string, string> = {};
  readonly processed = new Set<string>();

  record(path: string, entry: Entry): void {
    if (this.processed.has(path)) {
      delete this.skipped[path];
      delete this.invalid[path];
    }
    if (!entry) return;
    this.processed.add(path);
    if ('skipped' in entry) define(this.skipped, path, entry.skipped);
    else if (entry.length > 0) define(this.invalid, path, byLine(entry));
  }
}
