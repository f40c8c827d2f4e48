// What the lexer is told of a language.
import type { Lexer } from './lexer';
import type { RegionKind } from './regions';

/**
 * A comment, a string or any other piece of syntax that the lexer must know. Patterns see LF endings alone, have `^`
 * and `$` match at each line, and hold no back references. To keep time linear, one that can fail reads a bounded way.
 */
export interface TokenRule {
  open: RegExp;
  /** Without it, the match of `open` is the whole token. A function spells a pattern that depends on the opening mark. */
  close?: RegExp | ((opening: RegExpExecArray) => string);
  /** A function is asked once the token is closed. */
  kind?: RegionKind | ((lexer: Lexer, start: number) => RegionKind);
  /** What is skipped inside it, even if it holds a closing mark. */
  escape?: RegExp;
  /** What needs a closing mark of its own inside it. */
  nest?: RegExp | ((opening: RegExpExecArray) => string);
  /** The rules that count inside it; `code` stands for those of the language. */
  inside?: readonly TokenRule[] | 'code';
  /** Whether `inside` is a language of its own, which `code` then stands for. */
  isLanguage?: boolean;
  /** Whether what stands between the tokens inside it is code, though they are not those of the language. */
  holdsCode?: boolean;
  /** What may end it in place of its closing mark. A line's end does so as a fault under `strict`. */
  endsWith?: 'strict line' | 'line' | 'file';
  /** Whether the match really opens one. */
  when?: (lexer: Lexer, opening: RegExpExecArray) => boolean;
  /** Runs after it, with the lexer at its end. */
  then?: (lexer: Lexer, opening: RegExpExecArray, closing: string) => void;
}

/** How a file is read: by rules, or by code of its own where lines matter more than marks. */
export type Grammar = readonly TokenRule[] | ((lexer: Lexer) => void);

/** The pattern that matches just this text. */
export function exactly(text: string): string {
  return text.replace(/[^\w\s]/g, '\\$&');
}
