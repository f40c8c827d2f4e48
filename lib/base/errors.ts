/** A code for each cause. The manual's table of errors is made from this one. */
export const ERROR_CAUSES = {
  INVALID_ARGUMENT: 'An argument has a wrong type or value, or two cannot go together.',
  INVALID_INDENTATION: 'The option `indentation` has a wrong value.',
  INVALID_END_OF_LINE: 'The option `endOfLine` has a wrong value.',
  INVALID_RCCONFIG: 'The option `rcconfig` is not a boolean or a path.',
  NEWLINE_MAXIMUM_INVALIDVALUE: 'The option `newlineMaximum` is a number that cannot be used, such as 0.',
  UNKNOWN_FORMAT: '`format` got a name that is no format.',

  EDITORCONFIG_NOTFOUND: 'The file that `editorconfig` names does not exist.',
  RCCONFIG_NOTFOUND: 'The file that `rcconfig` or `extends` names does not exist.',
  CONFIG_UNREADABLE: 'A config file exists, but cannot be read.',
  CONFIG_INVALID: 'An rc file is broken JSON or extends a program or itself, or `--write` met a binary config.',
  CONFIG_UNWRITABLE: '`--write` cannot write `.editorconfig`, or not in its charset.',
  WASM_FILE_MISSING: '`one_ini_bg.wasm` is not in the folder of your bundle.',

  PATH_INVALID: 'The path does not exist.',
  PATH_ISNT_FILE: 'The path is a folder, a pipe or a device.',
  FILE_UNREADABLE: 'The system cannot read the file.',
  FILE_TOO_LARGE: 'A text file is larger than `maxFileSize`.',
  NO_TEXT_FILES: '`infer` found no text file.',
  WORKER_STOPPED: 'A thread stopped early, so some files were not checked.',

  FILE_READ_ONLY: 'The file to fix is read-only.',
  FILE_HARD_LINKED: 'The file has other hard links, which would keep the old content.',
  FILE_BUSY: 'On Windows, another program has the file open.',
  FILE_CHANGED: 'Another program changed the file during the fix.',
  FILE_HAS_ACL: 'The fix could not keep an access control list.',
  FILE_UNWRITABLE: 'The file cannot be written for another reason, such as a full disk.',
  OUT_OF_MEMORY: 'The fix needs more memory than the process may have.',

  GIT_MISSING: 'git is not on the `PATH`.',
  GIT_FAILED: 'A git command failed.',
  NOT_A_REPOSITORY: 'The working directory is not in a repository that git can use.',
  OUTSIDE_REPOSITORY: 'A path is outside the repository, or in a submodule.',
  UNKNOWN_REF: "git does not know the ref, or pre-commit's `--to-ref` is not checked out.",
  NO_MERGE_BASE: 'The ref and `HEAD` share no commit. In a shallow clone, fetch more history.',

  BINARY_DATA: 'The bytes to decode are not text.',
  UNSUPPORTED_ENCODING: 'The name of a charset is not known.',
  WRONG_ENCODING: 'The bytes are in another charset than `encoding`.',
  INVALID_BYTES: 'The bytes are damaged. `decode` throws this only under `encoding`.',
  MIXED_ENCODINGS: 'The bytes are in several charsets. `decode` throws this only under `encoding`.',
  NO_CANDIDATE_FITS: 'The bytes are in none of the `candidates`.',

  NO_RULE: 'The command has no rule to check.',
  OUTPUT_REFUSED: '`--output-file` names a config, or a file that the run would check.',
  OUTPUT_UNWRITABLE: 'The report cannot be written.',
};
export type ErrorCode = keyof typeof ERROR_CAUSES;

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
