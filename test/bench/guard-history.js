// Measures the guard on the history of real repositories: each modified file of each commit, against its parent.
// Usage: node test/bench/guard-history.js REPOSITORY... [--commits N] [--damaged] [--show]
// With --damaged it takes the files that gained U+FFFD, `??` or garbled text, and counts the lines that come back.
// Otherwise it counts the findings, and lists those that a simple second look does not bear out.
const { isAscii, isUtf8 } = require('node:buffer');
const { execFileSync } = require('node:child_process');
const { parseArgs } = require('node:util');
const { loadSource } = require('../../scripts/load-source');
const { percent } = require('./support');

const { guard } = loadSource('lib/guard/guard.ts');
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { commits: { type: 'string', default: '500' }, damaged: { type: 'boolean' }, show: { type: 'boolean' } },
});
const MOST_FILES_OF_A_COMMIT = { ordinary: 50, damaged: 5 };
const LARGEST_FILE = 1_000_000;
/** U+FFFD, and UTF-8 read as windows-1252, as bytes. */
const SURE_DAMAGE = /\xef\xbf\xbd|\xc3[\x82\x83]\xc2|\xc3\xa2\xe2\x82\xac/g;
const DAMAGE = new RegExp(`${SURE_DAMAGE.source}|\\?\\?`, 'g');

const git = (folder, args, input) => execFileSync('git', ['-C', folder, ...args], { input, maxBuffer: 2 ** 31 - 1 });
const count = (bytes, pattern) => bytes.toString('latin1').match(pattern)?.length ?? 0;
const linesOf = (bytes) =>
  bytes
    .toString('latin1')
    .replace(/^(\xef\xbb\xbf)+/, '')
    .split(/\r*\n|\r/);

function readBlobs(folder, ids) {
  const output = git(folder, ['cat-file', '--batch'], `${ids.join('\n')}\n`);
  let offset = 0;
  return ids.map(() => {
    const start = output.indexOf('\n', offset) + 1;
    const size = Number(output.toString('latin1', offset, start).split(' ')[2] ?? -1);
    offset = start + size + 1;
    return size >= 0 && size <= LARGEST_FILE ? output.subarray(start, start + size) : undefined;
  });
}

function* modifiedFiles(folder) {
  const args = ['log', '--no-merges', '--raw', '--no-abbrev', '--no-renames', '--diff-filter=M', '--format=%n%h'];
  const files = String(git(folder, [...args, `-${values.commits}`]))
    .split(/\n(?=[0-9a-f]+\n)/)
    .flatMap((entry) => {
      const changes = [...entry.matchAll(/^:100\d+ 100\d+ (\w+) (\w+) M\t(.*)/gm)];
      return changes
        .slice(0, values.damaged ? Infinity : MOST_FILES_OF_A_COMMIT.ordinary)
        .map(([, before, after, path]) => ({ commit: entry.split('\n')[0], path, ids: [before, after] }));
    });
  for (let start = 0; start < files.length; start += 100) {
    const some = files.slice(start, start + 100);
    const blobs = readBlobs(
      folder,
      some.flatMap(({ ids }) => ids),
    );
    for (const [index, file] of some.entries()) {
      const [before, after] = blobs.slice(2 * index, 2 * index + 2);
      if (before && after) yield { ...file, before, after };
    }
  }
}

/**
 * The damaged lines that the earlier version has the text of: they show damage, and but for what is not ASCII
 * and the byte after it, some line that is gone was the same. `all` has the new and the edited ones too.
 */
function damagedLines({ before, after }) {
  const skeleton = (line) => line.replace(/[?\x80-\xff]+[^]?/g, '').replace(/\s/g, '');
  const [old, now] = [new Set(linesOf(before)), new Set(linesOf(after))];
  const gone = [...old].filter((line) => !now.has(line) && /[\x80-\xff]/.test(line));
  const marks = (line) => line.match(DAMAGE)?.length ?? 0;
  const fewest = new Map(gone.map((line) => [skeleton(line), line]));
  const all = linesOf(after).filter((line) => !old.has(line) && marks(line) > 0);
  const known = all.filter((line) => fewest.has(skeleton(line)) && marks(line) > marks(fewest.get(skeleton(line))));
  return { all, known };
}

