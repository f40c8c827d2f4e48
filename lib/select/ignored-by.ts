// Which line makes git ignore a file. Only `--list-files` asks.
import path = require('node:path');
import { memoise } from '../base/lazy';
import { gitignoreMatcher } from '../git/ignores';
import { isFile, readConfigText } from '../io/config-file';
import { fromHere, pathBelow, upwardsFrom } from '../paths';
import type { Project } from '../settings/project';

type LineFinder = (file: string) => string | undefined;

function linesOf(source: string): string[] {
  try {
    return isFile(source) ? readConfigText(source).split('\n') : [];
  } catch {
    // The file is listed all the same, with no cause.
    return [];
  }
}

function finderFor(source: string): LineFinder {
  const lines = linesOf(source);
  const find = gitignoreMatcher(lines);
  return (file) => {
    const index = find(file);
    return index < 0 ? undefined : `${fromHere(source)}:${index + 1}: ${lines[index]}`;
  };
}

/** The finder takes a true path; that of a folder ends in a separator. It does not know the user's global patterns. */
export function createIgnoreFinder(project: Project): LineFinder {
  const finderOf = memoise(finderFor);
  const ask = (source: string, folder: string, file: string): string | undefined => {
    const below = pathBelow(folder, file);
    return below ? finderOf(source)(below) : undefined;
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
