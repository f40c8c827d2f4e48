// What is amiss in an `.editorconfig` that shows only beside the files of a run.
import { fromHere } from '../paths';
import type { Attributes } from '../git/attributes';
import type { Code } from '../report/codes';
import type { Section } from './editorconfig-file';
import { KEYS_OF_CODE } from './editorconfig-keys';
import { plainMatcher } from './globs';
import type { ConfigWarning } from './layer';
import type { Settings } from './settings';
import { onceFor } from '../base/lazy';

/** Editors would then save one ending, and git check out another. */
export function warningOnEnding(
  { endOfLine, sources, sourceLines }: Settings,
  { eol, text, crlf }: Attributes,
): ConfigWarning | undefined {
  const isConverted = (eol?.value === 'lf' || eol?.value === 'crlf') && (text ?? crlf)?.value !== false;
  const line = sourceLines.endOfLine;
  if (!isConverted || line === undefined || !endOfLine || [eol.value, 'consistent'].includes(endOfLine.toLowerCase()))
    return;
  const attribute = `eol=${eol.value} in ${fromHere(eol.source)}:${eol.line}`;
  const cure = `Give them a section with "end_of_line = ${eol.value}", or change the attribute.`;
  return {
    file: sources.endOfLine as string,
    line,
    message: `This asks for ${endOfLine}, but some of its files have ${attribute}. ${cure}`,
  };
}

/** For `dir/*`, and for a name with no wildcard that may be a folder's: the glob for all that lies below. */
const deeperGlobOf = onceFor(({ glob }: Section) => {
  const isName = /^[\w./-]*[\w-]$/.test(glob);
  const deeper = isName ? `${glob}/**` : glob.replace(/(?<=[^*/])\/\*(\.\*)?(?=[,}]|$)/g, '/**');
  const matches = deeper === glob ? undefined : plainMatcher(deeper);
  return matches && { deeper, matches, isName };
});

/** For a section that was likely meant to turn these findings off, and stops short of their file. */
export function warningOnDepth(
  section: Section,
  prefix: string,
  name: string,
  codes: Iterable<string>,
): ConfigWarning | undefined {
  const below = deeperGlobOf(section);
  if (!below?.matches(prefix, name) || section.matches(prefix, name)) return undefined;
  const { source, line, properties, skipKeys, ownKeys } = section;
  const keys = [...codes].flatMap((code) => KEYS_OF_CODE[code as Code] ?? []);
  const isMeant =
    skipKeys.some(({ isOn }) => isOn) ||
    ownKeys.some(({ option, isUnset }) => isUnset || option === 'skip') ||
    keys.some((key) =>
      below.isName ? key in properties : [false, 'false', 'off'].includes(properties[key] as string),
    );
  const fault = below.isName
    ? 'This is the name of a folder, and matches none of its files.'
    : 'One "*" matches no file in a subfolder, and some findings are in those.';
  return isMeant ? { file: source, line, message: `${fault} Write [${below.deeper}].` } : undefined;
}
