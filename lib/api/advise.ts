// `--infer` and `--suggest` for programs.
import { inferConfig, type Advice } from '../advice/infer';
import { suggestSections } from '../advice/suggest';
import { UserError, type ErrorCode, type FileError } from '../base/errors';
import { listItems, type Choice, type Item } from '../run/list';
import { RECOMMENDED } from '../settings/options';
import { createResolver, type SettingsResolver } from '../settings/resolver';

type Adviser = (resolver: SettingsResolver, items: Item[]) => Advice;

/** A text that some file had no say in would mislead, so the first error is thrown. */
function textFrom(advise: Adviser, paths: readonly string[], choice: Choice): string {
  const resolver = createResolver(RECOMMENDED).freeze();
  const assertNone = ([error]: FileError[]): void => {
    if (error) throw new UserError(error.message, { code: (error.code as ErrorCode | undefined) ?? 'FILE_UNREADABLE' });
  };
  const { items, errors } = listItems(resolver, paths, choice);
  assertNone(errors);
  const advice = advise(resolver, items);
  assertNone(advice.errors);
  return advice.text;
}

export function infer(paths: readonly string[]): string {
  return textFrom(inferConfig, paths, { entersIgnored: true });
}

export function suggest(paths: readonly string[]): string {
  return textFrom(suggestSections, paths, {});
}
