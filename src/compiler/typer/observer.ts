import type { Span } from '../source.ts';
import type * as untyped from '../syntax/trees.ts';
import type { Expr } from '../typed/trees.ts';
import type { Sym } from '../types/symbols.ts';
import type { Type } from '../types/types.ts';
import type { Context } from './context.ts';
import type { Namespace } from './lookup.ts';

/**
 * What an editor can learn from the typer as it works. Typed trees would not do: they leave out written types, and all
 * of an expression that has an error. Code may be typed several times, and the last time is the one that counts.
 */
export interface Observer {
  /** A name is about to be looked up: in `qualifier`, or else in scope. An import has no namespace. */
  readonly lookup?: (ctx: Context, name: string, namespace: Namespace | undefined, qualifier: Expr | undefined) => void;
  /** A symbol is defined or referred to. A reference has its type there. */
  readonly mention?: (ctx: Context, span: Span, symbol: Sym, type: Type | undefined) => void;
  /** A method, or several overloads, are about to get an argument list. */
  readonly call?: (ctx: Context, tree: untyped.Apply, fun: Expr) => void;
}
