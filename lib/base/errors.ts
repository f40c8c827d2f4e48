/** One for each cause. docs/errors.md says what each means. */
export const ERROR_CODES = [
  'INVALID_ARGUMENT',
  'INVALID_INDENTATION',
  'INVALID_END_OF_LINE',
  'INVALID_RCCONFIG',
  'NEWLINE_MAXIMUM_INVALIDVALUE',
  'UNKNOWN_FORMAT',
  'PATH_INVALID',
  'PATH_ISNT_FILE',
  'FILE_UNREADABLE',
  'FILE_TOO_LARGE',
  'EDITORCONFIG_NOTFOUND',
  'RCCONFIG_NOTFOUND',
  'CONFIG_UNREADABLE',
  'CONFIG_INVALID',
  'CONFIG_UNWRITABLE',
  'WASM_FILE_MISSING',
  'FILE_READ_ONLY',
  'FILE_HARD_LINKED',
  'FILE_BUSY',
  'FILE_CHANGED',
  'FILE_HAS_ACL',
  'FILE_UNWRITABLE',
  'OUT_OF_MEMORY',
  'GIT_MISSING',
  'GIT_FAILED',
  'NOT_A_REPOSITORY',
  'OUTSIDE_REPOSITORY',
  'UNKNOWN_REF',
  'NO_MERGE_BASE',
  'WORKER_STOPPED',
  'NO_TEXT_FILES',
  'NO_RULE',
  'OUTPUT_REFUSED',
  'OUTPUT_UNWRITABLE',
  'BINARY_DATA',
  'UNSUPPORTED_ENCODING',
  'WRONG_ENCODING',
  'INVALID_BYTES',
  'MIXED_ENCODINGS',
  'NO_CANDIDATE_FITS',
] as const;
export type ErrorCode = (typeof ERROR_CODES)[number];

/** A fault in the call, the configuration or a file. Its message is all that a person needs; the stack adds nothing. */
export class UserError extends Error {
  readonly code: ErrorCode;

  constructor(message: string, { code, ...options }: { code: ErrorCode; cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** For a call with an argument of the wrong type. */
export function wrongArgument(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'INVALID_ARGUMENT' });
}

export interface FileError {
  path: string;
  message: string;
  /** Not enumerable. */
  readonly code?: string;
}

export function fileError(path: string, error: unknown): FileError {
  return Object.defineProperty({ path, message: messageOf(error) }, 'code', { value: codeOf(error) });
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
