// What a file's name shows, where a list of names cannot say it.
import { lazy } from '../base/lazy';
import { extensionOf, oneOf } from '../base/words';
import { holdsText, isProgram } from '../syntax/file-types';
import { typeByName } from '../syntax/identify';
import type { Folder } from './row';

const isTemplateExtension = oneOf(
  'tt t4 ttinclude tmpl tpl template gotmpl j2 jinja jinja2 erb eex ejs hbs handlebars mustache liquid njk twig mako ' +
    'ftl vm stg sbn sbntxt scriban stencil gyb',
);
const isCExtension = oneOf('c h cc cpp hpp cxx s cmake am in');
const isCBuildFile = oneOf('CMakeLists.txt Makefile');
const isDocumentExtension = oneOf('txt md rst json xml html htm csv tsv');
/** Programs and project files that the table of types lacks. */
const isCodeExtension = oneOf('exp cgi opam xcconfig xctestplan bru http');
const isSuiteFile = oneOf('package.json composer.json project.json cypress.json xunit.runner.json pom.xml');
const SUITE_STARTS = ['.', 'Readme', 'readme', 'requirements', 'CMakeLists'];
const SUITE_WORDS = ['config', 'Config', 'settings', 'Settings', 'Manifest', 'phpunit'];

const holdsSetUp = oneOf('requirements phpstan');
/** Java keeps these among the resources of its tests. */
const SET_UP_STARTS = ['junit-platform.', 'logback', 'log4j', 'application.', 'application-', 'robolectric.'];
const isSetUpFolder = oneOf('services mockito-extensions');

const licenceName = lazy(() => {
  const word = '(?:(?:UN)?LICEN[SC]ES?|COPYING\\d?|NOTICES?|OFL)';
  const variant = '(?:[-._][A-Z\\d][A-Za-z\\d]*)*(?:-[a-z]{2})?';
  const rules = [
    `^(?:[\\w.]+-)?${word}${variant}(?:\\.(?:txt|md|rst|html))?`, // MIT-LICENSE.txt, COPYING.LIB
    '^(?:[Ll]icen[sc]e|[Cc]opying)(?:\\.(?:txt|md|rst))?', // license.md, but not license.go
    '\\.(?:LICENSE|license)(?:\\.txt)?', // a.js.LICENSE.txt
    '-[Ll]icen[sc]e\\.txt', // font-license.txt
  ];
  return new RegExp(`(?:${rules.join('|')})$`);
});

export function isAny(): boolean {
  return true;
}

export function isLicence(name: string): boolean {
  return licenceName().test(name);
}

export function isBaseline(name: string): boolean {
  return /baseline/i.test(name);
}

/** People write these, though they hold the notice or the name of what they produce. */
export function isTemplate(name: string): boolean {
  return isTemplateExtension(extensionOf(name));
}

/** `api.generated.ts`; but not `is_generated.go`. */
export function isNamedGenerated(name: string): boolean {
  return /(?:\.|^_)generated\.\w+$/i.test(name) && !isTemplate(name);
}

export function isJsonOrAsset(name: string): boolean {
  return /\.(?:json|asset)$/.test(name);
}

export function isOfCProject(name: string): boolean {
  return isCExtension(extensionOf(name)) || isCBuildFile(name);
}

export function isNoProgram(name: string): boolean {
  const type = typeByName(name);
  return type ? !isProgram(type) : !isCodeExtension(extensionOf(name));
}

export function isTestData(name: string, { steps }: Folder): boolean {
  return isNoProgram(name) && !isSetUp(name, steps);
}

function isSetUp(name: string, steps: string[]): boolean {
  if (holdsSetUp(steps.at(-1))) return true;
  if (steps.at(-1) === 'resources') return SET_UP_STARTS.some((start) => name.startsWith(start));
  return isSetUpFolder(steps.at(-1)) && /^(?:org|com|javax?|io)\./.test(name);
}

/** In xUnit and its like, a fixture is code that sets tests up, and is compiled with them. */
export function isFixtureCode(name: string, { steps }: Folder): boolean {
  if (/[a-z]Fixtures?\.\w+$/.test(name)) return !isNoProgram(name);
  if (!/^fixtures?$/.test(steps[steps.length - 1])) return false;
  if (name.endsWith('.cs')) return steps.at(-2)?.includes('.test') === true;
  const sources = steps.findIndex(
    (step, index) => (step === 'java' || step === 'kotlin') && steps[index - 2] === 'src',
  );
  return (
    /\.(?:java|kt)$/.test(name) &&
    sources >= 0 &&
    !steps.slice(0, sources).some((step) => /fixtures?$|testdata/.test(step))
  );
}

/** What sets tests up or explains them. */
function isPartOfSuite(name: string): boolean {
  return (
    isSuiteFile(name) ||
    name.endsWith('.conf') ||
    /^[A-Z_]{4,}\./.test(name) ||
    SUITE_STARTS.some((start) => name.startsWith(start)) ||
    SUITE_WORDS.some((word) => name.includes(word))
  );
}

function isNamedAsTest(name: string): boolean {
  return /^test_|[-_.](?:test|spec)s?\.|[a-z](?:Tests?|Spec)\./.test(name);
}

export function isDocumentOrUnknown(name: string, { steps }: Folder): boolean {
  const [extension, type] = [extensionOf(name), typeByName(name)];
  // A file with no extension may be a script, and its name a sentence with a dot in it.
  const isUnknown = (): boolean =>
    /^\w+$/.test(extension) &&
    !name.includes(' ') &&
    (type === undefined || holdsText(type)) &&
    !isCodeExtension(extension) &&
    !isNamedAsTest(name);
  return (isDocumentExtension(extension) || isUnknown()) && !isPartOfSuite(name) && !isSetUp(name, steps);
}

export function isNamedAsInput(name: string, folder: Folder): boolean {
  if (/(?:^|[-_.])expected(?:[-_.]|$)/i.test(name)) return isNoProgram(name);
  return /(?:^|[-_.])(?:sample|input|fixture|file|dummy)\d*[-_.]/i.test(name) && isDocumentOrUnknown(name, folder);
}
