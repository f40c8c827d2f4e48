// Shells, and files that a shell runs.
import {
  BACKSLASH,
  WITH_PARENTHESES,
  WORD_COMMENT,
  between,
  freeText,
  interpolation,
  lineComment,
  long,
  quoteAndHashes,
  raw,
  restIsValue,
  sameMark,
  token,
  wholeLineComment,
} from '../grammars/common';
import { LIKELY_HERE_DOCUMENT } from '../grammars/here-documents';
import { SHELL } from '../grammars/shell';
import { DOCSTRING } from '../regions';
import { LOCAL_CODE_PAGE, SCRIPT, code, type FileType } from './file-type';

export const SHELLS: FileType[] = [
  code(
    'Shell',
    '*.sh *.bash *.zsh *.zsh-theme *.ksh *.bats *.ebuild *.eclass *.command *.sbatch *.slurm *.tmux *.initd .bashrc .bash_profile .bash_aliases .bash_login .bash_logout .profile .zshrc .zshenv .zprofile .zlogin .zlogout .envrc PKGBUILD APKBUILD .bash_functions .kshrc .xinitrc .xsession .xprofile bashrc bash_aliases bash_logout bash_profile kshrc profile xinitrc xsession zshrc zshenv zprofile zlogin zlogout gradlew mvnw #!sh #!bash #!dash #!ash #!zsh #!ksh #!mksh #!bats #!pdksh #!openrc-run',
    () => SHELL,
    { ...SCRIPT, reader: 'the shell' },
  ),
  code('C shell', '*.csh *.tcsh .cshrc .tcshrc .login cshrc #!csh #!tcsh', () => SHELL, {
    reader: 'the shell',
    ...SCRIPT,
  }),
  code('fish', '*.fish #!fish', () => [token(BACKSLASH), WORD_COMMENT, long('"'), long("'")], { ...SCRIPT }),
  code(
    'Nushell',
    '*.nu #!nu',
    () => [
      lineComment(/(?<![^\s;|({[])#/),
      raw(/\br(#{1,99})(')/, quoteAndHashes),
      long('$"', '"', { inside: [interpolation('(', '()')] }),
      long('"'),
      raw(/(?<!\w)(['`])/, sameMark),
    ],
    { keepsEndings: true },
  ),
  code('Elvish', '*.elv #!elvish', () => [WORD_COMMENT, long('"'), raw("'")], { ...SCRIPT, continuation: '^' }),
  code(
    'PowerShell',
    '*.ps1 *.psm1 *.psd1 *.psrc *.pssc #!pwsh #!powershell',
    () => [
      token(/`[^]|\$\{[^}\n]{0,200}\}/),
      between(DOCSTRING, '<#', '#>'),
      lineComment(/(?:(?<![\w/\\:.-])|(?<=\$\w{1,40}|\s\d{1,9}))#/),
      raw(/@(["'])(?=[ \t]{0,99}$)/, ([, quote]) => `^${quote}@`),
      raw(/["“”„]/, /["“”„]/, { escape: /`[^]/, ...WITH_PARENTHESES }),
      raw(/['‘’]/),
    ],
    {
      bom: 'needed',
      continuation: '`',
      reader: 'Windows PowerShell',
      keepsEndings: true,
      takes: ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be', 'CR'],
    },
  ),
  code(
    'Batch',
    '*.bat *.cmd',
    () => [
      lineComment(/^[ \t@]{0,99}(?:rem\b|::)/i),
      restIsValue(
        /\bset[ \t]{1,9}(?!\/a|"|\/p[ \t]{1,9}")[^=\n]{1,200}=|\becho[ \t.:(](?![ \t]{0,9}(?:on|off)?[ \t]{0,99}$)/i,
      ),
    ],
    { continuation: '^', reader: 'cmd.exe', bom: 'refused', keepsCharset: LOCAL_CODE_PAGE, ending: 'CRLF' },
  ),
  code('RPM spec', '*.spec', () => freeText([wholeLineComment('#'), LIKELY_HERE_DOCUMENT]), {
    reader: 'rpmbuild',
    ...SCRIPT,
    isDoubted: true,
  }),
  code('crontab', 'crontab *.cron *.crontab', () => freeText([wholeLineComment('#')]), { reader: 'cron', ...SCRIPT }),
];
