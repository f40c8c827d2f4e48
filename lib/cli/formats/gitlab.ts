import { createHash } from 'node:crypto';
import { toJson } from '../terminal/escape';
import { fromRoot, type Format } from './format';

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** A Code Quality report. */
export const gitlab: Format = {
  head: '[',
  separator: ',',
  *file({ truePath, text, findings }, context) {
    const path = fromRoot(truePath(), context);
    const occurrences = new Map<number, number>();
    for (const [index, { line, code, type, message }] of findings.entries()) {
      // By the line's text and not its number, so that a finding stays the same when lines are added above it.
      const identity = digest([path, code, text.content(line).trim()].join('\0'));
      // A number takes a fraction of the memory, of which millions of findings need much.
      const key = parseInt(identity.slice(0, 13), 16);
      const occurrence = occurrences.get(key) ?? 0;
      occurrences.set(key, occurrence + 1);
      const issue = {
        description: message,
        check_name: code,
        fingerprint: occurrence === 0 ? identity : digest(`${identity}${occurrence}`),
        severity: type === 'hint' ? 'info' : 'minor',
        location: { path, lines: { begin: line } },
      };
      yield `${index > 0 ? ',' : ''}\n${toJson(issue)}`;
    }
  },
  tail: () => '\n]\n',
};
