import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, TRIM, commit, config, git, onPosix, read, run, workspace, write } from '../support';

jest.setTimeout(900_000);

const FILES = { '.editorconfig': config(TRIM, 'charset = utf-8-bom'), 'src/a.txt': 'a \n', 'src/b.txt': 'b\n' };
const MAIN_JOB = `const validator = new Validator({ editorconfig: '.editorconfig' });
validator.validate('src/a.txt');
console.log(validator.getInvalidLines('src/a.txt')[1][0].code, decode(new Uint8Array([0xff, 0xfe, 0x61, 0])).encoding);`;
const ANSWER = 'TRAILINGSPACES utf-16le\n';

let tarball: string;
let gitRepository: string;

function shell(command: string, env = {}) {
  // npm needs the real home for its registry and cache, and must not take this script's settings for its own.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))/.test(name));
  const home = command.startsWith('npm ') || command.startsWith('pre-commit ') ? { HOME: process.env.REAL_HOME } : {};
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    encoding: 'utf8',
    env: { ...Object.fromEntries(inherited), ...home, ...env },
  });
  return { status, stdout, output: stdout + stderr };
}

function succeed(command: string, env = {}) {
  const { status, stdout, output } = shell(command, env);
  if (status !== 0) throw new Error(`${command} failed:\n${output}`);
  return stdout;
}

function install(manifest) {
  workspace({
    ...FILES,
    '.gitignore': 'node_modules\n',
    'package.json': JSON.stringify({ private: true, ...manifest }),
  });
  succeed('npm install --no-audit --no-fund');
}

