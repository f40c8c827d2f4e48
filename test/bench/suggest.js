// Takes each clone from red to green as a maintainer would: --suggest --write, then --fix --fix-indentation.
// Usage: node test/bench/suggest.js [--sample N] [--seed N] [--show] FOLDER...
// Each FOLDER holds clones. It works on copies, which it removes. --sample prints, for each clone, up to N of the findings
// that are left and N skipped text files, to label. --show prints each suggestion.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { SCRATCH, randomIntegers } = require('./support');
const { COMMAND } = require('./timing');

const GOAL = { findings: 25, lines: 70 };
const SOURCE = /\.([cm]?[jt]sx?|py|go|rs|rb|php|java|kt|cs|c|cpp|h|lua|sh|ps1|swift|scala|exs?)$/;
const PLANTED_FILES = 30;
/** Each takes a line that is indented and ends a statement or a block, and gives it back with a fault. */
const FAULTS = {
  'trailing space': (line) => line.replace(/\r?$/, ' $&'),
  'one space more': (line) => ` ${line}`,
  'the other character': (line) => line.replace(/^\t|^ +/, (start) => (start === '\t' ? '    ' : '\t')),
  'the other ending': (line) => (line.endsWith('\r') ? line.slice(0, -1) : `${line}\r`),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: 'string', default: '0' },
    seed: { type: 'string', default: '1' },
    show: { type: 'boolean' },
  },
});
const random = randomIntegers(Number(values.seed));

function run(cwd, ...args) {
  const result = spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: 'utf8', maxBuffer: Infinity });
  if (result.status > 1) console.log(`${path.basename(cwd)}: ${args.join(' ')}: ${result.stderr.slice(0, 400)}`);
  return result;
}

function draw(items, most) {
  const left = [...items];
  return Array.from({ length: Math.min(most, left.length) }, () => left.splice(random(left.length), 1)[0]);
}

/** A config that sets no rule gives an error, which `run` prints, and no report. */
function findingsIn(copy) {
  return Object.entries(JSON.parse(run(copy, '--json').stdout || '{}')).flatMap(([file, lines]) =>
    Object.values(lines).flatMap((findings) => findings.map((one) => ({ ...one, file: path.relative(copy, file) }))),
  );
}

function linesOf(copy, file) {
  return fs.readFileSync(path.join(copy, file), 'latin1').split('\n');
}

function withCopy(clone, action) {
  fs.mkdirSync(SCRATCH, { recursive: true });
  const holder = fs.realpathSync(fs.mkdtempSync(path.join(SCRATCH, 'suggest-')));
  const copy = path.join(holder, path.basename(clone));
  try {
    fs.cpSync(clone, copy, { recursive: true, verbatimSymlinks: true });
    return action(copy);
  } finally {
    fs.rmSync(holder, { recursive: true, force: true });
  }
}

/**
 * A fault counts if the config finds it before the suggestion, on a line that had no finding. The files are drawn from
 * all that are checked, copies too, so each fault that is lost is printed: label whether people write that file.
 */
function plantAndFind(copy, listing, before) {
  const placeOf = ({ file, line }) => `${file}:${line}`;
  const known = new Set(before.map(placeOf));
  const planted = draw(
    listing.filter((file) => SOURCE.test(file)),
    PLANTED_FILES,
  ).flatMap((file, index) => {
    const lines = linesOf(copy, file);
    const fits = (at) =>
      /^(\t| {2}).*[\w;)]\r?$/.test(lines[at]) && at < lines.length - 1 && !known.has(`${file}:${at + 1}`);
    const [fault, plant] = Object.entries(FAULTS)[index % Object.keys(FAULTS).length];
    return draw([...lines.keys()].filter(fits), 1).map((at) => {
      fs.writeFileSync(path.join(copy, file), lines.with(at, plant(lines[at])).join('\n'), 'latin1');
      return { file, line: at + 1, fault };
    });
  });
  const foundNow = () => {
    const places = new Set(findingsIn(copy).map(placeOf));
    return planted.filter((one) => places.has(placeOf(one)));
  };
  const counting = foundNow();
  run(copy, '--suggest', '--write');
  const still = new Set(foundNow());
  const lost = counting.filter((one) => !still.has(one));
  for (const one of lost) console.log(`LOST ${path.basename(copy)}/${placeOf(one)} ${one.fault}`);
  return { planted: counting.length, lost: lost.length };
}

function showLeft(copy, findings) {
  for (const { file, line, code } of draw(findings, Number(values.sample))) {
    const shown = linesOf(copy, file)
      .slice(Math.max(line - 3, 0), line)
      .map((text) => JSON.stringify(text.length > 70 ? `${text.slice(0, 50)}…${text.slice(-15)}` : text));
    console.log(`LEFT ${path.basename(copy)}/${file}:${line} ${code} ${shown.join(' ')}`);
  }
}

/** One file from each of some folders, so that a folder of a thousand icons weighs as much as any other. */
function showSkipped(copy, listing) {
  const folders = new Map();
  for (const line of listing) {
    const [, file, reason] = /^(.*?) {2}\(skipped: ([^)]*)\)/.exec(line) ?? [];
    if (file === undefined || /binary|ignored by git|symlink|submodule|node_modules/.test(reason)) continue;
    folders.set(path.dirname(file), [...(folders.get(path.dirname(file)) ?? []), line]);
  }
  for (const lines of draw(folders.values(), Number(values.sample))) {
    console.log(`SKIPPED ${path.basename(copy)}/${lines[random(lines.length)]}`);
  }
}

function measure(clone) {
  return withCopy(clone, (copy) => {
    const listing = run(copy, '--list-files').stdout.split('\n');
    const before = findingsIn(copy);
    const { stdout, stderr } = run(copy, '--suggest', '--write');
    if (values.show) console.log(`==== ${path.basename(clone)}${stdout}${stderr}`);
    const [suggested, again] = [findingsIn(copy), run(copy, '--suggest').stdout];
    const isAdvisedAgain = run(copy).stdout.endsWith(' --suggest\n');
    run(copy, '--fix', '--fix-indentation');
    const left = findingsIn(copy);
    showLeft(copy, left);
    showSkipped(copy, listing);
    return {
      findings: before.length,
      'after suggest': suggested.length,
      'after fix': left.length,
      lines: stdout.split('\n').length - 1,
      'second suggest': again.split('\n').length - 1,
      'advised again': isAdvisedAgain,
      'suggest after fix': run(copy, '--suggest').stdout.split('\n').length - 1,
      ...withCopy(clone, (other) => plantAndFind(other, listing, before)),
    };
  });
}

const clones = positionals.flatMap((folder) => fs.readdirSync(folder).map((name) => path.resolve(folder, name)));
const rows = clones
  .filter((clone) => fs.existsSync(path.join(clone, '.editorconfig')))
  .map((clone) => [path.basename(clone), measure(clone)]);
const count = (test) => `${rows.filter(([, row]) => test(row)).length} of ${rows.length}`;
const total = (column) => rows.reduce((sum, [, row]) => sum + row[column], 0);
console.table(Object.fromEntries(rows));
console.log(`${GOAL.findings} findings or fewer left: ${count((row) => row['after fix'] <= GOAL.findings)}`);
console.log(`${GOAL.lines} lines or fewer suggested: ${count((row) => row.lines <= GOAL.lines)}`);
console.log(`A second --suggest prints nothing: ${count((row) => row['second suggest'] === 0)}`);
console.log(`Planted faults still found: ${total('planted') - total('lost')} of ${total('planted')}`);