function measureDamage(folder, shares) {
  const taken = new Map();
  for (const file of modifiedFiles(folder)) {
    const { commit, path, before, after } = file;
    if (isAscii(before) || before.includes(0) || count(after, DAMAGE) <= count(before, DAMAGE)) continue;
    const { all, known } = damagedLines(file);
    if (known.length === 0 || (taken.get(commit) ?? 0) >= MOST_FILES_OF_A_COMMIT.damaged) continue;
    taken.set(commit, (taken.get(commit) ?? 0) + 1);
    const left = damagedLines({ before, after: guard(before, after, { path }).bytes }).all.length;
    shares.push(1 - left / all.length);
    if (values.show) console.log(`${folder} ${commit} ${path}: ${all.length - left} of ${all.length}`);
  }
  return taken.size;
}

const endingsOf = (bytes) => [/\r\n/g, /(?<!\r)\n/g, /\r(?!\n)/g].map((pattern) => count(bytes, pattern) > 0).join();
const kindOf = (bytes) =>
  [bytes.includes(0), isUtf8(bytes), count(bytes, /[\xe0-\xef][\x80-\xbf]{2}|[\xc2-\xdf][\x80-\xbf]/g) > 0].join();
const bomsOf = (bytes) => /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)*/.exec(bytes.toString('latin1', 0, 12))[0];
const indentsOf = (bytes) => [/^\t/gm, /^ {2,}[^ *]/gm].map((pattern) => count(bytes, pattern));

/** Whether the two versions differ as a finding says, by tests that owe nothing to the guard. */
const IS_BORNE_OUT = {
  CHANGED_END_OF_LINE: (before, after, { line }) => {
    const own = after.toString('latin1').split(/(?<=\n|\r(?![\r\n]))/)[line - 1] ?? '';
    const had = before
      .toString('latin1')
      .split(/(?<=\n|\r(?![\r\n]))/)
      .filter((one) => one.trimEnd() === own.trimEnd());
    return endingsOf(before) !== endingsOf(after) || (had.length > 0 && !had.includes(own));
  },
  CHANGED_BOM: (before, after) => bomsOf(before) !== bomsOf(after),
  CHANGED_CHARSET: (before, after) => kindOf(before) !== kindOf(after),
  CHANGED_CHARACTERS: (before, after) => count(after, SURE_DAMAGE) > count(before, SURE_DAMAGE),
  CHANGED_NEWLINE: (before, after) =>
    [before, after].map((bytes) => /[\r\n]\0?$/.test(bytes.toString('latin1'))).join() === 'true,false',
  CHANGED_INDENTATION: (before, after, { now }) =>
    indentsOf(after)[now === 'tabs' ? 0 : 1] > indentsOf(before)[now === 'tabs' ? 0 : 1],
};

function measureFindings(folder, rows) {
  let files = 0;
  for (const { commit, path, before, after } of modifiedFiles(folder)) {
    if (after.includes('\0\0\0')) continue;
    files++;
    const { damage } = guard(before, after, { path });
    for (const finding of new Map(damage.toReversed().map((one) => [one.code, one])).values()) {
      const row = (rows[finding.code] ??= { files: 0, 'not borne out': 0 });
      const isBorneOut = IS_BORNE_OUT[finding.code](before, after, finding);
      row.files++;
      row['not borne out'] += Number(!isBorneOut);
      if (values.show && (!isBorneOut || /more than damage/.test(finding.notUndone?.why)))
        console.log(folder, commit, path, JSON.stringify(finding));
    }
  }
  return files;
}

if (values.damaged) {
  const shares = [];
  const commits = positionals.map((folder) => measureDamage(folder, shares));
  const total = (list) => list.reduce((a, b) => a + b, 0);
  console.log(`${shares.length} files of ${total(commits)} commits in ${commits.filter(Boolean).length} repositories`);
  console.log(`Damaged lines that come back, on average over files: ${percent(total(shares), shares.length)}`);
} else {
  const rows = {};
  const files = positionals.reduce((sum, folder) => sum + measureFindings(folder, rows), 0);
  console.table(rows);
  console.log(`${files} modified files in ${positionals.length} repositories`);
}
