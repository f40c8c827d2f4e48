import { printable } from '../terminal/escape';
import { fromRoot, type Format } from './format';

function encode(text: string, special: RegExp): string {
  return printable(text.replace(special, (character) => encodeURIComponent(character)));
}

const data = (text: string): string => encode(text, /[%\r\n]/g);
const property = (text: string): string => encode(text, /[%\r\n:,]/g);

/** Workflow commands, which GitHub Actions turns into annotations. */
export const github: Format = {
  *file({ path, findings }, context) {
    const file = property(fromRoot(path, context));
    for (const { line, column, type, code, message } of findings) {
      const level = type === 'hint' ? 'notice' : 'warning';
      yield `::${level} file=${file},line=${line},col=${column},title=${code}::${data(message)}\n`;
    }
  },
  tail: ({ errors }, context) =>
    errors.map(({ path, message }) => `::error file=${property(fromRoot(path, context))}::${data(message)}\n`).join(''),
};
