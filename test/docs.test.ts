import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import Validator from '../lib';
import { sureRows } from '../lib/origin/table';
import { OPTIONS, OPTION_NAMES } from '../lib/settings/options';
import {
  COMMAND,
  ROOT,
  TRIM,
  brief,
  config,
  findingsOf,
  git,
  raw,
  read,
  repository,
  run,
  workspace,
  write,
} from './support';

const page = (name) => read(path.join(ROOT, name));
const PAGES = ['README.md', ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)];
/** A page, or with `#heading` its part from that heading to the next of the second level. */
function part(name) {
  const [file, heading] = name.split('#');
  return heading ? page(file).split(`\n## ${heading}\n`)[1].split('\n## ')[0] : page(file);
}
const fenced = (name, language) =>
  [...part(name).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map((match) => match[1]);
const evaluate = (source) => new Function('bytes', `return (${source})`)(raw);

const withSlashes = (text) => text.replaceAll(path.sep, '/');

/** Runs each `npx lintspaces` line of a page's `sh` blocks. */
const follow = (name) =>
  fenced(name, 'sh')
    .flatMap((block) => block.match(/(?<=^npx lintspaces)[^#\n]*/gm) ?? [])
    .map((args) => run(args.match(/\S+/g) ?? []));

function install() {
  if (fs.existsSync('node_modules')) return;
  write({ 'node_modules/.keep': '' });
  fs.symlinkSync(ROOT, 'node_modules/lintspaces-ts', 'junction');
}

/** Runs a script in a project that has the package installed. */
function runScript(name, source) {
  install();
  write({ [name]: source });
  const { status, stdout, stderr } = spawnSync(process.execPath, [name], { encoding: 'utf8', env: process.env });
  return { status, stdout: withSlashes(stdout), stderr };
}

/** What a terminal shows for the commands of a `console` block. */
function replay(block) {
  const outputOf = ([program, ...args]) => {
    if (program === 'git') return git(...args);
    const { stdout, stderr } = run(args.slice(1));
    return withSlashes(stdout + stderr);
  };
  return block.replace(/^(?!\$ ).*\n/gm, '').replace(/^\$ (.*)\n/gm, (line, call) => line + outputOf(call.split(' ')));
}

/** Table rows of the form | `options` | `content` | `findings` |. */
const EXAMPLES = PAGES.flatMap((name) =>
  [...page(name).matchAll(/^\| `(\{.*\})` +\| `(.*)` +\| (.*?) +\|$/gm)].map(
    ([, options, content, findings]) => [options, content, findings.match(/\d+ [A-Z_]+/g) ?? []] as const,
  ),
);

test.each(EXAMPLES)('the example %s on %s', (options, content, findings) => {
  const validator = new Validator(evaluate(options));
  const file = 'a.txt';
  validator.validateContent(file, Buffer.from(evaluate(content)));
  expect(brief(findingsOf(validator, file))).toEqual(findings);
});

test('the generated parts of the manual are current', () => {
  expect(execFileSync(process.execPath, [path.join(ROOT, 'scripts/docs.js'), '--check'], { encoding: 'utf8' })).toBe(
    '',
  );
});

test('every flag and method is in the manual', () => {
  const missing = (names, name) => names.filter((word) => !new RegExp(`[\` .]${word}\\b`).test(page(name)));
  const flags = run('--help')
    .stdout.split('Older spellings')[0]
    .match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
  const ofOptions = OPTION_NAMES.map((name) => /--[\w-]+/.exec(OPTIONS[name].flag)?.[0]);
  expect(flags).toEqual(expect.arrayContaining(ofOptions));
  expect(missing(missing(flags, 'docs/command.md'), 'docs/configuration.md')).toEqual([]);
  const members = [
    ...Object.keys(Validator),
    ...Object.getOwnPropertyNames(Object.getPrototypeOf(Validator).prototype).slice(1),
  ];
  expect(missing(members, 'docs/api.md')).toEqual([]);
});

test('the manual gives every reason to skip, and no other', () => {
  const listed = part('docs/files.md#Files that people do not write').match(/(?<=^\| )\w[^|]*?(?= +\|)/gm);
  expect(listed?.slice(1).sort()).toEqual([...new Set(sureRows().map(({ reason }) => reason))].sort());
});

test('the tarball that the manual names has the version of the package', () => {
  const named = PAGES.flatMap((name) => page(name).match(/(?<=lintspaces-ts-)[\d.]+(?=\.tgz)/g) ?? []);
  const newest = /^## (.*)/m.exec(page('CHANGELOG.md'))?.[1];
  expect(new Set([...named, newest])).toEqual(new Set([JSON.parse(page('package.json')).version]));
});

/** The anchors that GitHub gives to the headings of a page. */
const anchorsOf = (file) =>
  (
    read(file)
      .replace(/```[^]*?```/g, '')
      .match(/(?<=^#+ ).*/gm) ?? []
  ).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each([...PAGES, 'CHANGELOG.md'])('the links of %s lead to a file and a heading', (name) => {
  const broken = [...page(name).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, target, anchor]) => {
    const file = target ? path.join(ROOT, path.dirname(name), target) : path.join(ROOT, name);
    return !fs.existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('every page is within two links of the README', () => {
  const linked = (name) => (page(name).match(/(?<=\]\((docs\/)?)[\w-]+\.md/g) ?? []).map((file) => `docs/${file}`);
  const near = linked('README.md');
  const reached = [...near, ...near.flatMap(linked)];
  expect(PAGES.slice(1).filter((name) => !reached.includes(name))).toEqual([]);
});

describe.each([...PAGES, 'CHANGELOG.md', '.lintspacesrc.example', '--help'])('the words of %s', (name) => {
  const text = () => (name === '--help' ? run('--help').stdout : page(name)).replace(/\s+/g, ' ');

  test('are common ones: skip, ignore, accept, follow, fix, migrate', () => {
    const PRIVATE =
      /\b(pass(ed|ing)? ((it|them) )?over|passes|(un)?heed(s|ed|ing)?|mend(s|ed|ing)?|outright|bare command|mov(e|ing) over)\b/gi;
    expect(text().match(PRIVATE) ?? []).toEqual([]);
  });

  test('explain "exact file"', () => {
    expect(/exact files?\b/i.test(text()) && !text().includes('byte for byte')).toBe(false);
  });
});

test('the older spellings of flags stand only on the page on migrating', () => {
  const older = run('--help')
    .stdout.split('Older spellings')[1]
    .match(/(?<=^ {2})--\w+/gm) as string[];
  const pattern = new RegExp(`(${older.join('|')})(?![\\w-])`);
  expect(PAGES.filter((name) => pattern.test(page(name)))).toEqual(['docs/migrating.md']);
});

describe('the README', () => {
  const check = () => runScript('check.mjs', fenced('README.md', 'js')[0]);
  const [guarding, checking, converting] = fenced('README.md', 'console');

  test('shows what the guard does', () => {
    const lines = Array.from({ length: 120 }, (_, index) => `Add('Crème brûlée', ${index});\r\n`).join('');
    repository({ 'menu.pas': raw(lines) });
    const edited = lines.replace(', 7)', ', 700)');
    write({ 'menu.pas': raw(edited).toString().replaceAll('\r', '') });
    expect(replay(guarding)).toBe(guarding);
    expect(fs.readFileSync('menu.pas')).toEqual(raw(edited));
  });

  test('shows a check, and has a script that does the same', () => {
    workspace({ '.editorconfig': config(TRIM), 'src/app.js': 'start();  \n' });
    expect(replay(checking)).toBe(checking);
    expect(check()).toEqual({ status: 1, stdout: checking.replace(/.*\n/, ''), stderr: '' });
  });

  test('shows a conversion', () => {
    workspace({
      '.editorconfig': config('charset = utf-8'),
      'src/menu.php': "echo 'caf\xc3\xa9';\n",
      'src/order.js': iconv.encode('// 订单处理模块\n', 'gbk'),
    });
    expect(replay(converting)).toBe(converting);
    expect([read('src/menu.php'), read('src/order.js')]).toEqual(["echo 'café';\n", '// 订单处理模块\n']);
  });

  test('has a script that gives no false findings', () => {
    workspace({
      '.editorconfig': config(TRIM, 'indent_style = space', 'indent_size = 2'),
      'src/app.js': '/*\n * Starts.\n */\nstart();\n',
      'src/chart.min.js': 'a \n',
    });
    expect(check()).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('has a script that fails on an error', () => {
    workspace({ '.editorconfig': config(TRIM) });
    expect(check()).toMatchObject({ status: 2, stderr: expect.stringContaining('"src"') });
  });
});

test('the steps of checking a project print what the page shows', () => {
  const steps = 'docs/getting-started.md#Check and fix';
  workspace({
    '.editorconfig': fenced(steps, 'ini')[0],
    'package-lock.json': '{} \n',
    'src/app.js': 'start();  \n',
    'src/mail.py': 'text = """Dear customer, \nthank you."""\n',
    'src/menu.js': 'if (ready) {\n\tstart();\n}\n',
  });
  const results = follow(steps);
  expect(results.map(({ status }) => status)).toEqual([1, 1, 1, 0]);
  expect(withSlashes(results[0].stdout)).toBe(fenced(steps, 'text')[0]);
  expect(run().status).toBe(0);
});

test('the steps for an old project end in green', () => {
  const json = '{\n  "a": {\n    "b": 1\n  },\n  "c": 2\n}\n';
  const code = 'if (a) {\n    b();\n    c();\n    d();\n}\n';
  workspace({
    '.editorconfig': config(TRIM, 'indent_style = space', 'indent_size = 4'),
    ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.json`, json])),
    'a.js': code,
    'b.js': `${code}if (e) { \n\tf();\n}\n`,
  });
  const steps = 'docs/getting-started.md#Adopt it in an existing project';
  expect(follow(steps).map(({ status }) => status)).toEqual([0, 0]);
  expect(read('.editorconfig')).toContain('[*.json]\nindent_size = 2\n');
  expect(run().status).toBe(0);
});

test('the steps for changing the indentation go from 4 spaces to 2', () => {
  workspace({
    '.editorconfig': config('indent_style = space', 'indent_size = 2'),
    'a.py': 'if a:\n    if b:\n        c()\n',
  });
  expect(follow('docs/getting-started.md#Change the indentation').map(({ status }) => status)).toEqual([1, 0]);
  expect(read('a.py')).toBe('if a:\n  if b:\n    c()\n');
});

test('the build script fixes the changed lines, and fails on what is left', () => {
  repository({ '.editorconfig': config(TRIM, 'indent_style = space'), 'a.js': 'old(); \n' });
  git('branch', '-M', 'main');
  write({ 'a.js': 'old(); \nnext(); \n\n\n\n\tlast();\n' });
  expect(runScript('fix.mjs', fenced('docs/integrations.md', 'js')[0])).toEqual({
    status: 1,
    stdout: 'a.js:5 INDENTATION_SPACES\n',
    stderr: '',
  });
  expect(read('a.js')).toBe('old(); \nnext();\n\n\n\tlast();\n');
});

test.each(fenced('docs/api.md', 'js').map((example, index) => [index + 1, example] as const))(
  'example %i of the API prints what it says',
  (_, example) => {
    workspace({ 'upload.csv': iconv.encode('id,name,note\r\n1,张伟,这是一个普通的客户记录\r\n', 'gbk') });
    expect(runScript('main.js', example).stdout).toBe(example.match(/(?<=^ *\/\/ ).*\n/gm)?.join(''));
  },
);

const hasNeovim = process.platform !== 'win32' && !spawnSync('nvim', ['--version']).error;

(hasNeovim ? test : test.skip)("Neovim's command reports a fault, but no correct legacy file or lock file", () => {
  const files = { 'menu.php': raw("echo 'caf\xe9';\n"), 'yarn.lock': 'a \n', '-my app.js': 'start();\n' };
  workspace({
    ...files,
    '.editorconfig': config(TRIM, 'charset = windows-1252'),
    'package.json': '{}\n',
    'init.lua': `${fenced('docs/integrations.md', 'lua')[0]}
      for _, name in ipairs({ 'menu.php', 'yarn.lock', './-my app.js' }) do
        vim.cmd('edit ' .. vim.fn.fnameescape(name))
        if name:find('app') then vim.fn.setline(1, 'start();  ') end
        vim.cmd('Lintspaces')
        for _, entry in ipairs(vim.fn.getqflist()) do
          if entry.valid == 1 then io.stdout:write(entry.lnum, ':', entry.col, ' ', entry.text, '\\n') end
        end
      end`,
  });
  install();
  fs.mkdirSync('node_modules/.bin');
  fs.symlinkSync(COMMAND, 'node_modules/.bin/lintspaces');
  const args = ['--headless', '--clean', '-n', '-c', 'luafile init.lua', '-c', 'qall!'];
  expect(execFileSync('nvim', args, { encoding: 'utf8', env: process.env, stdio: 'pipe' })).toBe(
    '1:9 warning: Unexpected trailing spaces found. [TRAILINGSPACES]\n',
  );
});

test("VS Code's problem matcher reads the compact format", () => {
  const [{ command, problemMatcher }] = JSON.parse(fenced('docs/integrations.md', 'json')[0]).tasks;
  const { regexp, ...groups } = problemMatcher.pattern as Record<string, string>;
  workspace({
    '.editorconfig': config(TRIM, 'charset = utf-8', 'indent_style = tab'),
    '.lintspacesrc': 'indentationGuess = true\n',
    'my pages/[id].js': raw('\ta();\n\t\t\tb();\n// caf\xe9\n'),
    'src/app.js': 'start();  \n',
  });
  const output = withSlashes(run(command.split(' ').slice(4)).stdout);
  const problems = output.match(/.+/g)?.map((line: string) => {
    const match = new RegExp(regexp).exec(line);
    return Object.fromEntries(Object.entries(groups).map(([key, group]) => [key, match?.[group]]));
  });
  expect(problems).toMatchObject([
    { file: 'my pages/[id].js', line: '2', severity: 'hint', code: 'NEWLINE_GUESS' },
    { file: 'my pages/[id].js', line: '3', column: '7', severity: 'warning', code: 'ENCODING_MISMATCH' },
    { file: 'src/app.js', line: '1', column: '9', message: 'Unexpected trailing spaces found.' },
  ]);
});

test('the flags that are said to turn the config files off do so', () => {
  const values = { '--max-newlines': '1', '--end-of-line': 'LF', '--indentation': 'tabs', '--charset': 'utf-8' };
  const flags = part('docs/command.md#Flags that turn the config files off')
    .split('\n\n')[0]
    .match(/--[\w-]+/g) as string[];
  workspace({ '.editorconfig': config(TRIM), '.lintspacesrc': 'tabWidth = 3\n' });
  const readsRcFile = (...args) => run([...args, '--print-config', 'a.js']).stdout.includes('.lintspacesrc');
  expect(readsRcFile('--suspicious-characters')).toBe(true);
  expect(flags).toHaveLength(7);
  expect(
    flags.filter((flag) => readsRcFile(flag, ...[{ ...values, '--editorconfig': 'true' }[flag] ?? []].flat())),
  ).toEqual([]);
});

test('the rc files of the manual have no mistakes, and its JSON and INI say the same', () => {
  const [json, ini] = [
    fenced('docs/configuration.md', 'json')[0],
    fenced('docs/configuration.md', 'ini').find((block) => !/^\[/m.test(block)) as string,
    fenced('docs/codes.md', 'json')[0],
    page('.lintspacesrc.example'),
  ].map((content) => {
    workspace({ '.lintspacesrc': content });
    const validator = new Validator({ rcconfig: true });
    const settings = validator.getSettings('a.js');
    expect(validator.getConfigWarnings()).toEqual([]);
    return settings;
  });
  expect(ini).toEqual(json);
});
