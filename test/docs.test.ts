import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import Validator from '../lib';
import { ERROR_CAUSES } from '../lib/base/errors';
import { CODES } from '../lib/report/codes';
import { OPTIONS, OPTION_NAMES } from '../lib/settings/options';
import { ROOT, TRIM, brief, config, findingsOf, git, raw, read, repository, run, workspace, write } from './support';

const page = (name) => read(path.join(ROOT, name));
const PAGES = ['README.md', ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const fenced = (name, language) =>
  [...page(name).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map((match) => match[1]);
const evaluate = (source) => new Function('bytes', `return (${source})`)(raw);

const withSlashes = (text) => text.replaceAll(path.sep, '/');

/** Runs each `npx lintspaces` line of a page's `sh` blocks. */
const follow = (name) =>
  fenced(name, 'sh')
    .flatMap((block) => block.match(/(?<=^npx lintspaces)[^#\n]*/gm) ?? [])
    .map((args) => run(args.match(/\S+/g) ?? []));

/** Runs a script in a project that has the package installed. */
function runScript(name, source) {
  write({ [name]: source, 'node_modules/.keep': '' });
  if (!fs.existsSync('node_modules/lintspaces-ts')) fs.symlinkSync(ROOT, 'node_modules/lintspaces-ts', 'junction');
  const { status, stdout, stderr } = spawnSync(process.execPath, [name], { encoding: 'utf8', env: process.env });
  return { status, stdout: withSlashes(stdout), stderr };
}

/** Table rows of the form | `options` | `content` | `findings` |. */
const EXAMPLES = ['docs/rules.md', 'docs/charsets.md', 'docs/alignment.md'].flatMap((name) =>
  [...page(name).matchAll(/^\| `(\{.*\})` +\| `(.*)` +\| (.*?) +\|$/gm)].map(
    ([, options, content, findings]) => [options, content, findings.match(/\d+ [A-Z_]+/g) ?? []] as const,
  ),
);

test.each(EXAMPLES)('the example %s on %s', (options, content, findings) => {
  const { insert_final_newline: final, ...rest } = evaluate(options);
  workspace({ '.editorconfig': config(final === undefined ? '' : `insert_final_newline = ${final}`) });
  const validator = new Validator({ ...rest, editorconfig: true });
  const file = rest.irregularSpaces ? 'a.js' : 'a.txt';
  validator.validateContent(file, Buffer.from(evaluate(content)));
  expect(brief(findingsOf(validator, file))).toEqual(findings);
});

test('the generated parts of the manual are current', () => {
  expect(execFileSync(process.execPath, [path.join(ROOT, 'scripts/docs.js'), '--check'], { encoding: 'utf8' })).toBe(
    '',
  );
});

test('every code, option, flag and method is in the manual', () => {
  const missing = (names, name) => names.filter((word) => !new RegExp(`[\` .]${word}\\b`).test(page(name)));
  const flags = run('--help').stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
  const ofOptions = OPTION_NAMES.map((name) => /--[\w-]+/.exec(OPTIONS[name].flag)?.[0]);
  expect(flags).toEqual(expect.arrayContaining(ofOptions));
  expect(missing(flags, 'docs/flags.md')).toEqual([]);
  expect(missing(CODES, 'docs/codes.md')).toEqual([]);
  expect(missing(OPTION_NAMES, 'docs/configuration.md')).toEqual([]);
  const members = [
    ...Object.keys(Validator),
    ...Object.getOwnPropertyNames(Object.getPrototypeOf(Validator).prototype).slice(1),
  ];
  expect(missing(members, 'docs/api.md')).toEqual([]);
});

test('the manual gives the cause of every error code, and of no other', () => {
  expect(
    page('docs/errors.md')
      .match(/(?<=^\| `)[A-Z_]+(?=` +\| \S)/gm)
      ?.sort(),
  ).toEqual(Object.keys(ERROR_CAUSES).sort());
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

test.each(PAGES)('the links of %s lead to a file and a heading', (name) => {
  const broken = [...page(name).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, target, anchor]) => {
    const file = target ? path.join(ROOT, path.dirname(name), target) : path.join(ROOT, name);
    return !fs.existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's tables have every page", () => {
  const rows = page('README.md').match(/(?<=^\| \[.*\]\()[^)]+/gm);
  expect(rows?.sort()).toEqual(PAGES.slice(1).sort());
});

describe.each([...PAGES, '.lintspacesrc.example', '--help'])('the words of %s', (name) => {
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

test('the older spellings of flags stand only in the list of flags and the page on migrating', () => {
  const older = page('docs/flags.md')
    .split('## Older spellings')[1]
    .match(/(?<=^\| `)--\w+/gm) as string[];
  const pattern = new RegExp(`(${older.join('|')})(?![\\w-])`);
  expect(PAGES.filter((name) => pattern.test(page(name)))).toEqual(['docs/flags.md', 'docs/migration.md']);
});

describe('the README', () => {
  const check = () => runScript('check.mjs', fenced('README.md', 'js')[0]);

  test('shows the output of the command and of its script, which fails on findings', () => {
    workspace({
      '.editorconfig': config(TRIM, 'charset = utf-8'),
      'src/app.js': 'start();  \n',
      'src/menu.php': raw("echo 'caf\xe9';\n"),
    });
    const [shown] = fenced('README.md', 'text');
    expect(withSlashes(run('src').stdout)).toBe(shown);
    expect(check()).toEqual({ status: 1, stdout: shown, stderr: '' });
  });

  test('has a script that gives no false findings', () => {
    workspace({
      '.editorconfig': config(TRIM, 'indent_style = space', 'indent_size = 2'),
      'src/app.js': '/*\n * Starts.\n */\nstart();\n',
      'src/chart.min.js': 'a \n',
    });
    expect(check()).toMatchObject({ status: 0, stdout: expect.stringContaining('1 file checked: no findings.') });
  });

  test('has a script that fails on an error', () => {
    workspace({ '.editorconfig': config(TRIM) });
    expect(check()).toMatchObject({ status: 2, stderr: expect.stringContaining('"src"') });
  });
});

test('the steps of checking a project print what the page shows', () => {
  workspace({
    '.editorconfig': fenced('docs/checking.md', 'ini')[0],
    'package-lock.json': '{} \n',
    'src/app.js': 'start();  \n',
    'src/mail.py': 'text = """Dear customer, \nthank you."""\n',
    'src/menu.js': 'if (ready) {\n\tstart();\n}\n',
  });
  const steps = follow('docs/checking.md');
  const [checked, fixed] = fenced('docs/checking.md', 'text');
  expect(steps.map(({ status }) => status)).toEqual([1, 1, 1, 0, 0, 0, 0]);
  expect(withSlashes(steps[0].stdout)).toBe(checked);
  expect(withSlashes(steps[2].stdout)).toContain(fixed);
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
  expect(follow('docs/adopting.md').map(({ status }) => status)).toEqual([1, 0, 1, 0, 0]);
  expect(read('.editorconfig')).toContain(fenced('docs/adopting.md', 'ini')[0]);
});

test('the build script fixes the changed lines, and fails on what is left', () => {
  repository({ '.editorconfig': config(TRIM, 'indent_style = space'), 'a.js': 'old(); \n' });
  git('branch', '-M', 'main');
  write({ 'a.js': 'old(); \nnext(); \n\n\n\n\tlast();\n' });
  expect(runScript('fix.mjs', fenced('docs/scripts.md', 'js')[0])).toEqual({
    status: 1,
    stdout: 'a.js:5 INDENTATION_SPACES\n',
    stderr: '',
  });
  expect(read('a.js')).toBe('old(); \nnext();\n\n\n\tlast();\n');
});

test.each(['docs/api.md', 'docs/errors.md'])('the example of %s prints what it says', (name) => {
  workspace();
  const [example] = fenced(name, 'js');
  expect(runScript('main.js', example).stdout).toBe(example.match(/(?<=^ *\/\/ ).*\n/gm)?.join(''));
});

test("VS Code's problem matcher reads the compact format", () => {
  const [{ command, problemMatcher }] = JSON.parse(fenced('docs/editors.md', 'json')[0]).tasks;
  const { regexp, ...groups } = problemMatcher.pattern as Record<string, string>;
  workspace({
    '.editorconfig': config(TRIM, 'charset = utf-8', 'indent_style = tab'),
    '.lintspacesrc': 'indentationGuess = true\n',
    'my pages/[id].js': raw('\ta();\n\t\t\tb();\n// caf\xe9\n'),
    'src/app.js': 'start();  \n',
  });
  const output = withSlashes(run(command.split(' ').slice(2)).stdout);
  const problems = output.match(/.+/g)?.map((line: string) => {
    const match = new RegExp(regexp).exec(line);
    return Object.fromEntries(Object.entries(groups).map(([key, group]) => [key, match?.[group]]));
  });
  expect(problems).toMatchObject([
    { file: 'my pages/[id].js', line: '2', severity: 'hint', code: 'NEWLINE_GUESS' },
    { file: 'my pages/[id].js', line: '3', column: '7', severity: 'warning', code: 'ENCODING_MISMATCH' },
    { file: 'src/app.js', line: '1', column: '9', message: 'Unexpected trailing spaces found.' },
  ]);
  expect(output).toContain(fenced('docs/editors.md', 'text')[0]);
});

test('the flags that are said to turn the config files off do so', () => {
  const values = { '--max-newlines': '1', '--end-of-line': 'LF', '--indentation': 'tabs', '--charset': 'utf-8' };
  const flags = page('docs/command.md').match(/(?<=^- `)--[\w-]+/gm) as string[];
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
    fenced('docs/rules.md', 'json')[0],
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
