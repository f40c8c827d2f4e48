// Asks git in which files it converts line endings.
import type { EndingConversion } from '../git/endings';
import { fields, git, type WorkTree } from '../git/run';

/** Few enough for the length of a command line on Windows. */
const NAMES_IN_A_CALL = 100;

/** The files whose line endings git really changes, which where it is left to itself depends on their content. */
export function reallyConverted(tree: WorkTree, conversions: Map<string, EndingConversion | undefined>): Set<string> {
  const converted = new Set([...conversions.keys()].filter((name) => conversions.get(name)));
  const automatic = [...converted].filter((name) => conversions.get(name)?.isAutomatic);
  for (let start = 0; start < automatic.length; start += NAMES_IN_A_CALL) {
    const listing = ['--literal-pathspecs', 'ls-files', '-z', '--eol', '--cached', '--others', '--'];
    for (const record of fields(git(tree, [...listing, ...automatic.slice(start, start + NAMES_IN_A_CALL)]))) {
      const tab = record.indexOf('\t');
      if (/i\/(crlf|mixed)|[iw]\/-text/.test(record.slice(0, tab))) converted.delete(record.slice(tab + 1));
    }
  }
  return converted;
}
