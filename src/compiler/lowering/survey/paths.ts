import type { Span } from '../../source.ts';
import { ident, select, staticRef, thisRef } from '../../typed/builders.ts';
import type { Expr } from '../../typed/trees.ts';
import type { Env } from '../../types/env.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import type { Type } from '../../types/types.ts';
import { dealias, upperBound } from '../../types/views.ts';

type LocalRef = (symbol: TermSymbol) => Expr | undefined;

/** The instance that owns a member class, as its type names it: the `a.b` of `a.b.Inner`. */
export function ownerPathOf(env: Env, span: Span, type: Type, localRef?: LocalRef): Expr | undefined {
  const bound = upperBound(env, type);
  if (bound.kind === 'existential') return ownerPathOf(env, span, bound.underlying, localRef);
  return bound.kind === 'ref' && bound.prefix ? pathOf(env, span, bound.prefix, localRef) : undefined;
}

function pathOf(env: Env, span: Span, type: Type, localRef?: LocalRef): Expr | undefined {
  const member = (prefix: Type | undefined, symbol: TermSymbol): Expr | undefined => {
    if (symbol.isStatic) return staticRef(env, span, symbol);
    if (!prefix) return localRef?.(symbol) ?? ident(env, span, symbol);
    const qualifier = pathOf(env, span, prefix, localRef);
    return qualifier && select(env, span, qualifier, symbol);
  };
  const path = dealias(env, type);
  switch (path.kind) {
    case 'this':
      return thisRef(env, span, path.symbol);
    case 'super':
      return pathOf(env, span, path.thisType, localRef);
    case 'single':
      return member(path.prefix, path.symbol);
    case 'ref':
      return path.symbol.kind === 'class' && path.symbol.module ? member(path.prefix, path.symbol.module) : undefined;
    default:
      return undefined;
  }
}
