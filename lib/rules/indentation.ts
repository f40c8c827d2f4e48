import { FINDINGS, worded, type Template } from '../report/messages';
import { SPACE, TAB, codePointOf } from '../text/characters';
import { excusesOf } from './excuses';
import { fixBy, needing, unfixable, type Need, type Rule } from './rule';
import { regularityOf, type SourceFile } from './source-file';
import { swapIndentation } from './swap-indentation';

const FIX_INDENTATION: Need[] = [
  { option: 'fixIndentation', why: 'indentation is fixed only with fixIndentation (--fix-indentation)' },
];

/** lintspaces documents that a BOM counts as indentation, which stays so where no charset decides. */
function hasBomAsIndentation({ hasBom, decoded, settings }: SourceFile): boolean {
  return hasBom && (decoded?.charset.unit ?? 1) === 1 && !settings.declaresCharset && !settings.allowsBOM;
}

function naming(character: number, template: Template): Template {
  return {
    ...template,
    message: `Unexpected ${codePointOf(String.fromCharCode(character))} found in the indentation.`,
  };
}

export const indentation: Rule = {
  codes({ indentation: style, spaces }) {
    if (style === 'spaces')
      return spaces ? ['INDENTATION_SPACES', 'INDENTATION_SPACES_AMOUNT'] : ['INDENTATION_SPACES'];
    return style ? ['INDENTATION_TABS'] : [];
  },
  check(file, report) {
    const { text, settings } = file;
    const usesTabs = settings.indentation === 'tabs';
    const wrongCharacter = usesTabs ? FINDINGS.INDENTATION_TABS : FINDINGS.INDENTATION_SPACES;
    const { character, step } = regularityOf(settings);
    const isExcused = excusesOf(file);
    const hasBom = hasBomAsIndentation(file);
    if (hasBom) report(wrongCharacter, 1, 0, 0);
    for (const line of text.linesThatMayBeIrregular) {
      if (hasBom && line === 1) continue;
      const start = text.start(line);
      const indent = text.runLength(start, character);
      const isPure = !text.isIndentAt(start + indent);
      if ((isPure && indent % step === 0) || isExcused(line)) continue;
      if (isPure) {
        const expected = Math.round(indent / step) * step;
        const template = worded(FINDINGS.INDENTATION_SPACES_AMOUNT, expected, indent);
        report(template, line, start, start + indent, { expected, indent });
      } else {
        const found = text.codeAt(start + indent);
        const template = found === SPACE || found === TAB ? wrongCharacter : naming(found, wrongCharacter);
        report(template, line, start + indent, text.indentEnd(line, start + indent));
      }
    }
  },
  // For a line on its own. Where it can, fix/reindent.ts mends the whole file instead.
  fix(file, { code, line }) {
    if (code === 'INDENTATION_SPACES_AMOUNT') return unfixable('only a person can tell which level was meant');
    if (line === 1 && hasBomAsIndentation(file)) return fixBy({ kind: 'bom', present: false }, FIX_INDENTATION);
    const swap = swapIndentation(file, line);
    return swap.edit ? needing(swap, FIX_INDENTATION) : swap;
  },
};
