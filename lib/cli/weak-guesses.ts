// Tells of the conversions whose guessed charset was a close call.
import type { WeakGuess } from '../api/result';
import { counted } from '../base/counts';

/** Each with a line as both charsets read it, so that a person can choose. */
export function describeWeakGuesses(guesses: WeakGuess[], isWritten: boolean): string[] {
  if (guesses.length === 0) return [];
  const cure = `${isWritten ? 'restore the file and ' : ''}name its charset with --from`;
  return [
    `${counted(guesses.length, 'file')} with a weak guess. Where it is wrong, ${cure}:`,
    ...guesses.flatMap(({ path, from, to, line, readings }) => {
      const width = Math.max(...readings.map(([charset]) => charset.length));
      return [
        `${path}: guessed ${from}, to convert to ${to}. Line ${line} reads:`,
        ...readings.map(([charset, text]) => `  ${charset.padEnd(width)}  ${text}`),
      ];
    }),
  ];
}
