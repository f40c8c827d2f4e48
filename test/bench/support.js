const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const SCRATCH = process.env.LINTSPACES_BENCH_DIR ?? path.join(os.tmpdir(), 'lintspaces-bench');
const TARBALL = '/usr/src/linux-source-6.1.tar.xz';
const MEDIUM_FOLDERS = ['fs', 'net', 'include', 'Documentation'];
const EDITORCONFIG = `root = true

[*]
charset = utf-8
end_of_line = lf
insert_final_newline = true
trim_trailing_whitespace = true

[{*.{c,h,S},Kconfig*,Makefile}]
indent_style = tab
indent_size = 8

[*.{py,rs}]
indent_style = space
indent_size = 4

[*.yaml]
indent_style = space
indent_size = 2
`;

/** Unpacks the `medium` or `large` tree of the Linux kernel on first use, and gives its folder. */
function kernelTree(size) {
  const folder = path.join(SCRATCH, size);
  if (fs.existsSync(path.join(folder, '.editorconfig'))) return folder;
  if (!fs.existsSync(TARBALL))
    throw new Error(`${TARBALL} is missing: install Debian's linux-source-6.1, or name a folder.`);
  fs.mkdirSync(folder, { recursive: true });
  const members = size === 'medium' ? MEDIUM_FOLDERS.map((name) => `linux-source-6.1/${name}`) : [];
  execFileSync('tar', ['-xf', TARBALL, '-C', folder, '--strip-components=1', ...members]);
  // Debian's top .gitignore ignores everything.
  fs.rmSync(path.join(folder, '.gitignore'), { force: true });
  fs.writeFileSync(path.join(folder, '.editorconfig'), EDITORCONFIG);
  return folder;
}

/** The regular files below a folder, sorted, leaving out folders with the given names. */
function filesBelow(folder, leftOut = ['.git']) {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return leftOut.includes(entry.name) ? [] : filesBelow(file, leftOut);
      return entry.isFile() ? [file] : [];
    })
    .sort();
}

/** A seeded generator of whole numbers below a bound. */
function randomIntegers(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

function percent(part, whole, digits = 1) {
  return whole === 0 ? '-' : `${((100 * part) / whole).toFixed(digits)}%`;
}

/** At most so many items, evenly spread. */
function sampleOf(items, most) {
  const count = Math.min(items.length, most);
  return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)]);
}

/** Prints a line, counted from 0, among its neighbours. */
function showLine(file, lines, index) {
  const excerpt = lines
    .slice(Math.max(0, index - 3), index + 2)
    .map((line, at) => `${at === Math.min(index, 3) ? '>' : ' '}\t${line.slice(0, 110)}`);
  console.log(`--- ${file}:${index + 1}\n${excerpt.join('\n')}`);
}

module.exports = { SCRATCH, filesBelow, kernelTree, percent, randomIntegers, sampleOf, showLine };
