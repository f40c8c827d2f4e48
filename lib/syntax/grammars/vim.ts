// Many of Vim's commands take the rest of the line as it stands, trailing space included.
import type { TokenRule } from '../token-rule';
import { VALUE } from '../regions';
import { between, raw, restIsValue, token, wholeLineComment } from './common';
import { LIKELY_HERE_DOCUMENT } from './here-documents';

/** As Vim's help spells them: what is in brackets may be cut short. */
const TAKE_THE_REST =
  'map nm[ap] vm[ap] xm[ap] smap om[ap] im[ap] lm[ap] cm[ap] tma[p] ' +
  'no[remap] nn[oremap] vn[oremap] xn[oremap] snor[emap] ono[remap] ino[remap] ln[oremap] cno[remap] tno[remap] ' +
  'unm[ap] nun[map] vu[nmap] xu[nmap] sunm[ap] ou[nmap] iu[nmap] lu[nmap] cu[nmap] tunma[p] ' +
  'ab[breviate] ia[bbrev] ca[bbrev] norea[bbrev] inorea[bbrev] cnorea[bbrev] ' +
  'me[nu] am[enu] nme[nu] vme[nu] xme[nu] ome[nu] ime[nu] cme[nu] tm[enu] tlm[enu] ' +
  'noreme[nu] an[oremenu] nnoreme[nu] vnoreme[nu] xnoreme[nu] onoreme[nu] inoreme[nu] cnoreme[nu] tln[oremenu] norm[al]';

function spellings(command: string): string {
  const [start, rest = ''] = command.split(/[[\]]/);
  return start + [...rest].reduceRight((tail, letter) => `(?:${letter}${tail})?`, '');
}

const CONTINUATION = String.raw`\n[ \t]{0,99}(?:\\|"\\ )`;
/** After a word that takes a value, it is a variable's name. */
const COMMAND_START = String.raw`(?:(?<![^\s|:\\])|(?<=\bsil(?:ent)?!))(?<!(?:\b(?:let|if|elseif|for|in|while|return|unlet|var|echo)|[-+=,(&?.]|\|\|) {1,9})`;

export function vimRules(): TokenRule[] {
  const commands = TAKE_THE_REST.split(' ').map(spellings).join('|');
  return [
    wholeLineComment('"'),
    between(
      VALUE,
      new RegExp(String.raw`${COMMAND_START}(?:[%.$\d,]{0,9})(?:${commands})!?(?=[ \t<]|${CONTINUATION})`),
      new RegExp(String.raw`(?=\n)(?!${CONTINUATION})`),
      { endsWith: 'file' },
    ),
    // A search, or a substitution that lacks its last slash.
    restIsValue(
      /(?:^|\|)[ \t:]{0,99}(?:sil(?:ent)?!? {1,9})?[%.$\d,'<>]{0,9}(?:[sgv]!?)?\/(?!.{0,500}\/[a-zI&]{0,9}[ \t]{1,99}$(?<=\/.{0,500}\/.{0,500}\/.{0,110}))/,
    ),
    raw(/=<< {1,9}(?:(?:trim|eval) {1,9}){0,2}([A-Z]\w{0,99})/, ([, name]) => `^[ \\t]*${name}$`),
    LIKELY_HERE_DOCUMENT,
    token(/'[^'\n]{0,999}'|"(?:[^"\\\n]|\\.){0,999}"/),
    // A string that a continuation line carries on, and else a comment.
    restIsValue(new RegExp(String.raw`["'](?=.{0,999}${CONTINUATION})`)),
    token(/".*/),
    // The next line is joined on with nothing between.
    { open: /[^\s,([{][ \t]{1,99}(?=\n[ \t]{0,99}\\\S)/, kind: VALUE },
  ];
}
