/** Where implicits come from: the scopes around a place, and the companions of the parts of a type. */
import type { Span } from '../../source.ts';
import { prefixOf } from '../../typed/builders.ts';
import type { Expr } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import { baseClasses, baseType } from '../../types/hierarchy.ts';
import { implicitMembers, packageObjectOf } from '../../types/members.ts';
import { Name } from '../../types/names.ts';
import { memberType } from '../../types/substitution.ts';
import { isSameType } from '../../types/subtyping.ts';
import type { ClassSymbol, Sym, TermSymbol } from '../../types/symbols.ts';
import { singleType, type Type, type TypeRef } from '../../types/types.ts';
import { boundsOf, dealiasOnce, isSingleton, resolved, underlyingOf } from '../../types/views.ts';
import { isAccessible } from '../access.ts';
import type { Alternative } from '../calls/applicability.ts';
import type { Context, Level } from '../context.ts';
import { resolve } from '../lookup.ts';
import { pathOf, reference, referenceAt } from '../references.ts';

export class Candidate implements Alternative {
  #type: Type | undefined;
  /** Its parameter and result types as a conversion, once a search has asked; empty if it is none. */
  conversion: readonly Type[] | undefined;

  /** `name` is how the scope names it; one from a companion has none, and is reached through its prefix. */
  constructor(
    private readonly ctx: Context,
    readonly symbol: TermSymbol,
    readonly prefix: Type | undefined,
    readonly name: string | undefined,
  ) {}

  get type(): Type {
    if (!this.#type) {
      const type = memberType(this.ctx, this.prefix, this.symbol);
      this.#type = this.ctx.defs.valueTypeOfParam(type);
    }
    return this.#type;
  }

  /** Undefined where it is shadowed, or may not be used from here. */
  referenceFrom(ctx: Context, span: Span): Expr | undefined {
    if (!isAccessible(ctx, this.symbol, this.prefix)) return undefined;
    if (this.name === undefined) {
      const qualifier = this.prefix && pathOf(ctx, span, this.prefix);
      return qualifier && reference(ctx, span, qualifier, [this.symbol]);
    }
    if (this.name === Name.wildcard) return reference(ctx, span, undefined, [this.symbol]);
    const found = resolve(ctx, this.name, 'term');
    return found.kind === 'found' && found.symbols.includes(this.symbol)
      ? referenceAt(ctx, span, found.site, [this.symbol])
      : undefined;
  }
}

function isImplicitTerm(symbol: Sym): symbol is TermSymbol {
  return symbol.kind === 'term' && symbol.is(Flag.Implicit);
}

/** The members of a package are those of its package object. */
function membersOf(
  ctx: Context,
  prefix: Type,
  nameOf: (member: TermSymbol) => readonly (string | undefined)[],
): Candidate[] {
  const isPackage = (prefix.kind === 'this' || prefix.kind === 'single') && prefix.symbol.is(Flag.Package);
  const packageObject = isPackage
    ? packageObjectOf(ctx, prefix.symbol.kind === 'class' ? prefix.symbol : (prefix.symbol.moduleClass as ClassSymbol))
    : undefined;
  const holder = packageObject ? singleType(undefined, packageObject) : prefix;
  return implicitMembers(ctx, prefix).flatMap((member) =>
    nameOf(member).map((name) => new Candidate(ctx, member, holder, name)),
  );
}

function boundAt(ctx: Context, level: Level): readonly Candidate[] {
  const { bindings } = level;
  // A local scope may still be filling up, so its implicits are not remembered.
  if (bindings.kind === 'locals')
    return bindings.scope.all
      .filter(isImplicitTerm)
      .map((symbol) => new Candidate(ctx, symbol, undefined, symbol.name));
  if (level.implicits) return level.implicits;
  if (bindings.kind !== 'import') {
    const candidates = membersOf(ctx, bindings.symbol.thisType, ({ name }) => [name]);
    return bindings.symbol.isCompleting ? candidates : (level.implicits = candidates);
  }
  const qualifier = bindings.qualifier();
  if (!qualifier) return [];
  const namesOf = ({ name }: TermSymbol): string[] => {
    const renames = bindings.selectors.filter((selector) => selector.name === name).map(({ rename }) => rename);
    return renames.length === 0 && bindings.wildcard ? [name] : renames.filter((rename) => rename !== Name.wildcard);
  };
  return (level.implicits = membersOf(ctx, prefixOf(ctx, qualifier), namesOf));
}

/**
 * A first test that depends on nothing but its key, such as the wanted class or member. An import can bring a thousand
 * implicits, and this way each is looked at once for each key rather than in every search.
 */
export interface Sieve {
  readonly key: ClassSymbol | string;
  readonly passes: (candidate: Candidate) => boolean;
  /** Shorter lists are not worth sifting. */
  readonly minimum?: number;
}

function sifted(ctx: Context, candidates: readonly Candidate[], sieve: Sieve | undefined): readonly Candidate[] {
  if (!sieve || candidates.length < (sieve.minimum ?? 2)) return candidates;
  let byKey = ctx.run.siftedImplicits.get(candidates);
  if (!byKey) ctx.run.siftedImplicits.set(candidates, (byKey = new Map()));
  // The type of a definition in source may not be known yet.
  const passing =
    byKey.get(sieve.key) ?? candidates.filter((candidate) => candidate.symbol.origin || sieve.passes(candidate));
  byKey.set(sieve.key, passing);
  return passing;
}

