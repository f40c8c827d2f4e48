// Lists of words, and the parts of a file name.
import { lazy } from './lazy';

/** The test for a list of words that are separated by spaces. */
export function oneOf(words: string): (word: string | undefined) => boolean {
  const set = lazy(() => new Set<string | undefined>(words.split(' ')));
  return (word) => set().has(word);
}

/** In lower case and without its dot. A name with no dot has none. */
export function extensionOf(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot < 0 ? '' : name.slice(dot + 1).toLowerCase();
}
