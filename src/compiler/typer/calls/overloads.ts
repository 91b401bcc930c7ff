/**
 * Choosing among overloads.
 *
 * The shapes of the arguments come first: if only one alternative can take as many, with those names and with function
 * literals in those places, it is applied like any method. Otherwise the arguments are typed once, with what the
 * remaining alternatives agree on as their expected types, and the most specific applicable alternative wins.
 */
import type { Span } from '../../source.ts';
import type * as untyped from '../../syntax/trees.ts';
import { invalid, nothingOpen } from '../../typed/builders.ts';
import type { Expr, Ident, Select } from '../../typed/trees.ts';
import { maxArity } from '../../types/definitions.ts';
import { lub } from '../../types/lattice.ts';
import { appliedType, asSeenFrom, substitute } from '../../types/substitution.ts';
import { isSameType } from '../../types/subtyping.ts';
import type { TermSymbol } from '../../types/symbols.ts';
import { isErroneous, isFullyDefined, mentions } from '../../types/type-map.ts';
import {
  isImplicitMethod,
  type OverloadedType,
  paramListsOf,
  type Type,
  typeRef,
  wildcardType,
} from '../../types/types.ts';
import { functionParts } from '../../types/views.ts';
import { adapt } from '../adapt.ts';
import { type Context, fail, withoutViews } from '../context.ts';
import { typedUnadapted } from '../expressions.ts';
import { lacksParamTypes, partialFunctionParts } from '../functions.ts';
import * as problems from '../problems/calls.ts';
import { reference } from '../references.ts';
import { expectedFunction } from '../sam.ts';
import { typedTypeOfAnyKind } from '../type-trees.ts';
import { resultOf, splice } from '../untyped.ts';
import { align, formalsFor } from './alignment.ts';
import {
  type Alternative,
  Fit,
  fitOf,
  methodsOf,
  mostSpecific,
  splitSignature,
  takesArguments,
} from './applicability.ts';
import { applyTo } from './applications.ts';
import {
  type ArgumentType,
  argumentTypeOf,
  asValueType,
  isArgumentCompatible,
  isResultCompatible,
} from './compatibility.ts';
import { guessTypeArgs } from './inference.ts';
import { guessForLambdas, nameOf, typedArgument, valueOf } from './methods.ts';
import { openIn, withTypeArgs, withWildcards } from './open-types.ts';

function alternativesOf(ctx: Context, fun: Expr, { prefix, alternatives, typeArgs }: OverloadedType): Alternative[] {
  const open = openIn(fun);
  return alternatives.map((symbol) => {
    const seen = asSeenFrom(ctx, symbol.isCompleting ? symbol.shape : symbol.info, prefix, symbol.owner);
    const type = typeArgs ? appliedType(ctx, seen, typeArgs) : seen;
    // What is open in the receiver, or in the class of a constructor, is inferred along with each alternative's own.
    if (open.length === 0 || (type.kind !== 'method' && type.kind !== 'poly')) return { symbol, type };
    const { typeParams, method } = splitSignature(type);
    return { symbol, type: { kind: 'poly', typeParams: [...open, ...typeParams], result: method } };
  });
}

function choose(ctx: Context, fun: Expr, { typeArgs }: OverloadedType, symbols: readonly TermSymbol[]): Expr {
  const overloaded = fun as Ident | Select;
  const bare = reference(ctx, fun.span, overloaded.kind === 'select' ? overloaded.qualifier : undefined, symbols);
  const chosen = bare.kind === 'select' ? { ...bare, open: openIn(fun) } : bare;
  return typeArgs && chosen.type.kind === 'poly'
    ? withTypeArgs(ctx, chosen, chosen.type, typeArgs, nothingOpen)
    : chosen;
}

