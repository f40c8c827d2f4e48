import { fits, type DecodedFile } from '../charset/detect';
import type { Declaration } from '../charset/names';
import { FINDINGS, worded } from '../report/messages';
import type { Settings } from '../settings/settings';
import { BOM } from '../text/characters';
import { fixBy, replace, type Rule } from './rule';

const SECOND_BOM = { ...FINDINGS.ENCODING_BOM_UNEXPECTED, message: 'Unexpected byte order mark: the file has two.' };

function forbidsBom({ takesBom, isBomStrict, name }: Declaration, { allowsBOM }: Settings): boolean {
  return !takesBom && (isBomStrict === true || (name === 'utf-8' && allowsBOM !== true));
}

function lacksBom(decoded: DecodedFile, { takesBom, isBomStrict }: Declaration, { requiresBOM }: Settings): boolean {
  // Without a BOM, a reader may take UTF-8 for its local code page; that does ASCII no harm.
  const mayBeMisread = decoded.charset.unit === 1 && !decoded.ascii;
  return takesBom && (mayBeMisread || ((requiresBOM || isBomStrict === true) && decoded.bytes.length > 0));
}

export const bom: Rule = {
  codes({ declaresCharset, declaration }) {
    if (!declaresCharset || !declaration) return [];
    return declaration.takesBom ? ['ENCODING_BOM_MISSING', 'ENCODING_BOM_UNEXPECTED'] : ['ENCODING_BOM_UNEXPECTED'];
  },
  check({ decoded, text, settings }, report) {
    const { declaration } = settings;
    if (!decoded || !declaration) return;
    if (decoded.hasBom && text.codeAt(0) === BOM) return report(SECOND_BOM, 1, 0, 0);
    if (!fits(decoded, declaration)) return;
    if (decoded.hasBom ? forbidsBom(declaration, settings) : lacksBom(decoded, declaration, settings)) {
      const template = decoded.hasBom ? FINDINGS.ENCODING_BOM_UNEXPECTED : FINDINGS.ENCODING_BOM_MISSING;
      report(worded(template, declaration.name), 1, 0, 0);
    }
  },
  fix({ text, hasBom }) {
    let extra = 0;
    while (hasBom && text.codeAt(extra) === BOM) extra++;
    return extra > 0 ? replace(1, 0, extra) : fixBy({ kind: 'bom', present: !hasBom });
  },
};
