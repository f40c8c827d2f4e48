import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import esbuild from 'esbuild';
import { COMMAND, ROOT, TRIM, config, onPosix, workspace } from './support';

const MANY = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`src/${index}.txt`, 'a \n']));

test('the library works bundled by esbuild, where no worker can start', () => {
  workspace({
    ...MANY,
    '.editorconfig': config(TRIM),
    'main.js': `const Validator = require(${JSON.stringify(ROOT)});
const validator = new Validator(Validator.RECOMMENDED);
validator.validateFiles('src', { jobs: 3 }).then(({ errors }) => console.log(errors, Object.keys(validator.getInvalidFiles()).length));`,
  });
  esbuild.buildSync({
    entryPoints: [path.resolve('main.js')],
    outfile: path.resolve('out/main.js'),
    bundle: true,
    platform: 'node',
  });
  expect(execFileSync(process.execPath, ['out/main.js']).toString()).toBe('[] 300\n');
});

test('require() loads no more than it shows', () => {
  const script = 'require("./"); console.log(Object.keys(require.cache).map((file) => path.basename(file)).join())';
  expect(execFileSync(process.execPath, ['-e', script], { cwd: ROOT }).toString()).toBe('index.js,statics.js\n');
});

onPosix('no more threads start than fit under a cap on memory', () => {
  workspace(MANY);
  const { status, stdout } = spawnSync(
    'bash',
    ['-c', 'ulimit -v 1500000; exec "$@"', '-', process.execPath, COMMAND, '-t', '-j', '4'],
    { env: process.env },
  );
  expect([status, String(stdout)]).toEqual([1, expect.stringContaining('300 findings')]);
});

onPosix('a fix that would not fit under the cap is refused', () => {
  workspace({ a: 'a \n'.repeat(2_000_000) });
  // Node 24 takes 500 MB more than Node 20 before it runs anything.
  const idle = execFileSync(process.execPath, ['-p', 'fs.readFileSync("/proc/self/status", "utf8")']).toString();
  const cap = Number(/VmData:\s+(\d+)/.exec(idle)?.[1]) + 750_000;
  const { status, stderr } = spawnSync(
    'bash',
    ['-c', `ulimit -d ${cap}; exec "$@"`, '-', process.execPath, COMMAND, '-t', '--diff'],
    { env: process.env },
  );
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining('"a" was not fixed: that takes about')]);
});
