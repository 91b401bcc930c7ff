/**
 * The state of one parse: a cursor over the tokens, and what the grammar's functions share. The grammar itself is
 * recursive descent, in a file for each of its parts.
 *
 * After an error the parser carries on with an `invalid` tree. It says nothing more about the grammar until it has got
 * a few tokens further, since what follows a mistake is rarely a mistake of its own.
 */
import type { Problem } from '../../diagnostics.ts';
import type { Span } from '../../source.ts';
import { Name } from '../../types/names.ts';
import type { Dialect } from '../dialect.ts';
import * as problems from '../problems.ts';
import type { Complain } from '../scanner/lexer.ts';
import { closerOf, names, separators, type Token, type TokenKind, type TokenSet } from '../scanner/tokens.ts';
import type { Invalid, Param } from '../trees.ts';

export const MAX_NESTING = 400;
const QUIET_TOKENS = 3;

/** Ends the parse of a file that would overflow the stack of this or a later phase. */
export class NestedTooDeeply extends Error {}

export class Parser {
  token: Token;
  /** The parameters for the `_`s of the current expression. */
  placeholders: Param[] = [];
  /** The `_`s of the current type that no type application has bound yet. */
  wildcards: Span[] = [];
  /** Whether an enclosing XML element declares a namespace. */
  hasXmlScope = false;
  #index = 0;
  #lastEnd = 0;
  #quietUntil = -1;
  #nesting = 0;
  #freshNames = new Map<string, number>();

  constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
    readonly dialect: Dialect,
    /** For what is wrong with a construct that did parse. */
    readonly complain: Complain,
    /** For tokens that do not fit the grammar. */
    private readonly stumble: Complain,
  ) {
    this.token = tokens[0];
  }

  readonly fresh = (prefix: string): string => {
    const count = (this.#freshNames.get(prefix) ?? 0) + 1;
    this.#freshNames.set(prefix, count);
    return prefix + count;
  };

  peek(distance = 1): Token {
    return this.tokens[Math.min(this.#index + distance, this.tokens.length - 1)];
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  atAny(kinds: TokenSet): boolean {
    return kinds.has(this.token.kind);
  }

  /** A name without backticks that has a meaning of its own in some places, such as `*` or `using`. */
  atWord(word: string): boolean {
    return this.token.kind === 'name' && this.token.text === word;
  }

  next(): Token {
    const { token } = this;
    if (token.kind === 'end') return token;
    if (token.end > token.start) this.#lastEnd = token.end;
    this.token = this.tokens[++this.#index];
    return token;
  }

  skip(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  skipNewlines(): void {
    if (!this.skip('newline')) this.skip('blankLine');
  }

  /** Skips a single line break if it is followed by one of `kinds`. */
  skipNewlineBefore(kinds: TokenKind | TokenSet): void {
    if (this.token.kind !== 'newline') return;
    const { kind } = this.peek();
    if (typeof kinds === 'string' ? kinds === kind : kinds.has(kind)) this.next();
  }

  /** From `start` to the end of the last token taken. */
  spanFrom(start: number, point = start): Span {
    return { start, point, end: Math.max(this.#lastEnd, point) };
  }

  /** Reports that the current token does not fit. */
  fail(problem: Problem): Invalid {
    const span = spanOf(this.token);
    if (this.#index > this.#quietUntil) this.stumble(span, problem);
    this.#quietUntil = this.#index + QUIET_TOKENS - 1;
    return { kind: 'invalid', span };
  }

  expected(what: string): Invalid {
    return this.fail(problems.expected(what, this.token));
  }

  expect(kind: TokenKind): boolean {
    if (this.skip(kind)) return true;
    this.expected(`\`${kind}\``);
    return false;
  }

  name(): string {
    if (this.atAny(names) && !this.atWord('macro')) return this.next().text;
    this.fail(problems.expectedName(this.token));
    return Name.missing;
  }

  /** What `parse` finds between `opener` and its closing bracket; `absent` if there is no such opener. */
  enclosed<T>(opener: '(' | '[' | '{', parse: () => T, absent: T): T {
    const opening = this.token;
    if (!this.expect(opener)) return absent;
    const result = parse();
    const closer = closerOf[opener] as TokenKind;
    if (this.skip(closer)) return result;
    this.fail(problems.unclosedBracket(opening, closer, this.token));
    this.#skipUntil((kind) => kind === closer || (closer !== '}' && separators.has(kind)));
    this.skip(closer);
    return result;
  }

  commaSeparated<T>(parse: () => T): T[] {
    const items = [parse()];
    while (this.skip(',')) items.push(parse());
    return items;
  }

  /** Abandons the rest of a statement. */
  skipStatement(): void {
    const before = this.#index;
    this.#skipUntil((kind) => separators.has(kind) || (kind === 'case' && this.#index > before));
    this.#quietUntil = Math.max(this.#quietUntil, this.#index);
  }

  /** Skips whole bracketed groups, and never the `}` of an enclosing block. */
  #skipUntil(isGoal: (kind: TokenKind) => boolean): void {
    const open: TokenKind[] = [];
    for (; !this.at('end'); this.next()) {
      const { kind } = this.token;
      if ((open.length === 0 && isGoal(kind)) || (kind === '}' && !open.includes(kind))) return;
      const closer = closerOf[kind];
      if (closer) open.push(closer);
      else if (open.includes(kind)) open.length = open.lastIndexOf(kind);
    }
  }

  descend(): void {
    if (++this.#nesting > MAX_NESTING) throw new NestedTooDeeply();
  }

  ascend(): void {
    this.#nesting--;
  }
}

export function spanOf({ start, end }: Token): Span {
  return { start, point: start, end };
}