/** Innermost first. One that an inner scope binds again under the same name comes once. */
export function candidatesInScope(
  ctx: Context,
  sieve: Sieve | undefined,
  mayFit: (candidate: Candidate) => boolean,
): Candidate[] {
  const found: Candidate[] = [];
  for (let level = ctx.level; level; level = level.outer) {
    for (const candidate of sifted(ctx, boundAt(ctx, level), sieve)) {
      if (
        mayFit(candidate) &&
        !found.some(({ symbol, name }) => symbol === candidate.symbol && name === candidate.name)
      )
        found.push(candidate);
    }
  }
  return found;
}

/** Paths can grow without end, as in `a.next.next...`. */
const maxPrefixes = 8;

/** The implicit scope of some types (section 7.2): the members of the companions of all their parts. */
export function candidatesOfTypes(ctx: Context, types: readonly Type[], sieve: Sieve | undefined): Candidate[] {
  const seen = new Set<Type | Sym>();
  const prefixes = new Map<Sym, Type[]>();
  const owners = new Set<Sym>();
  const found = new Set<Candidate>();
  const isNew = (item: Type | Sym): boolean => !seen.has(item) && Boolean(seen.add(item));

  /** An inner class has a companion for each instance of the class around it. */
  function isNewUnder(prefix: Type | undefined, symbol: Sym): boolean {
    if (!prefix || symbol.isStatic) return isNew(symbol);
    const known = prefixes.get(symbol) ?? [];
    if (known.length >= maxPrefixes || known.some((other) => isSameType(ctx, other, prefix))) return false;
    prefixes.set(symbol, [...known, prefix]);
    return true;
  }

  function addMembers(prefix: Type | undefined, module: TermSymbol | undefined): void {
    const moduleClass = module?.moduleClass;
    if (!module || !moduleClass || module.is(Flag.Java) || !isNewUnder(prefix, module)) return;
    if (!module.isStatic && !module.isLocal && !(prefix && isSingleton(ctx, prefix))) return;
    const { companionImplicits } = ctx.run;
    const candidates =
      companionImplicits.get(moduleClass) ?? membersOf(ctx, singleType(prefix, module), () => [undefined]);
    if (module.isStatic && !moduleClass.isCompleting) companionImplicits.set(moduleClass, candidates);
    for (const candidate of sifted(ctx, candidates, sieve)) found.add(candidate);
  }

  /** The objects and package objects that a static symbol is defined in are its prefix. */
  function addOwners(symbol: Sym): void {
    for (
      let owner = symbol.owner as ClassSymbol;
      !owner.isRoot && !owners.has(owner);
      owner = owner.owner as ClassSymbol
    ) {
      owners.add(owner);
      addMembers(undefined, owner.is(Flag.Package) ? packageObjectOf(ctx, owner) : owner.module);
    }
  }

  function addPrefix({ prefix, symbol }: TypeRef): void {
    if (!prefix) return symbol.isStatic && !symbol.is(Flag.Param) ? addOwners(symbol) : undefined;
    if (seen.has(prefix)) return;
    if (prefix.kind === 'single' || prefix.kind === 'this') {
      const isKnown = (member: TermSymbol): boolean => [...found].some((candidate) => candidate.symbol === member);
      for (const candidate of membersOf(ctx, prefix, (member) => (isKnown(member) ? [] : [undefined])))
        found.add(candidate);
    }
    visit(prefix);
  }

  function addClass(type: TypeRef, symbol: ClassSymbol): void {
    if (!isNewUnder(type.prefix, symbol)) return;
    for (const base of baseClasses(symbol)) {
      const instance =
        base === symbol || (base.isStatic && base.typeParams.length === 0) ? type : baseType(ctx, type, base);
      if (instance?.kind !== 'ref') continue;
      const prefix = base.isStatic ? undefined : instance.prefix;
      addMembers(prefix, base.module ?? base.companion?.module);
      addPrefix({ ...instance, prefix, symbol: base });
      if (instance !== type) instance.args.forEach(visit);
    }
  }

  function visit(given: Type): void {
    const type = resolved(ctx, given);
    if (!isNew(type)) return;
    switch (type.kind) {
      case 'ref':
        type.args.forEach(visit);
        if (type.symbol.kind === 'class') return addClass(type, type.symbol);
        if (type.symbol.isAlias)
          return isNewUnder(type.prefix, type.symbol) ? visit(dealiasOnce(ctx, type)) : undefined;
        addPrefix(type);
        return isNew(type.symbol) ? visit(boundsOf(ctx, type).upper) : undefined;
      case 'single':
      case 'this':
        return visit(underlyingOf(ctx, type));
      case 'constant':
        return visit(ctx.defs.typeOfConstant(type.constant));
      case 'refined':
        return type.parents.forEach(visit);
      case 'existential':
      case 'annotated':
        return visit(type.underlying);
      case 'poly':
        return visit(type.result);
      default:
    }
  }

  types.forEach(visit);
  return [...found];
}
