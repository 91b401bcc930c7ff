/**
 * Type arguments that are still to be inferred.
 *
 * Each use of a generic method gets fresh copies of its type parameters as arguments. While such a symbol is open it
 * is an ordinary abstract type. One step of inference puts type variables in its place, and what that step finds
 * turns the symbol into an alias. So the trees that mention it never need to be rewritten.
 */
import { nothingOpen } from '../../typed/builders.ts';
import type { Expr } from '../../typed/trees.ts';
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import { appliedType, simplified, substitute } from '../../types/substitution.ts';
import type { TypeSymbol } from '../../types/symbols.ts';
import { cloneSymbols } from '../../types/type-map.ts';
import { type PolyType, refTo, type Type, wildcardType } from '../../types/types.ts';

export function newOpenSymbols(env: Env, params: readonly TypeSymbol[]): TypeSymbol[] {
  const symbols = cloneSymbols(env, params);
  for (const symbol of symbols) symbol.flags = Flag.Inferred | Flag.Deferred;
  return symbols;
}

function isOpen(symbol: TypeSymbol): boolean {
  return symbol.is(Flag.Deferred);
}

export function openIn(tree: Expr): readonly TypeSymbol[] {
  if (tree.kind === 'block') return openIn(tree.result);
  if (tree.kind !== 'select' && tree.kind !== 'apply' && tree.kind !== 'typeApply') return nothingOpen;
  return tree.open.every(isOpen) ? tree.open : tree.open.filter(isOpen);
}

export function settle(symbol: TypeSymbol, solution: Type): void {
  symbol.info = solution;
  symbol.flags &= ~Flag.Deferred;
}

/** Gives a way to open these symbols again, after an attempt that settled them is abandoned. */
export function remember(symbols: readonly TypeSymbol[]): () => void {
  const bounds = symbols.map(({ info }) => info);
  return () =>
    symbols.forEach((symbol, index) => {
      symbol.info = bounds[index];
      symbol.flags |= Flag.Deferred;
    });
}

/** The tree with its type brought up to date after some of its open symbols were settled. */
export function refreshed(env: Env, tree: Expr): Expr {
  const type = simplified(env, tree.type);
  return type === tree.type ? tree : { ...tree, type };
}

export function withWildcards(env: Env, type: Type, symbols: readonly TypeSymbol[]): Type {
  return substitute(
    env,
    type,
    symbols,
    symbols.map(() => wildcardType),
  );
}

export function withTypeArgs(
  env: Env,
  fun: Expr,
  type: PolyType,
  args: readonly Type[],
  open: readonly TypeSymbol[],
): Expr {
  const applied = appliedType(env, type, args);
  const result = applied.kind === 'nullary' ? applied.result : applied;
  return insideBlock(fun, (inner) => ({
    kind: 'typeApply',
    span: fun.span,
    type: result,
    open: [...openIn(fun), ...open],
    fun: inner,
    args,
  }));
}

export function withOpenTypeArgs(env: Env, fun: Expr, type: PolyType): Expr {
  const open = newOpenSymbols(env, type.typeParams);
  return withTypeArgs(env, fun, type, open.map(refTo), open);
}

/** Continues a call inside the block that holds the values of its earlier parts. */
export function insideBlock(fun: Expr, build: (inner: Expr) => Expr): Expr {
  if (fun.kind !== 'block') return build(fun);
  const result = insideBlock(fun.result, build);
  return { ...fun, type: result.type, result };
}
