import { nodeCrypto } from '../base/dependencies';
import { toJson } from './escape';
import { fromRoot, type Format } from './format';

function digest(text: string): string {
  return nodeCrypto().createHash('sha256').update(text).digest('hex');
}

/** Tells how often a digest came before. A map of millions would take several times the memory of this hash table. */
function createCounter(most: number): (identity: string) => number {
  const keys = new Float64Array(2 * most);
  const counts = new Uint32Array(2 * most);
  return (identity) => {
    const key = parseInt(identity.slice(0, 13), 16);
    let slot = key % keys.length;
    while (counts[slot] > 0 && keys[slot] !== key) slot = (slot + 1) % keys.length;
    keys[slot] = key;
    return counts[slot]++;
  };
}

/** A Code Quality report. */
export const gitlab: Format = {
  head: '[',
  separator: ',',
  *file({ truePath, text, findings }, context) {
    const path = fromRoot(truePath(), context);
    const countBefore = createCounter(findings.length);
    for (const [index, { line, code, type, message }] of findings.entries()) {
      // By the line's text and not its number, so that a finding stays the same when lines are added above it.
      const identity = digest([path, code, text.content(line).trim()].join('\0'));
      const occurrence = countBefore(identity);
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
