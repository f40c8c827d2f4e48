/** Keeps one value for each sequence of keys, so that files which match the same rules share what follows from them. */
export class Trie<Value> {
  value: Value | undefined;
  readonly #children = new Map<unknown, Trie<Value>>();

  child(key: unknown): Trie<Value> {
    let child = this.#children.get(key);
    if (!child) this.#children.set(key, (child = new Trie()));
    return child;
  }
}
