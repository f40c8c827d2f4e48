// Builds the one pattern that finds the next mark inside a form.
import type { Form } from './form';

/** What can come next inside a form. */
export interface Marks {
  /** Finds the next place where any of them stands. */
  finder: RegExp;
  /** In order of precedence. */
  choices: { pattern: RegExp; meaning: Form | 'escape' | 'close' | 'nest' | 'line end' }[];
}

interface Opened {
  form: Form;
  opening: RegExpExecArray;
}

/** Raw strings choose their own closing marks, so a file can have any number of them. */
const MOST_KEPT = 200;

const compiled = new WeakMap<readonly Form[], Map<Form, Map<string, Marks>>>();

function compile({ form, opening }: Opened, inside: readonly Form[], close: string, stopsAtLineEnd: boolean): Marks {
  const anyCase = typeof form.close === 'object' ? form.close.ignoreCase : form.open.ignoreCase;
  const candidates: [RegExp | false | undefined, Marks['choices'][0]['meaning']][] = [
    [form.escape, 'escape'],
    [close !== '' && new RegExp(close, anyCase ? 'i' : ''), 'close'],
    [typeof form.nest === 'function' ? new RegExp(form.nest(opening), anyCase ? 'i' : '') : form.nest, 'nest'],
    [stopsAtLineEnd && /\n/, 'line end'],
    ...inside.map((inner): [RegExp, Form] => [inner.open, inner]),
  ];
  const choices = candidates.flatMap(([pattern, meaning]) =>
    pattern ? [{ pattern: new RegExp(pattern.source, pattern.ignoreCase ? 'imy' : 'my'), meaning }] : [],
  );
  const source = choices.map(({ pattern }) => pattern.source).join('|') || '(?!)';
  return { finder: new RegExp(source, choices.some(({ pattern }) => pattern.ignoreCase) ? 'gim' : 'gm'), choices };
}

export function marksOf(opened: Opened, inside: readonly Form[], close: string, stopsAtLineEnd: boolean): Marks {
  const { form } = opened;
  let byForm = compiled.get(inside);
  if (!byForm) compiled.set(inside, (byForm = new Map<Form, Map<string, Marks>>()));
  let byClose = byForm.get(form);
  if (!byClose || byClose.size > MOST_KEPT) byForm.set(form, (byClose = new Map<string, Marks>()));
  const key = stopsAtLineEnd ? `\n${close}` : close;
  let marks = byClose.get(key);
  if (!marks) byClose.set(key, (marks = compile(opened, inside, close, stopsAtLineEnd)));
  return marks;
}
