// What tests read or compare with, where no folder's name says so outright.
import { typeByName } from '../syntax/identify';

const TESTS = '(?:(?:^|[/.])(?:[Tt]ests?(?:\\.\\w+)*|__tests__|testFixtures)|[a-z]Test)/';
const TESTS_OR_SPECS = `(?:${TESTS}|(?:^|/)spec/)`;

/**
 * Even programs are inputs here. By the custom of Rust's compiler tests, each file in `tests/ui` goes with messages
 * that name its lines and columns.
 */
const CERTAIN = new RegExp(
  [
    `${TESTS_OR_SPECS}[Ee]xpected/`,
    'fuzz[^/]*/(?:[^/]+/)?(?:corpus|corpora|seeds)/',
    '(?:^|/)tests/(?:ui(?:-\\w+)?|compile-fail)/.*\\.(?:rs|fixed)$',
  ].join('|'),
);
/** These hold tests and other code too, so they say nothing of a program's source. */
const LIKELY_FOLDER =
  /(?:^|\/)(?:resources|assets|(?:sample_?)?data|_?files|samples|corpus|(?:in|out)puts?|snapshots|baselines?|refs?|references?|images|fonts|certs|keys)\/|fixtures[^/]*\//i;
const OTHER_INPUTS =
  /(?:^|\/)(?:goldens?|[Tt]est[-_]?(?:[Ff]iles|[Aa]ssets|[Rr]esources)|bench(?:es|marks?)?\/(?:samples|data|inputs?))\//;
const EXPECTED_OUTPUT = /(?:^|[-_.])expected(?:[-_.]|$)/i;
const NO_PROGRAM = /^(?:JSON|YAML|TOML|XML|HTML|CSS|INI|Properties|dotenv)$/;

const DOCUMENT = /\.(?:txt|md|rst|json|xml|html?|csv|tsv)$/i;
/** What sets tests up or explains them. */
const PART_OF_SUITE =
  /^(?:\.|README|[Rr]eadme|requirements|CMakeLists|package\.json|composer\.json|[jt]sconfig|pom\.xml)/;
const NAMED_AS_TEST = /^test_|[-_.](?:test|spec)s?\.|[a-z](?:Tests?|Spec)\./;

const BELOW_TESTS = new RegExp(`${TESTS_OR_SPECS}(.*)`, 's');
const DEEP_IN_TESTS = new RegExp(`${TESTS}.`, 's');

/** `below` is the way to the file's folder, with forward slashes and ending in one. */
export function isTestInput(name: string, below: string): boolean {
  if (!/[Tt]est|spec|golden|fuzz|bench/.test(below)) return false;
  if (CERTAIN.test(below + name)) return true;
  const type = typeByName(name);
  if (type?.kind === 'code' && !NO_PROGRAM.test(type.name)) return false;
  if (OTHER_INPUTS.test(below)) return true;
  const inside = BELOW_TESTS.exec(below)?.[1];
  if (inside === undefined) return false;
  if (LIKELY_FOLDER.test(inside) || EXPECTED_OUTPUT.test(name)) return true;
  // A file with no extension may be a script, and another a test in a language that we do not know.
  const isOpaque = DOCUMENT.test(name) || (type === undefined && name.includes('.') && !NAMED_AS_TEST.test(name));
  return isOpaque && DEEP_IN_TESTS.test(below) && !PART_OF_SUITE.test(name);
}