/** Keeps the alternatives that take as many type arguments. If just one does, the caller gives it them. */
export function withExplicitTypeArgs(
  ctx: Context,
  span: Span,
  fun: Expr,
  type: OverloadedType,
  trees: readonly untyped.TypeTree[],
): Expr {
  let alternatives = type.alternatives.filter(
    ({ shape }) => shape.kind === 'poly' && shape.typeParams.length === trees.length,
  );
  if (alternatives.length === 0)
    alternatives = type.alternatives
      .filter(({ shape }) => shape.kind !== 'poly' && shape.kind !== 'method')
      .slice(0, 1);
  if (alternatives.length === 0)
    return fail(ctx, span, problems.noOverloadForTypeArguments(type.alternatives[0], trees.length));
  if (alternatives.length === 1) return choose(ctx, fun, type, alternatives);
  return { ...fun, type: { ...type, alternatives, typeArgs: trees.map((tree) => typedTypeOfAnyKind(ctx, tree)) } };
}

/** For a reference that gets no arguments. */
export function resolveByExpectedType(ctx: Context, fun: Expr, type: OverloadedType, expected: Type): Expr {
  const all = alternativesOf(ctx, fun, type);
  const fits = ({ type: signature }: Alternative): boolean => {
    const plain = signature.kind === 'poly' ? withWildcards(ctx, signature.result, signature.typeParams) : signature;
    return ctx.solver.probe(() => isResultCompatible(ctx, plain, expected));
  };
  const wantsFunction = expectedFunction(ctx, expected) !== undefined;
  const usable = preferring(all, (alternative) => wantsFunction || !takesArguments(alternative.type));
  const { best, rival } = mostSpecific(ctx, preferring(usable, fits));
  if (!rival) return choose(ctx, fun, type, [best.symbol]);
  if (expected.kind === 'error' || all.some((alternative) => isErroneous(alternative.type))) return invalid(fun.span);
  return fail(ctx, fun.span, problems.ambiguousOverload(ctx, best, rival, undefined));
}

/** Those that pass a test, or all of them if none does. */
function preferring(alternatives: Alternative[], test: (alternative: Alternative) => boolean): Alternative[] {
  const passing = alternatives.filter(test);
  return passing.length > 0 ? passing : alternatives;
}

function shapeOf(ctx: Context, tree: untyped.Expr): Type {
  const { defs } = ctx;
  const literal = resultOf(tree);
  if (literal.kind === 'caseLambda') return defs.nothing;
  if (literal.kind !== 'lambda' || literal.params.length > maxArity) return defs.nothing;
  return defs.functionType(
    literal.params.map(() => wildcardType),
    wildcardType,
  );
}

function fitsShapes(ctx: Context, alternative: Alternative, args: readonly untyped.Expr[]): Fit {
  const shapes = args.map((arg): ArgumentType => {
    const value = valueOf(arg);
    return {
      type: shapeOf(ctx, value),
      name: nameOf(arg),
      isFunctionLiteral: resultOf(value).kind === 'lambda',
      isSpread: value.kind === 'spread',
    };
  });
  if (shapes.some(({ isFunctionLiteral }) => isFunctionLiteral)) return fitOf(ctx, alternative, shapes, wildcardType);
  return fitOf(
    ctx,
    alternative,
    shapes.map((shape) => ({ ...shape, type: wildcardType })),
    wildcardType,
  );
}

/** Where an alternative is generic, as with `Array(...)`, the expected type counts too, so that it can reach the arguments. */
function preselect(
  ctx: Context,
  all: readonly Alternative[],
  args: readonly untyped.Expr[],
  expected: Type,
): Alternative[] {
  const fits = all.map((alternative) => fitsShapes(ctx, alternative, args));
  const needsTupling = !fits.some((fit) => fit > Fit.Tupled);
  const byShape = all.filter((_, index) => fits[index] > (needsTupling ? Fit.None : Fit.Tupled));
  if (byShape.length === 1 || expected === wildcardType || !byShape.some(({ type }) => type.kind === 'poly'))
    return byShape;
  const givesExpected = ({ type }: Alternative): boolean => {
    const { typeParams, method } = splitSignature(type);
    const result = withWildcards(ctx, method.result, typeParams);
    return (
      mentions(result, method.params) ||
      isResultCompatible(ctx, result, expected) ||
      isArgumentCompatible(ctx, { type: asValueType(ctx, result) }, expected)
    );
  };
  return preferring(byShape, (alternative) => methodsOf(ctx, alternative).some(givesExpected));
}

