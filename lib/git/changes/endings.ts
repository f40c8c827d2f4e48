import { attributeOf, fields, git, tryGit } from '../run';

/** Few enough for the length of a command line on Windows. */
const NAMES_IN_A_CALL = 100;

/** For each file, whether git changes its line endings between the work tree and the repository. */
export function convertsEndings(top: string, names: string[]): boolean[] {
  const setting = tryGit(top, ['config', '--get', 'core.autocrlf']);
  const isAutomatic = setting === 'input' || tryGit(top, ['config', '--bool', '--get', 'core.autocrlf']) === 'true';
  const [texts, eols] = ['text', 'eol'].map((attribute) => attributeOf(top, names, attribute));
  const modes = names.map((_, index) => {
    if (texts[index] === 'unset') return 'never';
    if (texts[index] === 'auto') return 'auto';
    return texts[index] === 'set' || /^(lf|crlf)$/.test(eols[index]) ? 'always' : isAutomatic ? 'auto' : 'never';
  });
  // Left to itself, git does not convert a file that it takes for binary, or that is in the index with CRLF.
  const untouched = new Set<string>();
  const automatic = names.filter((_, index) => modes[index] === 'auto');
  for (let start = 0; start < automatic.length; start += NAMES_IN_A_CALL) {
    const listing = ['--literal-pathspecs', 'ls-files', '-z', '--eol', '--cached', '--others', '--'];
    for (const record of fields(git(top, [...listing, ...automatic.slice(start, start + NAMES_IN_A_CALL)]))) {
      const tab = record.indexOf('\t');
      if (/i\/(crlf|mixed)|[iw]\/-text/.test(record.slice(0, tab))) untouched.add(record.slice(tab + 1));
    }
  }
  return names.map((name, index) => modes[index] !== 'never' && !untouched.has(name));
}
