// Where a file comes from, if not from the project's own people, and how sure that is.
//
// A sure row skips the file under `fileTypes`. A wrong skip is worse than a finding, so it needs a narrow sign. A whole
// folder decides first, the highest one. Then the other rows do in their order, those on content last.
//
// A likely row leaves the file checked. For a test input it holds every fix back. For a copy or a tool's output it lets
// `--suggest` weigh the file against its neighbours, and propose a section.
import { lazy } from '../base/lazy';
import { FILE_TYPES } from '../syntax/file-types';
import { hasSourceMapLink, isAnsiArt, isExact, isMinified, lineOfNotice, rootElement } from './content';
import * as copied from './copied';
import * as names from './names';
import * as places from './places';
import { COUNTED_SKIPS } from './reasons';
import type { LikelyRow, SureRow } from './row';
import * as tests from './tests';

const { exact, lock, minified, image, licence, toolKept, backup, generated, vendored, testInput } = COUNTED_SKIPS;
const SCRIPTS_AND_STYLES = '*.js *.mjs *.cjs *.css';

// prettier-ignore
export const sureRows = lazy((): SureRow[] => [
  { reason: exact, what: 'patches, snapshots and the like', example: ['a.patch'],
    names: FILE_TYPES.filter(({ kind, files }) => kind === 'exact' && files).map(({ files }) => files).join(' ') },
  { reason: exact, what: 'a Git LFS pointer, or another exact type that its content shows',
    content: isExact, example: ['a.psd', 'version https://git-lfs.github.com/spec/v1\n'] },

  { reason: lock, what: 'lock files', example: ['Cargo.lock'],
    names: '*.lock *.lockfile *-lock.json *-lock.yaml *.lock.json *.lock.hcl npm-shrinkwrap.json go.sum go.work.sum Package.resolved' },
  { reason: minified, what: 'minified files and source maps', example: ['a.min.js'],
    names: '*.min.js *.min.mjs *.min.cjs *.min.css *.js.map *.mjs.map *.cjs.map *.css.map *.ts.map *.min.map' },
  { reason: image, what: 'SVG images', names: '*.svg', example: ['logo.svg'] },
  { reason: backup, what: 'backups', names: '*.bak *.orig *.old *~', example: ['a.js.bak'] },

  { reason: toolKept, what: 'the wrappers of Gradle and Maven', example: ['gradlew'],
    names: 'gradlew gradlew.bat gradle-wrapper.properties mvnw mvnw.cmd maven-wrapper.properties MavenWrapperDownloader.java' },
  { reason: toolKept, what: 'files of Visual Studio', example: ['Form.Designer.cs'],
    names: '*.sln *.slnf *.designer.cs *.designer.vb *.DotSettings *.vcxproj.filters *proj.user *.edmx *.myapp *.dgml *.svcinfo *.svcmap .vsconfig' },
  { reason: toolKept, what: 'files of tools for .NET', example: ['App.v3.ncrunchproject'],
    names: 'dotnet-tools.json .netconfig *-report-github.md *.ncrunchproject *.ncrunchsolution *.ndproj CompatibilitySuppressions.xml' },
  { reason: toolKept, what: 'files of Xcode', example: ['Main.storyboard'],
    names: '*.pbxproj *.xcscheme *.xcworkspacedata *.xcsettings *.xcstrings *.xcplayground *.storyboard *.xib' },
  { reason: toolKept, what: 'files of tools for Java', names: '*.iml *.run.xml .classpath .project .cproject *.jfc', example: ['app.iml'] },
  { reason: toolKept, what: 'folders of editors and tools', example: ['.idea/misc.xml'],
    folders: '.vs .idea *.xcodeproj *.xcworkspace *.xcassets *.xcdatamodeld .swiftpm .nuke .openapi-generator BenchmarkDotNet.Artifacts CMakeFiles .dart_tool .next .nuxt lcov-report' },
  { reason: toolKept, what: 'scenes and graphs of Unity and Godot', example: ['Main.unity'],
    names: '*.unity *.prefab *.shadergraph *.shadersubgraph *.inputactions *.tscn *.tres' },
  { reason: toolKept, what: "Unity's definitions of assemblies", names: '*.asmdef *.asmref', example: ['Game.asmdef'] },
  { reason: toolKept, what: "Unity's settings", folders: 'ProjectSettings', at: places.isSpelledAsInUnity, which: names.isJsonOrAsset,
    example: ['ProjectSettings/SceneTemplateSettings.json'] },
  { reason: toolKept, what: 'exported models, documents and requests', example: ['ship.gltf'],
    names: '*.gltf *.fbx *.dae *.rtf *.har *.postman_collection.json *.postman_environment.json google-services.json GoogleService-Info.plist' },
  { reason: toolKept, what: 'notebooks, drawings, fonts and images in text', example: ['a.ipynb'],
    names: '*.ipynb *.drawio *.excalidraw *.sfd *.bdf *.afm *.flf *.xbm *.xpm *.pbm *.pgm *.ppm *.eps' },
  { reason: toolKept, what: 'helpers of Autotools', example: ['config.guess'],
    names: 'config.guess config.sub config.rpath install-sh ltmain.sh depcomp' },
  { reason: toolKept, what: 'records of other tools', example: ['.gitmodules'],
    names: '.gitmodules .bumpversion.cfg .all-contributorsrc *.tsbuildinfo psalm-baseline.xml .pnp.js .pnp.cjs .pnp.loader.mjs *.log *.svclog ' +
      '.release-please-manifest.json .secrets.baseline .cruft.json .phpunit.result.cache' },

  { reason: licence, what: 'LICENSE, COPYING, NOTICE and their variants', which: names.isLicence, example: ['LICENSE-MIT.txt'] },
  { reason: licence, what: 'a folder of licences, in capitals', folders: 'LICENSES', at: places.isInCapitals, example: ['LICENSES/MIT.txt'] },
  { reason: toolKept, what: "PHPStan's baseline", names: '*.neon', which: names.isBaseline, example: ['phpstan-baseline.neon'] },

  { reason: generated, what: 'a folder of generated code', folders: '__generated__', example: ['__generated__/a.js'] },
  { reason: generated, what: 'a name that says so, unless it is a template', which: names.isNamedGenerated, example: ['api.generated.ts'] },
  { reason: generated, what: 'what a source generator of .NET writes', names: '*.g.cs *.g.i.cs', example: ['Zip.g.cs'] },
  { reason: generated, what: 'what a T4 template beside it writes', which: (name, folder) => folder.templateOf(name) ?? false,
    example: ['Sums.cs', 'class A {}\n', { 'Sums.tt': '<#@ output extension=".cs" #>\n' }] },
  { reason: generated, what: 'a comment above the code that says so, unless it is a template', content: lineOfNotice,
    example: ['a.go', '// Code generated by stringer. DO NOT EDIT.\n'] },

  { reason: vendored, what: 'copied code', example: ['third_party/zlib/a.c'],
    folders: 'vendored _vendor third_party third-party thirdparty 3rdparty 3rd_party 3rd-party .yarn bower_components jspm_packages App_Packages site-packages' },
  { reason: vendored, what: "copied code, unless the folder is a part of an application, as below views or pages", folders: 'vendor vendors',
    at: places.holdsCopies, example: ['assets/js/vendor/a.js'] },
  { reason: vendored, what: "packages of CocoaPods and Carthage, at the top of an app", folders: 'Pods Carthage', at: places.isAtTopOfApp,
    example: ['ios/Pods/A/a.m'] },
  { reason: vendored, what: 'packages of ASP.NET, in wwwroot', folders: 'lib', at: places.isInWebRoot, example: ['wwwroot/lib/a.js'] },
  { reason: vendored, what: 'C, C++ and build files in a subfolder of these, at the top', folders: 'deps extern external externals',
    at: places.isShelfAtTop, which: names.isOfCProject, example: ['deps/zlib/a.c'] },

  { reason: testInput, what: 'inputs of tests, other than fixtures that are compiled with them', unless: names.isFixtureCode, example: ['testdata/a.go'],
    folders: 'testdata test-data test_data _testdata fixtures fixture __fixtures__ _fixtures _fixture test-fixtures test_fixtures __testfixtures__ ' +
      '__snapshots__ __file_snapshots__' },
  { reason: testInput, what: 'expected results, right below the tests', folders: 'expected', at: places.isRightBelowTests, which: names.isAny,
    example: ['tests/expected/a.js'] },
  { reason: testInput, what: "a fuzzer's inputs", folders: 'corpus corpora seeds inputs', at: places.isOfFuzzer, which: names.isAny,
    example: ['fuzz/corpus/a'] },
  { reason: testInput, what: 'files for tests, other than programs', which: names.isNoProgram, example: ['golden/a.json'],
    folders: 'golden goldens testfiles test-files test_files testassets test-assets test_assets testresources test-resources test_resources' },
  { reason: testInput, what: "a benchmark's inputs, other than programs", folders: 'samples data input inputs', at: places.isOfBenchmark,
    which: names.isNoProgram, example: ['benchmark/samples/a.md'] },
  { reason: testInput, what: 'data below the tests, other than programs and their set-up', at: places.isBelowTests, which: names.isTestData,
    folders: 'resources assets data sampledata sample_data files _files samples corpus input inputs output outputs snapshots baseline baselines ' +
      'ref refs reference references images fonts certs keys cassettes vcr_cassettes *fixtures*',
    example: ['src/test/resources/a.yml'] },
  { reason: testInput, what: 'a name with expected, sample, input, fixture, file or dummy, among the tests', at: places.isTestsOrSpecs,
    which: names.isNamedAsInput, example: ['test/a-sample.txt'] },
  { reason: testInput, what: 'a document or a file of unknown type, in a subfolder of the tests', at: places.isTestsWithSubfolder,
    which: names.isDocumentOrUnknown, example: ['tests/parser/a.json'] },

  { reason: toolKept, what: "Unity's record of an asset", names: '*.meta', content: /^fileFormatVersion: \d+\r?\nguid: /,
    example: ['a.png.meta', 'fileFormatVersion: 2\nguid: 0123\n'] },
  { reason: toolKept, what: "Unity's own YAML", content: /^%YAML 1\.1\r?\n%TAG !u! tag:unity3d\.com/,
    example: ['a.asset', '%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n'] },
  { reason: toolKept, what: "Unity's version", names: 'ProjectVersion.txt', content: /^m_EditorVersion: /,
    example: ['ProjectVersion.txt', 'm_EditorVersion: 6000.0.1f1\n'] },
  { reason: toolKept, what: "Unity's list of packages", names: 'manifest.json', content: /^ +"com\.unity\.modules\.\w+": "/m,
    example: ['Packages/manifest.json', '{\n  "dependencies": {\n    "com.unity.modules.ui": "1.0.0"\n'] },
  { reason: toolKept, what: 'a schema of Room, or an animation of Spine or Lottie', names: '*.json',
    content: /^\{\s*(?:"formatVersion": \d+,\s*"database":|"skeleton":\s*\{\s*"hash":|"v":\s*"[\d.]+",\s*"fr":)/,
    example: ['schemas/1.json', '{\n  "formatVersion": 1,\n  "database": {\n'] },
  { reason: image, what: 'a vector drawable of Android', names: '*.xml', content: rootElement('vector\\s+(?:xmlns:)?android'),
    example: ['drawable/icon.xml', '<vector xmlns:android="a">\n'] },
  { reason: toolKept, what: 'a baseline of detekt or Android Lint, or a report of tests or coverage', names: '*.xml',
    content: rootElement('SmellBaseline|issues format="\\d+" by="lint|test-run id=|CoverageSession|coverage [^>]*line-rate='),
    example: ['baseline.xml', '<?xml version="1.0" ?>\n<SmellBaseline>\n'] },
  { reason: toolKept, what: "NuGet's list of packages", names: 'packages.config', content: rootElement('packages>'),
    example: ['packages.config', '<packages>\n'] },
  { reason: toolKept, what: "settings from Visual Studio's designer", names: '*.settings', content: rootElement('SettingsFile\\s'),
    example: ['Settings.settings', '<SettingsFile xmlns="a">\n'] },
  { reason: toolKept, what: 'a key or a certificate', names: '*.pem *.crt *.cer *.csr *.key *.asc', content: /^-----BEGIN [A-Z ]+-----/,
    example: ['a.crt', '-----BEGIN CERTIFICATE-----\n'] },
  { reason: toolKept, what: "Godot's record of an asset", names: '*.import', content: /^\[remap\]/, example: ['a.png.import', '[remap]\n'] },
  { reason: toolKept, what: 'a form of Qt Designer', names: '*.ui', content: /^<ui version="4\.0"/m, example: ['a.ui', '<ui version="4.0">\n'] },
  { reason: toolKept, what: 'a model of LINQ to SQL', names: '*.dbml', content: /<Database\s/, example: ['a.dbml', '<Database Name="a">\n'] },
  { reason: toolKept, what: "Eclipse's preferences", names: '*.prefs', content: /^eclipse\.preferences\.version=/m,
    example: ['a.prefs', 'eclipse.preferences.version=1\n'] },
  { reason: toolKept, what: "Kotlin's record of an interface", names: '*.api', content: /^(?:public |\/\/ Klib ABI)/,
    example: ['core.api', 'public final class A {\n'] },
  { reason: toolKept, what: "resources with Visual Studio's header", names: '*.resx', content: /<!--\s+Microsoft ResX Schema/,
    example: ['a.resx', '<root>\n  <!--\n    Microsoft ResX Schema\n'] },
  { reason: toolKept, what: 'translations from Babel, Weblate or Crowdin', names: '*.po',
    content: /^"(?:Generated-By: Babel|X-Generator: Weblate|X-Crowdin-)/m, example: ['de.po', '"X-Generator: Weblate 5"\n'] },
  { reason: toolKept, what: 'messages that were extracted for translation', names: '*.pot', content: /^"POT-Creation-Date: \d/m,
    example: ['app.pot', '"POT-Creation-Date: 2024-01-01"\n'] },
  { reason: toolKept, what: 'a page of a coverage report', names: '*.html *.htm',
    content: /<title>(?:Code coverage report for [^<{$]+|[^<{$]+ - Coverage Report)<\/title>/,
    example: ['index.htm', '<title>Summary - Coverage Report</title>\n'] },
  { reason: toolKept, what: 'a page from Doxygen, Docutils, pandoc or the like', names: '*.html',
    content: /<meta name="generator" content="(?:Doxygen|Docutils|Asciidoctor|DocBook|pandoc|pdoc|rustdoc|javadoc)[^{$]*?"/,
    example: ['a.html', '<meta name="generator" content="Doxygen 1.9">\n'] },
  { reason: toolKept, what: 'a page from Dokka', names: '*.html', content: /<script>var pathToRoot = "[./]*";<\/script>/,
    example: ['a.html', '<script>var pathToRoot = "../";</script>\n'] },
  { reason: toolKept, what: "Sphinx's batch file", names: '*make.bat', content: /^REM Command file for Sphinx documentation/m,
    example: ['make.bat', 'REM Command file for Sphinx documentation\n'] },
  { reason: toolKept, what: 'ANSI art', names: '*.ans *.ansi *.nfo *.diz', content: isAnsiArt,
    example: ['logo.ans', '\x1b[1;31m#\x1b[0m\n'.repeat(4)] },
  { reason: generated, what: 'a dump of a GraphQL schema', names: '*.json', content: /^\{\s*(?:"data":\s*\{\s*)?"__schema":\s*\{/,
    example: ['schema.json', '{ "data": { "__schema": {} } }\n'] },
  { reason: minified, what: 'a source map', names: '*.map', content: /^\{\s*"(?:version|file|mappings)"/, example: ['a.map', '{"version":3}\n'] },
  { reason: minified, what: 'JSON with no spaces, in a first line of 500 characters or more', names: '*.json', content: /^\[?\{"[^"\n]*":\S.{499}/,
    example: ['a.json', `{${'"a":1,'.repeat(90)}"b":2}`] },
  { reason: minified, what: 'dense code, mostly in lines of 500 characters or more', names: SCRIPTS_AND_STYLES, content: isMinified,
    example: ['a.js', 'a=f(b,c),'.repeat(60)] },
  { reason: generated, what: 'a webpack bundle', names: SCRIPTS_AND_STYLES,
    content: /^(?:\(function webpackUniversalModuleDefinition\(|\/\*{6}\/ .*\/\/ webpackBootstrap)/m,
    example: ['a.js', '/******/ (() => { // webpackBootstrap\n'] },
  { reason: generated, what: 'a chunk of a webpack bundle', names: '*.js', content: /^(?:"use strict";)?\(\w+(?:\.|\[")webpack(?:Chunk|Jsonp)/m,
    example: ['a.js', '(self.webpackChunka=self.webpackChunka||[]).push([]);\n'] },
  { reason: generated, what: 'a link to a source map on the last line', names: SCRIPTS_AND_STYLES, content: hasSourceMapLink,
    example: ['a.js', 'a();\n//# sourceMappingURL=a.js.map\n'] },
]);

// prettier-ignore
export const LIKELY_ROWS: LikelyRow[] = [
  { reason: testInput, what: 'a name that marks expected output', holds: tests.isNamedAsOutput, example: ['a.expected.js'] },
  { reason: testInput, what: 'a folder that holds data for tests', holds: tests.isInDataFolder, example: ['snapshots/a.js'] },
  { reason: testInput, what: 'SQL that a test prints into its expected output', holds: tests.isEchoed,
    example: ['sql/a.sql', '', { 'expected/a.out': '' }] },
  { reason: testInput, what: 'among tests, a name or folder that marks an input, an output or a test of whitespace',
    holds: tests.isMarkedAmongTests, example: ['tests/rules/trailing-spaces.js'] },
  { reason: testInput, what: 'among tests, all but a README and code in the language of the tests or the project',
    holds: tests.isNotCodeOfTests, example: ['tests/init.lua', '', { 'flake.nix': '' }] },
  { reason: testInput, what: 'plain text that a test names', holds: tests.isNamedByTest,
    example: ['doc/help.txt', '', { 'tests/cli.rs': 'compare("../doc/help.txt");' }] },

  { reason: vendored, what: 'a comment at the top with a version and a licence', holds: copied.hasBanner,
    example: ['menu.js', '// Menu v1.2.3, MIT licence\n'] },
  { reason: vendored, what: 'the name of a release, a plugin or a bundle', holds: copied.isNamedAsCopy, example: ['chart-1.2.3.js'] },
  { reason: generated, what: 'a comment at the top that speaks of a tool, and asks people to keep off', holds: copied.asksToKeepOff,
    example: ['a.js', '// Built from a.ts.\n// Do not edit.\n'] },
];
