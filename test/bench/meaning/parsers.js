// Plants trailing spaces in real files, fixes them, and asks a real parser where each stood.
const fs = require('node:fs');
const Validator = require('../../..');
const { LANGUAGES, plantAndFix } = require('../../support/oracles');
const { percent, randomIntegers, sampleOf, showLine } = require('../support');

const validator = new Validator({ trailingspaces: true });

function measure(files, parse, show) {
  const random = randomIntegers(1);
  const total = { files: 0, 'in literals': 0, 'of those removed': 0, others: 0, removed: 0 };
  for (const file of files) {
    const text = fs
      .readFileSync(file, 'utf8')
      .replace(/^\uFEFF/, '')
      .replace(/\r\n?/g, '\n');
    const fix = (planted) => validator.fixContent(file, Buffer.from(planted)).toString();
    const spots = plantAndFix(text, parse, fix, random);
    if (!spots) continue;
    const [literal, code] = ['literal', 'code'].map((wanted) => spots.filter(({ place }) => place === wanted));
    const wrong = { harmed: literal.filter((spot) => spot.isRemoved), kept: code.filter((spot) => !spot.isRemoved) };
    total.files++;
    total['in literals'] += literal.length;
    total['of those removed'] += wrong.harmed.length;
    total.others += code.length;
    total.removed += code.length - wrong.kept.length;
    const shown = wrong[show] ?? [];
    if (shown.length > 0) showLine(`(${shown.length}) ${file}`, text.split('\n'), shown[0].row);
  }
  return { ...total, removed: percent(total.removed, total.others, 2) };
}

async function askParsers(all, { isWanted, most, show }) {
  const rows = {};
  for (const [name, { extension, load }] of Object.entries(LANGUAGES)) {
    const files = all.filter((file) => file.endsWith(extension));
    if (isWanted(name)) rows[name] = measure(sampleOf(files, most), await load(), show);
  }
  return rows;
}

module.exports = { askParsers, measure };
