import type { Expr } from '../typed/trees.ts';
import type { Context } from '../typer/context.ts';

/** What a library does with a macro. It is given the complete, typed call, and gives the tree that stands for it, if any. */
export type Intrinsic = (ctx: Context, call: Expr) => Expr | undefined;

export interface Intrinsics {
  readonly byFullName: ReadonlyMap<string, Intrinsic>;
  /** The last parts of those names, which rule out most calls without building a full name. */
  readonly simpleNames: ReadonlySet<string>;
}

/** `table` is keyed by the full name of each method. */
export function intrinsicsOf(table: Readonly<Record<string, Intrinsic>>): Intrinsics {
  const simpleNames = new Set(Object.keys(table).map((name) => name.slice(name.lastIndexOf('.') + 1)));
  return { byFullName: new Map(Object.entries(table)), simpleNames };
}