export function applyOverloaded(
  ctx: Context,
  tree: untyped.Apply,
  fun: Expr,
  type: OverloadedType,
  expected: Type,
): Expr {
  const { span, args } = tree;
  const all = alternativesOf(ctx, fun, type);
  const byShape = preselect(ctx, all, args, expected);
  if (byShape.length === 1) return applyTo(ctx, tree, choose(ctx, fun, type, [byShape[0].symbol]), [], expected);

  const typed = args.map((arg, index) =>
    typedOverloadedArgument(ctx, valueOf(arg), formalsAt(ctx, byShape, args, index, expected)),
  );
  const types = typed.map((arg, index) => argumentTypeOf(ctx, arg, nameOf(args[index])));
  if (types.some((arg) => isErroneous(arg.type)) || all.some((alternative) => isErroneous(alternative.type)))
    return invalid(span);
  const applicable = applicableAmong(ctx, byShape, types, expected);
  if (applicable.length === 0) return fail(ctx, fun.span, problems.noApplicableOverload(ctx, all, types));
  const methods = withoutSamConversions(ctx, applicable, types).map((alternative) => ({
    ...alternative,
    type: bestMethodOf(ctx, alternative, types),
  }));
  const plainly = mostSpecific(withoutViews(ctx), methods);
  const { best, rival } = plainly.rival ? mostSpecific(ctx, methods) : plainly;
  if (rival) return fail(ctx, fun.span, problems.ambiguousOverload(ctx, best, rival, types));
  const spliced = args.map((arg, index) =>
    arg.kind === 'named' ? { ...arg, value: splice(typed[index]) } : splice(typed[index]),
  );
  return applyTo(ctx, { ...tree, args: spliced }, choose(ctx, fun, type, [best.symbol]), [], expected);
}

/** A function literal goes to a function type rather than to a type that it would have to be converted to. */
function withoutSamConversions(ctx: Context, applicable: Alternative[], args: readonly ArgumentType[]): Alternative[] {
  if (applicable.length === 1 || !args.some(({ isFunctionLiteral }) => isFunctionLiteral)) return applicable;
  const plainArgs = args.map((arg) => ({ ...arg, isFunctionLiteral: false }));
  const direct = applicable.filter(
    (alternative) => fitOf(withoutViews(ctx), alternative, plainArgs, wildcardType) !== Fit.None,
  );
  const takesFunction = ({ type }: Alternative): boolean =>
    paramListsOf(type)[0]?.some(({ info }) => functionParts(ctx, info));
  return direct.some(takesFunction) ? direct : applicable;
}

function bestMethodOf(ctx: Context, alternative: Alternative, args: readonly ArgumentType[]): Type {
  const methods = methodsOf(ctx, alternative);
  return (methods.length === 1 ? methods[0] : mostSpecific(ctx, applicableAmong(ctx, methods, args, wildcardType)).best)
    .type;
}

/** Those that fit best: without conversions if any does, and giving the expected type if any does. */
function applicableAmong(
  ctx: Context,
  alternatives: readonly Alternative[],
  args: readonly ArgumentType[],
  expected: Type,
): Alternative[] {
  const contexts = ctx.viewsEnabled ? [withoutViews(ctx), ctx] : [ctx];
  for (const trial of contexts) {
    for (const result of expected === wildcardType ? [expected] : [expected, wildcardType]) {
      const fits = alternatives.map((alternative) => fitOf(trial, alternative, args, result));
      const bestFit = Math.max(Fit.None, ...fits);
      if (bestFit !== Fit.None) return alternatives.filter((_, index) => fits[index] === bestFit);
    }
  }
  return [];
}

