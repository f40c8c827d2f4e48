// What a fix would do about each finding, without making it.
import type { Declaration } from '../charset/names';
import type { Reading } from '../charset/normalise';
import type { ValidationError } from '../report/finding';
import { remedyFor } from '../rules';
import type { Linted } from '../rules/lint';
import { holdBack, leave, type Refusal, type Remedy } from '../rules/rule';
import type { Subject } from '../rules/subject';
import { convert, type Conversion } from './convert';
import { doubtAboutEdit, doubtAboutReading, refusalInMixedFile } from './doubts';
import { hazardOfAnyChange, hazardOfEdit, hazardOfRecoding } from './hazards';
import { relabel, type Relabelling } from './relabel';

/** A remedy that is worked out. */
export type Plan = Exclude<Remedy, { kind: 'convert' | 'relabel' }> | Conversion | Relabelling;

export interface Prospects {
  fixable: number;
  /** Those that only `unsafeFixes` would mend. */
  unsafe: number;
}

function hazardOf(subject: Subject, finding: ValidationError, plan: Exclude<Plan, Refusal>): string | undefined {
  if (plan.kind === 'edit') return hazardOfEdit(subject, finding, plan);
  if (plan.kind === 'relabel' || plan.kind === 'rewrite') return hazardOfAnyChange(subject);
  if (plan.kind === 'bom') return hazardOfRecoding(subject, (subject.reading as Reading).charset, plan.present);
  const { charsets, takesBom } = subject.settings.declaration as Declaration;
  return hazardOfRecoding(subject, charsets[0], takesBom);
}

export function planFor(subject: Subject, finding: ValidationError): Plan {
  const doubt = subject.settings.unsafeFixes ? undefined : doubtAboutReading(subject);
  if (doubt !== undefined) return holdBack(doubt);
  const remedy = remedyFor(subject, finding);
  const refusal = remedy.kind !== 'convert' && refusalInMixedFile(subject, remedy.kind === 'edit' ? remedy : undefined);
  if (refusal) return refusal;
  const plan = remedy.kind === 'convert' ? convert(subject) : remedy.kind === 'relabel' ? relabel(subject) : remedy;
  if (plan.kind === 'leave' || subject.settings.unsafeFixes) return plan;
  const hazard = hazardOf(subject, finding, plan) ?? (plan.kind === 'edit' ? doubtAboutEdit(subject, plan) : undefined);
  return hazard === undefined ? plan : holdBack(hazard);
}

export function prospectsOf({ subject, findings }: Linted): Prospects {
  const prospects = { fixable: 0, unsafe: 0 };
  let trimmed: { line: number; plan: Plan } | undefined;
  // Backwards, as trimming a blank line also mends the indentation findings that come before it.
  for (const finding of findings.toReversed()) {
    const { code, line, column } = finding;
    const plan = line === trimmed?.line && /^INDENTATION|GUESS$/.test(code) ? trimmed.plan : planFor(subject, finding);
    if (code === 'TRAILINGSPACES' && column === 1) trimmed = { line, plan };
    if (plan.kind !== 'leave') prospects.fixable++;
    else if (plan.isUnsafe) prospects.unsafe++;
  }
  return prospects;
}

/** For a finding that `fix` has left. */
export function whyLeft(subject: Subject, finding: ValidationError): Refusal {
  const plan = planFor(subject, finding);
  return plan.kind === 'leave' ? plan : leave('the fix would change how the file is read');
}
