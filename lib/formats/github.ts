import { counted } from '../base/counts';
import { printable, printablePath } from './escape';
import { fromRoot, type Format } from './format';

function encode(text: string, special: RegExp): string {
  return printable(text.replace(special, (character) => encodeURIComponent(character)));
}

const data = (text: string): string => encode(text, /[%\r\n]/g);
const property = (text: string): string => encode(text, /[%\r\n:,]/g);

/**
 * Workflow commands, which GitHub Actions turns into annotations. It keeps ten for a step, and logs the others without
 * their place, so each finding has a plain line too.
 */
export const github: Format = {
  *file({ truePath, findings }, context) {
    const path = fromRoot(truePath(), context);
    const file = property(path);
    for (const { line, column, type, code, message } of findings) {
      const level = type === 'hint' ? 'notice' : 'warning';
      yield `::${level} file=${file},line=${line},col=${column},title=${code}::${data(message)}\n`;
      yield `${printablePath(`${path}:${line}:${column}: ${message} [${code}]`)}\n`;
    }
  },
  tail({ errors, findings, filesWithFindings }, context) {
    const commands = errors.map(
      ({ path, message }) => `::error file=${property(fromRoot(path, context))}::${data(message)}\n`,
    );
    const total = findings > 0 ? `${counted(findings, 'finding')} in ${counted(filesWithFindings, 'file')}.\n` : '';
    return commands.join('') + total;
  },
};
