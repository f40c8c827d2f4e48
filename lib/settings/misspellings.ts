// What a key that we do not know was likely meant to be.
import { distance } from '../report/codes';
import { KEYS, type Key } from './editorconfig-keys';
import { OPTION_NAMES, flagOf, type OptionName } from './options';

const LONGEST = 60;

function lettersOf(key: string): string {
  return key.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** The first of the nearest names, if it is off by no more than a slip: one letter, or two in a long name. */
function nearest<T>(typed: string, names: [name: string, meaning: T][]): T | undefined {
  const letters = lettersOf(typed.slice(0, LONGEST));
  const [best] = names
    .map(([name, meaning]) => [lettersOf(name), meaning] as const)
    .filter(([name]) => Math.abs(name.length - letters.length) <= 2)
    .map(([name, meaning]) => ({ meaning, edits: distance(letters, name), most: name.length < 7 ? 1 : 2 }))
    .filter(({ edits, most }) => edits <= most)
    .sort((a, b) => a.edits - b.edits);
  return best?.meaning;
}

/** People also try the name of an option's flag. */
export function nearestOption(typed: string): OptionName | undefined {
  const spellings = (name: OptionName): string[] => [name, flagOf(name)];
  return nearest(
    typed,
    OPTION_NAMES.flatMap((name) => spellings(name).map((spelling): [string, OptionName] => [spelling, name])),
  );
}

/** A standard key with another word in the place of one of its own, in letters alone. */
const REWORDED: Record<Key, RegExp> = {
  charset: /^(character|char)(set|encoding)$|^(file)?encoding$/,
  end_of_line: /^(eol|endoffile|lineendings?|endline)$/,
  indent_style: /^indent(ation|ing)?(style|type)$/,
  indent_size: /^indent(ation|ing)?(size|width|length|spaces?)$/,
  tab_width: /^tabs?(size|length|stop|spaces?)$/,
  insert_final_newline: /^(insert|add|ensure)?(final|trailing|last)(newline|line)s?$|^insertnewline$/,
  trim_trailing_whitespace: /^(trim|remove|strip)(trailing|trail|final)?(white)?spaces?$|^trailingwhitespaces?$/,
  max_line_length: /^max(imum)?(line(length|width|size|len)|length)$/,
};

/** Other tools keep their keys in the same file, so only what is very near counts. */
export function nearestStandardKey(typed: string): Key | undefined {
  const keys = Object.keys(KEYS) as Key[];
  const letters = lettersOf(typed);
  return (
    keys.find((key) => REWORDED[key].test(letters)) ??
    nearest(
      typed,
      keys.map((key) => [key, key]),
    )
  );
}
