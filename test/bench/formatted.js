// On code that a formatter keeps: the share of files with an indentation finding, and of planted faults that are caught.
// Usage: npm run bench:formatted -- [--show found|missed] LANGUAGE:tabs|WIDTH:FOLDER...
const fs = require('node:fs');
const { parseArgs } = require('node:util');
const Validator = require('../..');
const { LANGUAGES } = require('../support/oracles');
const { percent, randomIntegers, showLine } = require('./support');

const { values, positionals } = parseArgs({ allowPositionals: true, options: { show: { type: 'string' } } });
const random = randomIntegers(1);

/** One space more or less, or the other character. In prose only a tab is a fault. */
function spoil(line, language, style) {
  const [, indent, rest] = /^([ \t]*)(.*)$/s.exec(line);
  if (language === 'Markdown') return `\t${rest}`;
  if (style === 'tabs') return [`${indent} `, ` ${indent}`, indent.replaceAll('\t', '    ')][random(3)] + rest;
  return [`${indent} `, indent.slice(1), `\t${indent.slice(Number(style))}`][random(3)] + rest;
}

async function measure(language, style, folder) {
  const { extension, load } = LANGUAGES[language];
  const parse = await load();
  const indentation =
    style === 'tabs' ? { indentation: 'tabs', tabWidth: 4 } : { indentation: 'spaces', spaces: Number(style) };
  const validator = new Validator({ ...indentation, fileTypes: true, allowsAlignment: true, allowsBOM: true });
  const files = [];
  await validator.validateFiles(`${folder}/**/*${extension}`, { onProgress: ({ path }) => files.push(path) });
  const checked = files.filter((file) => !(file in validator.getSkippedFiles()));
  const total = { found: 0, planted: 0, caught: 0 };
  for (const file of checked) {
    const lines = fs.readFileSync(file, 'utf8').split(/\r?\n/);
    const [firstFound] = Object.keys(validator.getInvalidLines(file));
    if (firstFound) total.found++;
    if (firstFound && values.show === 'found') showLine(file, lines, firstFound - 1);
    const starts = parse(lines.join('\n'))?.statements() ?? [];
    const rows = starts.filter(({ row, column }) => column > 0 && lines[row].search(/\S/) === column);
    if (rows.length === 0) continue;
    const { row } = rows[random(rows.length)];
    const spoiled = lines.with(row, spoil(lines[row], language, style));
    validator.validateContent(file, spoiled.join('\n'));
    total.planted++;
    if (row + 1 in validator.getInvalidLines(file)) total.caught++;
    else if (values.show === 'missed') showLine(file, spoiled, row);
  }
  const { found, planted, caught } = total;
  return {
    language,
    files: checked.length,
    found,
    share: percent(found, checked.length),
    planted,
    caught: percent(caught, planted),
  };
}

async function main() {
  const rows = {};
  for (const argument of positionals) {
    const [language, style, ...folder] = argument.split(':');
    rows[`${folder.join(':')} ${language}`] = await measure(language, style, folder.join(':'));
  }
  console.table(rows);
}

main();
