// Finds the damaged words of lines that were also edited, by the words around them.
import { groupBy } from '../base/counts';
import { memoise } from '../base/lazy';
import { AMBIGUOUS, sourcesOf, type Sources } from './align';
import { writerOf, type Image, type Mishap } from './mishaps';
import { swallowsNextByte } from './swallowed';
import { NOT_ASCII, type Bytes, type Version } from './version';
import { damageWithin, isBare, likenessOf, MARK, withoutMarks, wordsOf, wordsUnder } from './words';
import type { Likeness, Patch, Word } from './words';

/** How much text around a word must be as it was: a sign counts 1, a word its bytes, and the edge of an edit all. */
const ENOUGH_CONTEXT = { usually: 4, besideOtherLosses: 20 };
/** So many words of marks alone do not have the same lengths by chance. */
export const ENOUGH_BARE_WORDS = 3;
/** So many remnants, and so few other words in their places, show a decoder that we do not know. */
const UNKNOWN_DECODER = { remnants: 5, share: 0.75 };

export interface Token extends Word {
  /** -1 for the token that stands for the edge of an edit. */
  line: number;
}

/** The words of the lines that have no place. Each stretch of them starts and ends with a token that names its own. */
function tokensOf({ lines }: Version, placeOf: (line: number) => number, cut: (line: Bytes) => Word[]): Token[] {
  const tokens: Token[] = [];
  const addEdge = (side: string, line: number): number =>
    tokens.push({ line: -1, start: 0, bytes: `\n${side} ${line in lines ? placeOf(line) : 'the file'}` });
  for (const [line, bytes] of lines.entries()) {
    if (placeOf(line) >= 0) continue;
    if (line === 0 || placeOf(line - 1) >= 0) addEdge('after', line - 1);
    for (const word of cut(bytes)) tokens.push({ line, ...word });
    if (line === lines.length - 1 || placeOf(line + 1) >= 0) addEdge('before', line + 1);
  }
  return tokens;
}

export class EditedLines {
  /** The words of the later version's edited lines, and where each stems from. */
  readonly words: Token[];
  readonly sources: Sources;
  /** Whether a word is known, but for the byte that it swallowed. */
  readonly lacksSwallowedByte: boolean = false;
  readonly #earlier: Token[];
  readonly #isTaken: Uint8Array;
  readonly #patches = new Map<number, Patch & { likeness: Likeness }>();
  /** The words with marks that stand in the place of a word that they are not like. */
  readonly #misfits = new Set<number>();

  constructor(
    before: Version,
    after: Version,
    lineSources: Sources,
    readonly mishap: Mishap,
    readonly image: Image,
  ) {
    const taken = new Set(lineSources);
    const earlier = tokensOf(
      before,
      (line) => (taken.has(line) ? line : -1),
      (line) => wordsUnder(line, image),
    );
    const words = tokensOf(after, (line) => lineSources[line], wordsOf);
    const bytesOf = ({ bytes }: Token): Bytes => bytes;
    [this.#earlier, this.words, this.#isTaken] = [earlier, words, new Uint8Array(earlier.length)];
    this.sources = sourcesOf(earlier.map(bytesOf), words.map(bytesOf), image);
    for (const [index, source] of this.sources.entries()) {
      if (source < 0) continue;
      this.#isTaken[source] = 1;
      const was = earlier[source].bytes;
      if (was !== words[index].bytes) this.#patches.set(index, { ...words[index], was, likeness: 'damaged' });
    }
    for (let index = 1; index < words.length; index++) this.#lookCloser(index, -1);
    for (let index = words.length - 2; index >= 0; index--) this.#lookCloser(index, 1);
    this.#doubtTwins(before);
    // Where text follows at once, the byte that was swallowed before it is not known.
    for (const [index, { start, bytes, was }] of this.#patches) {
      const next = after.lines[words[index].line].charAt(start + bytes.length);
      if (!/\S/.test(next) || !swallowsNextByte(was, image)) continue;
      this.#patches.delete(index);
      this.sources[index] = AMBIGUOUS;
      this.lacksSwallowedByte ||= !isBare(bytes);
    }
  }

  /** Marks alone may as well stem from a line of the same shape that is gone. */
  #doubtTwins({ lines }: Version): void {
    const shapeOf = memoise((line: number) => lines[line].replace(/[\x80-\xff]/g, '?'));
    const gone = this.#earlier.filter(({ bytes }, index) => !this.#isTaken[index] && NOT_ASCII.test(bytes));
    const goneByShape = new Map(gone.map(({ line }) => [shapeOf(line), line]));
    for (const [index, { bytes }] of this.#patches) {
      const { line } = this.#earlier[this.sources[index]];
      if (!isBare(bytes) || lines[goneByShape.get(shapeOf(line)) ?? line] === lines[line]) continue;
      this.#patches.delete(index);
      this.sources[index] = AMBIGUOUS;
    }
  }

