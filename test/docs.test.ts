import fs from 'node:fs';
import path from 'node:path';
import Validator from '../lib';
import { CODES } from '../lib/report/codes';
import { skipRules } from '../lib/select/skip/table';
import { OPTIONS, OPTION_NAMES } from '../lib/settings/options';
import { FILE_TYPES } from '../lib/syntax/file-types';
import { ROOT, TRIM, brief, config, findingsOf, raw, read, run, workspace } from './support';

const page = (name) => read(path.join(ROOT, name));
const PAGES = ['README.md', ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const fenced = (name, language) =>
  [...page(name).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map((match) => match[1]);
const evaluate = (source) => new Function('bytes', `return (${source})`)(raw);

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

test('every code has an example', () => {
  const shown = new Set(EXAMPLES.flatMap(([, , findings]) => findings.map((finding) => finding.split(' ')[1])));
  expect(CODES.filter((code) => !shown.has(code))).toEqual([]);
});

test('every option, flag and method is in the manual', () => {
  const missing = (names, name) => names.filter((word) => !new RegExp(`[\` .]${word}\\b`).test(page(name)));
  const flags = run('--help').stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
  expect(flags?.length).toBeGreaterThan(30);
  expect(
    OPTION_NAMES.map((name) => /--[\w-]+/.exec(OPTIONS[name].flag)?.[0]).filter(
      (flag) => !flags?.includes(flag as string),
    ),
  ).toEqual([]);
  expect(missing(OPTION_NAMES, 'docs/configuration.md')).toEqual([]);
  expect(flags?.filter((flag) => !(page('docs/command.md') + page('docs/configuration.md')).includes(flag))).toEqual(
    [],
  );
  const members = [
    ...Object.keys(Validator),
    ...Object.getOwnPropertyNames(Object.getPrototypeOf(Validator).prototype).slice(1),
  ];
  expect(missing(members, 'docs/api.md')).toEqual([]);
});

test('the manual lists the file types as the table has them', () => {
  const rows = page('docs/file-types.md').match(/(?<=^\| )[^|]+ \| (code|prose|data|exact) \|[^|]*\|[^|]*(?= \|)/gm);
  expect(rows).toEqual(
    FILE_TYPES.map(({ name, kind, files, indentsWith = '' }) =>
      [name, kind, files && `\`${files}\``, indentsWith].join(' | '),
    ),
  );
});

test('the manual lists the reasons to skip as the table has them', () => {
  const rows = skipRules().map(({ reason, what, folders, names, example }) => {
    // The exact types have their own page.
    const words = [folders?.replace(/ |$/g, '/$&'), reason === 'exact file' ? '' : names].filter(Boolean).join(' ');
    return `| ${reason} | ${what} | ${words && `\`${words}\``} | \`${example[0]}\` |`;
  });
  expect(page('docs/files.md').match(/^\| .*` \|$/gm)).toEqual(rows);
});

test.each(PAGES)('the links of %s lead somewhere', (name) => {
  const targets = [...page(name).matchAll(/\]\((?!https?:)([^)#]+)/g)].map((match) =>
    path.join(ROOT, path.dirname(name), match[1]),
  );
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});

test("the README's script and output are real", () => {
  workspace({
    '.editorconfig': config(TRIM, 'charset = utf-8'),
    'src/app.js': 'start();  \n',
    'src/menu.php': raw("echo 'caf\xe9';\n"),
  });
  const lines: string[] = [];
  const script = new Function('require', 'process', 'console', fenced('README.md', 'js')[0]);
  script(() => Validator, { argv: ['node', 'check.js', 'src/app.js'] }, { log: (line) => lines.push(line) });
  expect(lines).toEqual(['src/app.js:1: Unexpected trailing spaces found.']);
  expect(run('src').stdout.replaceAll(path.sep, '/')).toBe(fenced('README.md', 'text')[0]);
});
