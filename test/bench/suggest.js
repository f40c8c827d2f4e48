// Takes each clone from red to green as a maintainer would: --suggest --write, then --fix --reindent.
// Usage: node test/bench/suggest.js [--sample N] [--seed N] [--show] FOLDER...
// Each FOLDER holds clones. It works on copies, which it removes. --sample prints, for each clone, up to N of the findings
// from before and of those that are left, to label. --show prints each suggestion, and the folders that the fix edits.
// The manual's figures are from pipework, rss-bridge, adminer, ccache, i3status, dunst, flask-admin, slick,
// jquery-validation, selectize.js, FluentValidation, RestSharp, monolog, ruby-build, resque, isso, Waybar, labwc, just, glow,
// two-factor, lite, healthchecks, shairport-sync and git-extras.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { SCRATCH, randomIntegers } = require('./support');
const { COMMAND } = require('./timing');

const FEW_FINDINGS = 25;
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

function placeOf({ file, line }) {
  return `${file}:${line}`;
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

/** One finding from each of some files, so that one large file weighs as much as any other. */
function showSample(label, copy, findings) {
  for (const name of draw(new Set(findings.map(({ file }) => file)), Number(values.sample))) {
    const [{ file, line, code }] = draw(
      findings.filter((one) => one.file === name),
      1,
    );
    const shown = linesOf(copy, file)
      .slice(Math.max(line - 3, 0), line)
      .map((text) => JSON.stringify(text.length > 70 ? `${text.slice(0, 50)}…${text.slice(-15)}` : text));
    console.log(`${label} ${path.basename(copy)}/${file}:${line} ${code} ${shown.join(' ')}`);
  }
}

function showEdited(files) {
  const byFolder = new Map();
  for (const file of files) byFolder.set(path.dirname(file), [...(byFolder.get(path.dirname(file)) ?? []), file]);
  for (const [folder, some] of byFolder)
    console.log(`EDITED ${folder} ${some.length}: ${some.slice(0, 4).map((file) => path.basename(file))}`);
}

function measure(clone) {
  return withCopy(clone, (copy) => {
    const hasConfig = fs.existsSync(path.join(copy, '.editorconfig'));
    if (values.show) console.log(`==== ${path.basename(clone)}`);
    const before = hasConfig ? findingsIn(copy) : [];
    showSample('BEFORE', copy, before);
    const { stdout, stderr } = run(copy, '--suggest', '--write');
    if (values.show) console.log(stdout + stderr);
    const listing = run(copy, '--list-files')
      .stdout.split('\n')
      .filter((file) => fs.existsSync(path.join(copy, file)) && file);
    const [suggested, again] = [findingsIn(copy), run(copy, '--suggest').stdout];
    const failing = new Set(before.map(placeOf));
    const timeOf = (file) => fs.statSync(path.join(copy, file)).mtimeMs;
    const times = listing.map(timeOf);
    run(copy, '--fix', '--reindent');
    const left = findingsIn(copy);
    if (values.show) showEdited(listing.filter((file, at) => timeOf(file) !== times[at]));
    showSample('LEFT', copy, left);
    const row = {
      findings: before.length,
      'after suggest': suggested.length,
      'after fix': left.length,
      sections: stdout.match(/^\[/gm)?.length ?? 0,
      'new findings': hasConfig ? suggested.filter((one) => !failing.has(placeOf(one))).length : 0,
      'second suggest': again.match(/^\[/gm)?.length ?? 0,
      ...(hasConfig ? withCopy(clone, (other) => plantAndFind(other, listing, before)) : { planted: 0, lost: 0 }),
    };
    if (values.show) console.log(JSON.stringify(row));
    return row;
  });
}

const clones = positionals.flatMap((folder) => fs.readdirSync(folder).map((name) => path.resolve(folder, name)));
const rows = clones.map((clone) => [path.basename(clone), measure(clone)]);
const count = (test) => `${rows.filter(([, row]) => test(row)).length} of ${rows.length}`;
const total = (column) => rows.reduce((sum, [, row]) => sum + row[column], 0);
console.table(Object.fromEntries(rows));
console.log(`${FEW_FINDINGS} findings or fewer left: ${count((row) => row['after fix'] <= FEW_FINDINGS)}`);
console.log(`Lines that got a new finding: ${total('new findings')}`);
console.log(`A second --suggest prints nothing: ${count((row) => row['second suggest'] === 0)}`);
console.log(`Planted faults still found: ${total('planted') - total('lost')} of ${total('planted')}`);
