import type { Subject } from '../rule';
import { Alignment } from './alignment';

/** `undefined` unless `allowsAlignment` is on. It reads nothing until the first line is asked about. */
export function createAlignment(subject: Subject): Pick<Alignment, 'accepts'> | undefined {
  if (!subject.settings.allowsAlignment) return undefined;
  let alignment: Alignment | undefined;
  return { accepts: (line) => (alignment ??= new Alignment(subject)).accepts(line) };
}
