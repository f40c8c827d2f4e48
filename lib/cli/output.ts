import fs from 'node:fs';
import path from 'node:path';
import { UserError, causeOf, codeOf } from '../errors';
import type { ConfigWarning } from '../settings/layer';
import { printable } from './terminal/escape';
import { clearProgress } from './terminal/progress';

export interface Output {
  isTerminal: boolean;
  /** Resolves when the data is out, to false if the reader has gone. */
  write(data: string | Uint8Array): Promise<boolean>;
}

const passOver = (): void => undefined;

/** The write's callback hears of errors; without a listener they would also crash the process. */
function quiet(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.off('error', passOver).on('error', passOver);
}

export function streamOutput(stream: NodeJS.WriteStream): Output {
  let isOpen = true;
  const write = (data: string | Uint8Array): Promise<boolean> =>
    new Promise((resolve, reject) => {
      if (data.length === 0 || !isOpen) return resolve(isOpen);
      if (stream.isTTY) clearProgress();
      quiet(stream).write(data, (error) => {
        isOpen = !error;
        if (!error || codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') resolve(isOpen);
        else reject(new UserError(`Can not write the output: ${causeOf(error)}.`));
      });
    });
  return { isTerminal: stream.isTTY === true, write };
}

function fileOutput(file: string): Output {
  const attempt = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw new UserError(`Can not write "${file}": ${causeOf(error)}.`);
    }
  };
  attempt(() => fs.mkdirSync(path.dirname(file), { recursive: true }));
  const descriptor = attempt(() => fs.openSync(file, 'w'));
  const write = (data: string | Uint8Array): Promise<boolean> => {
    attempt(() => fs.writeFileSync(descriptor, data));
    return Promise.resolve(true);
  };
  return { isTerminal: false, write };
}

export function openOutput(file: string | undefined): Output {
  return file === undefined ? streamOutput(process.stdout) : fileOutput(file);
}

/** One line on stderr. */
export function tell(message: string): void {
  clearProgress();
  quiet(process.stderr).write(`${printable(message)}\n`);
}

/** With a message from git, whose line breaks are its own. */
export function tellLines(heading: string, message: string): void {
  for (const line of `${printable(heading)} ${message}`.split('\n')) tell(line.replace(/^\t/, '    '));
}

/** A path as short as it can be from here. */
export function fromHere(file: string): string {
  const relative = path.isAbsolute(file) ? path.relative('', file) : file;
  return relative.length < file.length ? relative : file;
}

export function tellWarnings(warnings: ConfigWarning[]): void {
  for (const { file, line, message } of warnings)
    tell(`warning: ${fromHere(file)}${line ? `:${line}` : ''}: ${message}`);
}