  /** Pairs a word with the one that stood beside its neighbour, if it is like that. */
  #lookCloser(index: number, side: 1 | -1): void {
    const source = this.sources[index + side] - side;
    if (this.sources[index] >= 0 || this.sources[index + side] < 0 || this.#isTaken[source] !== 0) return;
    const [{ line, start, bytes }, was] = [this.words[index], this.#earlier[source].bytes];
    if (line < 0 || was.startsWith(bytes) || this.sources[index] !== -1 || !NOT_ASCII.test(was)) return;
    const likeness = likenessOf(was, this.image(was), bytes, writerOf(this.mishap));
    const within = !likeness || likeness === 'remnant' ? damageWithin(was, bytes, this.image) : undefined;
    if (within) this.#patches.set(index, { ...within, start: start + within.start, likeness: 'damaged' });
    else if (likeness) this.#patches.set(index, { start, bytes, was, likeness });
    else if (MARK.test(bytes)) this.#misfits.add(index);
    if (within || likeness) [this.sources[index], this.#isTaken[source]] = [source, 1];
  }

  /** For each word, how much of the text around it is as it was. */
  #contexts(): number[] {
    const { words, sources } = this;
    const contexts: number[] = [];
    for (let first = 0, end = 1; first < words.length; first = end++) {
      while (sources[end - 1] >= 0 && sources[end] === sources[end - 1] + 1) end++;
      const weights = words.slice(first, end).map(({ bytes }) => withoutMarks(bytes).length || 1);
      const sum = weights.reduce((a, b) => a + b);
      // `name?` is code as often as it is damage, so such a word does not speak for itself.
      for (const [at, weight] of weights.entries())
        contexts.push(/^[\w?]*$/.test(words[first + at].bytes) ? sum - weight : sum);
    }
    return contexts;
  }

  #isDecoderUnknown(): boolean {
    const remnants = [...this.#patches.values()].filter(
      ({ likeness, bytes }) => likeness === 'remnant' && NOT_ASCII.test(withoutMarks(bytes)),
    );
    const { length } = remnants;
    return length >= UNKNOWN_DECODER.remnants && length >= UNKNOWN_DECODER.share * (length + this.#misfits.size);
  }

  /** The patches that the words beside them bear out, by the index of their word. */
  fittingPatches(takesLookAlikes: boolean): Map<number, Patch> {
    const contexts = this.#contexts();
    const isTaken = { damaged: true, 'look-alike': takesLookAlikes, remnant: this.#isDecoderUnknown() };
    return new Map(
      [...this.#patches].filter(
        ([index, { likeness }]) => isTaken[likeness] && contexts[index] >= ENOUGH_CONTEXT.usually,
      ),
    );
  }

  /** Those of them that the rest of their line leaves no doubt about. */
  surePatches(takesLookAlikes: boolean): Map<number, Patch> {
    const { words, sources } = this;
    const [contexts, sure] = [this.#contexts(), this.fittingPatches(takesLookAlikes)];
    const isOld = (index: number): boolean => sure.has(index) || (sources[index] >= 0 && !this.#patches.has(index));
    const withOtherLosses = new Set(
      words.flatMap(({ line, bytes }, index) => (MARK.test(bytes) && bytes !== '?' && !isOld(index) ? line : [])),
    );
    const withMissingWords = new Set(
      this.#earlier.flatMap(({ line, bytes }, index) =>
        !this.#isTaken[index] && NOT_ASCII.test(bytes) && (isBare(this.image(bytes)) || !/[a-z]/i.test(bytes))
          ? line
          : [],
      ),
    );
    const linesWithName = (tokens: Token[], counts: (index: number) => boolean): Set<number> =>
      new Set(tokens.flatMap(({ line, bytes }, index) => (/^[a-z_]\w*$/i.test(bytes) && counts(index) ? line : [])));
    const [hadName, keepsName] = [
      linesWithName(this.#earlier, () => true),
      linesWithName(words, (index) => sources[index] >= 0),
    ];
    const showsOnlyLength = (index: number): boolean =>
      isBare(words[index].bytes) ||
      (MARK.test(words[index].bytes) && isBare(this.image(this.#earlier[sources[index]].bytes)));
    // Marks alone show only a length, so the whole of such a text must fit: it may have been typed anew.
    for (const indices of groupBy([...sure.keys()], (index) => String(words[index].line)).values()) {
      const bare = indices.filter(showsOnlyLength);
      const isRewritten = (line: number): boolean =>
        withMissingWords.has(line) || (hadName.has(line) && !keepsName.has(words[indices[0]].line));
      const isCut =
        bare.length < ENOUGH_BARE_WORDS && bare.some((index) => isRewritten(this.#earlier[sources[index]].line));
      const hasOtherLosses = withOtherLosses.has(words[indices[0]].line);
      if (isCut || hasOtherLosses) for (const index of bare) sure.delete(index);
      for (const index of hasOtherLosses ? indices : [])
        if (contexts[index] < ENOUGH_CONTEXT.besideOtherLosses) sure.delete(index);
    }
    return sure;
  }
}
