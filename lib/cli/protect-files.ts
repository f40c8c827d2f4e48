// Keeps a run from checking its own report, and from writing one over a user's file. An earlier report may be replaced.
import fs = require('node:fs');
import path = require('node:path');
import { UserError } from '../base/errors';
import { identityOf } from '../paths/true-paths';
import { countedSkipsIn, type Selection } from '../select/selection';
import type { SettingsResolver } from '../settings/resolver';
import type { Invocation } from './flags';

const TELLING_BYTES = 16 * 1024;
const COLOUR = /\x1b\[\d+m/g;
const CODE = '[A-Z_]{7,}';

/** How each format starts. */
const STARTS = [
  new RegExp(`^[\\d,]+ files? checked\\b.*: .*finding|^.+\\n +\\d+:\\d+  .+  ${CODE}\\n`),
  new RegExp(`^.+:\\d+:\\d+: (warning|hint): .+ \\[${CODE}\\]\\n`),
  new RegExp(`^\\{(\\}\\n$|".+?":\\{"\\d+":\\[\\{"line":\\d+,"code":"${CODE}")`),
  new RegExp(`^\\{"path":".+?","line":\\d+,"column":\\d+,"code":"${CODE}"`),
  new RegExp(`^::((warning|notice) file=.+,title=${CODE}|error file=.+)::`),
  new RegExp(`^\\[\\n(\\]\\n$|\\{"description":".+","check_name":"${CODE}")`),
  /^<\?xml [^>]+>\n<testsuites name="lintspaces">\n/,
  /^\{"version":"2\.1\.0","\$schema":"[^"]+","runs":\[\{"results":\[\n/,
  /^(# )?--- "?a\/.+\n(# )?\+\+\+ "?b\/.+\n(# )?@@ |^# .+: convert from .+ to \S+\n/,
];

/** These look like files that people keep, so only the command that writes them may take them for its own. */
function isOutputOf({ infer, suggest, listFiles, listCharsets, printConfig }: Invocation, head: string): boolean {
  if (printConfig !== undefined) return /^encoding {2,}\S+ {2,}.+\nallowsBOM {2}/.test(head);
  if (listCharsets)
    return /^(.+ {2}(no )?BOM {2,}(CR|LF|none)\S* {2}|\[\n\{"path":".+","encoding":"|\[\n\]\n$|\n0 files\.\n$)/.test(
      head,
    );
  if (suggest) return /^\n?# [\d,]+ .*\.\n\[/.test(head);
  if (infer) return head.startsWith('root = true\n\n[*]\n');
  const lines = head.split('\n').slice(0, -1);
  const listed = lines.filter((line) => / {2}\((skipped: .+|no rule in force)\)$/.test(line) || fs.existsSync(line));
  return listFiles === true && 2 * listed.length > lines.length;
}

function isEmptyOrOurs(file: string, invocation: Invocation): boolean {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(TELLING_BYTES);
    // A report that git has checked out may have had its endings converted.
    const head = bytes.toString('utf8', 0, fs.readSync(descriptor, bytes)).replaceAll('\r\n', '\n').replace(COLOUR, '');
    return head === '' || STARTS.some((start) => start.test(head)) || isOutputOf(invocation, head);
  } finally {
    fs.closeSync(descriptor);
  }
}

const [STDIN, STDOUT, STDERR] = [0, 1, 2];
const CONFIG_NAME = /^\.(editorconfig|lintspacesrc|gitattributes|gitignore|ecrc|editorconfig-checker\.json)$/;

/** The name under which a folder would list the file, if it has just one and the system tells it. */
function onlyNameOf(target: string | number): string | undefined {
  try {
    const real = fs.realpathSync.native(typeof target === 'number' ? `/proc/self/fd/${target}` : target);
    return fs.statSync(real).nlink === 1 ? path.basename(real) : undefined;
  } catch {
    return undefined;
  }
}

/** Those of `files` that are the target. Asking each of a large tree takes time, so its name narrows the search. */
function spellingsOf(target: string | number, files: string[], named: Set<string>): string[] {
  const identity = identityOf(target);
  if (identity === undefined) return [];
  const name = onlyNameOf(target) ?? '';
  return files.filter((file) => (file.endsWith(name) || named.has(file)) && identityOf(file) === identity);
}

export function assertIsNoConfig({ outputFile, infer }: Invocation, resolver: SettingsResolver): void {
  const identity = outputFile === undefined ? undefined : identityOf(outputFile);
  if (outputFile === undefined || identity === undefined) return;
  const name = path.basename(fs.realpathSync.native(outputFile));
  if (infer && name === '.editorconfig') return;
  if (CONFIG_NAME.test(name) || resolver.configFiles().some((file) => identityOf(file) === identity)) {
    throw new UserError(`--output-file would overwrite the config file "${outputFile}".`, { code: 'OUTPUT_REFUSED' });
  }
}

function namedIn({ paths, stdinFilename }: Invocation): Set<string> {
  return new Set([...paths, stdinFilename ?? '-']);
}

/** `selectWhole` gives what the run's paths hold, changed or not. It is called only where a user's file is at stake. */
export function assertIsNoInput(invocation: Invocation, selectWhole: () => Selection): void {
  const { outputFile, paths, infer } = invocation;
  if (outputFile === undefined || identityOf(outputFile) === undefined || isEmptyOrOurs(outputFile, invocation)) return;
  if (infer && path.basename(outputFile) === '.editorconfig') return;
  const selection = selectWhole();
  const named = namedIn(invocation);
  const isOnStdin = paths.includes('-') && identityOf(STDIN) === identityOf(outputFile);
  if (
    isOnStdin ||
    spellingsOf(outputFile, [...selection.files, ...countedSkipsIn(selection), ...named], named).length > 0
  ) {
    throw new UserError(`--output-file names a file to check, "${outputFile}", and it is no earlier report.`, {
      code: 'OUTPUT_REFUSED',
    });
  }
}

/** The selected files that this run writes to. */
export function findOutputs({ files }: Selection, invocation: Invocation): Set<string> {
  const { outputFile, paths } = invocation;
  const targets = paths.includes('-') ? [] : [STDOUT, STDERR, outputFile ?? []].flat();
  return new Set(targets.flatMap((target) => spellingsOf(target, files, namedIn(invocation))));
}