beforeAll(() => {
  const folder = workspace();
  process.chdir(ROOT);
  succeed(`npm pack --pack-destination "${folder}"`);
  tarball = `file:${path.join(folder, fs.readdirSync(folder)[0])}`;

  // The files as they are now, committed or not.
  const names = git(
    '-c',
    `safe.directory=${ROOT}`,
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');
  const files = names.filter((name) => name && fs.existsSync(name)).map((name) => [name, fs.readFileSync(name)]);
  gitRepository = workspace(Object.fromEntries(files));
  git('init', '-q');
  commit();
});

describe('with the tarball', () => {
  const tsc = `node "${require.resolve('typescript/bin/tsc')}" --strict --module node16`;
  let project: string;
  beforeAll(() => {
    install({ dependencies: { 'lintspaces-ts': tarball } });
    project = process.cwd();
  });
  beforeEach(() => process.chdir(project));

  test('it has no script that runs on install, and packing leaves ours in place', () => {
    const atInstall = (folder) =>
      Object.keys(JSON.parse(read(path.join(folder, 'package.json'))).scripts).filter((name) =>
        /^(pre|post)?(install|prepare)$/.test(name),
      );
    expect([atInstall('node_modules/lintspaces-ts'), atInstall(ROOT)]).toEqual([[], ['prepare']]);
  });

  test('a strict program for 1.1.0 compiles, with no @types/node', () => {
    const program = read(path.join(__dirname, 'program-1.1.0.txt'));
    write({ 'old.cts': program, 'old.mts': program });
    expect(succeed(`${tsc} --noEmit old.cts old.mts`)).toBe('');
  });

  test('the class and its functions are named exports, and a payload narrows by its code', () => {
    const program = `import { Validator, createDecodeStream, infer, repair, suggest, type TypedFinding } from 'lintspaces-ts';
const validator: Validator = new Validator({ newlineMaximum: 1 });
validator.validateContent('a', 'a\\n\\n\\nb');
const [finding] = validator.getInvalidLines('a')[2] as TypedFinding[];
const amount: number = finding.code === 'NEWLINE_MAXIMUM' ? finding.payload.amount : 0;
// @ts-expect-error: not in this payload
if (finding.code === 'LINE_LENGTH') console.log(finding.payload.amount);
console.log(amount, [createDecodeStream, infer, repair, suggest].every((one) => typeof one === 'function'));`;
    write({ 'named.cts': program, 'named.mts': program });
    succeed(`${tsc} named.cts named.mts`);
    expect([succeed('node named.cjs'), succeed('node named.mjs')]).toEqual(['2 true\n', '2 true\n']);
  });

  test('lintspaces-ts/charset is typed, as CommonJS and as a module, and loads no linter', () => {
    const program = `import { createDecodeStream, decode, repair, type Decoded } from 'lintspaces-ts/charset';
const decoded: Decoded = decode(new Uint8Array([0x63, 0x61, 0x66, 0xe9, 0x20, 0x61, 0x75, 0x20, 0x6c, 0x61, 0x69, 0x74]));
// @ts-expect-error: not a number
const wrong: number = decoded.text;
console.log(wrong, repair('cafÃ©').text, typeof createDecodeStream().pipe);`;
    write({ 'charset.cts': program, 'charset.mts': program });
    succeed(`${tsc} charset.cts charset.mts`);
    expect([succeed('node charset.cjs'), succeed('node charset.mjs')]).toEqual(
      Array(2).fill('café au lait café function\n'),
    );
    const loaded = succeed(`node -p "require('./charset.cjs'), Object.keys(require.cache).join()"`);
    expect(loaded.match(/(?<=lintspaces-ts.dist.)[^,]+\.js\b/g)).toEqual(['charset.js']);
    expect(read('node_modules/lintspaces-ts/dist/charset.js')).not.toMatch(/require\("(editorconfig|rc|re2js)"/);
    const { sources } = JSON.parse(read('node_modules/lintspaces-ts/dist/charset.js.map'));
    expect(sources.filter((source) => !/lib\/(base|charset)\b/.test(source))).toEqual([]);
  });

  test('a stack trace names the source', () => {
    const { output } = shell(`node --enable-source-maps -e "new (require('lintspaces-ts'))().validate('gone')"`);
    expect(output).toMatch(/describeFailure \(.*lib.io.read\.ts:\d+/);
  });

  const tool = (name) => JSON.stringify(require.resolve(name));
  test.each([
    [
      'esbuild',
      `require(${tool('esbuild')}).buildSync({ entryPoints: ['job.js'], bundle: true, platform: 'node', outfile: 'out/main.js' })`,
    ],
    [
      'webpack',
      `require(${tool('webpack')})({ entry: './job.js', target: 'node', mode: 'production', optimization: { minimize: false }, output: { path: process.cwd() + '/out' } }, (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats); })`,
    ],
  ])('a script bundled by %s runs with no node_modules', (_, bundler) => {
    const job = `const { Validator } = require('lintspaces-ts');
const validator = new Validator(Validator.RECOMMENDED);
validator.validateFiles(['lib/**/*.js']).then(() => console.log(validator.format('compact').match(/^\\S+|[A-Z_]{7,}/gm).join(' ')));`;
    fs.rmSync('out', { recursive: true, force: true });
    write({ 'job.js': job, 'bundle.js': bundler });
    succeed('node bundle.js');
    const bundle = read('out/main.js');
    const wasm = fs.readFileSync('node_modules/@one-ini/wasm/one_ini_bg.wasm');
    workspace({
      'tools/main.js': bundle,
      '.editorconfig': `${config('charset = utf-8')}[lib/**.js]\n${TRIM}\n[{1..3}.js]\nmax_line_length = 3\n`,
      '.lintspacesrc': '{ "maxLineLength": true } // JSON\n',
      '.ecrc': '{ "Exclude": ["\\\\d{3}"] }',
      'lib/a/1.js': '日本\n',
      'lib/b.js': Buffer.from('// \xd6\xd0\xce\xc4\xb2\xe2\xca\xd4 \n', 'latin1'),
      'lib/100.js': 'a \n',
    });
    expect(shell('node tools/main.js').output).toContain('Copy node_modules/@one-ini/wasm/one_ini_bg.wasm');
    write({ 'tools/one_ini_bg.wasm': wasm });
    expect(succeed('node tools/main.js').replaceAll('\\', '/')).toBe(
      'lib/a/1.js:1:2: LINE_LENGTH lib/b.js:1:4: ENCODING_MISMATCH lib/b.js:1:8: TRAILINGSPACES\n',
    );
  });
});

describe.each([
  ['a tarball', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(gitRepository).href}`],
])('installed from %s', (_, source) => {
  beforeAll(() => install({ dependencies: { 'lintspaces-ts': source() } }));

  test('require', () => {
    write({ 'main.cjs': `const Validator = require('lintspaces-ts');\nconst { decode } = Validator;\n${MAIN_JOB}` });
    expect(succeed('node main.cjs')).toBe(ANSWER);
  });

  test('import', () => {
    write({ 'main.mjs': `import Validator, { decode } from 'lintspaces-ts';\n${MAIN_JOB}` });
    expect(succeed('node main.mjs')).toBe(ANSWER);
  });

  test('TypeScript, as CommonJS and as a module, with no @types/node', () => {
    const program = `import Validator, { decode, type Finding, type Options } from 'lintspaces-ts';
${MAIN_JOB}
export const options: Options = { ...Validator.RECOMMENDED, ignores: ['js-comments', /a/], spaces: undefined };
export const findings: Finding[] = validator.getInvalidLines('a')[1];
// @ts-expect-error: not a style
export const wrong: Options = { indentation: 'both' };`;
    write({ 'typed.cts': program, 'typed.mts': program });
    succeed(`node "${require.resolve('typescript/bin/tsc')}" --strict --module node16 typed.cts typed.mts`);
    expect([succeed('node typed.cjs'), succeed('node typed.mjs')]).toEqual([ANSWER, ANSWER]);
  });

  test('the command and the schema', () => {
    expect(shell('npx --no lintspaces src')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('2 files checked: 1 finding'),
    });
    expect(succeed(`node -p "require('lintspaces-ts/schema.json').title"`)).toBe('.lintspacesrc\n');
  });
});

test('the command that pre-commit installs a hook with', () => {
  const prefix = workspace(FILES);
  succeed(`npm install --allow-git=root --install-links -g git+${pathToFileURL(gitRepository).href}`, {
    NPM_CONFIG_PREFIX: prefix,
    npm_config_prefix: prefix,
  });
  expect(shell(`"${path.join(prefix, process.platform === 'win32' ? '' : 'bin', 'lintspaces')}" src`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('TRAILINGSPACES'),
  });
});

const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;

(isInstalled('bun') ? test : test.skip)('Bun, where it is installed, builds a git URL and keeps no tools', () => {
  workspace({ ...FILES, 'package.json': '{}' });
  const env = { BUN_CONFIG_REGISTRY: succeed('npm config get registry').trim() };
  succeed(`bun add --trust git+${pathToFileURL(gitRepository).href}`, env);
  expect(shell('node node_modules/lintspaces-ts/dist/cli/bin.js src').stdout).toContain('TRAILINGSPACES');
  expect(fs.existsSync('node_modules/lintspaces-ts/node_modules/typescript')).toBe(false);
});

describe('the published wrappers, on this package through overrides', () => {
  const wrappers = {
    grunt: '1.6.1',
    'grunt-lintspaces': '1.0.0',
    gulp: '5.0.1',
    'gulp-lintspaces': '1.0.1',
    'lintspaces-cli': '1.0.0',
  };
  beforeAll(() =>
    install({ dependencies: { ...wrappers, lintspaces: tarball }, overrides: { lintspaces: '$lintspaces' } }),
  );

  // Under utf-8-bom lintspaces itself crashes, so a finding shows that ours ran.
  test('grunt-lintspaces', () => {
    write({
      'Gruntfile.js': `module.exports = (grunt) => {
  grunt.initConfig({ lintspaces: { options: { editorconfig: '.editorconfig', showCodes: true }, bad: ['src/*'], good: ['src/b.txt'] } });
  grunt.loadNpmTasks('grunt-lintspaces');
};`,
    });
    expect(shell('npx --no grunt lintspaces:bad')).toMatchObject({
      status: 6,
      output: expect.stringContaining('[TRAILINGSPACES]'),
    });
    expect(succeed('npx --no grunt lintspaces:good')).toContain('1 lint free');
  });

  test('gulp-lintspaces', () => {
    write({
      'gulpfile.js': `const lintspaces = require('gulp-lintspaces');
exports.default = () => require('gulp').src('src/*').pipe(lintspaces({ editorconfig: '.editorconfig' })).pipe(lintspaces.reporter());`,
    });
    expect(succeed('npx --no gulp')).toMatch(/a\.txt[^]*Unexpected trailing spaces found/);
  });

  test('lintspaces-cli', () => {
    const { status, output } = shell(
      `node node_modules/lintspaces-cli/${require(path.resolve('node_modules/lintspaces-cli/package.json')).bin.lintspaces} -e .editorconfig src/a.txt`,
    );
    expect([status, output]).toEqual([1, expect.stringContaining('Line: 1 Unexpected trailing spaces found.')]);
  });
});

describe('beside the real lintspaces-cli', () => {
  beforeAll(() => {
    install({ dependencies: { 'lintspaces-cli': '1.0.0' } });
    write({
      'src/a.txt': 'x\ny\n a \r\n\n\n\n\t\t\tb\n/*\n * c\n */\n \nd',
      '.editorconfig': config(TRIM, 'indent_style = tab'),
    });
  });

  test.each([
    '-n -t',
    '-t -b -l 1',
    '-d spaces',
    '-d spaces -s 2',
    '-d tabs -g -i js-comments',
    '--endofline CRLF',
    '-e .editorconfig',
  ])('--json %s prints the same', (flags) => {
    const theirs = shell(`npx --no -- lintspaces --json ${flags} "src/*.txt"`);
    expect(theirs.stdout).toContain('"code"');
    // It lists the files of a glob in no set order.
    expect(JSON.parse(run(`--json ${flags} src/*.txt`).stdout)).toEqual(JSON.parse(theirs.stdout));
  });
});

describe('the hooks in the manual stop a real commit', () => {
  const manual = read(path.join(ROOT, 'docs/guarding.md'));
  const recipe = (start: string) => new RegExp(`\`\`\`\\w+\\n(${start}[^\`]*)\`\`\``).exec(manual)?.[1] as string;

  function expectHookToStop(env = {}) {
    write({ 'src/b.txt': 'b\nnew\\ \n' });
    git('add', 'src/b.txt');
    expect(shell('git commit -m bad', env)).toMatchObject({
      status: 1,
      output: expect.stringContaining('TRAILINGSPACES'),
    });
    write({ 'src/b.txt': 'b\nnew\n' });
    git('add', 'src/b.txt');
    succeed('git commit -m good', env);
    expect(git('log', '--format=%s')).toBe('good\nchange\n');
  }

  function startRepository(hook?: string) {
    fs.rmSync('.git', { recursive: true, force: true });
    write(FILES);
    git('init', '-q');
    commit();
    if (hook) fs.writeFileSync('.git/hooks/pre-commit', hook, { mode: 0o755 });
  }

  beforeAll(() => install({ devDependencies: { 'lintspaces-ts': tarball, 'lint-staged': '15.5.2' } }));

  onPosix('a plain git hook', () => {
    startRepository(recipe('#!/bin/sh'));
    expectHookToStop();
  });

  onPosix('lint-staged', () => {
    write({ '.lintstagedrc': recipe("'\\*'") });
    startRepository('#!/bin/sh\nexec npx --no lint-staged\n');
    expectHookToStop();
  });

  (isInstalled('pre-commit') ? test : test.skip)('pre-commit, where it is installed', () => {
    const revision = git('-C', gitRepository, 'rev-parse', 'HEAD').trim();
    const env = { PRE_COMMIT_HOME: path.join(process.env.SCRATCH as string, 'pre-commit') };
    write({
      '.pre-commit-config.yaml': recipe('repos:')
        .replace(/<git URL[^>]*>/, gitRepository)
        .replace('<commit>', revision),
    });
    startRepository();
    succeed('pre-commit install --install-hooks', env);
    expectHookToStop(env);

    write({ 'src/b.txt': 'b\nnew\nworse \n' });
    succeed('git commit -am unchecked --no-verify');
    const findings = (flags) => shell(`pre-commit run ${flags}`, env).output.match(/^src\/.*/gm);
    expect(findings('--from-ref HEAD~ --to-ref HEAD')).toEqual(['src/b.txt']);
    expect(findings('--all-files')).toEqual(['src/a.txt', 'src/b.txt']);
    write({ '.pre-commit-config.yaml': `${read('.pre-commit-config.yaml')}        exclude: a\\.txt\n` });
    expect(findings('--all-files')).toEqual(['src/b.txt']);
  });
});
