/** A fault in the call, the configuration or a file. Its message is all that a person needs; the stack adds nothing. */
export class UserError extends Error {}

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
