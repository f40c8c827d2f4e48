// From damage to findings, and `restore`, which is the guard for two versions with no git and no config.
import { asBuffer } from '../base/bytes';
import { lazy } from '../base/lazy';
import { detectCharset, textOf } from '../charset/detect';
import type { Finding } from '../report/finding';
import { FINDINGS, worded } from '../report/messages';
import { findDisabledCodes } from '../text/directives';
import { Lines } from '../text/lines';
import { releaseScans } from '../text/scan';
import type { Damage } from './context';
import { guard } from './guard';
import type { Restored, RestoreOptions } from './restore-types';

export function toFinding({ code, line, column, extent = 0, was, now }: Damage): Finding {
  return { line, column, extent, ...worded(FINDINGS[code], was, now), payload: { was, now } };
}

export function restore(before: Uint8Array, after: Uint8Array, options?: RestoreOptions): Restored {
  const [earlier, later] = [asBuffer(before), asBuffer(after)];
  releaseScans();
  const guarded = (bytes: Buffer): ReturnType<typeof guard> => {
    const decoded = lazy(() => detectCharset(bytes));
    const isDisabled = lazy(() => findDisabledCodes(new Lines(textOf(decoded()!))));
    return guard(earlier, bytes, { path: options?.path, isOff: (code, line) => isDisabled()?.(line, code) === true });
  };
  const first = guarded(later);
  const left = first.bytes === later ? first : guarded(first.bytes);
  const findings = left.damage.map((damage) => {
    const { line, column, code, type, message, payload } = toFinding(damage);
    const { isUnsafe, why } = damage.notUndone ?? {};
    return { line, column, code, type, message, payload, fix: isUnsafe ? 'unsafe' : 'none', whyNotFixed: why } as const;
  });
  return { bytes: Buffer.from(first.bytes), findings };
}
