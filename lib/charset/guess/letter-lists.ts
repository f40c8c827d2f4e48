// People write out the accented letters of their language, as test data or in a pattern. Such a list is no word in any
// language, so the model would rather read it as another script.

/** In the orders that people recite them. */
const LISTS = [
  'äöüß',
  'öäüß',
  'üöäß',
  'åäö',
  'äöå',
  'æøå',
  'áéíóúüñ',
  'ñáéíóúü',
  'àèéìòù',
  'éèêëàâçùô',
  'àâäçéèêëîïôöùûüÿ',
];
const BONUS_PER_LETTER = 3;
const FEWEST_LETTERS = 3;

export function isListOfLetters(word: string): boolean {
  const letters = [...new Set(word.toLowerCase())];
  const isPartOf = (list: string): boolean =>
    letters.every((letter, index) => list.indexOf(letter) > (index === 0 ? -1 : list.indexOf(letters[index - 1])));
  return letters.length >= FEWEST_LETTERS && new Set(word).size === word.length && LISTS.some(isPartOf);
}

/** What makes up for the model's low score, where the words are nothing but such lists. */
export function bonusOfLists(words: string): number {
  return words.trim().split(' ').every(isListOfLetters) ? BONUS_PER_LETTER * words.length : 0;
}
