// From damage to findings, and `restore`, which is the guard for two versions with no git and no config.
import { asBuffer } from '../base/bytes';
import { lazy } from '../base/lazy';
import { detectCharset, textOf } from '../charset/detect';
import type { Code } from '../report/codes';
import type { Finding } from '../report/finding';
import { FINDINGS, worded } from '../report/messages';
import { findDisabledCodes } from '../text/directives';
import { Lines } from '../text/lines';
import { releaseScans } from '../text/scan';
import type { Damage } from './context';
import { guard } from './guard';
import type { Restored, RestoreOptions } from './restore-types';

export function toFinding({ code, line, column, extent = 0, was, now, payload = { was, now } }: Damage): Finding {
  return { line, column, extent, ...worded(FINDINGS[code], was, now), payload };
}

export function restore(before: Uint8Array, after: Uint8Array, options?: RestoreOptions): Restored {
  const [earlier, later] = [asBuffer(before), asBuffer(after)];
  releaseScans();
  const isDisabled = lazy(() => {
    const decoded = detectCharset(later);
    return decoded && findDisabledCodes(new Lines(textOf(decoded)));
  });
  const isOff = (code: Code, line: number): boolean => isDisabled()?.(line, code) === true;
  const { bytes, left } = guard(earlier, later, { path: options?.path, isOff });
  const findings = left.map((damage) => {
    const { line, column, code, type, payload, ...finding } = toFinding(damage);
    // The advice is about git and the config.
    const message = finding.message.replace(/ If that was meant, [^"]*$/, '');
    const { isUnsafe, why } = damage.notUndone ?? {};
    return { line, column, code, type, message, payload, fix: isUnsafe ? 'unsafe' : 'none', whyNotFixed: why } as const;
  });
  return { bytes: Buffer.from(bytes), findings };
}
