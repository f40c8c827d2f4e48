// Measures allowsAlignment: the share of strict findings that it drops, and of planted faults that it still catches.
// Usage: node test/bench/alignment.js [--show left|missed] [--seed N] [FOLDER EXTENSION tabs|spaces WIDTH]
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const Validator = require('../..');
const { filesBelow, kernelTree, percent, randomIntegers, showLine } = require('./support');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: 'string' }, seed: { type: 'string', default: '1' } },
});
const random = randomIntegers(Number(values.seed));

function findingLines(lines, options) {
  const validator = new Validator(options);
  validator.validateContent('file', lines.join('\n'));
  return new Set(Object.keys(validator.getInvalidLines('file')).map((line) => line - 1));
}

/** Tabs, or the commoner of 2 and 4 as the step from one line to the next. */
function ownStyle(lines) {
  const indents = lines.filter((line) => line.trim()).map((line) => /^\s*/.exec(line)[0]);
  const count = (test) => indents.filter(test).length;
  if (count((indent) => indent[0] === '\t') > count((indent) => indent.startsWith('  ')))
    return { indentation: 'tabs', tabWidth: 4 };
  const steps = (size) => count((indent, index) => indent.length - (indents[index - 1]?.length ?? 0) === size);
  return { indentation: 'spaces', spaces: steps(4) > steps(2) ? 4 : 2 };
}

function spoil(line, { indentation, tabWidth }) {
  const [, indent, rest] = /^([ \t]*)(.*)$/s.exec(line);
  if (indentation === 'spaces') return (random(2) ? `${indent} ` : indent.slice(1)) + rest;
  const tab = ' '.repeat(tabWidth);
  return [`${indent} `, indent.slice(1) + tab.slice(1), indent.replaceAll('\t', tab)][random(3)] + rest;
}

function measure(name, files, style) {
  const total = { strict: 0, left: 0, planted: 0, caught: 0, plantedInCode: 0, caughtInCode: 0 };
  for (const file of files) {
    const lines = fs.readFileSync(file, 'utf8').split(/\r?\n/);
    const options = { ...(style ?? ownStyle(lines)), allowsBOM: true };
    const lenient = { ...options, allowsAlignment: true };
    const strict = findingLines(lines, options);
    const left = findingLines(lines, lenient);
    total.strict += strict.size;
    total.left += left.size;
    if (values.show === 'left' && left.size > 0) showLine(file, lines, [...left][random(left.size)]);

    const sound = [...lines.keys()].filter((index) => /^[ \t]+\S/.test(lines[index]) && !strict.has(index));
    if (sound.length === 0) continue;
    const index = sound[random(sound.length)];
    const spoiled = lines.with(index, spoil(lines[index], options));
    const isCaught = findingLines(spoiled, lenient).has(index);
    const isInString =
      (lines
        .slice(0, index)
        .join('\n')
        .match(/"""|'''/g)?.length ?? 0) %
        2 ===
      1;
    total.planted++;
    total.caught += isCaught;
    total.plantedInCode += !isInString;
    total.caughtInCode += isCaught && !isInString;
    if (values.show === 'missed' && !isCaught && !isInString) showLine(file, spoiled, index);
  }
  return {
    code: name,
    files: files.length,
    'strict findings': total.strict,
    drops: percent(total.strict - total.left, total.strict),
    catches: percent(total.caught, total.planted),
    'outside triple quotes': percent(total.caughtInCode, total.plantedInCode),
  };
}

function filesOf(folder, extension, leftOut) {
  return filesBelow(folder, leftOut).filter((file) => file.endsWith(extension));
}

function standardRows() {
  const python = execFileSync('python3', ['-c', 'import sysconfig; print(sysconfig.get_path("stdlib"))'])
    .toString()
    .trim();
  const packages = path.join(__dirname, '../../node_modules');
  const generated = ['dist', 'build', 'cjs', 'esm', 'umd', 'typescript', 'prettier'];
  const isUnbundled = (file) => !/sourceMappingURL|__esModule|^.{400}/m.test(fs.readFileSync(file, 'utf8'));
  return [
    measure('Linux net/, C', filesOf(path.join(kernelTree('medium'), 'net'), '.c'), {
      indentation: 'tabs',
      tabWidth: 8,
    }),
    measure("Python's standard library", filesOf(python, '.py', ['site-packages']), {
      indentation: 'spaces',
      spaces: 4,
    }),
    measure('node_modules, JavaScript', filesOf(packages, '.js', generated).filter(isUnbundled)),
    measure('node_modules, Markdown', filesOf(packages, '.md', generated)),
  ];
}

const [folder, extension, indentation, width] = positionals;
const style = indentation && { indentation, spaces: Number(width), tabWidth: Number(width) };
console.table(folder ? [measure(folder, filesOf(folder, extension, ['site-packages']), style)] : standardRows());
