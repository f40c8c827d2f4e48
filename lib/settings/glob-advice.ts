// Globs that match something other than their authors meant.
import { NOT_A_RANGE, expandLists } from './globs';

/** Each with what shows the fault, what the fault is, and the glob that was likely meant. */
const SLIPS: [found: RegExp, fault: string, correct: (glob: string) => string][] = [
  [
    /\{(?:[^{}]*,)?\s|\{[^{}]*\s[,}]/,
    'A space beside a comma or a brace is part of the name.',
    (glob) => glob.replace(/\s*([{,}])\s*/g, '$1'),
  ],
  [
    /(?<![\\$])\{(?![^{}]*\.\.)[^{},\\]+\}/,
    'Braces with no comma match only themselves.',
    (glob) => glob.replace(/\{(?![^{}]*\.\.)([^{},]+)\}/g, '$1'),
  ],
  [
    /(?<!\\)[*+?@!]\([^()]*\)/,
    'Parentheses match only themselves.',
    (glob) =>
      glob.replace(/([*+?@!])\(([^()]*)\)/g, (_, sign: string, inner: string) =>
        inner.includes('|') && sign !== '!' ? `{${inner.replaceAll('|', ',')}}` : `${sign}\\(${inner}\\)`,
      ),
  ],
  [
    /(?<!\\)\$\{[^{}]*(,|\.\.)/,
    'A "$" matches itself, and the braces after it are a list.',
    (glob) => glob.replaceAll('${', '\\${'),
  ],
  [
    /^[^{}[\]]*,\s*\*[^{}]*$/,
    'A comma separates names only inside braces.',
    (glob) => `{${glob.replace(/,\s*/g, ',')}}`,
  ],
  [/^\.\//, 'A section that starts with "./" matches no file.', (glob) => glob.slice(1)],
  [/(?<!\\)\[\^/, 'A "^" in brackets matches itself; "!" negates.', (glob) => glob.replaceAll('[^', '[!')],
  [
    /\[:[a-z]+:\]/,
    'Classes such as [:digit:] are not known.',
    (glob) => glob.replace('[:digit:]', '0-9').replace(/\[:[a-z]+:\]/, 'a-zA-Z'),
  ],
  [
    NOT_A_RANGE,
    'A range in braces takes two whole numbers, or matches only itself.',
    (glob) => glob.replace(/\{([a-z])\.\.([a-z])\}/gi, '[$1-$2]').replace(/(\.\.-?\d+)\.\.-?\d+\}/g, '$1}'),
  ],
];

function adviceOnAnchoring(glob: string): string[] {
  if (glob.startsWith('/') || !glob.includes('/')) return [];
  const alternatives = expandLists(glob);
  const isBare = (alternative: string): boolean => !/\/|^\*\*/.test(alternative);
  const bare = alternatives.find(isBare);
  if (bare === undefined) return [];
  const corrected = alternatives.map((alternative) => (isBare(alternative) ? `**/${alternative}` : alternative));
  return [
    `A "/" ties the whole section to this folder, so "${bare}" matches in no subfolder. Write [{${corrected.join(',')}}], or [/${glob}] if that is meant.`,
  ];
}

export function adviceOnGlob(glob: string): string[] {
  const slips = SLIPS.filter(([found]) => found.test(glob));
  return [
    ...slips.map(([, fault, correct]) => (correct(glob) === glob ? fault : `${fault} Write [${correct(glob)}].`)),
    ...adviceOnAnchoring(glob),
  ];
}
