// What differs on Windows, on the built command and library. It uses Node's own runner, as jest does not load under Wine.
const assert = require('node:assert/strict');
const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { after, test } = require('node:test');
const iconv = require('iconv-lite');
const Validator = require('../..');

const COMMAND = path.join(__dirname, '../../dist/cli/bin.js');
const CONFIG = 'root = true\n[*]\ntrim_trailing_whitespace = true\n';
const KEEP = 'trim_trailing_whitespace = false\n';
const DIRTY = 'a \r\n';
const scratch = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'lintspaces-')));
const read = (file) => fs.readFileSync(file, 'utf8');
const inSmallLetters = (file) => path.resolve(file).toLowerCase();

function workspace(files) {
  process.chdir(fs.mkdtempSync(path.join(scratch, 'P')));
  for (const [name, content] of Object.entries({ '.editorconfig': CONFIG, ...files })) {
    fs.mkdirSync(path.dirname(name), { recursive: true });
    fs.writeFileSync(name, content);
  }
}

function run(args, options) {
  return spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', input: '', ...options });
}

/** The files with findings, as the report names them. */
function found(args, options) {
  const { stdout, stderr, status } = run(['-f', 'compact', ...args], options);
  assert.notEqual(status, 2, stderr);
  return stdout.match(/^.+(?=:\d+:\d+: )/gm) ?? [];
}

after(() => {
  process.chdir(os.tmpdir());
  fs.rmSync(scratch, { recursive: true, force: true });
});

test('this is Windows', () => assert.equal(process.platform, 'win32'));

test('a git.exe in the checked folder is not run', () => {
  workspace({ '.git/HEAD': '', 'a.txt': DIRTY });
  // Had this copy of Node been run, the warning would hold its complaint about git's arguments.
  fs.copyFileSync(process.execPath, 'git.exe');
  const env = { SystemRoot: process.env.SystemRoot, PATH: `.;${process.cwd().slice(2)};C:` };
  const { stdout, stderr } = run(['-f', 'compact', '--exclude', '*.exe'], { env });
  assert.match(stderr, /git is not installed/);
  assert.match(stdout, /^a\.txt:1:2/);
});

test('--output-file does not overwrite an input in another letter case', () => {
  workspace({ 'a.txt': DIRTY });
  for (const args of [['A.txt', 'a.txt'], ['A.TXT'], ['.EditorConfig', 'a.txt']])
    assert.equal(run(['--output-file', ...args]).status, 2);
  assert.deepEqual([read('a.txt'), read('.editorconfig')], [DIRTY, CONFIG]);
});

test('a path in small letters keeps nested configs and the ignores above it', () => {
  workspace({
    'docs/.editorconfig': `[*]\n${KEEP}`,
    'docs/a.txt': DIRTY,
    '.gitignore': 'out\n',
    'src/out/b': DIRTY,
    'src/c': DIRTY,
  });
  assert.deepEqual(found(['-e', inSmallLetters('.editorconfig')]), ['src\\c']);
  assert.deepEqual(found([inSmallLetters('src')]), [inSmallLetters('src/c')]);
  assert.deepEqual(found([], { cwd: inSmallLetters('.') }), ['src\\c']);
});

test('the case that a path is typed in changes no rule, and stays in the report', async () => {
  workspace({
    '.editorconfig': `${CONFIG}[docs/*.txt]\n${KEEP}`,
    'docs/a.txt': DIRTY,
    'src/b.txt': DIRTY,
    'c.txt': DIRTY,
  });
  assert.deepEqual(found(['--exclude', 'src', 'Docs', 'DOCS\\A.TXT', 'SRC', 'Src/b.txt', 'C.txt', 'c.TXT']), ['C.txt']);
  const validator = new Validator({ editorconfig: true });
  for (const file of ['DOCS\\A.TXT', 'C.TXT']) validator.validate(file);
  await validator.validateFiles(['SRC'], { exclude: ['src'] });
  assert.deepEqual(Object.keys(validator.getInvalidFiles()), ['C.TXT']);
});

test('--exclude takes backslashes', () => {
  workspace({ 'src/sub/a': DIRTY, 'src/b.js': DIRTY, 'lib/c': DIRTY, d: DIRTY });
  assert.deepEqual(found(['--exclude', 'src\\sub', '--exclude', 'src\\*.js', '--exclude', '.\\lib']), ['d']);
});

test('the leading folders of a glob are folders', () => {
  const files = ['app\\(auth)\\a.js', 'Program Files (x86)\\a.js', '[id]\\a.js'];
  workspace(Object.fromEntries([...files, 'w\\a\\c', 'b\\d'].map((file) => [file, DIRTY])));
  for (const file of files) assert.deepEqual(found([file.replace('a.js', '*.js')]), [file]);
  assert.deepEqual(found(['{.\\a,..\\b}\\*'], { cwd: 'w' }), ['..\\b\\d', 'a\\c']);
  assert.deepEqual(found([path.resolve('b\\*')]), [path.resolve('b\\d')]);
});

