// The summary's notes: a config that does not fit the files makes thousands of findings with one cause.
import type { Cause } from './clues';
import { spellKeys } from './keys';
import { SHARE_OF_TYPE, describeHabit } from './mismatches';
import { LOOK_COPIED, listOf, sentenceOn } from './print-sections';

export interface RunTotals {
  /** Those with findings. */
  files: number;
  findings: number;
  checked: number;
}

/** The share of the findings, or of the files that have any, that a cause must explain. */
const TELLING_SHARE = 0.2;
const FEWEST_FILES = 3;
/** Fewer files are worth a note if they have so many findings. */
const MANY_FINDINGS = 100;
const MOST_NOTES = 5;
const MOST_EXTENSIONS = 5;

function describeFiles({ files }: Cause): string {
  return files.length === 1 ? files[0] : `${files[0]} and the like`;
}

function describePlace(cause: Cause, { checked }: RunTotals): string {
  const { extensions, files } = cause;
  if (extensions.length > 0 && extensions.length <= MOST_EXTENSIONS)
    return `under [*.${listOf(extensions.map((dotted) => dotted.slice(1)))}]`;
  return cause.keys.end_of_line && files.length >= SHARE_OF_TYPE * checked
    ? 'under [*]'
    : `for ${describeFiles(cause)}`;
}

function describe(cause: Cause, run: RunTotals): string {
  const { kind, files, keys, asked, typeName } = cause;
  const sentence = (predicate: string): string => sentenceOn(files.length, [typeName], predicate);
  if (kind === 'copy') return `${sentence(LOOK_COPIED)}: ${describeFiles(cause)}`;
  if (kind === 'mixed') return `${sentence('are in more than one charset')}: ${describeFiles(cause)}`;
  if (kind === 'legacy') return `${sentence(`look like ${keys.charset}`)}, but ${asked}: ${describeFiles(cause)}`;
  return `${sentence(describeHabit(keys))}, but ${asked}; set ${spellKeys(keys).join(' and ')} ${describePlace(cause, run)}`;
}

export function notesOn(causes: Cause[], run: RunTotals): string[] {
  const isTelling = ({ kind, files, findings }: Cause): boolean =>
    kind !== 'raw' &&
    (files.length >= FEWEST_FILES || findings >= MANY_FINDINGS) &&
    (files.length >= TELLING_SHARE * run.files || findings >= TELLING_SHARE * run.findings);
  return causes
    .filter(isTelling)
    .slice(0, MOST_NOTES)
    .map(
      (cause) => `note: ${cause.files.length === run.checked && run.checked > 1 ? 'all ' : ''}${describe(cause, run)}.`,
    );
}
