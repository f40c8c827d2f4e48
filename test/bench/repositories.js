// Runs the command with no arguments in each clone of a folder, as a new user would.
// Usage: npm run bench:repositories -- [--sample N] [--seed N] FOLDER
// It writes only to plant a fault in a file, which it then restores. --sample prints one finding from each of N files.
// Label a finding true if it breaks the repository's own config in a file that its people write. One in a test's input, a
// tool's output or a copied library, or on a line that lines up on purpose, is false.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { randomIntegers, sampleOf } = require('./support');
const { COMMAND } = require('./timing');

const SOURCE = /\.([cm]?[jt]sx?|py|go|rs|rb|php|java|kt|cs|c|cpp|h|lua|sh|ps1|swift|scala|exs?)$/;
const PLANTED_FILES = 20;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { sample: { type: 'string', default: '0' }, seed: { type: 'string', default: '1' } },
});
const random = randomIntegers(Number(values.seed));

function run(cwd, ...args) {
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: 'utf8', maxBuffer: Infinity });
}

function showSample(report) {
  for (const [file, lines] of sampleOf(Object.entries(report), Number(values.sample))) {
    const findings = Object.values(lines).flat();
    const { line, code } = findings[random(findings.length)];
    const context = fs
      .readFileSync(file, 'utf8')
      .split('\n')
      .slice(Math.max(line - 2, 0), line);
    const shown = context.map((text) =>
      JSON.stringify(text.length > 70 ? `${text.slice(0, 45)}…${text.slice(-20)}` : text),
    );
    console.log(`${path.relative(positionals[0], file)}:${line} ${code} (of ${findings.length}) ${shown.join(' ')}`);
  }
}

/** Planting cannot show a source file that is wrongly skipped, so those are counted, and a sample is shown to read. */
function countSkippedSources(clone) {
  const lines = run(clone, '--list-files').stdout.split('\n');
  const sources = lines.filter((line) => SOURCE.test(/^(.*) {2}\(skipped: (?!ignored by git)/.exec(line)?.[1] ?? ''));
  for (const line of sampleOf(sources, Math.ceil(Number(values.sample) / 4)))
    console.log(`${path.basename(clone)}/${line}`);
  return sources.length;
}

/** Puts a space at the end of line 1 of source files that the run would check. `-t` stands in for a config that has no such rule. */
function plantAndFind(clone) {
  const listed = run(clone, '--list-files').stdout.split('\n');
  const files = sampleOf(
    listed.filter((file) => SOURCE.test(file)),
    PLANTED_FILES,
  ).map((file) => path.join(clone, file));
  const originals = files.map((file) => fs.readFileSync(file));
  try {
    for (const [index, file] of files.entries())
      fs.writeFileSync(file, originals[index].toString('latin1').replace(/\r?\n|$/, ' $&'), 'latin1');
    const report = JSON.parse(
      run(clone, '--json', '-t', '--file-types', '--git-attributes', '--checker-config').stdout,
    );
    return `${files.filter((file) => report[file]?.[1]).length} of ${files.length}`;
  } finally {
    for (const [index, file] of files.entries()) fs.writeFileSync(file, originals[index]);
  }
}

const rows = {};
for (const name of fs.readdirSync(positionals[0])) {
  const clone = path.resolve(positionals[0], name);
  const { stdout, status } = run(clone);
  if (status === 2 && stdout === '') continue;
  const report = JSON.parse(run(clone, '--json').stdout);
  showSample(report);
  rows[name] = {
    checked: /([\d,]+) files? checked/.exec(stdout)?.[1],
    skipped: /([\d,]+) files? skipped/.exec(stdout)?.[1] ?? '0',
    'of those, sources': countSkippedSources(clone),
    'with findings': Object.keys(report).length,
    findings: Object.values(report).flatMap(Object.values).flat().length,
    'report lines': stdout.split('\n').length - 1,
    'diff files': run(clone, '--diff').stdout.match(/^(# )?\+\+\+ "?b\//gm)?.length ?? 0,
    'planted, found': plantAndFind(clone),
  };
}
console.table(rows);
