import { fits } from '../charset/detect';
import { FINDINGS, worded } from '../report/messages';
import { fixBy, type Rule } from './rule';

export const bom: Rule = {
  codes({ declaresCharset, declaration, allowsBOM }) {
    if (!declaresCharset) return [];
    if (declaration?.takesBom) return ['ENCODING_BOM_MISSING'];
    return declaration?.isBomStrict || (declaration?.name === 'utf-8' && allowsBOM !== true)
      ? ['ENCODING_BOM_UNEXPECTED']
      : [];
  },
  check({ decoded, settings: { declaration, requiresBOM } }, report) {
    if (!decoded || !declaration || !fits(decoded, declaration)) return;
    if (decoded.hasBom) {
      if (!declaration.takesBom) report(worded(FINDINGS.ENCODING_BOM_UNEXPECTED, declaration.name), 1, 0, 0);
      return;
    }
    // Without a BOM, a reader may take UTF-8 for its local code page; that does ASCII no harm.
    const mayBeMisread = decoded.charset.unit === 1 && !decoded.ascii;
    if (
      declaration.takesBom &&
      (mayBeMisread || ((requiresBOM || declaration.isBomStrict) && decoded.bytes.length > 0))
    ) {
      report(worded(FINDINGS.ENCODING_BOM_MISSING, declaration.name), 1, 0, 0);
    }
  },
  fix: (_, { code }) => fixBy({ kind: 'bom', present: code === 'ENCODING_BOM_MISSING' }),
};
