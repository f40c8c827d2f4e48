// What a fix would do about each finding, and the one place that holds its needs against the options.
import { lazy } from '../base/lazy';
import type { Finding } from '../report/finding';
import { fixFor } from '../rules';
import type { CheckedFile } from '../rules/check';
import { needing, replace, unfixable, unsafe, type Edit, type Fix, type Need, type NoFix } from '../rules/rule';
import type { SourceFile } from '../rules/source-file';
import { OPTIONS } from '../settings/options';
import type { Settings } from '../settings/settings';
import { ENDINGS } from '../text/lines';
import { convert, type Conversion } from './convert';
import { planReindenting, type Reindenting } from './reindent';
import { relabel, type Relabelling } from './relabel';
import { whyUnsafe, whyUnsafeToConvert } from './safety';
import { judgeSwapsTogether } from './safety/indentation';
import { noFixInMixedFile } from './safety/text';

/** An edit that is worked out. */
export type PlannedEdit =
  Exclude<Edit, { kind: 'convert' | 'relabel' | 'reindent' }> | Conversion | Relabelling | Reindenting;
export type Plan = Fix<PlannedEdit> | NoFix;

/** What becomes of a finding under some options. */
export interface Decision {
  /** `nothing` for a fix that is made. Absent where there is none, or where no one option would bring it about. */
  waitsFor?: 'nothing' | Need['option'];
  /** `none` also for a fix that waits for another option than `unsafeFixes`. */
  fix: 'safe' | 'unsafe' | 'none';
  /** Absent for a safe fix. */
  why?: string;
}

const SAFE: Decision = { waitsFor: 'nothing', fix: 'safe' };

export function decide(plan: Fix<unknown> | NoFix, settings: Settings): Decision {
  if ('why' in plan) return { fix: 'none', why: plan.why };
  const risk = plan.needs.find(({ option }) => option === 'unsafeFixes');
  const awaited = plan.needs.find(({ option }) => option !== 'unsafeFixes' && !settings[option]);
  const isAllowed = risk === undefined || settings.unsafeFixes;
  if (!awaited) return risk ? { waitsFor: isAllowed ? 'nothing' : 'unsafeFixes', fix: 'unsafe', why: risk.why } : SAFE;
  if (isAllowed) return { waitsFor: awaited.option, fix: 'none', why: awaited.why };
  // To name the option alone would be a dead end.
  return { fix: 'none', why: `${risk.why}, so it needs both ${OPTIONS[awaited.option].flag} and --unsafe-fixes` };
}

/** Where the file's endings must stay, a last line gets one like the others. */
function inOwnEnding(file: SourceFile, finding: Finding): Plan | undefined {
  const { text } = file;
  if (finding.code !== 'NEWLINE' || text.lineCount === 1) return undefined;
  const own = replace(finding.line, text.length, text.length, ENDINGS[text.commonestEnding()]);
  return whyUnsafe(file, finding, own.edit) === undefined ? own : undefined;
}

function workOut(file: SourceFile, fix: Fix): Plan {
  const { edit } = fix;
  if (edit.kind === 'convert') {
    const conversion = convert(file);
    // To do as the reason says would then be in vain.
    const risk = conversion.edit ? undefined : whyUnsafeToConvert(file);
    return conversion.edit || risk === undefined ? conversion : unfixable(`${risk}, and ${conversion.why}`);
  }
  return noFixInMixedFile(file, edit) ?? (edit.kind === 'relabel' ? relabel(file) : (fix as Plan));
}

/** For a finding on its own. */
export function planFix(file: SourceFile, finding: Finding): Plan {
  const fix = fixFor(file, finding);
  const plan = fix.edit ? workOut(file, fix) : fix;
  if (!plan.edit) return plan;
  const why = whyUnsafe(file, finding, plan.edit);
  return why === undefined ? plan : (inOwnEnding(file, finding) ?? needing(plan, unsafe(why)));
}

function isSwap({ code }: Finding): boolean {
  return code === 'INDENTATION_TABS' || code === 'INDENTATION_SPACES';
}

/** Gives the plan for each of a file's findings. The options that allow fixes only choose between two for indentation. */
export function plannerFor(checked: CheckedFile): (finding: Finding) => Plan {
  const { file, findings, oldFindings = [] } = checked;
  const { reindent, fixIndentation } = file.settings;
  const levels = lazy(() => planReindenting(checked));
  const byLevel = (finding: Finding): Plan | undefined => {
    const maySwap = isSwap(finding) && (fixIndentation || !reindent);
    const plan = maySwap && fixIndentation && !reindent ? undefined : levels();
    if (!plan?.edit) return maySwap ? undefined : plan;
    const { indents } = plan.edit;
    const moves = finding.code === 'INDENTATION_STEP' ? indents.size > 0 : indents.has(finding.line);
    return moves && !(maySwap && plan.needs.length > 1 && !reindent) ? plan : undefined;
  };
  const blankLines = lazy(() => {
    const trims = findings.filter(({ code, column }) => code === 'TRAILINGSPACES' && column === 1);
    return new Map(trims.map((trim) => [trim.line, trim]));
  });
  const swaps = lazy(() => {
    const own = findings.filter((finding) => isSwap(finding) && !blankLines().has(finding.line));
    const plans = new Map(own.map((finding) => [finding.line, planFix(file, finding)]));
    return judgeSwapsTogether(
      file,
      plans,
      oldFindings.filter(isSwap).map(({ line }) => line),
    );
  });
  return (finding) => {
    if (!finding.code.startsWith('INDENTATION') && finding.code !== 'NEWLINE_GUESS') return planFix(file, finding);
    // Trimming a blank line mends its indentation too.
    const trim = blankLines().get(finding.line);
    if (trim || finding.code === 'NEWLINE_GUESS') return planFix(file, trim ?? finding);
    return byLevel(finding) ?? (isSwap(finding) ? swaps()(finding.line) : planFix(file, finding));
  };
}

/** What a fix under the file's options would do about each finding. */
export function deciderFor(checked: CheckedFile): (finding: Finding) => Decision {
  const planOf = plannerFor(checked);
  // Millions of findings may share a few decisions.
  const known = new Map<string | readonly Need[], Decision>();
  return (finding) => {
    const plan = planOf(finding);
    const key = plan.edit ? plan.needs : plan.why;
    if (!known.has(key)) known.set(key, decide(plan, checked.file.settings));
    return known.get(key) as Decision;
  };
}
