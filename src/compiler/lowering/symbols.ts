/** Questions about symbols that decide how they are represented. */
import { Flag } from '../types/flags.ts';
import { baseClasses } from '../types/hierarchy.ts';
import type { Constant } from '../types/constants.ts';
import { dealias } from '../types/views.ts';
import type { Env } from '../types/env.ts';
import type { ClassSymbol, Sym, TermSymbol } from '../types/symbols.ts';
import { paramListsOf, type Type } from '../types/types.ts';

export function isTrait(symbol: Sym): boolean {
  return symbol.is(Flag.Trait);
}

export function isStaticModule(symbol: Sym): boolean {
  return symbol.is(Flag.Module) && symbol.isStatic;
}

/** The class whose instances own those of a member class. A local class has none: it captures what it needs. */
export function outerClassOf(cls: ClassSymbol): ClassSymbol | undefined {
  return cls.owner.kind === 'class' && !cls.isStatic ? cls.owner : undefined;
}

/** For a trait, the class that it extends. */
export function superClassOf(env: Env, cls: ClassSymbol): ClassSymbol {
  const { any, anyVal, object } = env.defs;
  const found = baseClasses(cls).find((base) => base !== cls && !isTrait(base));
  return !found || found === any.symbol || found === anyVal.symbol ? object.symbol : found;
}

/** The traits that a class adds to those of its superclass, the most derived first. */
export function mixinsOf(env: Env, cls: ClassSymbol): ClassSymbol[] {
  const inherited = baseClasses(superClassOf(env, cls));
  return baseClasses(cls).filter((base) => base !== cls && isTrait(base) && !inherited.includes(base));
}

/** The one `val` of a value class. */
export function valueFieldOf(cls: ClassSymbol): TermSymbol {
  return termsOf(cls).find((term) => term.is(Flag.ParamAccessor)) as TermSymbol;
}

export function termsOf(cls: ClassSymbol): TermSymbol[] {
  return cls.decls.all.filter((symbol) => symbol.kind === 'term');
}

/** The parameters of all its lists. */
export function paramsOf(symbol: TermSymbol): readonly TermSymbol[] {
  const lists = symbol.is(Flag.Method) ? paramListsOf(symbol.info) : [];
  return lists.length === 1 ? lists[0] : lists.flat();
}

export function isByName(env: Env, type: Type): boolean {
  return env.defs.byNameResult(dealias(env, type)) !== undefined;
}

/** The value of a `final val` that needs no field. */
export function constantOf(symbol: TermSymbol): Constant | undefined {
  if (symbol.is(Flag.Method | Flag.Lazy | Flag.Mutable | Flag.Deferred | Flag.ParamAccessor)) return undefined;
  const info = symbol.info;
  return info.kind === 'constant' && !info.declared ? info.constant : undefined;
}

/** Computed at its first use: a lazy value, or an object that is not static. */
export function isLazy(symbol: TermSymbol): boolean {
  return symbol.is(Flag.Lazy) || (symbol.is(Flag.Module) && !symbol.isStatic);
}
