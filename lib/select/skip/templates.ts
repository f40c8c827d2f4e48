// T4 templates. Each writes a file of its own name beside it, which often has no notice.
import fs = require('node:fs');
import path = require('node:path');
import { readConfigText } from '../../io/config-file';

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
