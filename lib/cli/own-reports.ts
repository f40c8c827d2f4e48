// Tells an earlier report, which a run may replace, from a user's file.
import fs = require('node:fs');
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

export function isEmptyOrOurs(file: string, invocation: Invocation): boolean {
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
