// What a Validator holds: the latest result for each path.
import type { FileError } from '../base/errors';
import { byLine, type Finding, type InvalidFiles } from '../report/finding';
import type { Settings } from '../settings/settings';

/** What `format` needs of a file besides its findings. It crosses threads. */
export interface Look {
  /** Of a file with findings, as it was checked. Where it is not kept, the file is read again. */
  content?: Uint8Array | string;
  size: number;
  wasFixing: boolean;
  changed?: boolean;
  wantsBom?: string;
  notFixedBecause?: string;
}

export type Entry =
  | { look: Look; settings: Settings | undefined }
  /** `isListed`: whether `getSkippedFiles` names it. */
  | { skipped: string; wasRead: boolean; isListed: boolean }
  | { error: FileError; wasRead: boolean };

/** The content of files on disk that a Validator keeps for the excerpts of `format`. */
export const KEPT_BYTES = 16 * 1024 * 1024;

/** Assigning would take a file named `__proto__` for the prototype. */
function define<T>(target: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

function keptBy(entry: Entry | undefined): number {
  return entry && 'look' in entry ? (entry.look.content?.length ?? 0) : 0;
}

export class Report {
  invalid: InvalidFiles = {};
  readonly skipped: Record<string, string> = {};
  readonly processed = new Set<string>();
  readonly entries = new Map<string, Entry>();
  /** The flags and paths with which the command would check the same files. */
  readonly flags = new Set<string>();
  readonly paths = new Set<string>();
  /** Whether some lines only were checked. */
  isPartial = false;
  /** How much more content may be kept. */
  room = KEPT_BYTES;

  forget(path: string): void {
    if (!this.entries.has(path)) return;
    this.room += keptBy(this.entries.get(path));
    this.entries.delete(path);
    delete this.skipped[path];
    delete this.invalid[path];
  }

  record(path: string, entry: Entry, findings: readonly Finding[] = []): void {
    this.forget(path);
    this.entries.set(path, entry);
    this.room -= keptBy(entry);
    if ('error' in entry || ('skipped' in entry && !entry.isListed)) return;
    this.processed.add(path);
    if ('skipped' in entry) define(this.skipped, path, entry.skipped);
    else if (findings.length > 0) define(this.invalid, path, byLine(findings));
  }
}