/** What each alternative would expect of one argument, with what can be guessed of its type parameters. */
function formalsAt(
  ctx: Context,
  alternatives: readonly Alternative[],
  args: readonly untyped.Expr[],
  index: number,
  expected: Type,
): Type[] {
  return alternatives
    .flatMap((alternative) => methodsOf(ctx, alternative))
    .flatMap(({ symbol, type }) => {
      const { typeParams, method } = splitSignature(type);
      const alignment = align(ctx, method.params, args.map(nameOf), { method: symbol, offset: 0 });
      if ('problem' in alignment) return [];
      const formals = formalsFor(ctx, method.params, alignment);
      const guesses = guessTypeArgs(ctx, typeParams, formals, method.result, expected);
      guessForLambdas(ctx, typeParams, guesses, formals, args);
      return substitute(ctx, ctx.defs.byNameResult(formals[index]) ?? formals[index], typeParams, guesses);
    });
}

function typedOverloadedArgument(ctx: Context, tree: untyped.Expr, formals: readonly Type[]): Expr {
  const [first] = formals;
  const allAgree =
    first !== undefined &&
    isFullyDefined(first) &&
    formals.every((formal) => isFullyDefined(formal) && isSameType(ctx, first, formal));
  if (allAgree || tree.kind === 'spread') return typedArgument(ctx, tree, allAgree ? first : wildcardType, 'value');
  const literal = resultOf(tree);
  const arities = new Set(formals.map((formal) => expectedFunction(ctx, formal)?.params.length));
  if (lacksParamTypes(literal) || (literal.kind === 'methodValue' && arities.size === 1)) {
    return typedArgument(
      ctx,
      tree,
      commonFunctionType(ctx, formals, literal.kind === 'lambda' ? literal.params.length : undefined),
      'value',
    );
  }
  const typed = typedUnadapted(ctx, tree, wildcardType, 'value');
  const signature = typed.type.kind === 'poly' ? typed.type.result : typed.type;
  const mayExpand =
    signature.kind === 'overloaded' ||
    (signature.kind === 'method' && signature.params.length > 0 && !isImplicitMethod(signature));
  const functions = formals.filter((formal) => expectedFunction(ctx, formal));
  const arity = signature.kind === 'method' ? signature.params.length : undefined;
  const wantsFunction =
    mayExpand && functions.length > 0 && (arity !== undefined || functions.length === formals.length);
  return adapt(ctx, typed, wantsFunction ? commonFunctionType(ctx, functions, arity) : wildcardType, 'value');
}

/** The parameter types that the alternatives which take a function there agree on. `arity` is unknown for `{ case ... }`. */
function commonFunctionType(ctx: Context, formals: readonly Type[], arity: number | undefined): Type {
  const { defs } = ctx;
  const all = formals.flatMap((formal) => partialFunctionParts(ctx, formal) ?? expectedFunction(ctx, formal) ?? []);
  const count = arity ?? (all.some(({ params }) => params.length === 1) ? 1 : all[0]?.params.length);
  const functions = all.filter(({ params }) => params.length === count);
  if (functions.length === 0) return wildcardType;
  const params = functions[0].params.map((_, index) => {
    const known = functions.map((parts) => parts.params[index]).filter(isFullyDefined);
    return known.length > 0 ? lub(ctx, known) : wildcardType;
  });
  const partials = formals.filter((formal) => partialFunctionParts(ctx, formal)).length;
  const isPartial = count === 1 && (arity === undefined ? partials > 0 : partials === all.length);
  return isPartial
    ? typeRef(undefined, defs.partialFunctionClass, [params[0], wildcardType])
    : defs.functionType(params, wildcardType);
}
