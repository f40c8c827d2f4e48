// Signs that a file is what a test reads or compares with. Among tests that is any file but a README and the tests' own
// code: a needless hold costs little, where one changed byte fails a test.
import fs = require('node:fs');
import path = require('node:path');
import { countBy, sumOf } from '../base/counts';
import { memoise } from '../base/lazy';
import { extensionOf, oneOf } from '../base/words';
import { upwardsFrom } from '../paths';
import { isProgram } from '../syntax/file-types';
import { typeByName } from '../syntax/identify';
import type { FileType } from '../syntax/types/file-type';
import type { Around, KnownFile } from './row';

/** Each is a word of a folder's name, such as `unit-tests` or `jvmTest`. */
const isTestWord = oneOf(
  'test tests spec specs atest utest testing testdir testsuite testcases unittest unittests selftests regress regression regressions e2e',
);
/** These folders hold data wherever they lie. */
const isDataFolder = oneOf(
  'fixture fixtures testfixtures testdata testfiles testassets snapshots filesnapshots golden goldens',
);
/** Among tests, a folder with such a word in its name holds no code of the tests. */
const isExpectedWord = oneOf('expected expect baseline baselines snapshot gold golden corpus');
/** The same, but for a file that is named as a test, as `Output/StreamTest.php` is. */
const isStageWord = oneOf('input inputs out output outputs result results before after formatted');
/** The same, as a whole name in lower case. With a capital it is more often a namespace of the tests. */
const isInputFolder = oneOf('data resources assets files samples cases');
/** As test runners name what they feed in or compare with. */
const isOutputExtension = oneOf('out output ok ref result results exp expect err stdin want good correct right ans');
/** Among tests, one side of a comparison: `output.js`, `a.after.py`. */
const COMPARED =
  /(?:^|\.)(?:in|out|input|output|before|after|fixed|formatted|result|ref)\.\w+$|(?:^|-)(?:in|out)put\./i;
/** Among tests, such a file has its whitespace, or its sudden end, on purpose. */
const TELLING_WORDS =
  /\b(?:expected|white ?spaces?|trailing (?:spaces?|tabs?)|new ?lines?|line (?:endings?|feeds?)|carriage returns?|cr|lf|crlf|eol|eof|bom|incomplete|truncated|unclosed|unterminated)\b/;
/** As test runners find their tests. */
const NAMED_AS_TEST =
  /^(?:test|tst)[-_]|^Test[A-Z]|[-_.](?:test|spec)s?\.|[a-z\d](?:Tests?|TestCase|Spec)\.|\.(?:t|bats)$/;

/** Tests in one of these are often written for a project in another. */
const FAMILIES = new Map(['TypeScript', 'TSX', 'Vue', 'Svelte'].map((name) => [name, 'JavaScript']));
/** A project may have many of these, and no test is written in them. */
const isStyleOrMessages = (name: string): boolean => /^(?:SCSS|Sass|gettext|Ignore)/.test(name);
/** A project is written in each language that has this share of its programs. */
const SHARE_OF_PROJECT = 0.1;
/** A sample of this size shows a project's languages. */
const MOST_FOLDERS = 200;
const MOST_TESTS = 100;
const LARGEST_TEST = 500_000;
/** The last folder and the name of a path in quotes: `doc/help.txt`. */
const QUOTED_PATH = /(?<=["'/])[\w-]{1,50}\/[\w.-]{1,99}(?=["'])/g;
const isBesideProject = oneOf('node_modules vendor third_party doc docs example examples samples dist build target');

function wordsOf(name: string): string[] {
  return name
    .split(/[^A-Za-z\d]+|(?<=[a-z])(?=[A-Z])/)
    .map((word) => word.toLowerCase())
    .filter(Boolean);
}

/** Perl's tests lie in `t`. */
function holdsTests(folder: string, depth: number, folders: string[]): boolean {
  return wordsOf(folder).some(isTestWord) || (folder === 't' && (depth === 0 || depth === folders.length - 1));
}

export function isAmongTests(folders: string[]): boolean {
  return folders.some(holdsTests);
}

function languageOf(type: FileType | undefined): string | undefined {
  return type && isProgram(type) && !isStyleOrMessages(type.name) ? (FAMILIES.get(type.name) ?? type.name) : undefined;
}

function languagesOf(names: string[]): string[] {
  return names.flatMap((name) => languageOf(typeByName(name)) ?? []);
}

function isOutput(name: string): boolean {
  const type = typeByName(name);
  return type ? type.kind === 'exact' : isOutputExtension(extensionOf(name).replace(/\d+$/, ''));
}

function list(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // Then nothing here shows that a fix is safe.
    return [];
  }
}

function read(file: string): string {
  try {
    return fs.statSync(file).size < LARGEST_TEST ? fs.readFileSync(file, 'utf8') : '';
  } catch {
    return '';
  }
}

/** The files in a folder and below it, the nearest first. */
function sampleOf(top: string, enters: (name: string) => boolean): string[] {
  const [folders, files]: string[][] = [[top], []];
  for (const folder of folders) {
    for (const entry of list(folder).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith('.')) continue;
      if (entry.isFile()) files.push(path.join(folder, entry.name));
      else if (entry.isDirectory() && folders.length < MOST_FOLDERS && enters(entry.name))
        folders.push(path.join(folder, entry.name));
    }
  }
  return files;
}

