// What a fix would do about each finding, without making it.
import type { ValidationError } from '../report/finding';
import { remedyFor } from '../rules';
import type { Linted } from '../rules/lint';
import { holdBack, leave, type Refusal, type Remedy } from '../rules/rule';
import type { SourceFile } from '../rules/source-file';
import { ENDINGS } from '../text/lines';
import { convert, type Conversion } from './convert';
import { hazardOf } from './hazards';
import { doubtAboutReading, refusalInMixedFile } from './hazards/text';
import { relabel, type Relabelling } from './relabel';

/** A remedy that is worked out. */
export type Plan = Exclude<Remedy, { kind: 'convert' | 'relabel' }> | Conversion | Relabelling;

export interface Prospects {
  fixable: number;
  /** Those that only `unsafeFixes` would fix. */
  unsafe: number;
}

/** Where the file's endings must stay, a last line gets one like the others. */
function inOwnEnding(file: SourceFile, finding: ValidationError, plan: Exclude<Plan, Refusal>): Plan | undefined {
  if (plan.kind !== 'edit' || finding.code !== 'NEWLINE' || file.text.lineCount === 1) return undefined;
  const own = { ...plan, replacement: ENDINGS[file.text.commonestEnding()] };
  return hazardOf(file, finding, own) === undefined ? own : undefined;
}

export function planFor(file: SourceFile, finding: ValidationError): Plan {
  const doubt = file.settings.unsafeFixes ? undefined : doubtAboutReading(file);
  if (doubt !== undefined) return holdBack(doubt);
  const remedy = remedyFor(file, finding);
  const refusal = remedy.kind !== 'convert' && refusalInMixedFile(file, remedy.kind === 'edit' ? remedy : undefined);
  if (refusal) return refusal;
  const plan = remedy.kind === 'convert' ? convert(file) : remedy.kind === 'relabel' ? relabel(file) : remedy;
  if (plan.kind === 'leave' || file.settings.unsafeFixes) return plan;
  const hazard = hazardOf(file, finding, plan);
  return hazard === undefined ? plan : (inOwnEnding(file, finding, plan) ?? holdBack(hazard));
}

export function prospectsOf({ file, findings }: Linted): Prospects {
  const prospects = { fixable: 0, unsafe: 0 };
  let trimmed: { line: number; plan: Plan } | undefined;
  // Backwards, as trimming a blank line also fixes the indentation findings that come before it.
  for (const finding of findings.toReversed()) {
    const { code, line, column } = finding;
    const plan = line === trimmed?.line && /^INDENTATION|GUESS$/.test(code) ? trimmed.plan : planFor(file, finding);
    if (code === 'TRAILINGSPACES' && column === 1) trimmed = { line, plan };
    if (plan.kind !== 'leave') prospects.fixable++;
    else if (plan.isUnsafe) prospects.unsafe++;
  }
  return prospects;
}

/** For a finding that `fix` has left. */
export function whyLeft(file: SourceFile, finding: ValidationError): Refusal {
  const plan = planFor(file, finding);
  return plan.kind === 'leave' ? plan : leave('the fix would change how the file is read');
}
