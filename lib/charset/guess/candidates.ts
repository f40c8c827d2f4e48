// The charsets that a guess chooses from. Handicaps are natural logarithms: each step is about three times rarer.

export type LanguageCode = keyof typeof import('./model.json');

export interface Candidate {
  name: string;
  /** What it costs to be rarer than windows-1252. */
  handicap: number;
  languages: LanguageCode[];
  /** Only in a multi-byte charset: marks the first bytes of its everyday characters and signs. */
  everyday?: Uint8Array;
}

function firstBytes(...ranges: [first: number, last: number][]): Uint8Array {
  return ranges.reduce((marks, [first, last]) => marks.fill(1, first, last + 1), new Uint8Array(0x100));
}

// prettier-ignore
const WESTERN: LanguageCode[] = ['en', 'fr', 'de', 'es', 'pt', 'it', 'nl', 'ca', 'sv', 'da', 'no', 'fi', 'is', 'ga', 'et'];
const CENTRAL: LanguageCode[] = ['pl', 'cs', 'sk', 'sl', 'hr', 'hu', 'ro'];
const BALTIC: LanguageCode[] = ['lt', 'lv', 'et'];
const CYRILLIC: LanguageCode[] = ['ru', 'uk', 'be', 'bg', 'sr', 'mk'];

export const LATIN: LanguageCode[] = [...WESTERN, ...CENTRAL, 'lt', 'lv', 'tr', 'mt', 'eo', 'vi'];
export const OTHER_ALPHABETS: LanguageCode[] = [...CYRILLIC, 'el', 'he', 'ar', 'fa', 'th'];
export const EAST_ASIAN: LanguageCode[] = ['zh', 'zh-Hant', 'ja', 'ko'];

/** Languages with few legacy files, whose letters would otherwise explain away those of their neighbours. */
export const LANGUAGE_HANDICAPS: Partial<Record<LanguageCode, number>> = {
  is: 4,
  ga: 3,
  et: 2,
  be: 2,
  mk: 2,
  ca: 1,
  fi: 1,
  sr: 1,
  mt: 1,
  eo: 1,
};

/** Of those that score alike, the first wins. */
export const CANDIDATES: Candidate[] = [
  { name: 'windows-1252', handicap: 0, languages: WESTERN },
  { name: 'gb18030', handicap: 1, languages: ['zh', 'zh-Hant'], everyday: firstBytes([0xa1, 0xa3], [0xb0, 0xd7]) },
  { name: 'windows-1251', handicap: 1, languages: CYRILLIC },
  { name: 'shift_jis', handicap: 1, languages: ['ja'], everyday: firstBytes([0x81, 0x83], [0x88, 0x98]) },
  { name: 'euc-kr', handicap: 1, languages: ['ko'], everyday: firstBytes([0xa1, 0xa3], [0xb0, 0xc8]) },
  { name: 'big5', handicap: 2, languages: ['zh-Hant'], everyday: firstBytes([0xa1, 0xc6]) },
  { name: 'windows-1250', handicap: 2, languages: CENTRAL },
  { name: 'euc-jp', handicap: 2, languages: ['ja'], everyday: firstBytes([0xa1, 0xa5], [0xb0, 0xcf]) },
  { name: 'windows-1254', handicap: 2, languages: ['tr'] },
  { name: 'iso-8859-2', handicap: 3, languages: CENTRAL },
  { name: 'windows-1253', handicap: 3, languages: ['el'] },
  { name: 'windows-1255', handicap: 3, languages: ['he'] },
  { name: 'windows-1256', handicap: 3, languages: ['ar', 'fa'] },
  { name: 'windows-1257', handicap: 3, languages: BALTIC },
  { name: 'windows-874', handicap: 3, languages: ['th'] },
  { name: 'koi8-r', handicap: 3, languages: ['ru', 'bg'] },
  { name: 'koi8-u', handicap: 4, languages: ['uk'] },
  { name: 'ibm866', handicap: 4, languages: ['ru'] },
  { name: 'iso-8859-7', handicap: 4, languages: ['el'] },
  { name: 'iso-8859-15', handicap: 4, languages: WESTERN },
  { name: 'iso-8859-5', handicap: 5, languages: CYRILLIC },
  { name: 'windows-1258', handicap: 6, languages: ['vi'] },
  { name: 'iso-8859-13', handicap: 6, languages: [...BALTIC, 'pl', 'hr'] },
  { name: 'cp850', handicap: 7, languages: ['fr', 'de', 'es', 'pt', 'it', 'da'] },
  { name: 'cp852', handicap: 7, languages: CENTRAL },
  { name: 'macintosh', handicap: 7, languages: ['en', 'fr', 'de', 'es'] },
  { name: 'iso-8859-6', handicap: 8, languages: ['ar'] },
  { name: 'iso-8859-4', handicap: 8, languages: BALTIC },
  { name: 'maccyrillic', handicap: 8, languages: ['ru', 'uk'] },
  { name: 'iso-8859-3', handicap: 9, languages: ['mt', 'eo', 'tr'] },
  { name: 'iso-8859-16', handicap: 9, languages: ['ro', 'pl', 'hr', 'sl'] },
  { name: 'maccenteuro', handicap: 9, languages: CENTRAL },
  { name: 'cp855', handicap: 9, languages: ['ru', 'mk'] },
  { name: 'cp737', handicap: 9, languages: ['el'] },
  { name: 'cp862', handicap: 9, languages: ['he'] },
  { name: 'cp865', handicap: 9, languages: ['da', 'no'] },
  { name: 'iso-8859-10', handicap: 10, languages: ['lt', 'lv'] },
];

export function isMultiByte({ everyday }: Candidate): boolean {
  return everyday !== undefined;
}
