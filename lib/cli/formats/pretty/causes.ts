// A config that does not fit the files makes thousands of findings with one cause, and one cure.
import { indentationOf } from '../../../advice/observe';
import type { Code } from '../../../report/codes';
import type { Linted } from '../../../rules/lint';
import type { OptionName } from '../../../settings/options';
import { fromHere } from '../../../base/from-here';
import { grouped } from '../../../base/counts';

/** A sentence less its count, such as "files end in LF, but …", and the findings that it explains. */
export type Cause = [sentence: string, findings: number];

export interface CauseTotal {
  files: number;
  findings: number;
}

/** The share of the findings, or of the files that have any, that a cause must explain. */
const TELLING_SHARE = 0.2;
const FEWEST_FILES = 3;
const MOST_CAUSES = 5;

function explain({ subject, findings }: Linted, code: Code): string | undefined {
  const { settings, text } = subject;
  const setAt = (name: OptionName): string => {
    const line = settings.sourceLines[name];
    const source = settings.sources[name] ?? '<options>';
    return source.startsWith('<') ? 'the call' : fromHere(source) + (line ? `:${line}` : '');
  };
  const payload = findings.find((finding) => finding.code === code)?.payload ?? {};
  if (code === 'END_OF_LINE' && text.endingCounts().size === 1) {
    const [found, expected] = [payload.end_of_line, String(payload.expected).toUpperCase()];
    const cure = found === 'CR' || expected === 'CR' ? '--fix' : "git's `text` attribute";
    return `files end in ${found}, but ${expected} is asked for; ${cure} can convert them, or change ${setAt('endOfLine')}`;
  }
  if (code === 'ENCODING_BOM_UNEXPECTED') {
    return `files start with a BOM, but ${setAt('encoding')} asks for none; --fix removes it, or set charset = utf-8-bom for them`;
  }
  if (code === 'ENCODING_MISMATCH') {
    const [verb, cure] = payload.certain ? ['are', '--fix'] : ['look like', `--fix --from ${payload.found}`];
    return `files ${verb} ${payload.found}, but ${setAt('encoding')} asks for ${payload.expected}; ${cure} converts them`;
  }
  if (!code.startsWith('INDENTATION')) return undefined;
  const { type } = subject.syntax;
  const files = `${type.kind === 'unknown' ? '' : `${type.name} `}files are indented`;
  const { indent_style: style, indent_size: size } = indentationOf(subject).habits;
  if (code === 'INDENTATION_SPACES_AMOUNT') {
    if (style !== 'space' || !Number(size) || Number(size) % Number(settings.spaces) === 0) return undefined;
    return `${files} in steps of ${size}, but ${setAt('spaces')} asks for ${settings.spaces}; set indent_size = ${size} for them`;
  }
  if (style !== (code === 'INDENTATION_TABS' ? 'space' : 'tab')) return undefined;
  return `${files} with ${style}s, but ${setAt('indentation')} asks for ${settings.indentation}; set indent_style = ${style} for them, or run --fix --fix-indentation`;
}

/** Takes the number of the file's findings for each code. */
export function causesOf(linted: Linted, codes: Map<string, number>): Cause[] {
  return [...codes].flatMap(([code, count]): Cause[] => {
    const sentence = explain(linted, code as Code);
    return sentence === undefined ? [] : [[sentence, count]];
  });
}

export function describeCauses(causes: Map<string, CauseTotal>, run: CauseTotal, checked: number): string[] {
  const isTelling = ({ files, findings }: CauseTotal): boolean =>
    files >= FEWEST_FILES && (files >= TELLING_SHARE * run.files || findings >= TELLING_SHARE * run.findings);
  return [...causes]
    .filter(([, total]) => isTelling(total))
    .sort(([, a], [, b]) => b.findings - a.findings)
    .slice(0, MOST_CAUSES)
    .map(([sentence, { files }]) => `note: ${files === checked ? 'all ' : ''}${grouped(files)} ${sentence}.`);
}