test('a glob at the root of a drive', () => {
  workspace({ 'a.js': DIRTY });
  const root = path.parse(scratch).root;
  const file = path.join(root, `${path.basename(scratch)}.js`);
  fs.writeFileSync(file, DIRTY);
  try {
    assert.deepEqual(found(['-t', `${root}lintspaces-*.js`]), [file]);
  } finally {
    fs.rmSync(file);
  }
});

test('a glob in double quotes works in cmd.exe, and one in single quotes gets advice', () => {
  workspace({ 'src/a.php': DIRTY });
  const inCmd = (glob) =>
    spawnSync(`"${process.execPath}" "${COMMAND}" ${glob}`, { shell: true, encoding: 'utf8', input: '' });
  assert.equal(inCmd('"**/*.php"').status, 1);
  assert.match(inCmd("'**/*.php'").stderr, /double quotes/);
});

test('a fix waits for a file that is open for a moment, and then says what to do', async () => {
  workspace({ 'a.txt': DIRTY });
  const holder = spawn(process.execPath, [
    '-e',
    'require("fs").openSync("a.txt", "r"); console.log(); process.stdin.on("data", () => setTimeout(process.exit, 300))',
  ]);
  await once(holder.stdout, 'data');
  const validator = new Validator({ trailingspaces: true });
  try {
    assert.throws(() => validator.fix('a.txt'), /another program has it open; close that/);
    assert.deepEqual(fs.readdirSync('.'), ['.editorconfig', 'a.txt']);
  } finally {
    await new Promise((resolve) => holder.stdin.write('go', resolve));
  }
  assert.deepEqual([validator.fix('a.txt'), read('a.txt')], [{ changed: true }, 'a\r\n']);
});

test('a file in each charset is trimmed in its own bytes, and converted', () => {
  const texts = {
    'utf-8': 'é',
    'utf-8-bom': 'é',
    'utf-16le': 'č',
    'utf-16be': 'č',
    'utf-32le': 'č',
    latin1: 'é',
    shift_jis: '表示',
    gbk: '中文',
  };
  for (const [charset, text] of Object.entries(texts)) {
    const encode = (line) => iconv.encode(line, charset.replace('-bom', ''), { addBOM: /bom|16|32/.test(charset) });
    workspace({ 'a.txt': encode(`${text}. \r\n`) });
    new Validator({ trailingspaces: true, encoding: charset }).fix('a.txt');
    assert.deepEqual(fs.readFileSync('a.txt'), encode(`${text}.\r\n`), charset);
    assert.equal(run(['--fix', '--encoding', 'utf-8', '--from', charset, 'a.txt']).status, 0, charset);
    assert.equal(read('a.txt'), `${text}.\r\n`);
  }
});

test('workers give the same report, and a long one is spooled', () => {
  workspace({
    long: DIRTY.repeat(80_000),
    ...Object.fromEntries(Array.from({ length: 600 }, (_, index) => [`d/${index}`, DIRTY])),
  });
  const [one, three] = ['1', '3'].map((jobs) => run(['-f', 'compact', '-j', jobs], { maxBuffer: Infinity }).stdout);
  assert.equal(one.split('\n').length, 80_601);
  assert.ok(one === three);
});

test('stdin keeps its bytes, and takes the settings of its path', () => {
  workspace({ '.editorconfig': `${CONFIG}[docs/*]\n${KEEP}`, 'docs/a.txt': '' });
  const filter = (name) => run(['--fix', '-', '--stdin-filename', name], { input: 'é \r\n\x1a\n' }).stdout;
  assert.deepEqual([filter('src\\a.txt'), filter('DOCS\\b.txt')], ['é\r\n\x1a\n', 'é \r\n\x1a\n']);
});

test('the formats for CI name a file with forward slashes, as the disk spells it', () => {
  workspace({ 'src/A b.txt': DIRTY });
  const report = (...flags) => run([...flags, 'SRC\\a B.txt']).stdout;
  assert.match(report('-f', 'github'), /^::warning file=src\/A b\.txt,/);
  assert.equal(JSON.parse(report('-f', 'gitlab'))[0].location.path, 'src/A b.txt');
  const [{ results, originalUriBaseIds }] = JSON.parse(report('-f', 'sarif')).runs;
  assert.equal(results[0].locations[0].physicalLocation.artifactLocation.uri, 'src/A%20b.txt');
  assert.match(originalUriBaseIds.SRCROOT.uri, /^file:\/\/\/[A-Z]:\/.*\/$/);
  assert.match(report('--diff'), /^--- a\/src\/A b\.txt\t\n/);
});
