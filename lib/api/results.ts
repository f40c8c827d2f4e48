// A Validator's report, printed or as data. Both need the text that the findings are in, and run no rule on it again.
import fs = require('node:fs');
import { asBuffer } from '../base/bytes';
import { UserError } from '../base/errors';
import { toResultFinding } from '../formats/json';
import { FORMAT_NAMES, type FormatName } from '../formats/names';
import { commandLineOf } from '../formats/pretty/command-line';
import { Totals } from '../formats/totals';
import { BINARY, isCountedSkip } from '../origin/reasons';
import { sortByCodePoint } from '../paths';
import { SourceFile } from '../rules/source-file';
import { openFile } from '../run/open';
import { processFile, type ProcessedFile } from '../run/process';
import { failedResult, skippedResult, type FileResult } from '../run/result';
import { isBinaryAnyway } from '../run/unread';
import { DEFAULTS, RECOMMENDED } from '../settings/options';
import type { SettingsResolver } from '../settings/resolver';
import type { Settings } from '../settings/settings';
import { ReportWriter, decisionsOn, plainStyle, print, type PrintedResult, type Style } from './print';
import type { Report } from './report';
import { unspool } from './spool';
import type { Result } from './types';

type Stored = FileResult & { settings?: Settings };

const CHANGED = 'the file has changed since it was checked';

/** `undefined` where the content was not kept, and is no longer on disk either. */
function reopen(resolver: SettingsResolver, report: Report, stored: Stored): ProcessedFile | undefined {
  const { path, snapshot, settings = resolver.settingsFor(path) } = stored;
  const findings = report.findingsOf(path);
  if (findings.length === 0 || !snapshot) return { file: new SourceFile(path, settings, ''), findings: [] };
  const { content: kept, size, takenAt } = snapshot;
  if (kept === undefined) {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats?.size !== size || Math.floor(stats.ctimeMs) > takenAt) return undefined;
  }
  const content = typeof kept === 'object' ? asBuffer(kept) : kept;
  const file = openFile({ path, isWanted: true, content }, settings, resolver.project);
  return 'reason' in file ? undefined : { file, findings };
}

function storedInOrder({ results }: Report): Stored[] {
  return sortByCodePoint([...results.keys()]).map((path) => results.get(path) as Stored);
}

export function getResults(resolver: SettingsResolver, report: Report): Result[] {
  const listed = storedInOrder(report).filter(({ path, error }) => !error && report.processed.has(path));
  return listed.map((stored) => {
    const { path, skipped } = stored;
    if (skipped !== undefined) return { path, skipped, findings: [] };
    const processed = reopen(resolver, report, stored);
    const decisions = processed && decisionsOn(processed, stored, resolver.project);
    const findings = (processed?.findings ?? report.findingsOf(path)).map((finding, index) =>
      toResultFinding(finding, decisions?.[index] ?? { fix: 'none', why: CHANGED }),
    );
    return { path, findings };
  });
}

function printStored(resolver: SettingsResolver, report: Report, stored: Stored, style: Style): PrintedResult {
  const { path, status, fix } = stored;
  if (status === 'skipped' || status === 'failed') return stored;
  try {
    // The old findings would point at the wrong text.
    const processed = reopen(resolver, report, stored) ?? processFile(resolver, { path, isWanted: true });
    if ('reason' in processed) return skippedResult(path, processed.reason);
    const result = { ...stored, findings: processed.findings };
    return print(result, processed, { ...style, isFixing: fix !== undefined }, resolver.project);
  } catch (error) {
    return failedResult(path, error);
  }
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
  const all = [...report.results.values()];
  const style = plainStyle(
    name,
    all.some(({ fix }) => fix),
    resolver.project,
  );
  const commandLine = commandLineOf(resolver, argsOf(report, resolver), report.isPartial);
  const writer = new ReportWriter(style, new Totals(commandLine));
  for (const stored of all.filter(({ isUnread, skipped }) => isUnread && (!skipped || isCountedSkip(skipped)))) {
    const isBinary = writer.countsSkipped && stored.skipped && isBinaryAnyway(stored.path, stored.skipped);
    writer.add(isBinary ? { ...stored, skipped: BINARY } : stored);
  }
  let text = writer.head;
  for (const stored of storedInOrder(report).filter(({ isUnread }) => !isUnread)) {
    const [before, output] = writer.add(printStored(resolver, report, stored, style));
    text += before + (typeof output === 'string' ? output : Buffer.concat([...unspool(output)]).toString());
  }
  return text + writer.finish();
}
