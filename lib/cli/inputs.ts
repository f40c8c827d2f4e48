import path from 'node:path';
import { selectChanges } from '../git/changes/select';
import { UserError } from '../errors';
import { createExclusion } from '../files/exclusion';
import { EXCLUDED } from '../files/listing';
import { emptySelection, selectFiles, type Selection } from '../files/select';
import type { SettingsResolver } from '../settings/resolver';
import type { Invocation } from './flags';
import { tell, tellWarnings } from './output';
import type { Item } from './task';

export interface Inputs extends Selection {
  /** One for each of `files`. */
  items: Item[];
  stdin?: Buffer;
}

async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

async function select(invocation: Invocation, resolver: SettingsResolver): Promise<Inputs> {
  const { paths, since, staged, stdinFilename } = invocation;
  const exclusion = createExclusion(resolver.baseLayers(), invocation.exclude);
  const options = {
    exclusion,
    matchDotfiles: invocation.matchdotfiles,
    listsIgnored: invocation.listFiles,
    entersIgnored: invocation.infer,
  };
  const isByGit = since !== undefined || staged === true;
  if (paths.includes('-')) {
    if (paths.length > 1 || isByGit) throw new UserError('"-" cannot go with other paths, --since or --staged.');
    const [file, stdin] = [stdinFilename ?? '<stdin>', await readStdin()];
    if (exclusion.excludes(path.resolve(file))) {
      return { ...emptySelection(), skipped: new Map([[file, EXCLUDED]]), items: [], stdin };
    }
    return { ...emptySelection(), files: [file], items: [{ path: file, content: stdin }], stdin };
  }
  if (stdinFilename !== undefined) throw new UserError('--stdin-filename needs "-" as the path.');
  if (isByGit) {
    const { changes, ...selection } = selectChanges(paths, since, options);
    return { ...selection, items: changes.map((change) => ({ path: change.path, change })) };
  }
  const selection = selectFiles(paths, options);
  return { ...selection, items: selection.files.map((file) => ({ path: file })) };
}

/** The last run's report is about to be overwritten, and is not the project's text. */
function withoutReport(inputs: Inputs, { outputFile, paths }: Invocation): Inputs {
  if (outputFile === undefined || inputs.stdin) return inputs;
  const report = path.resolve(outputFile);
  const isReport = (file: string): boolean => path.resolve(file) === report;
  if (paths.some(isReport)) throw new UserError('--output-file names a file to check.');
  const items = inputs.items.filter((item) => !isReport(item.path));
  return { ...inputs, items, files: items.map((item) => item.path) };
}

/** Finds what the call names and reads its configuration. What is amiss with either goes to stderr. */
export async function gatherInputs(invocation: Invocation, resolver: SettingsResolver): Promise<Inputs> {
  const inputs = withoutReport(await select(invocation, resolver), invocation);
  resolver.readConfigsFor(inputs.files);
  tellWarnings(resolver.warnings());
  for (const { source, values } of resolver.baseLayers().slice(1)) {
    const overridden = Object.keys(invocation.flagged).filter((name) => name in values);
    if (overridden.length > 0)
      tellWarnings([{ file: source, message: `It overrides the flags for: ${overridden.join(', ')}.` }]);
  }
  for (const given of inputs.fruitless)
    tell(`warning: "${given}" matches no files to check. --list-files shows what is skipped.`);
  for (const { message } of inputs.errors) tell(`error: ${message}`);
  return inputs;
}
