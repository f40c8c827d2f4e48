import { UserError, messageOf } from '../../errors';
import { endingConversion } from '../../git/endings';
import { inferEditorconfig } from '../../advice/agree';
import { observe, type Observation } from '../../advice/observe';
import { processFile, type Outcome } from '../../run/process-file';
import { parseEditorconfig } from '../../settings/editorconfig-file';
import { SettingsResolver } from '../../settings/resolver';
import { createSettings, type Settings } from '../../settings/settings';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs } from '../inputs';
import { openOutput, tell } from '../output';
import { showProgress } from '../terminal/progress';
import { counted } from '../terminal/style';

/** CRLF that git wrote on this machine alone is no habit of the project. */
function asStored(observation: Observation, resolver: SettingsResolver): Observation {
  const { path, habits } = observation;
  if (habits.end_of_line !== 'crlf' || !resolver.baseValues().gitAttributes) return observation;
  const { project } = resolver;
  const place = project.placeOf(path);
  const attributes = project.attributesOf(place);
  const isGitsDoing =
    !attributes.eol && endingConversion(attributes, project.repositoryOf(place.folder))?.ending === 'CRLF';
  return isGitsDoing ? { ...observation, habits: { ...habits, end_of_line: 'lf' } } : observation;
}

/** Prints the `.editorconfig` that the files follow best, and says how many findings it would leave. */
export async function infer(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const { items, errors } = await gatherInputs(invocation, resolver);
  const failed = new Set(errors.map((error) => error.path));
  function* outcomes(settingsFor: (file: string) => Settings): Iterable<Outcome> {
    for (const [index, { path: file, mayPassOver, content }] of items.entries()) {
      showProgress(index, items.length);
      try {
        const outcome = failed.has(file) ? undefined : processFile(file, settingsFor(file), { content, mayPassOver });
        if (outcome && !('skipped' in outcome)) yield outcome;
      } catch (error) {
        tell(`error: ${messageOf(error)}`);
        failed.add(file);
      }
    }
  }

  const bare = { ...createSettings(resolver.baseLayers(), []), wantedCodes: 0 };
  const observations: Observation[] = [];
  for (const { subject } of outcomes(() => bare)) observations.push(asStored(observe(subject), resolver));
  if (observations.length === 0) throw new UserError('There are no text files to infer from.');
  const inferred = inferEditorconfig(observations);

  const trial = new SettingsResolver(resolver.argumentLayer, parseEditorconfig('<inferred>', inferred));
  let [findings, files] = [0, 0];
  for (const outcome of outcomes((file) => trial.settingsFor(file))) {
    findings += outcome.findings.length;
    files += Math.sign(outcome.findings.length);
  }
  await openOutput(invocation.outputFile).write(inferred);
  tell(
    `With this .editorconfig, ${counted(findings, 'finding')} would remain, in ${files} of ${counted(observations.length, 'file')}.`,
  );
  return failed.size > 0 ? EXIT.trouble : EXIT.clean;
}
