/** A fault in the call, the configuration or a file. Its message is all that a person needs; the stack adds nothing. */
export class UserError extends Error {
  /** One for each cause, for programs to tell them apart. */
  declare readonly code?: string;

  constructor(message: string, { code, ...options }: { code?: string; cause?: unknown } = {}) {
    super(message, options);
    if (code !== undefined) this.code = code;
  }
}

/** For a call with an argument of the wrong type. */
export function wrongArgument(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'INVALID_ARGUMENT' });
}

export interface FileError {
  path: string;
  message: string;
}

export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | undefined)?.message ?? error);
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** "permission denied (EACCES)", without the call and the path that Node adds. */
export function causeOf(error: unknown): string {
  const message = messageOf(error);
  const match = /^(E[A-Z]+): ([^,]+)/.exec(message);
  return match ? `${match[2]} (${match[1]})` : message;
}

export function isMissing(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
}
