// Times whole processes side by side. Usage: npm run bench [-- [repositories|start|library|command ...] [--repositories FOLDER] [--folder FOLDER] [--cpu]]
// Each figure is the median of processes that take turns, with the files in the page cache. A floor is the least that a
// checker in Node must do: start, get the list of files, and read each. The large trees are those of support.js.
const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { SCRATCH, filesBelow, kernelTree } = require('./support');
const { COMMAND, median, timeOnce } = require('./timing');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    repositories: { type: 'string' },
    folder: { type: 'string' },
    cpu: { type: 'boolean' },
    without: { type: 'string', multiple: true, default: [] },
  },
});
const node = process.execPath;
const ripgrep = spawnSync('rg', ['--version']).status === 0 && { ripgrep: ['rg', '-uu', '-n', '[ \\t]+$', '.'] };

/** Takes turns, so that a slow spell of the machine falls on all alike. The first contender is the baseline. */
function compare(title, cwd, contenders, rounds, options) {
  const entries = Object.entries(contenders).filter(([name]) => !values.without.includes(name));
  const runs = new Map(entries.map(([name]) => [name, []]));
  timeOnce(entries[0][1], cwd);
  for (let round = 0; round < rounds; round++) {
    for (const [name, command] of entries)
      runs.get(name).push(timeOnce(command, cwd, { ...options, isCpu: values.cpu }));
  }
  const baseline = median(runs.get(entries[0][0]).map(({ seconds }) => seconds));
  const rows = [...runs].map(([name, results]) => {
    if (results.some(({ status }) => status !== 0 && status !== 1)) throw new Error(`${name} failed in ${cwd}.`);
    const seconds = median(results.map((result) => result.seconds));
    const peak = Math.max(...results.map(({ megabytes }) => megabytes)) || '-';
    return {
      name,
      ms: Math.round(seconds * 1000),
      'times the first': Number((seconds / baseline).toFixed(2)),
      'peak MB': peak,
    };
  });
  console.log(`\n${title}, median of ${rounds}`);
  console.table(rows);
}

function contendersIn(folder) {
  const files = filesBelow(folder).map((file) => path.relative(folder, file));
  const list = path.join(SCRATCH, 'list');
  fs.mkdirSync(SCRATCH, { recursive: true });
  fs.writeFileSync(list, files.join('\0'));
  return { count: files.length, script: (name) => [node, path.join(__dirname, 'contender.js'), name, list] };
}

const FLOOR = [node, path.join(__dirname, 'floor.js')];

function timeRepository(folder, rounds) {
  const times = [FLOOR, [node, COMMAND]].map((command) => ({ command, seconds: [] }));
  // The first round fills the page cache, and Node's compile cache.
  for (let round = 0; round <= rounds; round++) {
    for (const { command, seconds } of times) {
      const result = timeOnce(command, folder, { withPeak: false, isCpu: values.cpu });
      if (result.status > 1) throw new Error(`${command[1]} failed in ${folder}.`);
      if (round > 0) seconds.push(result.seconds);
    }
  }
  const [floor, ours] = times.map(({ seconds }) => 1000 * median(seconds));
  const files =
    execFileSync('git', ['ls-files', '-z'], { cwd: folder, maxBuffer: Infinity }).toString().split('\0').length - 1;
  return {
    files,
    'floor, ms': Math.round(floor),
    'ours, ms': Math.round(ours),
    'times the floor': Number((ours / floor).toFixed(2)),
  };
}

const PARTS = {
  /** The headline: the command with no arguments, in each git repository of a folder. */
  repositories() {
    const parent = values.repositories ?? path.join(SCRATCH, 'repositories');
    if (!fs.existsSync(parent)) return console.log(`\nClone some repositories into ${parent}, or name --repositories.`);
    const rows = Object.fromEntries(
      fs.readdirSync(parent).map((name) => [name, timeRepository(path.join(parent, name), 9)]),
    );
    const logs = Object.values(rows).map((row) => Math.log(row['times the floor']));
    console.log('\nThe command in real repositories, median of 9');
    console.table(rows);
    console.log(`Geometric mean: ${Math.exp(logs.reduce((a, b) => a + b) / logs.length).toFixed(2)} times the floor`);
  },
  library() {
    const folder = values.folder ?? kernelTree('medium');
    const { count, script } = contendersIn(folder);
    const contenders = {
      'read floor': script('floor'),
      ours: script('ours'),
      lintspaces: script('lintspaces'),
      ...ripgrep,
    };
    compare(`validate() on each of ${count} files`, folder, contenders, 5);
  },
  command() {
    const folder = values.folder ?? kernelTree('large');
    const { count, script } = contendersIn(folder);
    const ours = [node, COMMAND, '--format', 'compact'];
    const contenders = {
      'read floor': script('floor'),
      ours,
      'ours, one thread': [...ours, '--jobs', '1'],
      'ours, no alignment': [...ours, '--no-allows-alignment'],
      ...ripgrep,
    };
    compare(`The command on ${count} files`, folder, contenders, 5);
  },
  start() {
    const folder = path.join(SCRATCH, 'start');
    fs.mkdirSync(folder, { recursive: true });
    execFileSync('git', ['init', '--quiet'], { cwd: folder });
    fs.writeFileSync(
      path.join(folder, '.editorconfig'),
      'root = true\n[*]\ncharset = utf-8\n[*.{c,h}]\nindent_style = tab\n[src/**.c]\ntab_width = 4\n',
    );
    fs.writeFileSync(path.join(folder, 'a.c'), '/*\n * A\n */\nint main() {\n\treturn 0;\n}\n');
    const contenders = { 'node -e 0': [node, '-e', '0'], ours: [node, COMMAND, 'a.c'] };
    compare('The command on one small file', folder, contenders, 41, { withPeak: false });
    const script = 'const start = performance.now(); require("./"); console.log(performance.now() - start)';
    const loads = Array.from({ length: 41 }, () =>
      Number(execFileSync(node, ['-e', script], { cwd: path.join(__dirname, '../..') })),
    );
    console.log(`require() of the library, median of 41: ${median(loads).toFixed(1)} ms`);
  },
};

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) PARTS[part]();
