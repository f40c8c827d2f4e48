import { lazy } from '../../lazy';
import type { Subject } from '../rule';
import type { Alignment } from './alignment';

const implementation = lazy(() => require('./alignment') as typeof import('./alignment'));

/** `undefined` unless `allowsAlignment` is on. It loads and reads nothing until the first line is asked about. */
export function createAlignment(subject: Subject): Pick<Alignment, 'accepts'> | undefined {
  if (!subject.settings.allowsAlignment) return undefined;
  let alignment: Alignment | undefined;
  return { accepts: (line) => (alignment ??= new (implementation().Alignment)(subject)).accepts(line) };
}
