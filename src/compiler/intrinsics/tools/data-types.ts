/** The shapes of case classes and sealed types, for the macros that derive instances. */
import type { Span } from '../../source.ts';
import type { Context } from '../../typer/context.ts';
import { pathOf } from '../../typer/references.ts';
import { splice } from '../../typer/untyped.ts';
import { Flag } from '../../types/flags.ts';
import { baseTypeArgs } from '../../types/hierarchy.ts';
import { showType } from '../../types/show.ts';
import { asSeenFrom } from '../../types/substitution.ts';
import type { ClassSymbol } from '../../types/symbols.ts';
import { ownType, paramListsOf, singleType, type Type, typeRef } from '../../types/types.ts';
import { boundsOf, classOf, widenDealias } from '../../types/views.ts';
import { Refusal } from './calls.ts';
import type { Hole } from './quote.ts';

export interface Field {
  readonly name: string;
  /** Of a repeated parameter, a `Seq`. */
  readonly type: Type;
  readonly isRepeated: boolean;
  readonly hasDefault: boolean;
}

/** The first parameter list of the primary constructor. */
export function fieldsOf(ctx: Context, type: Type): Field[] {
  const symbol = classOf(ctx, type);
  const constructor = symbol?.constructors[0];
  if (!symbol || !constructor) return [];
  return (paramListsOf(constructor.info)[0] ?? []).map((param) => ({
    name: param.name,
    type: asSeenFrom(ctx, ctx.defs.valueTypeOfParam(param.info), widenDealias(ctx, type), symbol),
    isRepeated: ctx.defs.repeatedElement(param.info) !== undefined,
    hasDefault: param.is(Flag.HasDefault),
  }));
}

export function caseFieldsOf(ctx: Context, type: Type): Field[] {
  if (!classOf(ctx, type)?.is(Flag.Case)) throw new Refusal(`\`${showType(ctx, type)}\` is not a case class.`);
  return fieldsOf(ctx, type);
}

export function isSealedParent(symbol: ClassSymbol): boolean {
  return symbol.is(Flag.Sealed) && symbol.is(Flag.Abstract | Flag.Trait);
}

/** The direct subclasses of a sealed type, with the type arguments that they pass on to it. */
export function subtypesOf(ctx: Context, type: Type): Type[] {
  const parent = classOf(ctx, type) as ClassSymbol;
  const given = baseTypeArgs(ctx, type, parent) ?? [];
  return parent.children().flatMap((child) => {
    const symbol = child.kind === 'term' ? child.moduleClass : child;
    if (symbol?.kind !== 'class') return [];
    const own = ownType(symbol);
    const passed = baseTypeArgs(ctx, own, parent) ?? [];
    const args = symbol.typeParams.map(
      (param) =>
        given[passed.findIndex((arg) => arg.kind === 'ref' && arg.symbol === param)] ?? boundsOf(ctx, param.ref).upper,
    );
    return typeRef(own.prefix, symbol, args);
  });
}

/** The concrete classes and objects below a sealed type. */
export function casesOf(ctx: Context, type: Type): Type[] {
  return isSealedParent(classOf(ctx, type) as ClassSymbol)
    ? subtypesOf(ctx, type).flatMap((subtype) => casesOf(ctx, subtype))
    : [type];
}

/** The object that has this type, or the companion of this class. */
export function objectOf(ctx: Context, span: Span, type: Type): Hole | undefined {
  const head = widenDealias(ctx, type);
  const symbol = classOf(ctx, head);
  const module = symbol?.module ?? symbol?.companion?.module;
  const found = module && head.kind === 'ref' ? pathOf(ctx, span, singleType(head.prefix, module)) : undefined;
  return found && splice(found);
}
