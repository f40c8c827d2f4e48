// Compares what a language's own tools read before and after each kind of fix.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const Validator = require('../../..');
const { randomIntegers, sampleOf } = require('../support');
const { PARSERS, RUNNERS } = require('./programs');

const same = (text) => text;
const withSpaces = (text, random) => text.replace(/(?<![\\\s])$(?=\n)/gm, () => (random(3) ? '' : ' '));
const reindented = (indentation, tabWidth) => [same, { indentation, tabWidth, spaces: false, fixIndentation: true }];
const byLevel = (indentation, spaces) => [same, { indentation, spaces, reindent: true, allowsAlignment: true }];
const COMMENT_END = /(?<=^[ \t]*(?:\/\/|#|--) .*\w)$/gm;
/** At the end of a few lines, since more would leave no file that loads, and of each comment. */
const withEnds = (end) => (text, random) => {
  const lines = text.split('\n');
  for (let count = 1 + random(2); count > 0; count--) lines[random(lines.length)] += end;
  return lines.join('\n').replace(COMMENT_END, end);
};
const trimmed = (end) => [withEnds(end), { trailingspaces: true }];
const converted = (encoding, word) => [(text) => text.replace(COMMENT_END, ` ${word}`), { encoding }];
/** In place of ASCII's marks, and between any two characters, on some lines that may hold a comment. */
const withCharacters = (characters) => (text, random) =>
  text.replace(/(?<=(?:^|\s)(?:\/\/|\/\*|\*|#|--|<!--|\(\*|[;%!])).+/gm, (remark) =>
    random(3)
      ? remark
      : remark.replace(/(?=[^\w\s])|(?<=\W)|$/g, () => (random(4) ? '' : characters[random(characters.length)])),
  );
/** What is planted in a file with LF endings, and the options that fix it. */
const FIXES = {
  'trailing space': [withSpaces, { trailingspaces: true }],
  'more trailing space': [withSpaces, { trailingspaces: true }],
  'levels of 3': byLevel('spaces', 3),
  'levels in tabs': byLevel('tabs', 4),
  'to tabs': reindented('tabs', 4),
  'to spaces': reindented('spaces', 2),
  'to CRLF': [same, { endOfLine: 'crlf' }],
  'to LF': [(text) => text.replaceAll('\n', '\r\n'), { endOfLine: 'lf' }],
  'add a BOM': [same, { encoding: 'utf-8-bom', requiresBOM: true }],
  'remove a BOM': [(text) => `\uFEFF${text}`, { encoding: 'utf-8' }],
  'no-break space': trimmed('\u00a0'),
  'ideographic space': trimmed(' \u3000'),
  'vertical tab': trimmed('\v'),
  'final newline': [(text) => text.trimEnd(), { newline: true }],
  'empty last lines': [(text) => `${text}\n\n`, { newline: true }],
  'to CR': [same, { endOfLine: 'cr' }],
  'from CR CR LF': [(text) => text.replaceAll('\n', '\r\r\n'), { endOfLine: 'lf' }],
  'to UTF-16': [same, { encoding: 'utf-16le' }],
  'to UTF-16BE': [same, { encoding: 'utf-16be' }],
  'to UTF-32': [same, { encoding: 'utf-32le' }],
  'to Latin-1': converted('latin1', 'café'),
  'to Shift_JIS': converted('shift_jis', 'その機能'),
  'to Shift_JIS, mid-line': converted('shift_jis', '機能です'),
  typography: [withCharacters('‘’“”–—…\u00a0'), { forbid: ['typographic'] }],
  'invisible characters': [withCharacters('\u200b\u2060'), { suspiciousCharacters: true }],
  'to GBK': converted('gbk', '根据编号获取'),
};

function measure(texts, { extension, read }, folder, show) {
  const file = path.join(folder, `A${extension}`);
  const known = new Map();
  const meaningOf = (bytes) => {
    const key = bytes.toString('latin1');
    if (known.has(key)) return known.get(key);
    fs.writeFileSync(file, bytes);
    try {
      known.set(key, read(file));
    } catch {
      known.set(key, undefined);
    }
    return known.get(key);
  };
  const random = randomIntegers(1);
  const row = { files: 0, fixed: 0, harmed: 0, 'held, rightly': 0, 'held, needlessly': 0 };
  for (const [name, text] of texts) {
    const sound = meaningOf(Buffer.from(text));
    if (sound === undefined) continue;
    row.files++;
    for (const [kind, [plant, options]] of Object.entries(FIXES)) {
      const before = Buffer.from(plant(text, random));
      const [safe, all] = [false, true].map((unsafeFixes) =>
        new Validator({ ...options, unsafeFixes }).fixContent(file, before),
      );
      if (all.equals(before) || meaningOf(before) === undefined) continue;
      // Where the planted fault itself broke the file, a fix may bring the meaning back.
      const isHarmless = (bytes) => [meaningOf(before), sound].includes(meaningOf(bytes));
      const verdicts = [];
      if (!safe.equals(before)) verdicts.push(isHarmless(safe) ? 'fixed' : 'harmed');
      if (!safe.equals(all)) verdicts.push(meaningOf(all) === meaningOf(before) ? 'held, needlessly' : 'held, rightly');
      for (const verdict of verdicts) row[verdict]++;
      if (verdicts.includes(show === 'kept' ? 'held, needlessly' : show)) console.log(`${name}: ${kind}`);
    }
    known.clear();
  }
  return row;
}

async function askReaders(all, { isWanted, most, show }) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lintspaces-meaning-'));
  const textOf = (file) =>
    fs
      .readFileSync(file, 'utf8')
      .replace(/^\uFEFF/, '')
      .replaceAll('\r\n', '\n');
  const rows = {};
  for (const [name, reader] of Object.entries({ ...PARSERS, ...RUNNERS })) {
    const { program, extension, sample } = reader;
    if (!isWanted(name)) continue;
    if (program && spawnSync('sh', ['-c', `command -v ${program}`]).status !== 0) {
      console.error(`${name} is left out, as ${program} is not installed.`);
      continue;
    }
    const files = sampleOf(
      all.filter((file) => file.endsWith(extension)),
      most,
    );
    const texts = sample ? [[name, sample]] : files.map((file) => [file, textOf(file)]);
    rows[name] = measure(texts, reader, folder, show);
  }
  fs.rmSync(folder, { recursive: true });
  return rows;
}

module.exports = { askReaders, measure };
