import type * as untyped from '../syntax/trees.ts';
import type { Expr } from '../typed/trees.ts';
import type { Context } from '../typer/context.ts';

/** What a library does with a macro. It is given the complete, typed call, and gives the tree that stands for it, if any. */
export type Intrinsic = (ctx: Context, call: Expr) => Expr | undefined;

/** A macro that rearranges its arguments, and so takes them before they are typed. */
export type SyntaxIntrinsic = (ctx: Context, call: untyped.Apply) => Expr;

export interface Intrinsics {
  readonly byFullName: ReadonlyMap<string, Intrinsic>;
  /** The last parts of those names, which rule out most calls without building a full name. */
  readonly simpleNames: ReadonlySet<string>;
  readonly beforeTyping: ReadonlyMap<string, SyntaxIntrinsic>;
  /** What to write for a member that is gone, by its former full name. */
  readonly advice: ReadonlyMap<string, string>;
}

/** The tables are keyed by full names. */
export function intrinsicsOf(
  table: Readonly<Record<string, Intrinsic>>,
  beforeTyping: Readonly<Record<string, SyntaxIntrinsic>> = {},
  advice: Readonly<Record<string, string>> = {},
): Intrinsics {
  return {
    byFullName: new Map(Object.entries(table)),
    simpleNames: new Set(
      Object.keys({ ...table, ...beforeTyping }).map((name) => name.slice(name.lastIndexOf('.') + 1)),
    ),
    beforeTyping: new Map(Object.entries(beforeTyping)),
    advice: new Map(Object.entries(advice)),
  };
}
