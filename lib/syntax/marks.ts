// Builds the one pattern that finds the next mark inside a token.
import type { TokenRule } from './token-rule';

/** What can come next inside a token. */
export interface Marks {
  /** Finds the next place where any of them stands. */
  finder: RegExp;
  /** In order of precedence. */
  choices: { pattern: RegExp; meaning: TokenRule | 'escape' | 'close' | 'nest' | 'line end' }[];
}

interface Opened {
  rule: TokenRule;
  opening: RegExpExecArray;
}

/** Raw strings choose their own closing marks, so a file can have any number of them. */
const MOST_KEPT = 200;

const compiled = new WeakMap<readonly TokenRule[], Map<TokenRule, Map<string, Marks>>>();

function compile(
  { rule, opening }: Opened,
  inside: readonly TokenRule[],
  close: string,
  stopsAtLineEnd: boolean,
): Marks {
  const anyCase = typeof rule.close === 'object' ? rule.close.ignoreCase : rule.open.ignoreCase;
  const candidates: [RegExp | false | undefined, Marks['choices'][0]['meaning']][] = [
    [rule.escape, 'escape'],
    [close !== '' && new RegExp(close, anyCase ? 'i' : ''), 'close'],
    [typeof rule.nest === 'function' ? new RegExp(rule.nest(opening), anyCase ? 'i' : '') : rule.nest, 'nest'],
    [stopsAtLineEnd && /\n/, 'line end'],
    ...inside.map((inner): [RegExp, TokenRule] => [inner.open, inner]),
  ];
  const choices = candidates.flatMap(([pattern, meaning]) =>
    pattern ? [{ pattern: new RegExp(pattern.source, pattern.ignoreCase ? 'imy' : 'my'), meaning }] : [],
  );
  const source = choices.map(({ pattern }) => pattern.source).join('|') || '(?!)';
  return { finder: new RegExp(source, choices.some(({ pattern }) => pattern.ignoreCase) ? 'gim' : 'gm'), choices };
}

export function marksOf(opened: Opened, inside: readonly TokenRule[], close: string, stopsAtLineEnd: boolean): Marks {
  const { rule } = opened;
  let byRule = compiled.get(inside);
  if (!byRule) compiled.set(inside, (byRule = new Map<TokenRule, Map<string, Marks>>()));
  let byClose = byRule.get(rule);
  if (!byClose || byClose.size > MOST_KEPT) byRule.set(rule, (byClose = new Map<string, Marks>()));
  const key = stopsAtLineEnd ? `\n${close}` : close;
  let marks = byClose.get(key);
  if (!marks) byClose.set(key, (marks = compile(opened, inside, close, stopsAtLineEnd)));
  return marks;
}
