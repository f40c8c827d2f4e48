// Formatters as judges of --reindent: formats code in steps of 2, of 4 and in tabs, re-indents each into the others, and
// compares. A line counts where the formatter wrapped it, its neighbours and the lines that it hangs from alike in both.
// It also moves a statement, and any line, of each file off the levels, by up to 3 columns, and sees whether it is put back.
// Usage: npm run bench:reindent -- [--show wrong|doubt|statements|lines] [--most FILES] FORMATTER:EXTENSION:FOLDER...
// prettier is a dependency; clang-google, clang-llvm, ruff, rustfmt and shfmt must be on the PATH.
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const prettier = require('prettier');
const Validator = require('../..');
const { SCRATCH, filesBelow, percent, randomIntegers, sampleOf, showLine } = require('./support');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: 'string' }, most: { type: 'string', default: '150' } },
});
const STYLES = [2, 4, 'tab'];
const SLIPS = [-3, -2, -1, 1, 2, 3];
const ENDS_STATEMENT = /(?:[;{}]|\b(?:then|do|else|fi|done))$/;
const PAIRS = STYLES.flatMap((from) => STYLES.filter((to) => to !== from).map((to) => [from, to]));

const indentOf = (line) => /^\s*/.exec(line)[0];
const columnOf = (line) => line.replaceAll('\t', '    ').search(/\S/);
const run = (input, program, ...args) => execFileSync(program, args, { input, encoding: 'utf8', stdio: 'pipe' });
const clang = (base, steps) => (text, name, width, tabs) => {
  const style = {
    BasedOnStyle: base,
    IndentWidth: width,
    TabWidth: width,
    ContinuationIndentWidth: steps * width,
    ConstructorInitializerIndentWidth: steps * width,
    AccessModifierOffset: -width / steps,
    UseTab: tabs ? 'AlignWithSpaces' : 'Never',
  };
  return run(text, 'clang-format', `--assume-filename=${name}`, `--style=${JSON.stringify(style)}`);
};
const FORMATTERS = {
  prettier: (text, filepath, tabWidth, useTabs) =>
    prettier.format(text, { filepath, tabWidth, useTabs, embeddedLanguageFormatting: 'off' }),
  'clang-google': clang('Google', 2),
  'clang-llvm': clang('LLVM', 1),
  ruff: (text, name, width, tabs) => {
    const config = [`indent-width=${width}`, `format.indent-style="${tabs ? 'tab' : 'space'}"`];
    return run(text, 'ruff', 'format', '--isolated', ...config.map((one) => `--config=${one}`), '-');
  },
  rustfmt: (text, name, width, tabs) =>
    run(text, 'rustfmt', '--edition=2021', `--config=tab_spaces=${width},hard_tabs=${tabs}`),
  shfmt: (text, name, width, tabs) => run(text, 'shfmt', '-ln=bash', `-i=${tabs ? 0 : width}`),
};

const validators = Object.fromEntries(
  STYLES.map((style) => {
    const indentation = style === 'tab' ? { indentation: 'tabs', spaces: 4 } : { indentation: 'spaces', spaces: style };
    return [style, new Validator({ ...indentation, reindent: true, fileTypes: true, allowsAlignment: true })];
  }),
);

/** Under a plain name, as the fix holds back in what may be test data. */
function reindent(file, source, style) {
  const name = `a${path.extname(file)}`;
  const text = validators[style].fixContent(name, source);
  const findings = Object.values(validators[style].getInvalidLines(name)).flat();
  return { text, doubt: findings.find(({ message }) => message.includes('in doubt'))?.message };
}

/** The text in each style, or `null` if the formatter refuses it. Formatting is slow, so it is kept. */
async function formatted(formatter, file) {
  const text = fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  const kept = path.join(
    SCRATCH,
    'formatted',
    createHash('sha1')
      .update(formatter + text)
      .digest('hex'),
  );
  if (fs.existsSync(kept)) return JSON.parse(fs.readFileSync(kept, 'utf8'));
  let texts = {};
  try {
    for (const style of STYLES)
      texts[style] = await FORMATTERS[formatter](text, path.basename(file), Number(style) || 4, style === 'tab');
  } catch (error) {
    if (error.code === 'ENOENT') throw error;
    texts = null;
  }
  fs.mkdirSync(path.dirname(kept), { recursive: true });
  fs.writeFileSync(kept, JSON.stringify(texts));
  return texts;
}

