// The files of a call, and the warnings about them and their configs.
import { UserError } from '../base/errors';
import { fromHere } from '../paths';
import { isByGit, listContent, listItems, type Choice, type Listing } from '../run/list';
import { WITHOUT_GIT } from '../select/selection';
import type { SettingsResolver } from '../settings/resolver';
import type { Invocation } from './flags';
import { tell, tellLines, tellWarnings } from './output';
import { findOverrides } from './overridden-flags';
import { assertIsNoConfig, assertIsNoInput, findOutputs } from './protect-files';

export interface Inputs extends Listing {
  stdin?: Buffer;
  hasOverriddenFlags?: boolean;
}

const IS_OUTPUT = 'the output of this run';

async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

function choiceOf({ exclude, forceExclude, matchDotfiles, listFiles, infer, since, staged }: Invocation): Choice {
  return {
    exclude,
    forceExclude,
    matchDotfiles,
    listsIgnored: listFiles,
    entersIgnored: infer,
    since,
    staged,
  };
}

async function select(
  invocation: Invocation,
  resolver: SettingsResolver,
  onManyFiles: Choice['onManyFiles'],
): Promise<Inputs> {
  const { paths, stdinFilename } = invocation;
  const wrongCall = (message: string): UserError => new UserError(message, { code: 'INVALID_ARGUMENT' });
  if (!paths.includes('-')) {
    if (stdinFilename !== undefined) throw wrongCall('--stdin-filename needs "-" as the path.');
    return listItems(resolver, paths, { ...choiceOf(invocation), onManyFiles });
  }
  if (paths.length > 1 || isByGit(invocation))
    throw wrongCall('"-" cannot go with other paths, --since, --staged or --guard.');
  const stdin = await readStdin();
  return { ...listContent(resolver, stdinFilename ?? '<stdin>', stdin, choiceOf(invocation)), stdin };
}

function withoutOutputs(inputs: Inputs, invocation: Invocation): Inputs {
  const outputs = findOutputs(inputs, invocation);
  if (outputs.size === 0) return inputs;
  for (const file of outputs) inputs.skipped.set(file, IS_OUTPUT);
  for (const file of invocation.paths)
    if (outputs.has(file)) tell(`warning: "${file}" is not checked: it is ${IS_OUTPUT}.`);
  const items = inputs.items.filter((item) => !outputs.has(item.path));
  return { ...inputs, items, files: items.map((item) => item.path) };
}

/** Finds what the call names and reads its configuration. What is amiss with either goes to stderr. */
export async function gatherInputs(
  invocation: Invocation,
  resolver: SettingsResolver,
  onManyFiles?: Choice['onManyFiles'],
): Promise<Inputs> {
  const selected = await select(invocation, resolver, onManyFiles);
  resolver.readConfigsFor(selected.files);
  assertIsNoConfig(invocation, resolver);
  assertIsNoInput(invocation, () =>
    isByGit(invocation)
      ? listItems(resolver, invocation.paths, { ...choiceOf(invocation), since: undefined, staged: false })
      : selected,
  );
  const inputs = withoutOutputs(selected, invocation);
  tellWarnings(resolver.warnings());
  const overrides = findOverrides(invocation.flagged, inputs.files, resolver);
  tellWarnings(overrides);
  for (const [top, reason] of inputs.refusals) tellLines(`warning: ${fromHere(top) || '.'}: ${WITHOUT_GIT}`, reason);
  for (const pattern of invocation.exclude.filter((typed) => process.platform !== 'win32' && /\w\\\w/.test(typed)))
    tell(`warning: In the pattern "${pattern}" a backslash is an escape. Separate folders with "/".`);
  for (const given of inputs.unmatchedPaths) {
    // cmd.exe hands single quotes on to the program.
    const advice = /^'.*'$/.test(given) ? 'Put a glob in double quotes.' : '--list-files shows what is skipped.';
    tell(`warning: "${given}" matches no files to check. ${advice}`);
  }
  for (const { message } of inputs.errors) tell(`error: ${message}`);
  return { ...inputs, hasOverriddenFlags: overrides.length > 0 };
}