/** Reads what lies around files, each folder once. */
export function createFolderReader(): Omit<Around, 'folders'> {
  const isOwn = (name: string): boolean => !isBesideProject(name) && !holdsTests(name, 0, []);
  return {
    languagesBelow: memoise((top: string) => {
      const counts = countBy(languagesOf(sampleOf(top, isOwn)), String);
      const least = SHARE_OF_PROJECT * sumOf(counts);
      return [...counts.keys()].filter((language) => (counts.get(language) ?? 0) >= least);
    }),
    namedByTestsIn: memoise((top: string) => {
      const homes = list(top).filter((entry) => entry.isDirectory() && holdsTests(entry.name, 0, []));
      const tests = homes.flatMap(({ name }) => sampleOf(path.join(top, name), () => true));
      const programs = tests.filter((file) => languageOf(typeByName(file))).slice(0, MOST_TESTS);
      return new Set(programs.flatMap((file) => read(file).match(QUOTED_PATH) ?? []));
    }),
    in: memoise((folder: string) => {
      const names = list(folder).flatMap((entry) =>
        entry.isDirectory() || entry.name.startsWith('.') ? [] : entry.name,
      );
      return {
        languages: [...new Set(languagesOf(names))],
        tests: countBy(languagesOf(names.filter((name) => NAMED_AS_TEST.test(name))), String),
        withOutput: new Set(names.filter(isOutput).map((name) => path.parse(name).name)),
      };
    }),
  };
}

export function isNamedAsOutput({ path: file, type }: KnownFile): boolean {
  const name = path.basename(file);
  if (/\.(?:expected|golden|approved|verified)\.\w+$/i.test(name)) return true;
  return type.kind === 'unknown' && (isOutput(name) || /^(?:std)?(?:out|err)(?:put)?$/.test(name));
}

/** cram keeps a test's files in a folder `name.t`, and Erlang in `name_SUITE_data`. */
export function isInDataFolder({ type, around }: KnownFile): boolean {
  const holdsData = (folder: string): boolean =>
    isDataFolder(wordsOf(folder).join('')) ||
    /.\.t$|_SUITE_data$/.test(folder) ||
    (type.kind === 'unknown' && /^expect(?:ed)?(?:$|[-_])/i.test(folder));
  return around?.folders.some(holdsData) === true;
}

/** PostgreSQL's tests print each line of `sql/a.sql` into their output, which must match `expected/a.out`. */
export function isEchoed({ path: file, around }: KnownFile): boolean {
  const { dir, name } = path.parse(path.resolve(file));
  return path.basename(dir) === 'sql' && around?.in(path.join(dir, '../expected')).withOutput.has(name) === true;
}

/** As when a test compares `--help` with `doc/help.txt`. Reading the tests takes time, so it is only asked of plain text. */
export function isNamedByTest({ path: file, type, around }: KnownFile): boolean {
  if (!around?.folders.length || !(type.kind === 'unknown' || type.name === 'Plain text')) return false;
  const top = upwardsFrom(path.dirname(path.resolve(file)))[around.folders.length];
  return around.namedByTestsIn(top).has(`${around.folders.at(-1)}/${path.basename(file)}`);
}

export function isMarkedAmongTests({ path: file, around }: KnownFile): boolean {
  const depth = (around?.folders.findIndex(holdsTests) ?? -1) + 1;
  if (!around || depth === 0) return false;
  const { dir, base, name } = path.parse(path.resolve(file));
  const isInput = (folder: string): boolean => !NAMED_AS_TEST.test(base) && !/tests$/i.test(folder);
  const marksData = (folder: string): boolean =>
    wordsOf(folder).some(isExpectedWord) ||
    ((isInputFolder(folder) || wordsOf(folder).some(isStageWord)) && isInput(folder));
  if (around.folders.slice(depth).some(marksData) || COMPARED.test(base)) return true;
  const { withOutput } = around.in(dir);
  return TELLING_WORDS.test(wordsOf(name).join(' ')) || withOutput.has(name) || withOutput.has(base);
}

export function isNotCodeOfTests({ path: file, type, around }: KnownFile): boolean {
  const depth = (around?.folders.findIndex(holdsTests) ?? -1) + 1;
  if (!around || depth === 0 || (type.kind === 'prose' && /^readme(?:\.|$)/i.test(path.basename(file)))) return false;
  const language = languageOf(type);
  if (language === undefined) return true;
  // From the top of the project down, so that `way[depth]` holds the tests.
  const way = upwardsFrom(path.dirname(path.resolve(file)))
    .slice(0, around.folders.length + 1)
    .reverse();
  const folders = way.slice(depth).map((folder) => around.in(folder));
  // Further down, one such name may be that of an input, as `test-hook.sh` is.
  const ofTests = folders.flatMap(({ tests }, at) =>
    [...tests.keys()].filter((one) => at === 0 || tests.get(one) !== 1),
  );
  if (ofTests.includes(language)) return false;
  const shown = [...ofTests, ...around.languagesBelow(way[depth - 1]), ...around.languagesBelow(way[0])];
  // Where nothing else shows one, it must be the only language there.
  return shown.length > 0
    ? !shown.includes(language)
    : folders.some(({ languages }) => languages.some((one) => one !== language));
}
