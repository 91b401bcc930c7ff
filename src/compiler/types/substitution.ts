/**
 * Replacing the parameters in a type, and seeing a member's type from a prefix.
 *
 * `def head: A` is declared in `IterableOps[A, CC, C]`. Seen from `xs: List[Int]`, the class's parameters become the
 * arguments of `xs`'s base type `IterableOps[Int, List, List[Int]]`, and `IterableOps.this` becomes `xs.type`. For a
 * member of an inner class the same is then done for each enclosing class, with the prefix of that base type.
 */
import type { Env } from './env.ts';
import { skolemize } from './existentials.ts';
import { Flag } from './flags.ts';
import { baseType } from './hierarchy.ts';
import type { ClassSymbol, Sym, TermSymbol, TypeSymbol } from './symbols.ts';
import { cloneSymbols, mapOver, mapTypes, mentions, renameSymbols } from './type-map.ts';
import {
  annotatedType,
  errorType,
  existentialType,
  type MethodType,
  type PolyType,
  type Type,
  typeBounds,
  type TypeRef,
  wildcardType,
} from './types.ts';

export function appliedType(env: Env, constructor: Type, args: readonly Type[]): Type {
  if (args.length === 0) return constructor;
  switch (constructor.kind) {
    case 'ref': {
      // Any and Nothing are of every kind.
      const { prefix, symbol } = constructor;
      if (symbol === env.defs.nothing.symbol || symbol === env.defs.any.symbol) return constructor;
      return { kind: 'ref', prefix, symbol, args };
    }
    case 'poly':
      if (constructor.typeParams.length !== args.length) return errorType;
      return substitute(env, constructor.result, constructor.typeParams, args);
    case 'var':
      return { kind: 'var', constraint: constructor.constraint, args };
    case 'existential':
      return existentialType(constructor.quantified, appliedType(env, constructor.underlying, args));
    case 'annotated':
      return annotatedType(appliedType(env, constructor.underlying, args), constructor.annotations);
    case 'bounds':
      return typeBounds(appliedType(env, constructor.lower, args), appliedType(env, constructor.upper, args));
    case 'refined':
      return { ...constructor, parents: constructor.parents.map((parent) => appliedType(env, parent, args)) };
    case 'wildcard':
      return wildcardType;
    default:
      return constructor;
  }
}

export function substitute(env: Env, type: Type, params: readonly TypeSymbol[], args: readonly Type[]): Type {
  if (params.length === 0) return type;
  const replace = (part: Type): Type => {
    const index = part.kind === 'ref' ? params.indexOf(part.symbol as TypeSymbol) : -1;
    if (index < 0) return mapOver(env, part, replace);
    return appliedType(env, args[index] ?? errorType, mapTypes((part as TypeRef).args, replace));
  };
  return replace(type);
}

/** Replaces the singleton types of value parameters, as a call of a dependent method does. */
export function substituteTerms(env: Env, type: Type, params: readonly TermSymbol[], args: readonly Type[]): Type {
  const replace = (part: Type): Type => {
    const index = part.kind === 'single' ? params.indexOf(part.symbol) : -1;
    if (index >= 0) return args[index];
    const mapped = mapOver(env, part, replace);
    const lostPrefix = (mapped.kind === 'ref' || mapped.kind === 'single') && mapped.prefix?.kind === 'wildcard';
    return lostPrefix ? wildcardType : mapped;
  };
  return replace(type);
}

/** A method's result with wildcards for whatever depends on its arguments. */
export function independentResult(env: Env, { params, result }: MethodType): Type {
  if (!mentions(result, params)) return result;
  return substituteTerms(
    env,
    result,
    params,
    params.map(() => wildcardType),
  );
}

export function substituteThis(env: Env, type: Type, symbol: ClassSymbol, replacement: Type): Type {
  const replace = (part: Type): Type => (part === symbol.thisType ? replacement : mapOver(env, part, replace));
  return replace(type);
}

/** Replaces all that inference has solved, at any depth. */
export function simplified(env: Env, type: Type): Type {
  const replace = (part: Type): Type => mapOver(env, part, replace);
  return replace(type);
}

/** The type of a member, as seen from a value of the type `prefix`. */
export function memberType(env: Env, prefix: Type | undefined, member: TermSymbol | TypeSymbol): Type {
  return asSeenFrom(env, member.info, prefix, member.owner);
}

/** `type`, which was written inside `owner`, as seen from `prefix`. */
export function asSeenFrom(env: Env, type: Type, prefix: Type | undefined, owner: Sym): Type {
  if (!prefix || owner.kind !== 'class' || prefix === owner.thisType) return type;
  if (owner.is(Flag.Package) || (owner.is(Flag.Module) && owner.isStatic)) return type;
  const outermost = new Viewpoint(env, prefix, owner);
  const see = (part: Type): Type => {
    if (part.kind === 'this') return outermost.at(part.symbol)?.self ?? part;
    if (part.kind === 'ref' && part.symbol.is(Flag.Param) && part.symbol.owner.kind === 'class') {
      const owner = part.symbol.owner;
      const index = owner.typeParams.indexOf(part.symbol as TypeSymbol);
      const arg = index < 0 ? undefined : outermost.at(owner)?.base?.args[index];
      if (arg) return appliedType(env, arg, mapTypes(part.args, see));
    }
    return mapOver(env, part, see);
  };
  // In a recursive call such as `f(a).map(g)` inside `map[B]`, the prefix mentions the very `B` that the type binds.
  const mayCapture = type.kind === 'poly' && prefix.kind !== 'this' && type.typeParams[0].origin !== undefined;
  return see(mayCapture ? withFreshParams(env, type) : type);
}

/** The same type, with copies of the parameters that it binds. */
export function withFreshParams(env: Env, { typeParams, result }: PolyType): PolyType {
  const copies = cloneSymbols(env, typeParams);
  return { kind: 'poly', typeParams: copies, result: renameSymbols(env, result, typeParams, copies) };
}

/** A class with the prefix it is seen from; it leads on to the same for the class around it. Both are found lazily. */
class Viewpoint {
  #base: TypeRef | undefined | null = null;
  #outer: Viewpoint | undefined;

  constructor(
    private readonly env: Env,
    private readonly prefix: Type,
    private readonly symbol: ClassSymbol,
  ) {}

  get self(): Type {
    return this.prefix.kind === 'super' ? this.prefix.thisType : this.prefix;
  }

  get base(): TypeRef | undefined {
    if (this.#base === null) {
      const base = baseType(this.env, this.self, this.symbol);
      const opened = base && skolemize(this.env, base);
      this.#base = opened?.kind === 'ref' ? opened : undefined;
    }
    return this.#base;
  }

  at(target: ClassSymbol): Viewpoint | undefined {
    if (target === this.symbol) return this;
    const owner = this.symbol.owner;
    if (owner.kind !== 'class' || this.symbol.is(Flag.Refinement) || !this.symbol.isWithin(target)) return undefined;
    const outerPrefix = this.base?.prefix;
    return outerPrefix && (this.#outer ??= new Viewpoint(this.env, outerPrefix, owner)).at(target);
  }
}
