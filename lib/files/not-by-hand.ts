// The files that people do not write by hand, and so cannot be asked to tidy.
import { lazy } from '../lazy';
import { exactly } from '../syntax/form';
import { FILE_TYPES } from '../syntax/file-types';
import { PASSED_OVER } from './reasons';
import { testInputsIn } from './test-inputs';

/** Names, separated by spaces and in any letter case. `*` stands for any start, and a folder's ends in a slash. */
export const NOT_BY_HAND: [reason: string, names: string][] = [
  [
    PASSED_OVER.lock,
    '*.lock *.lockfile *-lock.json *-lock.yaml *.lock.json *.lock.hcl npm-shrinkwrap.json go.sum go.work.sum Package.resolved',
  ],
  [
    PASSED_OVER.minified,
    '*.min.js *.min.mjs *.min.cjs *.min.css *.js.map *.mjs.map *.cjs.map *.css.map *.ts.map *.min.map',
  ],
  [PASSED_OVER.image, '*.svg'],
  [
    PASSED_OVER.toolKept,
    'gradlew gradlew.bat gradle-wrapper.properties mvnw mvnw.cmd maven-wrapper.properties MavenWrapperDownloader.java ' +
      '*.sln *.designer.cs *.designer.vb *.DotSettings *.vcxproj.filters *.dbml *.edmx .vs/ ' +
      '*.xcodeproj/ *.xcworkspace/ *.xcassets/ *.pbxproj *.xcscheme *.xcworkspacedata *.storyboard *.xib ' +
      '*.iml .idea/ *.run.xml .classpath .project .cproject *.jfc *.ipynb *.drawio *.excalidraw *.sfd *.unity *.prefab *.tscn *.tres ' +
      '.gitmodules .netconfig .bumpversion.cfg .all-contributorsrc *.tsbuildinfo ' +
      'psalm-baseline.xml dotnet-tools.json BenchmarkDotNet.Artifacts/ *-report-github.md ' +
      'config.guess config.sub config.rpath install-sh ltmain.sh depcomp .pnp.js .pnp.cjs .pnp.loader.mjs *.log *.xbm *.xpm *.pbm *.pgm *.ppm *.eps',
  ],
  [PASSED_OVER.backup, '*.bak *.orig *.old *~'],
  [PASSED_OVER.generated, '__generated__/'],
  [
    PASSED_OVER.vendored,
    'vendor/ vendors/ vendored/ _vendor/ third_party/ third-party/ thirdparty/ 3rdparty/ 3rd_party/ 3rd-party/ .yarn/ bower_components/ jspm_packages/ App_Packages/',
  ],
  [
    PASSED_OVER.testInput,
    'testdata/ test-data/ test_data/ fixtures/ fixture/ __fixtures__/ _fixtures/ _fixture/ _testdata/ test-fixtures/ test_fixtures/ __testfixtures__/ __snapshots__/ __file_snapshots__/',
  ],
];

/** `LICENSE`, `MIT-LICENSE.txt`, `COPYING.LIB`; but not `license.go` or `license-check.yml`. */
const LICENCE =
  /^(?:[\w.]+-)?(?:(?:UN)?LICEN[SC]ES?|COPYING\d?|NOTICES?|OFL)(?:[-._][A-Z\d][A-Za-z\d]*)*(?:-[a-z]{2})?(?:\.(?:txt|md|rst|html))?$|^(?:[Ll]icen[sc]e|[Cc]opying)(?:\.(?:txt|md|rst))?$|\.(?:LICENSE|license)(?:\.txt)?$|-[Ll]icen[sc]e\.txt$/;

/** Where CocoaPods, Carthage and ASP.NET put packages. Elsewhere these are ordinary names. */
const PACKAGE_FOLDER = /^(?:ios\/|macos\/|Example\/)?(?:Pods|Carthage)\/|(?:^|\/)wwwroot\/lib\//;
/** Where C projects keep a copy of each library. In other languages, a project's own code lies here as often. */
const C_LIBRARY = /^(?:deps|extern|externals?)\/[^/]+\//;
const C_PROJECT_FILE = /\.(?:[ch]|cc|[ch]pp|cxx|S|cmake|am|in)$|^(?:CMakeLists\.txt|Makefile)$/;

/** Below these, a folder is part of a package's name. */
const JVM_VENDOR_PACKAGE = /(?<=(?:^|\/)src\/\w+\/(?:java|kotlin|scala)\/(?:[^/]+\/)+)vendors?\//g;

const PHPSTAN_BASELINE = /baseline.*\.neon$/i;
/** `api.generated.ts`; but not `is_generated.go`. */
const NAMED_GENERATED = /(?:\.|^_)generated\.\w+$/i;

const index = lazy(() => {
  const exact = FILE_TYPES.filter(({ kind, files }) => kind === 'exact' && files).map(({ files }) => [
    PASSED_OVER.exact,
    files,
  ]);
  const rows = [...exact, ...NOT_BY_HAND].flatMap(([reason, names]) =>
    names
      .toLowerCase()
      .split(' ')
      .map((name) => [name, reason] as const),
  );
  const endings = rows.filter(([name]) => name.startsWith('*')).map(([name]) => exactly(name.slice(1)));
  return { reasons: new Map(rows), ending: new RegExp(`(?:${endings.join('|')})$`) };
});

function listedReason(name: string): string | undefined {
  const { reasons, ending } = index();
  const lowerCase = name.toLowerCase();
  return reasons.get(lowerCase) ?? reasons.get(`*${ending.exec(lowerCase)?.[0]}`);
}

export function reasonByFolder(below: string): string | undefined {
  const folders = below.replace(JVM_VENDOR_PACKAGE, '').match(/[^/]+\//g) ?? ([] as string[]);
  if (folders.includes('LICENSES/')) return PASSED_OVER.licence;
  return PACKAGE_FOLDER.test(below) ? PASSED_OVER.vendored : folders.map(listedReason).find(Boolean);
}

function reasonByName(name: string): string | undefined {
  const listed = listedReason(name);
  if (listed || LICENCE.test(name)) return listed ?? PASSED_OVER.licence;
  if (PHPSTAN_BASELINE.test(name)) return PASSED_OVER.toolKept;
  return NAMED_GENERATED.test(name) ? PASSED_OVER.generated : undefined;
}

export type ReasonFinder = (name: string) => string | undefined;

/** For the files of one folder. Its path has forward slashes, ends in one, and starts where the run was sent. */
export function reasonsIn(below: string): ReasonFinder {
  const forAll = reasonByFolder(below);
  const isCLibrary = C_LIBRARY.test(below);
  const isTestInput = testInputsIn(below);
  return (name) => {
    const reason = forAll ?? reasonByName(name);
    if (reason) return reason;
    if (isCLibrary && C_PROJECT_FILE.test(name)) return PASSED_OVER.vendored;
    return isTestInput(name) ? PASSED_OVER.testInput : undefined;
  };
}
