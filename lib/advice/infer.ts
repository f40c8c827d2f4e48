// The `.editorconfig` that the files follow best, whatever config they have.
import { counted } from '../base/counts';
import { UserError, messageOf, type FileError } from '../base/errors';
import { endingConversion } from '../git/endings';
import { check } from '../rules/check';
import type { SourceFile } from '../rules/source-file';
import type { Item } from '../run/list';
import { openFile } from '../run/open';
import { parseEditorconfig } from '../settings/editorconfig-file';
import { SettingsResolver } from '../settings/resolver';
import { createSettings, type Settings } from '../settings/settings';
import { inferEditorconfig } from './agree';
import { observe, type Observation } from './observe';
import { sentenceOn } from './print-sections';
import { inOwnEnding } from './target';

/** What `--infer` and `--suggest` have to say. File names in the sentences are not yet escaped for a terminal. */
export interface Advice {
  /** For `.editorconfig`. */
  text: string;
  warnings: string[];
  /** A sentence on what the text would leave. */
  outlook: string;
  /** The files that could not be read, and so had no say. */
  errors: FileError[];
}

export type ProgressListener = (done: number, total: number) => void;

const MOST_EXAMPLES = 3;

/** CRLF that git wrote on this machine alone is no habit of the project. */
export function asStored(observation: Observation, resolver: SettingsResolver): Observation {
  const { path, style } = observation;
  if (style.end_of_line !== 'crlf' || !resolver.baseValues().gitAttributes) return observation;
  const { project } = resolver;
  const place = project.placeOf(path);
  const attributes = project.attributesOf(place);
  const isGitsDoing =
    !attributes.eol && endingConversion(attributes, project.repositoryOf(place.folder))?.ending === 'CRLF';
  return isGitsDoing ? { ...observation, style: { ...style, end_of_line: 'lf' } } : observation;
}

function warningOn(files: string[], predicate: string, advice: string): string[] {
  const examples = files.slice(0, MOST_EXAMPLES).join(', ') + (files.length > MOST_EXAMPLES ? ' and others' : '');
  return files.length === 0 ? [] : [`${sentenceOn(files.length, predicate)}: ${examples}. ${advice}`];
}

/** Nothing is written. Throws if no file holds text. */
export function inferConfig(resolver: SettingsResolver, sources: Item[], onProgress?: ProgressListener): Advice {
  const errors = new Map<string, string>();
  function* opened(settingsFor: (file: string) => Settings): Iterable<SourceFile> {
    for (const [index, { path, isWanted, content }] of sources.entries()) {
      onProgress?.(index, sources.length);
      if (errors.has(path)) continue;
      try {
        const file = openFile({ path, isWanted, content }, settingsFor(path), resolver.project);
        if (!('reason' in file)) yield file;
      } catch (error) {
        errors.set(path, messageOf(error));
      }
    }
  }

  const unconfigured = createSettings(resolver.baseLayers(), []);
  const observations: Observation[] = [];
  const [legacy, damaged]: string[][] = [[], []];
  for (const file of opened(() => unconfigured)) {
    observations.push(asStored(observe(file), resolver));
    if (file.decoded?.damaged) damaged.push(file.path);
    else if (file.decoded?.certain === false) legacy.push(file.path);
  }
  if (observations.length === 0)
    throw new UserError(['There are no text files to infer from.', ...errors.values()].slice(0, 2).join(' '), {
      code: 'NO_TEXT_FILES',
    });
  const text = inferEditorconfig(observations);

  const trial = new SettingsResolver(resolver.argumentLayer, parseEditorconfig('<inferred>', text));
  let [findings, files] = [0, 0];
  for (const file of opened((path) => trial.settingsFor(path))) {
    const { length } = check(file).findings;
    findings += length;
    files += Math.sign(length);
  }
  return {
    text: inOwnEnding(text, trial.settingsFor('.editorconfig')),
    warnings: [
      ...(/^indent_style = (?!unset)/m.test(text) || observations.every(({ indentedLines }) => indentedLines === 0)
        ? []
        : ['The files do not agree on tabs or spaces, so this config does not check indentation.']),
      ...warningOn(
        legacy,
        'are in a legacy charset',
        'To convert to UTF-8, set charset = utf-8 and read what --diff --from auto prints.',
      ),
      ...warningOn(damaged, 'are damaged, or in more than one charset', 'Under charset = utf-8, a check shows where.'),
    ],
    outlook: `With this .editorconfig, ${counted(findings, 'finding')} would remain, in ${files} of ${counted(observations.length, 'file')}.`,
    errors: [...errors].map(([path, message]) => ({ path, message })),
  };
}
