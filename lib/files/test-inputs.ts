// What tests read or compare with, where no folder's name says so outright.
import { typeByName } from '../syntax/identify';

/** In a manual or an application, `test` is as likely a topic. */
const TESTS = '(?<!(?:^|/)(?:docs?|app|packages))(?:^|[/.])(?:tests?(?:\\.\\w+)*|__tests__|testfixtures)/';
const TESTS_OR_SPECS = `(?:${TESTS}|(?:^|/)spec/)`;
const INPUT_FOLDER =
  'resources|assets|(?:sample_?)?data|_?files|samples|corpus|(?:in|out)puts?|snapshots|baselines?|refs?|references?|' +
  'images|fonts|certs|keys|(?:vcr_)?cassettes|[^/]*fixtures[^/]*';

const SETTINGS_OR_MARKUP = /^(?:JSON|YAML|TOML|XML|HTML|CSS|INI|Properties|dotenv)$/;
const DOCUMENT = /\.(?:txt|md|rst|json|xml|html?|csv|tsv)$/i;
/** What sets tests up or explains them. */
const PART_OF_SUITE =
  /^(?:\.|[A-Z_]{4,}\.|[Rr]eadme|requirements|CMakeLists|phpunit|(?:package|composer|project|cypress)\.json|pom\.xml)|[Cc]onfig|[Ss]ettings|Manifest/;
/** A test in a language that has no row in the table of types. */
const OTHER_TEST =
  /^test_|[-_.](?:test|spec)s?\.|[a-z](?:Tests?|Spec)\.|\.(?:robot|s?v|vhdl?|f\d*|pas|d|cr|tcl|exp|awk|gleam|ad[bs]|asm|s|m4|at|nu|tl|hx|cgi)$/;

function isNoProgram(name: string): boolean {
  const type = typeByName(name);
  return type?.kind !== 'code' || SETTINGS_OR_MARKUP.test(type.name);
}

function isDocumentOrUnknown(name: string): boolean {
  // A file with no extension may be a script.
  const isUnknown = name.includes('.') && !typeByName(name) && !OTHER_TEST.test(name);
  return (isUnknown || DOCUMENT.test(name)) && !PART_OF_SUITE.test(name);
}

function isNamedAsInput(name: string): boolean {
  if (/(?:^|[-_.])expected(?:[-_.]|$)/i.test(name)) return isNoProgram(name);
  return /(?:^|[-_.])(?:sample|input|fixture)\d*[-_.]/i.test(name) && isDocumentOrUnknown(name);
}

/** Places, and which of their files are inputs. Most hold tests and other code too. */
const PLACES: [folder: RegExp, isInput: (name: string) => boolean][] = [
  [new RegExp(`${TESTS_OR_SPECS}expected/`), () => true],
  [/fuzz(?!y)[^/]*\/(?:[^/]+\/)?(?:corpus|corpora|seeds)\//, () => true],
  [
    /(?:^|\/)(?:goldens?|test[-_]?(?:files|assets|resources)|bench(?:es|marks?)?\/(?:samples|data|inputs?))\//,
    isNoProgram,
  ],
  [new RegExp(`${TESTS_OR_SPECS}(?:[^/]+/)*(?:${INPUT_FOLDER})/`), isNoProgram],
  [new RegExp(TESTS_OR_SPECS), isNamedAsInput],
  [new RegExp(`${TESTS}[^/]`), isDocumentOrUnknown],
];

/** Gives the test for the names in a folder, whose path has forward slashes and ends in one. */
export function testInputsIn(below: string): (name: string) => boolean {
  // Gradle has `jvmTest` and its like, which lower case would not tell from `latest`.
  const spelled = below.replace(/(?<=(?:^|\/)src\/)[a-z]\w*Test\//, 'test/').toLowerCase();
  const tests = PLACES.filter(([folder]) => folder.test(spelled)).map(([, isInput]) => isInput);
  return (name) => tests.some((isInput) => isInput(name));
}
