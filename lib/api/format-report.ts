// Prints a Validator's report, with the functions that the command prints its own with.
import { asBuffer } from '../base/bytes';
import { UserError } from '../base/errors';
import { FORMAT_NAMES, type FormatName } from '../formats/names';
import { callOf } from '../formats/pretty/call';
import { Tally } from '../formats/tally';
import { readFile } from '../io/read';
import { BINARY } from '../origin/reasons';
import { sortByCodePoint } from '../paths';
import { ValidationError, type Finding } from '../report/finding';
import { lint } from '../rules/lint';
import { SourceFile } from '../rules/source-file';
import type { Outcome } from '../run/process-file';
import { emptySelection, type Selection } from '../select/selection';
import { DEFAULTS, RECOMMENDED } from '../settings/options';
import type { SettingsResolver } from '../settings/resolver';
import type { Settings } from '../settings/settings';
import { releaseScans } from '../text/scan';
import { Printout } from './printout';
import type { Entry, Look, Report } from './report';
import { failedResult, plainStyle, skippedResult, toResult, type Result, type Style } from './result';
import { unspool } from './spool';

/** Where the content was not kept and has changed since, the old findings would point at the wrong text. */
function outcomeOf(path: string, look: Look, settings: Settings, findings: Finding[]): Outcome | undefined {
  releaseScans();
  const content =
    typeof look.content === 'string' ? look.content : look.content ? asBuffer(look.content) : readFile(path, settings);
  const linted = content === undefined ? undefined : lint(path, content, settings);
  const isSame = look.content !== undefined || content?.length === look.size;
  return linted && { ...linted, ...(isSame && { findings }), notFixedBecause: look.notFixedBecause };
}

function resultOf(path: string, entry: Entry, report: Report, style: Style, resolver: SettingsResolver): Result {
  if ('skipped' in entry) return skippedResult(path, entry.skipped);
  if ('error' in entry) return failedResult(path, entry.error);
  const { look, settings = resolver.settingsFor(path) } = entry;
  const findings = Object.hasOwn(report.invalid, path)
    ? Object.values(report.invalid[path])
        .flat()
        .map((one) => ValidationError.toFinding(one))
    : [];
  try {
    const outcome =
      findings.length > 0
        ? outcomeOf(path, look, settings, findings)
        : { file: new SourceFile(path, settings, ''), findings };
    if (!outcome) return skippedResult(path, BINARY);
    const result = toResult(path, outcome, { ...style, isFixing: look.wasFixing }, resolver.project);
    return { ...result, changed: look.changed, wantsBom: look.wantsBom };
  } catch (error) {
    return failedResult(path, error);
  }
}

/** What was left out before any file was read, and the files that were. */
function selectionOf({ entries }: Report): Selection {
  const selection = emptySelection();
  for (const [path, entry] of entries) {
    if ('look' in entry || entry.wasRead) selection.files.push(path);
    else if ('error' in entry) selection.errors.push(entry.error);
    else selection.skipped.set(path, entry.skipped);
  }
  sortByCodePoint(selection.files);
  return selection;
}

/** The summary can spell the next command only where the options are the command's own. */
function argsOf({ flags, paths }: Report, { argumentLayer: { values } }: SettingsResolver): string[] | undefined {
  if (JSON.stringify({ ...DEFAULTS, ...values }) !== JSON.stringify({ ...DEFAULTS, ...RECOMMENDED })) return undefined;
  const isDefault = paths.size === 1 && paths.has('.');
  return [...flags, ...(isDefault ? [] : paths)];
}

export function formatReport(resolver: SettingsResolver, report: Report, name: FormatName): string {
  if (!FORMAT_NAMES.includes(name)) {
    throw new UserError(`Unknown format "${String(name)}". The formats are: ${FORMAT_NAMES.join(', ')}.`, {
      code: 'UNKNOWN_FORMAT',
    });
  }
  const isFixing = [...report.entries.values()].some((entry) => 'look' in entry && entry.look.wasFixing);
  const style = plainStyle(name, isFixing, resolver.project);
  const selection = selectionOf(report);
  const printout = new Printout(
    style,
    new Tally(selection, callOf(resolver, argsOf(report, resolver), report.isPartial)),
  );
  let text = printout.head;
  for (const path of selection.files) {
    const [before, output] = printout.add(resultOf(path, report.entries.get(path) as Entry, report, style, resolver));
    text += before + (typeof output === 'string' ? output : Buffer.concat([...unspool(output)]).toString());
  }
  return text + printout.finish();
}
