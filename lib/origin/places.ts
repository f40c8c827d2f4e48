// What the place of a file shows: where a folder must stand for its name to count, and the templates beside it.
import fs = require('node:fs');
import path = require('node:path');
import { oneOf } from '../base/words';
import { readConfigText } from '../io/config-file';
import type { Folder } from './row';

/** At any depth below these, a vendor is someone who sells. */
const isPartOfApplication = oneOf(
  'views view pages components screens layouts templates partials routes controllers controller models model entities ' +
    'services features forms requests livewire policies serializers mailers repositories domain areas',
);
/** Right below these too. Further down they hold all sorts of things. */
const isTopOfApplication = oneOf('app api admin dashboard');
/** These hold copies again, wherever they are. */
const isShelf = oneOf('assets static public js javascript javascripts scripts css scss styles stylesheets lib libs');
const isJvmLanguage = oneOf('java kotlin scala');
const isApp = oneOf('ios macos example');
const isTestsName = oneOf('test tests __tests__ testfixtures');
/** In a manual or an application, `test` is as likely a topic. */
const hasTopics = oneOf('doc docs app packages');
const holdsPages = oneOf('app templates views pages layouts');
const isBenchmark = oneOf('bench benches benchmark benchmarks');

export function holdsCopies({ steps }: Folder, index: number): boolean {
  const above = steps.slice(0, index);
  const isInPackage = above.some((step, at) => isJvmLanguage(step) && above[at - 2] === 'src' && at < index - 1);
  const isOwn = above.findLastIndex(isPartOfApplication) > above.findLastIndex(isShelf);
  return !isInPackage && !isOwn && !isTopOfApplication(above.at(-1));
}

export function isInCapitals({ spelled }: Folder, index: number): boolean {
  return spelled[index] === spelled[index].toUpperCase();
}

export function isSpelledAsInUnity({ spelled }: Folder, index: number): boolean {
  return spelled[index] === 'ProjectSettings' && !spelled.slice(0, index).some((step) => isPartOfApplication(step));
}

export function isAtTopOfApp({ spelled, steps, start }: Folder, index: number): boolean {
  return spelled[index] !== steps[index] && (index === start || (index === start + 1 && isApp(steps[start])));
}

function parentOf({ steps, start }: Folder, index: number): string | undefined {
  return index > start ? steps[index - 1] : undefined;
}

export function isInWebRoot(folder: Folder, index: number): boolean {
  return parentOf(folder, index) === 'wwwroot';
}

export function isShelfAtTop({ steps, start }: Folder, index: number): boolean {
  return index === start && index < steps.length - 1;
}

/** Also .NET's `App.Tests.Unit`, and Gradle's `src/jvmTest`, which lower case would not tell from `latest`. */
function isTests(folder: Folder, index: number): boolean {
  const step = folder.steps[index];
  if (!step.includes('test')) return false;
  const parent = parentOf(folder, index);
  const [first, ...others] = step.split('.');
  if (parent === 'src' && /^[a-z]\w*Test$/.test(folder.spelled[index])) return true;
  return (isTestsName(first) && !hasTopics(parent)) || others.some(isTestsName);
}

export function isTestsOrSpecs(folder: Folder, index: number): boolean {
  return folder.steps[index] === 'spec' || isTests(folder, index);
}

/** The folder of a .NET test project is still the top of the tests, and an application for them is code. */
export function isTestsWithSubfolder(folder: Folder, index: number): boolean {
  const { steps } = folder;
  if (index === steps.length - 1 || !isTests(folder, index)) return false;
  return !isTests(folder, steps.length - 1) && !steps.slice(index + 1).some(holdsPages);
}

export function isRightBelowTests(folder: Folder, index: number): boolean {
  return index > folder.start && isTestsOrSpecs(folder, index - 1);
}

export function isBelowTests(folder: Folder, index: number): boolean {
  return folder.steps.some((_, at) => at >= folder.start && at < index && isTestsOrSpecs(folder, at));
}

export function isOfFuzzer({ steps, start }: Folder, index: number): boolean {
  return steps.slice(Math.max(start, index - 2), index).some((step) => /fuzz(?!y)/.test(step));
}

export function isOfBenchmark(folder: Folder, index: number): boolean {
  return isBenchmark(parentOf(folder, index));
}

const OUTPUT = /<#@\s*output\b[^#]*?\bextension\s*=\s*"\.?([^"]*)"/i;

export function isT4Template(name: string): boolean {
  return /\.tt$/i.test(name.slice(-3));
}

export function templatesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).filter(isT4Template);
  } catch {
    return [];
  }
}

/** Perl's Template Toolkit has the same extension, and no directives. */
function outputOf(folder: string, template: string): string | undefined {
  try {
    const file = path.join(folder, template);
    const text = fs.statSync(file).isFile() ? readConfigText(file) : '';
    return text.includes('<#@') ? `${path.parse(template).name}.${OUTPUT.exec(text)?.[1] ?? 'cs'}` : undefined;
  } catch {
    // Then its output is checked, and so is the template, which names the error.
    return undefined;
  }
}

/** The templates of a folder, by the name of the file that each writes. */
export function templatesByOutput(folder: string, templates: string[]): Map<string | undefined, string> {
  const pairs = templates.map((template) => [outputOf(folder, template), template] as const);
  return new Map(pairs.filter(([output, template]) => output !== template));
}
