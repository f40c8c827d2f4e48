import { printable, printablePath } from './escape';
import type { Format } from './format';

export const compact: Format = {
  *file({ path, findings }) {
    const name = printablePath(path);
    let lastMessage = '';
    let rest = '';
    for (const { line, column, type, message, code } of findings) {
      if (message !== lastMessage) rest = `: ${type}: ${printable(message)} [${code}]\n`;
      lastMessage = message;
      yield `${name}:${line}:${column}${rest}`;
    }
  },
};
