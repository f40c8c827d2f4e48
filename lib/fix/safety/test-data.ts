// Whether a file may be what a test reads or compares with. This errs the other way than the reasons to skip a file:
// a needless hold costs little, where a needless skip hides findings.
import fs = require('node:fs');
import path = require('node:path');
import type { FileType } from '../../syntax/types/file-type';

const words = (list: string): Set<string> => new Set(list.split(' '));

/** Each is a word of a folder's name, such as `unit-tests` or `jvmTest`. */
const TEST_WORDS = words(
  'test tests spec specs atest utest testing testdir testsuite testcases unittest unittests selftests regress regression regressions e2e',
);
/** These folders hold data wherever they lie. */
const DATA_FOLDERS = words(
  'fixture fixtures testfixtures testdata testfiles testassets snapshots filesnapshots golden goldens',
);
/** Among tests, a folder with such a word in its name holds no code of the tests. */
const EXPECTED_FOLDERS = words('expected expect baseline baselines snapshot gold golden corpus');
/** The same, unless it is a package of tests, as in `Output/StreamTest.php`. */
const STAGE_FOLDERS = words('input inputs out output outputs result results before after formatted');
const TEST_CLASS = /[a-z\d]Test(?:s|Case)?\.\w+$/;
/** As test runners name what they feed in or compare with. */
const OUTPUT_EXTENSIONS = words('out output ok ref result results exp err stdin want good correct right ans');
/** Among tests, one side of a comparison: `output.js`, `a.after.py`, `expected_a.c`. */
const COMPARED =
  /(?:^|\.)(?:in|out|input|output|before|after|fixed|formatted|result|ref)\.\w+$|^(?:in|out)put\.|(?:^|[-_.])expected[-_.]/i;
/** Among tests, such a file has its whitespace, or its sudden end, on purpose. */
const ABOUT_WHITESPACE =
  /\b(?:white ?spaces?|trailing (?:spaces?|tabs?)|new ?lines?|line (?:endings?|feeds?)|carriage returns?|cr|lf|crlf|eol|eof|bom|incomplete|truncated|unclosed|unterminated)\b/;
/** Tests read these, where they run a program. */
const MARKUP = words('HTML Pug Haml Slim');
/** The same, in a subfolder of the tests. */
const DATA_TYPES = words('JSON XML CSS gettext');
const DATA_EXTENSIONS = words('ini pod');
/** What sets tests up or explains them. */
const PART_OF_SUITE =
  /^(?:\.|readme|licen[cs]e$|copying$|cmakelists|package\.|composer\.|pom\.)|phpunit|requirements|config|settings|\.(?:\w+proj|props|targets)$/i;

function wordsOf(name: string): string[] {
  return name
    .split(/[^A-Za-z\d]+|(?<=[a-z])(?=[A-Z])/)
    .map((word) => word.toLowerCase())
    .filter(Boolean);
}

function hasWord(name: string, wanted: Set<string>): boolean {
  return wordsOf(name).some((word) => wanted.has(word));
}

function holdsCompared(folder: string, file: string): boolean {
  const isOfTests = /tests$/i.test(folder) || TEST_CLASS.test(file);
  return hasWord(folder, EXPECTED_FOLDERS) || (hasWord(folder, STAGE_FOLDERS) && !isOfTests);
}

/** Perl's tests lie in `t`. */
function holdsTests(folder: string, depth: number, folders: string[]): boolean {
  return hasWord(folder, TEST_WORDS) || (folder === 't' && (depth === 0 || depth === folders.length - 1));
}

export function isAmongTests(file: string): boolean {
  return file.split('/').slice(0, -1).some(holdsTests);
}

/** Takes the path from the top of the project, with forward slashes. */
export function mayBeTestData(file: string, type: FileType): boolean {
  const folders = file.split('/');
  const name = folders.pop() as string;
  const extension = /\.([a-z]+)\d*$/i.exec(name)?.[1].toLowerCase() ?? '';
  const isUnknown = type.kind === 'unknown';
  if (/\.(?:expected|golden|approved|verified)\.\w+$/i.test(name)) return true;
  if (isUnknown && (OUTPUT_EXTENSIONS.has(extension) || /^(?:std)?(?:out|err)(?:put)?$/.test(name))) return true;
  // cram keeps a test's files in a folder `name.t`, and Erlang in `name_SUITE_data`.
  if (folders.some((folder) => DATA_FOLDERS.has(wordsOf(folder).join('')) || /.\.t$|_SUITE_data$/.test(folder)))
    return true;
  const depth = folders.findIndex(holdsTests);
  if (depth < 0) return isUnknown && folders.some((folder) => /^expect(?:ed)?(?:$|[-_])/i.test(folder));
  const below = folders.slice(depth + 1);
  const title = wordsOf(path.parse(name).name).join(' ');
  if (below.some((folder) => holdsCompared(folder, name))) return true;
  if (PART_OF_SUITE.test(name) && !isUnknown) return false;
  if (COMPARED.test(name) || ABOUT_WHITESPACE.test(title)) return true;
  const isData = DATA_TYPES.has(type.name) || DATA_EXTENSIONS.has(extension);
  return type.kind !== 'code' || MARKUP.has(type.name) || (below.length > 0 && isData);
}

/** PostgreSQL's tests print each line of `sql/a.sql` into their output, which must match `expected/a.out`. */
export function isEchoedByTests(file: string): boolean {
  const { dir, name } = path.parse(path.resolve(file));
  return path.basename(dir) === 'sql' && fs.existsSync(path.join(dir, '..', 'expected', `${name}.out`));
}

/** Some test runners read what a test must print from its comments. */
export function statesExpectedOutput(line: string): boolean {
  return /(?:\/\/|#|--|;) ?(?:expect(?:ed)?|stdout|CHECK[-A-Z]*): /.test(line);
}
