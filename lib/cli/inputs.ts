import { UserError } from '../base/errors';
import { fromHere } from '../base/from-here';
import { selectChanges } from '../changes/select';
import { createExclusion } from '../select/exclusion';
import { Screen } from '../select/screen';
import { selectContent, selectFiles } from '../select/select';
import { WITHOUT_GIT, type SelectOptions, type Selection } from '../select/selection';
import type { SettingsResolver } from '../settings/resolver';
import type { Invocation } from './flags';
import { assertIsNoConfig, assertIsNoInput, findOutputs } from './guard-output';
import { tell, tellLines, tellWarnings } from './output';
import type { Item } from './task';

export interface Inputs extends Selection {
  /** One for each of `files`. */
  items: Item[];
  stdin?: Buffer;
}

const IS_OUTPUT = 'the output of this run';

async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

function withItems(selection: Selection, more?: (index: number) => Partial<Item>): Inputs {
  const { files, wanted } = selection;
  return {
    ...selection,
    items: files.map((path, index) => ({ path, mayPassOver: !wanted.has(path), ...more?.(index) })),
  };
}

function optionsOf(invocation: Invocation, resolver: SettingsResolver): SelectOptions {
  return {
    screen: new Screen(resolver, createExclusion(resolver, invocation.exclude)),
    forceExclude: invocation.forceExclude,
    matchDotfiles: invocation.matchdotfiles,
    listsIgnored: invocation.listFiles,
    entersIgnored: invocation.infer,
  };
}

async function select(
  invocation: Invocation,
  resolver: SettingsResolver,
  onManyFiles: SelectOptions['onManyFiles'],
): Promise<Inputs> {
  const { paths, since, staged, stdinFilename } = invocation;
  const options = { ...optionsOf(invocation, resolver), onManyFiles };
  const isByGit = since !== undefined || staged === true;
  if (paths.includes('-')) {
    if (paths.length > 1 || isByGit)
      throw new UserError('"-" cannot go with other paths, --since or --staged.', { code: 'INVALID_ARGUMENT' });
    const stdin = await readStdin();
    return { ...withItems(selectContent(stdinFilename ?? '<stdin>', options), () => ({ content: stdin })), stdin };
  }
  if (stdinFilename !== undefined)
    throw new UserError('--stdin-filename needs "-" as the path.', { code: 'INVALID_ARGUMENT' });
  if (!isByGit) return withItems(selectFiles(paths, options));
  const { changes, ...selection } = selectChanges(paths, since, options);
  return withItems(selection, (index) => ({ change: changes[index] }));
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
  onManyFiles?: SelectOptions['onManyFiles'],
): Promise<Inputs> {
  const selected = await select(invocation, resolver, onManyFiles);
  resolver.readConfigsFor(selected.files);
  assertIsNoConfig(invocation, resolver);
  const isPartial = invocation.since !== undefined || invocation.staged === true;
  assertIsNoInput(invocation, () =>
    isPartial ? selectFiles(invocation.paths, optionsOf(invocation, resolver)) : selected,
  );
  const inputs = withoutOutputs(selected, invocation);
  tellWarnings(resolver.warnings());
  for (const { source, values } of resolver.baseLayers().slice(1)) {
    const overridden = Object.keys(invocation.flagged).filter((name) => name in values);
    if (overridden.length > 0)
      tellWarnings([{ file: source, message: `It overrides the flags for: ${overridden.join(', ')}.` }]);
  }
  for (const [top, reason] of inputs.refusals) tellLines(`warning: ${fromHere(top) || '.'}: ${WITHOUT_GIT}`, reason);
  for (const pattern of invocation.exclude.filter((typed) => process.platform !== 'win32' && /\w\\\w/.test(typed)))
    tell(`warning: In the pattern "${pattern}" a backslash is an escape. Separate folders with "/".`);
  for (const given of inputs.fruitless) {
    // cmd.exe hands single quotes on to the program.
    const advice = /^'.*'$/.test(given) ? 'Put a glob in double quotes.' : '--list-files shows what is skipped.';
    tell(`warning: "${given}" matches no files to check. ${advice}`);
  }
  for (const { message } of inputs.errors) tell(`error: ${message}`);
  return inputs;
}
