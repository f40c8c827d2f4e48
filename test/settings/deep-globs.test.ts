import { plainMatcher } from '../../lib/settings/globs/plain';
import { libraryMatcher } from '../../lib/settings/globs/section-glob';

const FILES = [
  'a.js',
  'src',
  'src/a.js',
  'src/.js',
  'src/a.css',
  'src/b/.c/d.js',
  'src/a.js/b',
  'lib/src/a.js',
  'srcs/a.js',
];

test.each(['src/**', 'src/**.js', '/src/**', '*/**.js', '{**.css,src/b/**}', '/{a.js,src/**.js}'])(
  '[%s] needs no library, and matches as it does',
  (glob) => {
    const matched = (matches) => FILES.filter((file) => matches(file.replace(/[^/]*$/, ''), file.split('/').at(-1)));
    expect(matched(libraryMatcher(glob))).not.toEqual([]);
    expect(matched(plainMatcher(glob))).toEqual(matched(libraryMatcher(glob)));
  },
);
