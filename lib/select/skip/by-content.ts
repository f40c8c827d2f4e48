// Applies the rows that need a file to be read.
import path = require('node:path');
import { charsetOfBom } from '../../charset/sniff';
import { COUNTED_SKIPS } from '../reasons';
import { lazy } from '../../base/lazy';
import type { Settings } from '../../settings/settings';
import { indexByName } from './name-index';
import type { Content, Skip, SkipRule } from './rule';
import { skipRules } from './table';

/** Enough for a licence, which often stands above the notice. */
const HEAD_BYTES = 2500;

const index = lazy(() => indexByName(skipRules().filter(({ content }) => content)));

function headOf(bytes: Buffer): string {
  const marked = charsetOfBom(bytes);
  return marked
    ? marked.decode(bytes.subarray(marked.bom?.length, HEAD_BYTES))
    : bytes.toString('latin1', 0, HEAD_BYTES);
}

/** The line that shows it, `true` if no one line does, and else a falsy value. */
function signIn(content: Content, test: SkipRule['content']): number | boolean | undefined {
  if (!(test instanceof RegExp)) return test?.(content);
  const offset = content.head.search(test);
  return offset >= 0 && content.head.slice(0, offset).split('\n').length;
}

/** Why a file with this content is skipped, if it is. */
export function skipByContent(file: string, bytes: Buffer, { isNotGenerated }: Settings): Skip | undefined {
  const content = { path: file, name: path.basename(file), bytes, head: headOf(bytes) };
  const lowerCase = content.name.toLowerCase();
  for (const { rule, fits } of index()(lowerCase)) {
    const sign = fits(lowerCase) && signIn(content, rule.content);
    if (!sign || (isNotGenerated && rule.reason === COUNTED_SKIPS.generated)) continue;
    return { reason: rule.reason, cause: `${sign === true ? 'its content' : `line ${sign}`}: ${rule.what}` };
  }
  return undefined;
}
