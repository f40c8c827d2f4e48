// In a shell, quotes and substitutions nest in one another without limit.
import type { TokenRule } from '../token-rule';
import { BACKSLASH, WORD_COMMENT, interpolation, long, raw, token } from './common';
import { SHELL_HERE_DOCUMENT } from './here-documents';

/** So that `1 << 2` opens no here-document. */
const ARITHMETIC = token(/\$?\(\((?:[^()'`]|\((?:[^()'`]|\([^()'`]{0,99}\)){0,99}\)){0,300}\)\)|\$\[[^\]\n]{0,99}\]/);
const BACKTICKS = long('`');
const SUBSTITUTIONS: TokenRule[] = [ARITHMETIC, interpolation('$(', '()'), BACKTICKS];
const DOUBLE_QUOTES = long('"', '"', { inside: SUBSTITUTIONS });
const SINGLE_QUOTES = [long("$'", "'"), raw("'")];
/** In `"${a:-it's}"` a lone apostrophe is a letter. */
const IN_PARAMETER: TokenRule[] = [...SUBSTITUTIONS, DOUBLE_QUOTES, token(/'[^'\n]{0,200}'(?=[}/])/)];
const QUOTED_PARAMETER = long('${', '}', { inside: IN_PARAMETER });
SUBSTITUTIONS.push(QUOTED_PARAMETER);
IN_PARAMETER.push(QUOTED_PARAMETER);

const IN_BARE_PARAMETER: TokenRule[] = [...SINGLE_QUOTES, DOUBLE_QUOTES];
const PARAMETER = long('${', '}', { inside: IN_BARE_PARAMETER });
IN_BARE_PARAMETER.push(PARAMETER, ...SUBSTITUTIONS);

export const SHELL: TokenRule[] = [
  token(BACKSLASH),
  token(/\$\$/),
  WORD_COMMENT,
  ARITHMETIC,
  SHELL_HERE_DOCUMENT,
  ...SINGLE_QUOTES,
  DOUBLE_QUOTES,
  PARAMETER,
  BACKTICKS,
  // The `)` after each of its patterns closes no `$(`.
  {
    open: /(?<![^\s;&|(])case[ \t](?=.{1,200}?[ \t]in\b)/,
    close: /(?<![^\s;])esac\b/,
    inside: 'code',
    endsWith: 'file',
  },
];
