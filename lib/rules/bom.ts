import { fits } from '../charset/normalise';
import { FINDINGS, worded } from '../report/messages';
import type { Rule } from './rule';

export const bom: Rule = {
  codes({ declaresCharset, declaration, allowsBOM }) {
    if (!declaresCharset) return [];
    if (declaration?.takesBom) return ['ENCODING_BOM_MISSING'];
    return declaration?.isBomStrict || (declaration?.name === 'utf-8' && allowsBOM !== true)
      ? ['ENCODING_BOM_UNEXPECTED']
      : [];
  },
  check({ reading, settings: { declaration, requiresBOM } }, report) {
    if (!reading || !declaration || !fits(reading, declaration)) return;
    if (reading.hasBom) {
      if (!declaration.takesBom) report(worded(FINDINGS.ENCODING_BOM_UNEXPECTED, declaration.name), 1, 0, 0);
      return;
    }
    // Without a BOM, a reader may take UTF-8 for its local code page; that does ASCII no harm.
    const mayBeMisread = reading.charset.unit === 1 && !reading.ascii;
    if (
      declaration.takesBom &&
      (mayBeMisread || ((requiresBOM || declaration.isBomStrict) && reading.bytes.length > 0))
    ) {
      report(worded(FINDINGS.ENCODING_BOM_MISSING, declaration.name), 1, 0, 0);
    }
  },
  remedy: (_, { code }) => ({ kind: 'bom', present: code === 'ENCODING_BOM_MISSING' }),
};
