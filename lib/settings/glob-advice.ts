// Globs that match something other than their authors meant.
import { NOT_A_RANGE, expandLists, whyUnusable } from './globs';

/** Common extensions that are not also the whole name of a file, as `.env` and `.gitignore` are. */
const EXTENSION = (
  'bat c cc cmd coffee cpp cs csproj css csv go h hpp html java js json jsx kt less lua md markdown php ps1 py rb rs rst ' +
  'sass scss sh sln sql swift toml ts tsx twig txt vb vue xml yaml yml'
).replaceAll(' ', '|');
const BARE_EXTENSION = new RegExp(`(^|/)\\.(${EXTENSION})$`);

/** Splits where a writer has listed names with no braces around them. */
function namesIn(glob: string): string[] {
  // RCS and coverage.py name their files so.
  if (/^[^,]*,(v|cover)$/.test(glob)) return [glob];
  if (/^[^[]*\]\s*\[/.test(glob)) return glob.split(/\]\s*\[/);
  const names = [''];
  let depth = 0;
  for (const [token] of glob.matchAll(/\\.|\s*[,;|]\s*|\s+\*(?=\.)|./g)) {
    depth += /^[{[(]$/.test(token) ? 1 : /^[}\])]$/.test(token) ? -1 : 0;
    if (depth === 0 && /^\s*[,;|]|^\s+\*/.test(token)) names.push(token.endsWith('*') ? '*' : '');
    else names[names.length - 1] += token;
  }
  return names.filter(Boolean);
}

/** In `*.cs,csx` the second name is an extension. */
function listed(glob: string): string {
  const [first, ...others] = namesIn(glob);
  const isExtension = (name: string): boolean => /^\*\.\w+$/.test(first) && /^\.?[a-z\d]+$/.test(name);
  return `{${[first, ...others.map((name) => (isExtension(name) ? name.replace(/^\.?/, '*.') : name))].join(',')}}`;
}

function inSomeAlternative(pattern: RegExp): Pick<RegExp, 'test'> {
  return { test: (glob) => expandLists(glob).some((one) => pattern.test(one)) };
}

function countOf(mark: string, glob: string): number {
  return glob.replace(/\\./g, '').split(mark).length;
}

/** Each with what shows the fault, what the fault is, and the glob that was likely meant, which the next one is given. */
const SLIPS: [found: Pick<RegExp, 'test'>, fault: string, correct?: (glob: string) => string][] = [
  [
    /^\s|\s$|^(["']).*\1$/,
    'Spaces and quotes around the name are part of it.',
    (glob) => glob.trim().replace(/^(["'])(.*)\1$/, '$2'),
  ],
  [/^!/, 'A "!" before a name matches itself. To leave files out, give them a later section that unsets the keys.'],
  [
    /^(?!.*(\/|\\[^\w*])).*\w\\(\w|\*\*|\*\.)/,
    'A backslash is an escape, and "/" separates folders.',
    (glob) => glob.replace(/\\(?=[\w*])/g, '/'),
  ],
  [
    { test: (glob) => countOf('{', glob) > countOf('}', glob) },
    'A brace that is not closed matches itself.',
    (glob) => `${glob.replace(/[)\]]$/, '')}}`,
  ],
  [{ test: (glob) => namesIn(glob).length > 1 }, 'Only a comma inside braces separates names.', listed],
  [
    /\{[^{}()]*[|;][^{}()]*\}/,
    'Only a comma separates names in braces.',
    (glob) => glob.replace(/\{[^{}]*\}/g, (list) => list.replace(/[|;]/g, ',')),
  ],
  [
    new RegExp(`\\.\\[(?!cs\\]|sh\\]|cc\\])(?=\\w\\w|\\w\\\\?[,|] ?\\w\\w)(${EXTENSION})(\\\\?[,|] ?\\w+)*\\]$`),
    'Brackets match one character.',
    (glob) =>
      glob.replace(/\[([^[]*)\]$/, (_, words: string) =>
        /[,|]/.test(words) ? `{${words.replace(/\\?[,|] ?/g, ',')}}` : words,
      ),
  ],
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
    /\*\.\{([^{}]*,)?\*?\.\w/,
    'The "*." before the braces goes before each name in them.',
    (glob) => glob.replace(/\*\.\{[^{}]*\}/g, (list) => list.replace(/(?<=[{,])\*?\./g, '')),
  ],
  [
    inSomeAlternative(BARE_EXTENSION),
    'With no "*" before it, an extension is the whole name of the file.',
    (glob) => glob.replace(new RegExp(`(?<=^|[{,/])(?=\\.(\\{|(${EXTENSION})([,}]|$)))`, 'g'), '*'),
  ],
  [
    inSomeAlternative(/\/$/),
    'A name that ends in "/" matches no file.',
    (glob) => glob.replace(/\/(?=[,}]|$)/g, '/**'),
  ],
  [/^\.\.\//, 'A section matches no file above its own folder.'],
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
  const all = new Set(alternatives);
  const isBare = (alternative: string): boolean => !/\/|^\*\*/.test(alternative) && !all.has(`**/${alternative}`);
  const bare = alternatives.find(isBare);
  if (bare === undefined) return [];
  const corrected = alternatives.map((alternative) => (isBare(alternative) ? `**/${alternative}` : alternative));
  return [
    `A "/" ties the whole section to this folder, so "${bare}" matches in no subfolder. Write [{${corrected.join(',')}}], or [/${glob}] if that is meant.`,
  ];
}

export function adviceOnGlob(glob: string): string[] {
  const faults: string[] = [];
  let meant = glob;
  for (const [found, fault, correct] of SLIPS) {
    if (!found.test(meant)) continue;
    faults.push(fault);
    const corrected = correct?.(meant) ?? meant;
    // A correction may make lists, which the next slip would expand.
    if (!whyUnusable(corrected)) meant = corrected;
  }
  if (faults.length === 0) return adviceOnAnchoring(glob);
  return [[...faults, ...(meant === glob ? [] : [`Write [${meant}].`])].join(' '), ...adviceOnAnchoring(meant)];
}
