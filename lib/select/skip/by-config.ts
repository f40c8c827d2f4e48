// The files that `.editorconfig` asks to skip.
import { fromHere } from '../../base/from-here';
import { COUNTED_SKIPS } from '../reasons';
import type { SkipKey } from '../../settings/editorconfig-keys';
import type { Settings } from '../../settings/settings';
import type { Skip } from './rule';

export function describeMark({ source, line, key }: SkipKey): string {
  return `${fromHere(source)}:${line}: ${key} = true`;
}

export function skipByConfig({ marked, fileTypes }: Settings): Skip | undefined {
  if (!marked || !fileTypes) return undefined;
  return {
    reason: marked.key === 'ignore' ? COUNTED_SKIPS.ignored : COUNTED_SKIPS.generated,
    cause: describeMark(marked),
  };
}
