// Writing to stdout, to a file and to stderr, where a line may show the progress.
import fs = require('node:fs');
import path = require('node:path');
import type { Advice } from '../advice/infer';
import { grouped } from '../base/counts';
import { UserError, causeOf, codeOf } from '../base/errors';
import { lazy } from '../base/lazy';
import { printable, printablePath } from '../formats/escape';
import { fromHere } from '../paths';
import type { ConfigWarning } from '../settings/layer';

const DELAY_SECONDS = 1;
const REDRAW_SECONDS = 0.1;
const ERASE_LINE = '\r\x1b[K';

let drawnAt: number | undefined;

/** A line on a terminal's stderr, once the run has taken long enough for someone to wonder. */
export function showProgress(done: number, total: number): void {
  const now = process.uptime();
  if (now < DELAY_SECONDS || now - (drawnAt ?? 0) < REDRAW_SECONDS) return;
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  process.stderr.write(`${ERASE_LINE}Checking ${grouped(done)} of ${grouped(total)} files…`);
  drawnAt = now;
}

export function clearProgress(): void {
  if (drawnAt !== undefined) process.stderr.write(ERASE_LINE);
  drawnAt = undefined;
}

export const COLOURS = ['always', 'never', 'auto'] as const;
export type Colour = (typeof COLOURS)[number];

export interface Output {
  isTerminal: boolean;
  /** Resolves when the data is out, to false if the reader has gone. */
  write(data: string | Uint8Array): Promise<boolean>;
}

const STDOUT = 1;
const ignoreError = (): void => undefined;

/** The write's callback hears of errors; without a listener they would also crash the process. */
export function quiet(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.off('error', ignoreError).on('error', ignoreError);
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
        else reject(new UserError(`Can not write the output: ${causeOf(error)}.`, { code: 'OUTPUT_UNWRITABLE' }));
      });
    });
  return { isTerminal: stream.isTTY === true, write };
}

function fileOutput(file: string): Output {
  const attempt = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw new UserError(`Can not write "${file}": ${causeOf(error)}.`, { code: 'OUTPUT_UNWRITABLE' });
    }
  };
  // Not before the first write: until then the run may yet refuse to touch it.
  const descriptor = lazy(() => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    return fs.openSync(file, 'w');
  });
  const write = (data: string | Uint8Array): Promise<boolean> => {
    attempt(() => fs.writeFileSync(descriptor(), data));
    return Promise.resolve(true);
  };
  return { isTerminal: false, write };
}

/** `/dev/null` is the one device that is surely no terminal. */
function mayBeTerminal(descriptor: number): boolean {
  if (process.platform === 'win32') return true;
  const stats = fs.fstatSync(descriptor);
  return stats.isCharacterDevice() && stats.rdev !== fs.statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
}

/** Node's streams take longer to load than a file takes to check, so they come in only once a plain write fails. */
function standardOutput(): Output {
  if (mayBeTerminal(STDOUT)) return streamOutput(process.stdout);
  let stream: Output | undefined;
  const write = (data: string | Uint8Array): Promise<boolean> => {
    let rest = typeof data === 'string' ? Buffer.from(data) : data;
    try {
      while (!stream && rest.length > 0) rest = rest.subarray(fs.writeSync(STDOUT, rest));
    } catch {
      stream = streamOutput(process.stdout);
    }
    return stream?.write(rest) ?? Promise.resolve(true);
  };
  return { isTerminal: false, write };
}

export function openOutput(file: string | undefined): Output {
  return file === undefined ? standardOutput() : fileOutput(file);
}

/** One line on stderr. Many start with a path. */
export function tell(message: string): void {
  clearProgress();
  quiet(process.stderr).write(`${printablePath(message)}\n`);
}

/** With a message from git, whose line breaks are its own. */
export function tellLines(heading: string, message: string): void {
  for (const line of `${printable(heading)} ${message}`.split('\n')) tell(line.replace(/^\t/, '    '));
}

export function tellWarnings(warnings: ConfigWarning[]): void {
  for (const { file, line, message } of warnings)
    tell(`warning: ${fromHere(file)}${line ? `:${line}` : ''}: ${message}`);
}

export function tellAdvice({ errors, warnings, outlook }: Advice): void {
  for (const { message } of errors) tell(`error: ${message}`);
  for (const warning of warnings) tell(`warning: ${warning}`);
  tell(outlook);
}

export function wantsColour(isTerminal: boolean): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return !/^(0|false)$/.test(FORCE_COLOR);
  return isTerminal && !NO_COLOR && TERM !== 'dumb';
}