/** The lines that are not blank, by their text with that of the lines around and above. */
function byContext(lines) {
  const found = new Map();
  const above = [];
  lines.forEach((line, index) => {
    const column = columnOf(line);
    if (column < 0) return;
    while (above.at(-1)?.column >= column) above.pop();
    above.push({ column, text: line.trim() });
    const key = [...above.map(({ text }) => text), lines[index - 1]?.trim(), lines[index + 1]?.trim()].join('\n');
    found.set(key, [...(found.get(key) ?? []), index]);
  });
  return found;
}

function compare(file, texts, [from, to], total) {
  const { text, doubt } = reindent(file, texts[from], to);
  const [source, wanted, got] = [texts[from], texts[to], text].map((one) => one.split('\n'));
  total.runs++;
  if (doubt && values.show === 'doubt') console.log(file, from, to, doubt);
  if (doubt) return total.doubts++;
  if (reindent(file, text, to).text !== text) total.unstable++;
  const inWanted = byContext(wanted);
  let lastWrong;
  for (const [key, indexes] of byContext(source)) {
    total.all += indexes.length;
    if (inWanted.get(key)?.length !== indexes.length) continue;
    indexes.forEach((index, at) => {
      const right = wanted[inWanted.get(key)[at]];
      total.lines++;
      if (indentOf(got[index]) === indentOf(right)) total.equal++;
      if (columnOf(got[index]) === columnOf(right)) return total.inColumn++;
      if (values.show === 'wrong' && lastWrong !== index - 1)
        showLine(`${from}>${to} ${file}`, got.toSpliced(index + 1, 0, right), index);
      lastWrong = index;
    });
  }
}

/** Lines of strings stay where they are put, so only those that re-indenting moves are planted. */
function plantStrays(file, texts, style, random, total) {
  const clean = reindent(file, texts[style], style).text.split('\n');
  const moved = reindent(file, clean.join('\n'), style === 2 ? 4 : 2).text.split('\n');
  const lines = [...clean.keys()].filter((index) => clean[index] !== moved[index]);
  const statements = lines.filter((index) => ENDS_STATEMENT.test(clean[index - 1]) && !/:$/.test(clean[index]));
  for (const [kind, indexes] of Object.entries({ lines, statements })) {
    const index = indexes[random(indexes.length)];
    const column = columnOf(clean[index] ?? '') + SLIPS[random(SLIPS.length)];
    if (index === undefined || column <= 0 || column % (Number(style) || 4) === 0) continue;
    const spoiled = clean.with(index, ' '.repeat(column) + clean[index].trimStart());
    const isPutBack = reindent(file, spoiled.join('\n'), style).text === clean.join('\n');
    total.strays[kind].push(isPutBack);
    if (!isPutBack && values.show === kind) showLine(`${style} ${file}`, spoiled, index);
  }
}

const shareOf = (results) => percent(results.filter(Boolean).length, results.length);

async function main() {
  const rows = {};
  const totals = [];
  for (const argument of positionals) {
    const [formatter, extension, ...folder] = argument.split(':');
    const files = filesBelow(folder.join(':')).filter((file) => file.endsWith(extension));
    const total = {
      runs: 0,
      doubts: 0,
      all: 0,
      lines: 0,
      equal: 0,
      inColumn: 0,
      unstable: 0,
      strays: { lines: [], statements: [] },
    };
    const random = randomIntegers(1);
    // YAML takes no tabs, and in it and in Python a moved line is another program.
    const pairs = PAIRS.filter((pair) => !/ya?ml/.test(extension) || !pair.includes('tab'));
    for (const file of sampleOf(files, Number(values.most))) {
      const texts = await formatted(formatter, file);
      if (!texts) continue;
      for (const pair of pairs) compare(file, texts, pair, total);
      if (!/ya?ml|py/.test(extension)) for (const style of STYLES) plantStrays(file, texts, style, random, total);
    }
    totals.push(total);
    rows[`${formatter} ${extension} ${path.basename(folder.at(-1))}`] = {
      files: total.runs / pairs.length,
      lines: total.lines,
      compared: percent(total.lines, total.all, 0),
      equal: percent(total.equal, total.lines, 2),
      'same column': percent(total.inColumn, total.lines, 2),
      'in doubt': percent(total.doubts, total.runs),
      unstable: total.unstable,
      'stray statements': shareOf(total.strays.statements),
      'stray lines': shareOf(total.strays.lines),
    };
  }
  const sum = (key) => totals.reduce((all, total) => all + total[key], 0);
  const strays = (kind) => shareOf(totals.flatMap((total) => total.strays[kind]));
  const all = { lines: sum('lines'), equal: percent(sum('equal'), sum('lines'), 2) };
  console.table({ ...rows, all: { ...all, 'stray statements': strays('statements'), 'stray lines': strays('lines') } });
}

main();
