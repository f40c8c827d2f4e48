// Reads a repository's own files and settings.
import fs = require('node:fs');
import path = require('node:path');
import { lazy } from '../base/lazy';
import { folderOf, pathBelow } from '../paths';
import { LOOK_ONLY, fields, git, tryGit, type WorkTree } from './run';

type Setting = 'autocrlf' | 'eol' | 'symlinks' | 'attributesfile' | 'ignorecase';

const SETTINGS = '^core\\.(autocrlf|eol|symlinks|attributesfile|ignorecase)$';
const SYMLINK_MODE = '120000';
const LONGEST_TARGET = 4096;

/** Empty where there is no such file. */
function textOfGitFile(file: string): string {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file, 'utf8') : '';
  } catch {
    return '';
  }
}

function looksLikeLink(file: string): boolean {
  const target = textOfGitFile(file);
  return (
    /^[^\n]+$/.test(target) && (/^\S*\/\S*$/.test(target) || fs.existsSync(path.resolve(path.dirname(file), target)))
  );
}

function home(): string {
  return process.env.HOME ?? process.env.USERPROFILE ?? '';
}

function userFile(name: string): string {
  return path.join(process.env.XDG_CONFIG_HOME || path.join(home(), '.config'), 'git', name);
}

/** As for git, a `.git` folder with no `HEAD` in it is nothing. */
export function isTopOfRepository(folder: string): boolean {
  const entry = path.join(folder, '.git');
  return fs.existsSync(entry) && (fs.existsSync(path.join(entry, 'HEAD')) || textOfGitFile(entry) !== '');
}

/** The bytes before each `.gitattributes` in git's index file. They end in its folder. */
function attributeFoldersIn(index: string): string[] {
  const starts: string[] = [];
  try {
    const bytes = fs.readFileSync(index);
    for (let at = bytes.indexOf('.gitattributes\0'); at >= 0; at = bytes.indexOf('.gitattributes\0', at + 1))
      starts.push(bytes.toString('utf8', Math.max(0, at - LONGEST_TARGET), at));
  } catch {
    // A new repository has no index.
  }
  return starts;
}

export function isTrue(value: string | undefined): boolean {
  return /^(true|yes|on|-?0*[1-9]\d*)$/i.test(value ?? '');
}

/** What a repository says of itself. git is started at most once for each question, and not at all for most runs. */
export class Repository implements WorkTree {
  readonly top: string;
  readonly namedGitDir: string | undefined;

  constructor({ top, namedGitDir }: WorkTree) {
    this.top = top;
    this.namedGitDir = namedGitDir;
  }

  /** In a submodule or a linked work tree, `.git` is a file that points there. */
  readonly #gitDir = lazy(() => {
    const entry = this.namedGitDir ?? path.join(this.top, '.git');
    return path.resolve(this.top, /^gitdir: (.*)/.exec(textOfGitFile(entry))?.[1] ?? entry);
  });

  readonly #commonDir = lazy(() =>
    path.resolve(this.#gitDir(), textOfGitFile(path.join(this.#gitDir(), 'commondir')).trim()),
  );

  readonly #settings = lazy(() => {
    const entries = fields(tryGit(this, ['config', '-z', '--get-regexp', SETTINGS]) ?? '');
    return new Map(entries.map((entry) => [entry.split(/[.\n]/)[1], /\n(.*)/s.exec(entry)?.[1] ?? 'true']));
  });

  /** The config files as text: a setting that none of them mentions is not worth starting git for. */
  readonly #configText = lazy(() => {
    const { GIT_CONFIG_GLOBAL, GIT_CONFIG_SYSTEM, GIT_CONFIG_PARAMETERS = '' } = process.env;
    const files = [
      path.join(this.#commonDir(), 'config'),
      path.join(this.#gitDir(), 'config.worktree'),
      GIT_CONFIG_GLOBAL ?? path.join(home(), '.gitconfig'),
      userFile('config'),
      GIT_CONFIG_SYSTEM ?? '/etc/gitconfig',
    ];
    const keys = Array.from(
      { length: Number(process.env.GIT_CONFIG_COUNT) || 0 },
      (_, index) => process.env[`GIT_CONFIG_KEY_${index}`],
    );
    return [...files.map(textOfGitFile), ...keys, GIT_CONFIG_PARAMETERS].join('\n').toLowerCase();
  });

  /** `undefined` where there are some, but git will not say which. */
  readonly #plainLinks = lazy(() => {
    const setting = this.#rareSetting('symlinks') ?? /\bsymlinks\s*=\s*(\w+)/.exec(this.#configText())?.[1];
    const listing = isTrue(setting ?? 'true') ? '' : tryGit(this, ['ls-files', '-z', '--stage'], { env: LOOK_ONLY });
    if (listing === undefined) return undefined;
    const links = fields(listing).filter((entry) => entry.startsWith(SYMLINK_MODE));
    return new Set(links.map((entry) => entry.slice(entry.indexOf('\t') + 1)));
  });

  readonly #mayHideNames = lazy(() => /sparse|splitindex|manyfiles|\[index\]/.test(this.#configText()));

  readonly #attributeFolders = lazy(() => attributeFoldersIn(path.join(this.#gitDir(), 'index')));

  readonly #indexedAttributes = lazy(
    () => new Set(fields(tryGit(this, ['ls-files', '-z', '--', ':(glob)**/.gitattributes'], { env: LOOK_ONLY }) ?? '')),
  );

  /** For a `.gitattributes` that is not on the disk, as in a sparse checkout. git then reads the one in its index. */
  attributesInIndex(file: string): string | undefined {
    const name = pathBelow(this.top, file);
    if (name === undefined || path.basename(file) !== '.gitattributes') return undefined;
    const folder = folderOf(name);
    // Most folders have none, and are not worth starting git for. Only some kinds of index hide their names.
    const mayBeThere =
      this.#mayHideNames() ||
      this.#attributeFolders().some((start) => start.endsWith(folder) && !start.endsWith(`/${folder}`));
    if (!mayBeThere || !this.#indexedAttributes().has(name)) return undefined;
    return git(this, ['cat-file', 'blob', `:0:${name}`], { env: LOOK_ONLY })
      .toString()
      .replaceAll('\r\n', '\n');
  }

  /** A `core.` setting. */
  setting(name: Setting): string | undefined {
    return this.#settings().get(name);
  }

  infoFile(name: 'attributes' | 'exclude'): string {
    return path.join(this.#commonDir(), 'info', name);
  }

  /** The attribute files that hold for all repositories, in rising precedence. */
  sharedAttributeFiles(): string[] {
    const named = this.#rareSetting('attributesfile')?.replace(/^~(?=\/)/, home);
    return ['/etc/gitattributes', named === undefined ? userFile('attributes') : path.resolve(this.top, named)];
  }

  ignoresCase(): boolean {
    return isTrue(this.#rareSetting('ignorecase'));
  }

  /** Whether git keeps a symlink here, and has checked it out as a file that holds the target's name. */
  isPlainLink(folder: string, name: string): boolean {
    const links = this.#plainLinks();
    if (links?.size === 0) return false;
    const file = path.join(folder, name);
    if (links && !links.has(pathBelow(this.top, file) ?? '')) return false;
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    return stats?.isFile() === true && (links !== undefined || (stats.size < LONGEST_TARGET && looksLikeLink(file)));
  }

  #rareSetting(name: Setting): string | undefined {
    // Git for Windows keeps a config beside itself, which only it can find.
    const mayBeSet =
      process.platform === 'win32' || this.#configText().includes(name) || this.#configText().includes('include');
    return mayBeSet ? this.setting(name) : undefined;
  }
}
