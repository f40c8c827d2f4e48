// Which line makes git ignore a file. Only `--list-files` asks.
import path from 'node:path';
import { fromHere } from '../base/from-here';
import { isFile, readConfigText } from '../config-file';
import { pathBelow, upwardsFrom } from '../paths';
import { gitignoreMatcher } from '../paths/patterns';
import type { Project } from '../settings/project';

type LineFinder = (file: string) => string | undefined;

function finderFor(source: string): LineFinder {
  const matcher = gitignoreMatcher([]);
  try {
    const lines = isFile(source) ? readConfigText(source).split('\n') : [];
    for (const [index, pattern] of lines.entries()) matcher.add({ pattern, mark: String(index + 1) });
  } catch {
    // The file is listed all the same, with no cause.
  }
  return (file) => {
    const { ignored, rule } = matcher.test(file);
    return ignored && rule ? `${fromHere(source)}:${rule.mark}: ${rule.pattern}` : undefined;
  };
}

/** The finder takes a true path; that of a folder ends in a separator. It does not know the user's global patterns. */
export function createIgnoreFinder(project: Project): LineFinder {
  const finders = new Map<string, LineFinder>();
  const ask = (source: string, folder: string, file: string): string | undefined => {
    if (!finders.has(source)) finders.set(source, finderFor(source));
    const below = pathBelow(folder, file);
    return below ? finders.get(source)?.(below) : undefined;
  };
  return (file) => {
    const repository = project.repositoryOf(path.dirname(file));
    for (const folder of upwardsFrom(path.dirname(file))) {
      const cause = ask(path.join(folder, '.gitignore'), folder, file);
      if (cause) return cause;
      if (folder === (repository?.top ?? project.workingDirectory)) break;
    }
    return repository && ask(repository.infoFile('exclude'), repository.top, file);
  };
}
